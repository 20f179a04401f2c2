package guidetube.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs as a test so that it shares the cores with the others, and is skipped on a machine without Node.js. */
class EslintTest {
    private final File npm = Programs.onPath("npm")
            .orElseThrow(() -> Programs.missing("npm is not on the PATH (in Debian: apt-get install npm)"));

    @Test
    void theConsoleBreaksNoRecommendedRule() throws Exception {
        npm("ci", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund");
        npm("run", "lint");
    }

    @Test
    void theConsolesAdviceAndFormatsPassTheirUnitTests() throws Exception {
        npm("test");
    }

    private void npm(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(npm.toString(), "--no-update-notifier"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s", output).isZero();
    }
}
