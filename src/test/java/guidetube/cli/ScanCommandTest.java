package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.journal.Entry;
import guidetube.records.Records;
import guidetube.rig.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
    @TempDir
    Path folder;

    @Test
    void theExampleIsScannedOnRenderedFramesAndReported() throws IOException {
        Run scan = guidetube("scan", "--data", data(), "--json", "--vertical", "--shot-s", 1);
        assertThat(scan.status()).as(scan.err()).isZero();
        JsonNode summary = new ObjectMapper().readTree(scan.out());
        assertThat(summary.get("complete").asInt())
                .isEqualTo(summary.get("listed").asInt())
                .isGreaterThan(summary.get("shots").asInt());
        assertThat(summary.get("simulated").asBoolean()).isTrue();
        assertThat(summary.at("/true_error_deg/max").asDouble()).isStrictlyBetween(0.0, 0.1);
        assertThat(Path.of(summary.get("report").asText())).content().contains("SIMULATED");
        assertThat(guidetube("report", "--data", data(), "--format", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(summary.get("listed").asInt())
                .allMatch(line -> line.contains(",complete,"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalIsACleanStopAndTheJobCannotBeResumedAsAnythingElse() throws Exception {
        Process scan = Run.process(folder, "scan", "--data", data(), "--shot-s", 60, "--simulated-camera=numeric")
                .start();
        try (var err = scan.errorReader()) {
            assertThat(err.lines().anyMatch(line -> line.contains("Scanning"))).isTrue();
            scan.toHandle().destroy();
            assertThat(err.lines()).anyMatch(line -> line.contains("Stopped from the terminal"));
            assertThat(scan.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(scan.exitValue()).isEqualTo(1);
        } finally {
            scan.destroyForcibly();
        }
        try (Records records = Records.open(data())) {
            assertThat(records.lines(0, 1000))
                    .anyMatch(line -> line.line().entry() instanceof Entry.Faulted fault
                            && fault.kind().equals("stopped"));
            assertThat(records.ledger().job().orElseThrow().visits()).allMatch(visit -> visit.end() != null);
        }
        assertThat(guidetube(
                                "scan",
                                "--resume",
                                "--data",
                                data(),
                                "--serial",
                                folder.resolve("port"),
                                "--camera",
                                0,
                                "--camera-file",
                                "calibration/samples/dark-grooves/camera.yml")
                        .err())
                .contains("simulated work, and cannot go on as real work");
        String rig = "http://127.0.0.1:1" + Rig.CAMERA_PATH;
        assertThat(guidetube("scan", "--resume", "--data", data(), "--serial", folder.resolve("port"), "--camera", rig)
                        .err())
                .contains("cannot go on as dry-run work");
        assertThat(guidetube("scan", "--resume", "--data", data(), "--heading", 0)
                        .err())
                .contains("cannot go on with another jaw");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing.csv                  | missing.csv
            --sheet missing.csv --all    | missing.csv
            --config missing.toml        | missing.toml: there is no such file
            --spacing 54                 | 54
            --spacing 30                 | its smallest is 52.388 mm
            --tool triple                | choose dual-guide-tube or guide-tube
            --tool guide-tube --vertical | 4.00 Nm: it starts and holds 3.80 Nm
            --serial no-port --dry-run   | --serial needs --camera
            --resume                     | no job to resume
            """)
    void badInputIsOneMessageBeforeAnythingIsWrittenOrMoved(String arguments, String message) {
        Run scan = guidetube(Stream.concat(Stream.of("scan", "--data", data()), Stream.of(arguments.split(" ")))
                .toArray());
        assertThat(scan.status()).isEqualTo(2);
        assertThat(scan.err().lines()).singleElement().asString().contains(message);
        assertThat(data()).doesNotExist();
    }

    @Test
    void aTubeThatIsNotOnTheSheetIsNamedWithItsLine() throws IOException {
        Path list = Files.writeString(folder.resolve("tubes.csv"), "row,col\n900,900\n");
        Run scan = guidetube("scan", list, "--data", data());
        assertThat(scan.status()).isEqualTo(2);
        assertThat(scan.err()).contains("tubes.csv line 2", "R900C900");
    }

    private Path data() {
        return folder.resolve("data");
    }
}
