package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.records.Records;
import guidetube.records.Store;
import guidetube.service.http.Client;
import guidetube.settings.Settings;
import guidetube.wiring.HttpAccess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @TempDir
    private Path folder;

    @Test
    void itServesFromAnyFolderAndASignalStopsTheToolAndLeavesOnlyTheRecords() throws Exception {
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        Path work = Files.createDirectory(folder.resolve("work"));
        Process serve = Run.process(scratch, "serve", "--http-port", 0)
                .directory(work.toFile())
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
        try {
            String line = serve.inputReader(StandardCharsets.UTF_8).readLine();
            assertThat(line).matches("The console is at http://127.0.0.1:\\d+/");
            Client operator = Client.inControl(URI.create(line.substring(line.indexOf("http"))), "day shift");
            byte[] frame = Client.await(() -> operator.get("/api/camera.jpg"), answer -> answer.status() == 200)
                    .response()
                    .body();
            assertThat(frame).startsWith(0xFF, 0xD8);
            operator.get("/webjars/lit-html/3.3.2/lit-html.js").served();
            operator.command("calibrate", "").served();
            operator.awaitState("/questions/0/kind", "ready-to-calibrate");

            serve.destroy();

            assertThat(serve.waitFor()).isZero();
        } finally {
            serve.destroyForcibly();
        }
        try (Records records = Records.open(work.resolve("guidetube-data"))) {
            assertThat(records.lines(0, 100)).anyMatch(stored -> stored.text().contains("shutting down"));
        }
        assertThat(work.toFile().list()).containsExactly("guidetube-data");
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void anAddressOtherThanLoopbackIsRefusedWithoutATokenBeforeAnythingIsOpened() {
        // An address for documentation, which no machine has: even a broken check could not listen on it.
        Run run = Run.guidetube("serve", "--bind", "192.0.2.1", "--data", folder.resolve("data"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("needs a token");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theInstalledServiceNeitherSimulatesNorRecordsBeforeItsHardwareIsNamed() {
        Run run = Run.guidetube(
                "serve",
                "--require-hardware",
                "--config",
                "packaging/debian/settings.toml",
                "--data",
                folder.resolve("data"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("set controller.serial");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTokenFileReadsAlikeHoweverItWasSavedAndAWeakTokenIsRefused() throws IOException {
        String token = "0123456789abcdef0123";
        Path file = folder.resolve("token.txt");
        var http = new Settings.Http("127.0.0.1", 0, "", file.toString(), "", "");
        for (byte[] saved : List.of(
                (token + "\n").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + token + "\r\n").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + token + "\r\n").getBytes(StandardCharsets.UTF_16LE))) {
            Files.write(file, saved);
            assertThat(HttpAccess.of(http).token()).isEqualTo(token);
        }
        Files.writeString(file, "secret");
        assertThatThrownBy(() -> HttpAccess.of(http))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("16")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aPortThatIsTakenIsBadInputAndFreesTheRecords() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Run.guidetube("serve", "--http-port", taken.getLocalPort(), "--data", folder);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("port " + taken.getLocalPort(), "--http-port");
        }
        Store.open(folder).close();
    }

    @Test
    void aScanAtTheTerminalRefusesRemotePeers() throws IOException {
        Path config = Files.writeString(folder.resolve("site.toml"), "[peers]\npushers = \"remote\"\n");
        Run run = Run.guidetube("calibrate", "--config", config, "--data", folder.resolve("data"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("use serve");
    }
}
