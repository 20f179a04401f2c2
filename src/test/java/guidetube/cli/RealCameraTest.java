package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.rig.Rig;
import guidetube.vision.MockCamera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say of a real camera. Its login is wrong throughout, which ends each of them early. */
class RealCameraTest {
    private static final String LOGIN = "viewer:hun@ter#2@";

    private final MockCamera mock;

    @TempDir
    Path folder;

    RealCameraTest() throws IOException {
        mock = new MockCamera();
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    @ParameterizedTest
    @CsvSource({"''", "calibration/camera.yml"})
    void realWorkOnTheSimulatorsLensIsRefusedUnderAnyFileName(String file) {
        Run run = calibrate(mock.address(LOGIN), "--camera-file", file);

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("the simulator's lens", "vision camera", "--dry-run");
        assertThat(mock.logins).isEmpty();
    }

    @Test
    void aDryRunGoesOnWithAWarningWhichTheRigDoesNotGet() {
        assertThat(calibrate(mock.address(LOGIN), "--dry-run").err())
                .contains("warning: the camera file describes the simulator's lens", "login refused");
        assertThat(calibrate(mock.address(LOGIN).replace("/video", Rig.CAMERA_PATH))
                        .err())
                .contains("login refused")
                .doesNotContain("lens");
    }

    @Test
    void aRefusedLoginEndsTheCommandAndThePasswordIsWrittenNowhere() throws IOException {
        Run run = calibrate(mock.address(LOGIN), "--camera-file", "calibration/samples/dark-grooves/camera.yml");

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("login refused").doesNotContain("lens", "hun@", "ter#2");
        assertThat(mock.logins).hasSize(1);
        try (Stream<Path> files = Files.walk(folder.resolve("data/logs"))) {
            List<Path> written = files.filter(Files::isRegularFile).toList();
            assertThat(written)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("hun@", "ter#2"));
        }
    }

    @Test
    void theDoctorNamesTheLensAndTheLoginAndNotTheCable() {
        Run run = Run.guidetube("doctor", "--camera", mock.address(LOGIN));

        assertThat(run.out())
                .containsPattern("FAIL +lens .*the simulator's lens")
                .contains("login refused", "password")
                .doesNotContain("cable", "hun@", "ter#2");
        assertThat(mock.logins).hasSize(1);
    }

    @Test
    void anAddressInTheWrongPlaceIsNotEchoedWithItsPassword() throws IOException {
        String address = mock.address(LOGIN);
        Path settings = Files.writeString(folder.resolve("bench.toml"), "camera = \"" + address + "\"");

        assertThat(List.of(
                        Run.guidetube("doctor", address),
                        Run.guidetube("doctor", "--camra=" + address),
                        Run.guidetube("doctor", "--config", settings)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
                    assertThat(run.err()).doesNotContain("hun@", "ter#2");
                });
    }

    private Run calibrate(String camera, Object... more) {
        Stream<Object> usual = Stream.of(
                "calibrate", "--serial", folder.resolve("port"), "--data", folder.resolve("data"), "--camera", camera);
        return Run.guidetube(Stream.concat(usual, Stream.of(more)).toArray());
    }
}
