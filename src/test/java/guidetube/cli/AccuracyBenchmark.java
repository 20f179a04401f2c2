package guidetube.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.Text;
import guidetube.records.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * The simulator's true error at each extension of the example scan, on rendered frames, beside the accuracy that the
 * calibration stated. Each run has a seed, and so an as-built tool, of its own. The argument is the number of them.
 */
public final class AccuracyBenchmark {
    private final Path scratch;
    private int seed;

    private AccuracyBenchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws IOException {
        int tools = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        Path scratch = Files.createTempDirectory("guidetube");
        Path hall = Files.writeString(scratch.resolve("hall.toml"), "tool.drive.motor.encoder_pulses = 0");
        var benchmark = new AccuracyBenchmark(scratch);
        System.out.println("tool                  tools  RMS      worst    stated, mean  most     every shot within");
        benchmark.measure("encoder, horizontal", tools * 2 / 5);
        benchmark.measure("encoder, vertical", tools * 2 / 5, "--vertical");
        benchmark.measure("Hall, horizontal", tools / 10, "--config", hall);
        benchmark.measure("Hall, vertical", tools / 10, "--config", hall, "--vertical");
        benchmark.measure("ideal, horizontal", tools / 20, "--simulated-tool", "ideal");
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void measure(String name, int tools, Object... options) throws IOException {
        var squares = new DoubleSummaryStatistics();
        var stated = new DoubleSummaryStatistics();
        double worst = 0;
        int within = 0;
        for (int tool = 0; tool < tools; tool++) {
            Path data = Files.createTempDirectory(scratch, "data");
            List<Object> command = new ArrayList<>(
                    List.of("scan", "--json", "--seed", ++seed, "--shot-s", 1, "--move-s", 1, "--data", data));
            command.addAll(List.of(options));
            Run scan = Run.guidetube(command.toArray());
            if (scan.status() != 0) {
                System.out.println(name + ", seed " + seed + " did not finish: " + scan.err());
                continue;
            }
            JsonNode error = new ObjectMapper().readTree(scan.out()).get("true_error_deg");
            double statedDeg = statedDeg(data);
            squares.accept(Math.pow(error.get("rms").asDouble(), 2));
            stated.accept(statedDeg);
            worst = Math.max(worst, error.get("max").asDouble());
            within += error.get("max").asDouble() <= statedDeg ? 1 : 0;
        }
        System.out.println(Text.format(
                "%-21s %5d  %.4f°  %.4f°  %.4f°       %.4f°  %d tools",
                name, tools, Math.sqrt(squares.getAverage()), worst, stated.getAverage(), stated.getMax(), within));
    }

    private static double statedDeg(Path data) {
        try (Store store = Store.open(data)) {
            return store.ledger().calibrations().get(0).errors().accuracyDeg();
        }
    }
}
