package guidetube.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import guidetube.cli.Run;
import guidetube.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of version 1, which must never be regenerated. {@code ReleasedJournalTest} opens a journal of that version. */
class ReleasedFilesTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/19dee31");
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .configure(EnumFeature.WRITE_ENUMS_TO_LOWERCASE, true);

    @Test
    void everyKeyOfASettingsFileStillTakesItsValue() throws IOException {
        Path file = RELEASE.resolve("settings.toml");

        JsonNode loaded = JSON.valueToTree(SettingsFile.load(Map.of(), file, Map.of()));

        assertHolds(loaded, new TomlMapper().readTree(file.toFile()), "");
    }

    /** The figures are what the release read with this mount. The angle may differ by a tenth of the tool's tolerance. */
    @ParameterizedTest
    @CsvSource({"frame-00.jpg, 12.6659, 27.062", "frame-01.jpg, 4.2288, 0", "frame-03.jpg, 7.7872, 0"})
    void aMountFileStillGivesTheSameReadings(String frame, double angleDeg, double liftMm) throws IOException {
        Path image = Path.of("calibration/samples/dark-grooves", frame);

        Run run = Run.guidetube("vision", "measure", "--mount", RELEASE.resolve("mount.json"), "--json", image);

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode reading = JSON.readTree(run.out());
        assertThat(reading.get("angle_deg").asDouble()).isCloseTo(angleDeg, within(0.01));
        assertThat(reading.get("lift_mm").asDouble()).isCloseTo(liftMm, within(0.01));
    }

    private static void assertHolds(JsonNode loaded, JsonNode written, String key) {
        if (written.isObject()) {
            written.forEachEntry((name, value) -> assertHolds(loaded.path(name), value, key + "/" + name));
        } else if (written.isNumber()) {
            assertThat(loaded.asDouble(Double.NaN)).as(key).isEqualTo(written.asDouble());
        } else {
            assertThat(loaded).as(key).isEqualTo(written);
        }
    }
}
