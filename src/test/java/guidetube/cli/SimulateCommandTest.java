package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    @Test
    void theSummaryIsOneLineOfJson() throws IOException {
        Run run = Run.guidetube("simulate", "--seeds", 3, "--json");
        JsonNode summary = new ObjectMapper().readTree(run.out());
        assertThat(run.status()).isZero();
        assertThat(summary.get("seeds").asInt()).isEqualTo(3);
        assertThat(summary.get("violations").asInt(-1)).isZero();
        assertThat(summary.get("unfinished").asInt(-1)).isZero();
        assertThat(summary.get("faults").size()).isPositive();
        assertThat(summary.get("trace_hash").asText()).matches("[0-9a-f]{16}");
    }

    @Test
    void oneSeedPrintsItsTimeline() {
        Run run = Run.guidetube("simulate", "--first-seed", 2, "--seeds", 1);
        assertThat(run.out())
                .containsSubsequence("rig", "operator Calibrate", "visit 1: ", "judge    passed", "Seeds: 1.");
    }

    @Test
    void theToolIsAsBuiltOrIdealAsAsked() {
        assertThat(Run.guidetube("simulate", "--seeds=1", "--simulated-tool=as-built")
                        .out())
                .contains("as-built ");
        assertThat(Run.guidetube("simulate", "--seeds=1", "--simulated-tool=ideal")
                        .out())
                .contains("passed")
                .doesNotContain("as-built ");
        assertThat(Run.guidetube("simulate", "--simulated-tool=worn").err()).contains("one of as-built, ideal");
    }

    @Test
    void seedsPassOnRenderedFramesToo() {
        Run run = Run.guidetube("simulate", "--seeds", 1, "--rendered");
        assertThat(run.out()).contains("Seeds: 1. Violations: 0. Unfinished: 0.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seeds=0", "--first-seed=-1", "--threads=0"})
    void aSenselessCountIsRefused(String option) {
        Run run = Run.guidetube("simulate", option);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option.split("=", -1)[0]);
    }
}
