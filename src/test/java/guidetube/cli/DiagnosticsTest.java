package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.BuildInfo;
import guidetube.service.http.Client;
import guidetube.settings.Settings;
import guidetube.settings.SettingsFile;
import guidetube.settings.SettingsText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is left to look into after a fault. The tests share one running service, whose swing jammed after calibrating. */
class DiagnosticsTest {
    @TempDir
    private static Path data;

    private static Served served;
    private static Client client;
    private static String incidentPath;
    private static JsonNode incident;

    @TempDir
    private Path folder;

    @BeforeAll
    static void jam() {
        served = Served.start(data, "--speed", "100");
        client = Client.inControl(served.url(), "Ana");
        client.complete("calibrate", "");
        client.send("PUT", "/api/simulator/faults/jam", "{}").served();
        assertThat(client.run("swing-to", "'angle_deg':40")).startsWith("held");
        JsonNode faults =
                Client.await(() -> client.get("/api/incidents").json().get("lines"), lines -> !lines.isEmpty());
        incidentPath = "/api/incidents/" + faults.at("/0/seq");
        incident = Client.await(
                        () -> client.get(incidentPath),
                        answer -> answer.status() == 200
                                && !answer.json().get("frames").isEmpty())
                .json();
    }

    @AfterAll
    static void close() {
        served.close();
    }

    @Test
    void theIncidentShowsTheMotorStrainingShortOfItsTargetUntilTheFault() {
        List<JsonNode> before = incident.get("samples")
                .valueStream()
                .filter(sample -> sample.get("fault").isNull())
                .toList();
        JsonNode last = before.get(before.size() - 1);

        assertThat(incident.get("kind").asText()).isEqualTo("controller-fault");
        assertThat(before.get(0).get("time_s").asDouble()).isBetween(-20.0, -10.0);
        assertThat(last.get("time_s").asDouble()).isBetween(-0.2, 0.0);
        assertThat(last.get("target_deg").asDouble()).isEqualTo(40);
        assertThat(last.get("encoder_deg").asDouble()).isLessThan(39);
        assertThat(Math.abs(last.get("current_a").asDouble())).isGreaterThan(0.1);
        assertThat(last.get("retracted_switch").asBoolean()).isTrue();
        assertThat(last.get("primary_pusher").asText()).isEqualTo("clear");
        assertThat(incident.at("/samples/" + before.size() + "/fault").asText()).isEqualTo("controller-fault");
    }

    @Test
    void theIncidentsFramesArePictures() throws IOException {
        byte[] png = client.get(incidentPath + "/frames/1").served().response().body();

        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isGreaterThan(600);
        assertThat(Stream.of(0, 999)
                        .map(frame ->
                                client.get(incidentPath + "/frames/" + frame).status()))
                .containsOnly(404);
    }

    @Test
    void theCsvHasALineForEachCycleAndSaysThatItIsSimulated() {
        List<String> lines = client.get(incidentPath + "/samples.csv")
                .served()
                .text()
                .lines()
                .toList();

        assertThat(lines.get(0)).startsWith("time_s,target_deg,encoder_deg,").endsWith(",fault,provenance");
        assertThat(lines).hasSizeGreaterThan(incident.get("samples").size());
        assertThat(lines.get(1))
                .startsWith(incident.at("/samples/0/time_s") + ",")
                .doesNotContain("null", "true");
        assertThat(lines.get(lines.size() - 1)).endsWith(",still,clear,clear,controller-fault,simulated");
    }

    @Test
    void aLineThatIsNoFaultHasNoIncident() {
        for (int seq : List.of(0, 1, 99_999)) {
            assertThat(client.get("/api/incidents/" + seq).json().get("reason").asText())
                    .isEqualTo("the journal has no fault at line " + seq);
        }
    }

    @Test
    void aRecordingThatIsGoneIsSaidToBeGone() throws IOException {
        for (String file : List.of("journal.sqlite", "journal.sqlite-wal")) {
            Files.copy(data.resolve(file), folder.resolve(file));
        }
        try (var later = Served.start(folder)) {
            Client.Answer answer = new Client(later.url()).get(incidentPath);

            assertThat(answer.status()).isEqualTo(404);
            assertThat(answer.text()).contains("there is no recording of this fault");
        }
    }

    @Test
    void theBackupButtonGivesAFileThatRestores() throws IOException {
        Path zip = Files.write(
                folder.resolve("backup.zip"),
                client.get("/api/backup.zip").served().response().body());

        Run run = Run.guidetube("restore", zip, "--data", folder.resolve("restored"));

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Verified");
    }

    @Test
    void theCommandAndTheRouteBothGiveTheSupportFileWhileTheServiceRuns() throws IOException {
        Path zip = folder.resolve("support.zip");

        Run run = Run.guidetube("support", "--data", data, "--out", zip);

        assertThat(run).isEqualTo(new Run(0, zip + System.lineSeparator(), ""));
        for (byte[] bytes : List.of(
                Files.readAllBytes(zip),
                client.get("/api/support.zip").served().response().body())) {
            Map<String, String> files = unzip(bytes);
            String recording = files.keySet().stream()
                    .filter(name -> name.endsWith("-fault.mcap"))
                    .findFirst()
                    .orElseThrow();
            assertThat(files.get("about.txt"))
                    .contains(BuildInfo.current().toString(), "Held (controller-fault)", recording);
            assertThat(files.get(recording)).contains("MCAP0");
            assertThat(files.get("settings.toml")).contains("http.port = 0\n");
            assertThat(files.get("controller.txt")).contains("epos4", "simulated", "serial number 0x");
            assertThat(files.get("calibration.json")).contains("\"passed\":true", "\"mount\"");
            assertThat(files.get("logs/guidetube.log"))
                    .contains("Started guidetube", "Calibration 1 passed")
                    .containsPattern("ERROR .* Held \\(controller-fault\\)");
        }
    }

    @Test
    void aSupportFileFromABrokenFolderNamesWhatItLacksAndHoldsNoPassword() throws IOException {
        Files.writeString(folder.resolve("journal.sqlite"), "not a database, but long enough to be taken for one");
        Path zip = folder.resolve("support.zip");

        Run run = Run.guidetube(
                "support", "--data", folder, "--out", zip, "--camera", "http://admin:hunter2@127.0.0.1/v?key=k3y");

        Map<String, String> files = unzip(Files.readAllBytes(zip));
        assertThat(run.status()).isZero();
        assertThat(List.of(run.err(), files.get("about.txt")))
                .allSatisfy(text -> assertThat(text).contains("Left out: the log", "Left out: the calibration"));
        assertThat(files.get("settings.toml")).contains("camera.source = \"http://***@127.0.0.1/v?***\"");
        assertThat(files.toString()).doesNotContain("hunter2", "k3y");
        assertThat(folder.resolve("logs")).doesNotExist();
    }

    @Test
    void theTokenStaysOutOfTheLogEvenWhenItIsTypedAsAName() throws IOException, InterruptedException {
        String token = "0123456789abcdef0123";
        Path tokenFile = Files.writeString(folder.resolve("token"), token);
        Path log = folder.resolve("logs/guidetube.log");
        try (var guarded = Served.start(folder, "--token-file", tokenFile.toString())) {
            HttpRequest request = HttpRequest.newBuilder(guarded.url().resolve("/api/control"))
                    .headers("Authorization", "Bearer " + token, "Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString("{\"name\":\"" + token + "\"}"))
                    .build();
            HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
            Client.await(() -> contentOf(log.toFile()), text -> text.contains("Take control as"));
        }

        assertThat(log).content().contains("Take control as ***").doesNotContain(token);
    }

    @Test
    void theSettingsInASupportFileLoadAgain() throws IOException {
        Settings settings = SettingsFile.load(
                Map.of(), null, Map.of("data", "C:\\sg \"1\" č", "tool.name", "guide-tube", "log.level", "debug"));

        Path file = Files.writeString(folder.resolve("settings.toml"), SettingsText.withoutSecrets(settings));

        assertThat(SettingsFile.load(Map.of(), file, Map.of())).isEqualTo(settings);
    }

    private static Map<String, String> unzip(byte[] bytes) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
