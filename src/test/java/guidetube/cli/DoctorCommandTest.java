package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
    @Test
    void withNothingNamedItListsThePortsAndSaysWhatToName() {
        Run run = Run.guidetube("doctor");

        assertThat(run.status()).isEqualTo(Main.NOT_DONE);
        assertThat(run.out()).contains("serial ports", "--serial", "--camera", "2 checks failed");
    }

    @Test
    void aMissingPortFailsWithItsRemedy(@TempDir Path folder) {
        Path port = folder.resolve("no-such-tty");

        Run run = Run.guidetube("doctor", "--serial", port);

        assertThat(run.status()).isEqualTo(Main.NOT_DONE);
        assertThat(run.out()).contains("there is no serial port " + port, "Remedy: plug the adapter in");
    }

    @Test
    void aCameraThatIsNeitherAnIndexNorAUrlIsBadInput() {
        Run run = Run.guidetube("doctor", "--camera", "front");

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("the camera must be an index");
    }
}
