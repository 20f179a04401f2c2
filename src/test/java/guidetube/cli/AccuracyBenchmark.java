package guidetube.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The simulator's true error at each extension of the example scan, on rendered frames. The argument is the seed count. */
public final class AccuracyBenchmark {
    private AccuracyBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        Path scratch = Files.createTempDirectory("guidetube");
        Path hall = Files.writeString(scratch.resolve("hall.toml"), "tool.drive.motor.encoder_pulses = 0");
        System.out.println("feedback, sheet        RMS of all  worst seed's RMS  worst");
        measure("encoder, horizontal", seeds, scratch);
        measure("encoder, vertical", seeds, scratch, "--vertical");
        measure("Hall, horizontal", seeds, scratch, "--config", hall);
        measure("Hall, vertical", seeds, scratch, "--config", hall, "--vertical");
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static void measure(String name, int seeds, Path scratch, Object... options) throws IOException {
        var squares = new DoubleSummaryStatistics();
        double worst = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            List<Object> command = new ArrayList<>(List.of(
                    "scan",
                    "--json",
                    "--seed",
                    seed,
                    "--shot-s",
                    1,
                    "--move-s",
                    1,
                    "--data",
                    Files.createTempDirectory(scratch, "data")));
            command.addAll(List.of(options));
            Run scan = Run.guidetube(command.toArray());
            if (scan.status() != 0) {
                throw new IllegalStateException(name + ", seed " + seed + ": " + scan.err());
            }
            JsonNode error = new ObjectMapper().readTree(scan.out()).get("true_error_deg");
            squares.accept(Math.pow(error.get("rms").asDouble(), 2));
            worst = Math.max(worst, error.get("max").asDouble());
        }
        System.out.println(Text.format(
                "%-22s %9.4f° %16.4f° %6.4f°",
                name, Math.sqrt(squares.getAverage()), Math.sqrt(squares.getMax()), worst));
    }
}
