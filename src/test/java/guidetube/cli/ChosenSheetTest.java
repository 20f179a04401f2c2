package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.service.http.Client;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled sheet and list match no steam generator, so real hardware must never work on them. */
class ChosenSheetTest {
    private static final String SHEET = SheetFile.csv(Examples.smallSheet());

    @TempDir
    private Path folder;

    private ServerSocket silentCamera;

    @BeforeEach
    void plugIn() throws IOException {
        silentCamera = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void unplug() throws IOException {
        silentCamera.close();
    }

    @Test
    void aScanOnHardwareNeedsItsSheetAndItsListNamed() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sg1.csv"), SHEET);
        String data = folder.resolve("data").toString();

        Run bare = Run.guidetube((Object[]) onHardware("scan", "--all", "--data", data));
        Run noList = Run.guidetube((Object[]) onHardware("scan", "--sheet", sheet.toString(), "--data", data));

        assertThat(bare.err()).contains("bundled example", "--sheet");
        assertThat(noList.err()).contains("which tubes of sg1.csv?");
        assertThat(bare.status()).isEqualTo(noList.status()).isEqualTo(2);
    }

    @Test
    void aServiceOnHardwareRefusesTheExampleEvenWhenARehearsalLeftAJobOnIt() {
        try (Served rehearsal = Served.start(folder)) {
            Client.inControl(rehearsal.url(), "trainee").openJob("{'from':'example'}");
        }
        try (Served service = Served.start(folder, onHardware())) {
            Client operator = Client.inControl(service.url(), "day shift");

            assertThat(operator.send("PUT", "/api/draft/selection", "{}").text())
                    .contains("bundled example");
            assertThat(operator.run("carry-to", "'tube':'R20C100'")).contains("declined", "bundled example");
            assertThat(operator.state().at("/why_not/go-to").asText()).contains("bundled example");
            operator.upload("PUT", "/api/draft/sheet?name=sg1.csv", SHEET).served();
            operator.send("PUT", "/api/draft/selection", "{}").served();
        }
    }

    @Test
    void aRehearsalsJobDoesNotReplaceTheSheetThatIsNamedForHardware() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sg1.csv"), SHEET);
        try (Served rehearsal = Served.start(folder)) {
            Client.inControl(rehearsal.url(), "trainee").openJob("{'from':'example'}");
        }
        try (Served service = Served.start(folder, onHardware("--sheet", sheet.toString()))) {
            assertThat(sheetOf(service)).isEqualTo("sg1.csv");
        }
    }

    @Test
    void theSheetOfAFinishedJobComesBackAfterARestart() {
        try (Served service = Served.start(folder, "--dry-run")) {
            Client operator = Client.inControl(service.url(), "day shift");
            operator.upload("PUT", "/api/draft/sheet?name=sg1.csv", SHEET).served();
            operator.openJob("{'rows':'1','cols':'9'}");
            operator.complete("skip", "'tube':'R1C9','reason':'plugged since'");
            operator.awaitState("/job/finished", "true");
        }
        try (Served service = Served.start(folder, "--dry-run")) {
            assertThat(sheetOf(service)).isEqualTo("sg1.csv");
        }
    }

    private static String sheetOf(Served service) {
        return new Client(service.url())
                .get("/api/draft")
                .json()
                .at("/sheet/name")
                .asText();
    }

    private String[] onHardware(String... arguments) {
        return Stream.concat(
                        Stream.of(arguments),
                        Stream.of(
                                "--serial",
                                folder.resolve("unplugged").toString(),
                                "--camera-file",
                                "calibration/samples/dark-grooves/camera.yml",
                                "--camera",
                                "http://127.0.0.1:" + silentCamera.getLocalPort() + "/video"))
                .toArray(String[]::new);
    }
}
