package guidetube.service.http;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@link StopBenchmark}'s delay without viewers, for this build beside another. They take turns, each in a process of
 * its own, so that a change in the machine's load falls on both. Arguments: the other build's jar, the seconds of a
 * turn (default: 60), and the number of turns for each (default: 4).
 */
public final class StopComparison {
    private StopComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jar = Path.of(arguments[0]).toRealPath();
        String seconds = arguments.length > 1 ? arguments[1] : "60";
        int turns = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 4;
        String ours = System.getProperty("java.class.path");
        List<Double> baselineMs = new ArrayList<>();
        List<Double> oursMs = new ArrayList<>();
        for (int turn = 0; turn < turns; turn++) {
            // The jar comes first, so that all of the product is its own and only the benchmark is ours.
            baselineMs.addAll(measure(jar + File.pathSeparator + ours, seconds, turn));
            oursMs.addAll(measure(ours, seconds, turn));
        }
        StopBenchmark.report("baseline", baselineMs);
        StopBenchmark.report("this build", oursMs);
    }

    private static List<Double> measure(String classPath, String seconds, int seed)
            throws IOException, InterruptedException {
        Path delays = Files.createTempFile("stop-delays", ".txt");
        try {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            var turn = new ProcessBuilder(
                    java, "-cp", classPath, Turn.class.getName(), seconds, String.valueOf(seed), delays.toString());
            if (turn.inheritIO().start().waitFor() != 0) {
                throw new IOException("a turn failed; its output is above");
            }
            return Files.readAllLines(delays).stream().map(Double::valueOf).toList();
        } finally {
            Files.delete(delays);
        }
    }

    /** One build's turn. Arguments: the seconds, the seed of the stops' moments, and the file for the delays. */
    public static final class Turn {
        private Turn() {}

        public static void main(String[] arguments) throws Exception {
            System.out.println("Measuring "
                    + Server.class.getProtectionDomain().getCodeSource().getLocation());
            // The numeric camera is part of the released surface, which the wiring of the rendered one is not.
            StopBenchmark.on(Long.parseLong(arguments[1]), false, benchmark -> {
                List<Double> delaysMs = benchmark.stopsAlone(Integer.parseInt(arguments[0]));
                Files.write(
                        Path.of(arguments[2]),
                        delaysMs.stream().map(String::valueOf).toList());
            });
        }
    }
}
