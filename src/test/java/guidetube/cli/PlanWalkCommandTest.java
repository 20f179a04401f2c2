package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanWalkCommandTest {
    private static final String EXAMPLE = "examples/walker.toml";

    @TempDir
    Path folder;

    @Test
    void theExampleWalkerPlansTheExampleListFromItsMountAndBack() throws IOException {
        Run run = guidetube("plan", "--config", EXAMPLE, "--json");

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode json = new ObjectMapper().readTree(run.out());
        JsonNode wayBack = json.get("way_back");
        assertThat(json.at("/summary/plan/tubes").asInt()).isEqualTo(40);
        assertThat(json.at("/placements/0/walk/0"))
                .hasToString("{\"row\":8,\"col\":58,\"facing_deg\":60.0}")
                .isEqualTo(wayBack.get(wayBack.size() - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stride_mm |                       | walker.stride_mm must be from 1 to 1000
            reach_mm  | reach_mm = 200        | walker.reach_mm must be a list
            reach_mm  | reach_mm = [200, 100] | walker.reach_mm's farthest must be from 200
            feet_mm   | feet_mm = [1, 2]      | walker.feet_mm[0] must be a list
            feet_mm   | feet_mm = [[35, 0]]   | the walker cannot stand anywhere
            """)
    void aBadWalkerIsRefusedWithItsCause(String key, String line, String message) throws IOException {
        String toml = Files.readString(Path.of(EXAMPLE)).replaceFirst(key + " = .*", line == null ? "" : line);

        Run run = guidetube(
                "plan",
                "--config",
                Files.writeString(folder.resolve("walker.toml"), toml).toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aScanWithTheExampleWalkerRunsToItsEnd() throws IOException {
        Path list = Files.writeString(folder.resolve("tubes.csv"), "row,col\n3,61\n3,65\n");

        Run run = guidetube(
                "scan",
                list.toString(),
                "--config",
                EXAMPLE,
                "--simulated-camera",
                "numeric",
                "--data",
                folder.resolve("data").toString());

        assertThat(run.status()).as(run.err()).isZero();
    }
}
