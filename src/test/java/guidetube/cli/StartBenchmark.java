package guidetube.cli;

import guidetube.Text;
import guidetube.service.http.Wire;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * From starting the jar to the first answer of /api/status, beside the time that the same jar takes to print its
 * version. Argument: the jar (default: target/guidetube.jar, which ./guidetube --version builds).
 */
public final class StartBenchmark {
    private static final int RUNS = 5;

    private StartBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        String jar = arguments.length > 0 ? arguments[0] : "target/guidetube.jar";
        if (!Files.isRegularFile(Path.of(jar))) {
            throw new IllegalStateException(jar + " is missing: ./guidetube --version builds it");
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        for (int run = 1; run <= RUNS; run++) {
            long began = System.nanoTime();
            new ProcessBuilder(java, "-jar", jar, "--version").start().waitFor();
            double versionS = (System.nanoTime() - began) / 1e9;

            Path data = Files.createTempDirectory("start-benchmark");
            began = System.nanoTime();
            Process serve = new ProcessBuilder(
                            java, "-jar", jar, "serve", "--http-port", "0", "--data", data.toString())
                    .start();
            try {
                String line = serve.inputReader(StandardCharsets.UTF_8).readLine();
                try (var wire = new Wire(URI.create(line.substring(line.indexOf("http"))))) {
                    wire.send("GET /api/status");
                    String answer = wire.response().lines().findFirst().orElseThrow();
                    System.out.println(Text.format(
                            "--version %.2f s; serve answers \"%s\" after %.2f s, and %.2f s of CPU",
                            versionS,
                            answer,
                            (System.nanoTime() - began) / 1e9,
                            serve.info()
                                            .totalCpuDuration()
                                            .orElse(Duration.ZERO)
                                            .toMillis()
                                    / 1e3));
                }
            } finally {
                serve.destroy();
                serve.waitFor();
                try (Stream<Path> files = Files.walk(data)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        }
    }
}
