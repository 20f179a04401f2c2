package guidetube.console;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.cli.Served;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The map's frame time at 15,000 tubes and 1920 × 1080, with no GPU, beside one canvas path for each tube. */
public final class MapBenchmark {
    private MapBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path data = Files.createTempDirectory("guidetube-map");
        try (Browser browser = Browser.launch().orElseThrow(() -> new BadInputException(Browser.MISSING));
                Served service = Served.start(data);
                Console console = new Console(browser, service.url());
                InputStream script = MapBenchmark.class.getResourceAsStream("/console-tests/map-benchmark.js")) {
            browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
            console.resize(1920, 1080);
            System.out.println(Text.format("%-52s %10s %10s", "ms a frame, rasterising included", "median", "95th"));
            for (Object row : (List<?>) console.script(new String(script.readAllBytes(), StandardCharsets.UTF_8))) {
                Map<?, ?> figures = (Map<?, ?>) row;
                System.out.println(
                        Text.format("%-52s %10s %10s", figures.get("name"), figures.get("median"), figures.get("p95")));
            }
        } finally {
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
