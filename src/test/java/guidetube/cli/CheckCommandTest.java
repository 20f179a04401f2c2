package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.check.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @Test
    void theStockToolPassesThoughItDoesNotLockAtSpeed() {
        Run run = guidetube("check");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("total ratio +730.54\n")
                .containsPattern("PASS +Worm: locks at rest .* margin \\+0.6421 deg")
                .containsPattern("no +Worm: locks at top speed")
                .containsPattern("cylinder.area_mm2 +473 mm2 +assumed")
                .contains("horizontal");
    }

    @Test
    void aTwoStartWormDoesNotLock(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(
                folder.resolve("site.toml"), "[tool.drive.last_stage]\nstarts = 2\nlead_angle_deg = 7.583\n");
        Run run = guidetube("check", "--config", settings, "--load-nm", 1);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("FAIL +Worm: locks at rest")
                .containsOnlyOnce("FAIL")
                .contains("does not lock");
    }

    @Test
    void spurGearsFailOnlyForALoadThatTheyCannotCarry() {
        assertThat(guidetube("check", "guide-tube").status()).isEqualTo(1);
        Run lighter = guidetube("check", "--tool", "guide-tube", "--vertical", "--load-nm", 3);
        assertThat(lighter.status()).isZero();
        assertThat(lighter.out()).contains("does not lock").doesNotContain("horizontal");
    }

    @Test
    void aThickerWireInTheTemplateCuresTheAirRegulator(@TempDir Path folder) throws IOException {
        assertThat(guidetube("check", "air-regulator").status()).isEqualTo(1);
        String template = guidetube("check", "air-regulator", "--template").out();
        assertThat(template).containsPattern("wire_mm = 5 +# mm: diameter of the wire");
        Path file = Files.writeString(folder.resolve("mine.toml"), template.replace("wire_mm = 5", "wire_mm = 5.2"));
        Run run = guidetube("check", file, "--json");
        assertThat(run.status()).isZero();
        JsonNode check = new ObjectMapper().readTree(run.out());
        assertThat(check.get("passed").asBoolean()).isTrue();
        assertThat(check.get("results").findValuesAsText("id")).contains("spring.shear_stress", "response.reversals");
    }

    @Test
    void theJsonIsTheWholeCalculation() throws IOException {
        var mapper = new ObjectMapper();
        assertThat(mapper.readTree(guidetube("check", "globe-valve", "--json").out()))
                .isEqualTo(mapper.valueToTree(Design.named("globe-valve").calculate()));
    }

    @Test
    void aFitIsReadAsADrawingHasIt() throws IOException {
        assertThat(guidetube("check", "fit", "Ø38,0", "H7", "/", "r6").out())
                .contains("(38.034 to 38.050 mm)", "largest -9 um, smallest -50 um (interference fit)");
        JsonNode pair = new ObjectMapper()
                .readTree(guidetube("check", "fit", "38H7/r6", "--json").out());
        assertThat(pair.get("max_clearance_um").asDouble()).isEqualTo(-9);
        assertThat(pair.get("min_clearance_um").asDouble()).isEqualTo(-50);
        JsonNode shaft = new ObjectMapper()
                .readTree(guidetube("check", "--json", "fit", "26e8").out());
        assertThat(shaft.get("upper_um").asDouble()).isEqualTo(-40);
        assertThat(shaft.get("lower_um").asDouble()).isEqualTo(-73);
    }

    @Test
    void aCheckDoesNotLoadOpenCv(@TempDir Path folder) throws IOException, InterruptedException {
        Path loaded = folder.resolve("classes.txt");
        ProcessBuilder builder =
                Run.process(folder, "check").redirectErrorStream(true).redirectOutput(loaded.toFile());
        builder.command().addAll(1, List.of("-verbose:class", "-XX:TieredStopAtLevel=1"));
        assertThat(builder.start().waitFor()).isZero();
        assertThat(Files.readString(loaded))
                .contains("guidetube.check.ToolCheck")
                .doesNotContain("org.opencv.", "nu.pattern.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check globe-vlave | did you mean globe-valve?
            check absent.toml | no such file
            check globe-valve --load-nm 3 | --load-nm applies to the configured tool
            check guide-tube --tool dual-guide-tube | name one tool
            check fit H7 | such as 38H7
            check fit 501H7 | at most 500 mm
            check fit 38H4 | from 5 to 13
            check fit 38N9 | from 5 to 8
            check fit 38r6/H7 | a hole in capitals
            """)
    void aBadRequestExitsWithTwoAndSaysWhy(String line, String message) {
        Run run = guidetube((Object[]) line.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
