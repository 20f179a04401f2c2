package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualCommandTest {
    @Test
    void itWritesThePagesAndPicturesIntoANewFolderAndNeverIntoAnOldOne(@TempDir Path parent) {
        Path folder = parent.resolve("manual");

        assertThat(Run.guidetube("manual", folder).status()).isZero();
        assertThat(folder.resolve("index.html")).content().contains("docs/install.html");
        assertThat(folder.resolve("docs/console.png")).hasSameBinaryContentAs(Path.of("docs/console.png"));

        Run again = Run.guidetube("manual", folder);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("exists already");
    }
}
