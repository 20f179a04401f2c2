package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.journal.Job;
import guidetube.journal.Provenance;
import guidetube.journal.Visit;
import guidetube.records.Records;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The serial port and the MJPEG camera, in real time, against the rig in another process. */
@EnabledOnOs(OS.LINUX)
@Tag("long")
class HardwarePathTest {
    @TempDir
    Path folder;

    @Test
    void aDryRunPutsEveryShotWithinToleranceAndReplaysExactly() throws Exception {
        Path truth = folder.resolve("truth.csv");
        Path data = folder.resolve("data");
        Process rig = Run.process(folder, "rig", "--truth", truth, "--start-deg", -85)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            JsonNode ports = new ObjectMapper().readTree(rig.inputReader().readLine());
            Run scan = Run.guidetube(
                    "scan",
                    "--dry-run",
                    "--serial",
                    ports.get("serial").asText(),
                    "--camera",
                    ports.get("camera").asText(),
                    "--data",
                    data,
                    "--rows",
                    "1-3",
                    "--cols",
                    "50-54");
            assertThat(scan.status()).as(scan.err()).isZero();
        } finally {
            rig.destroy();
        }
        Run replay = Run.guidetube("replay", data.resolve("recordings"), "--json");
        assertThat(replay.status()).as(replay.out() + replay.err()).isZero();
        assertThat(new ObjectMapper().readTree(replay.out()).get("cycles").asInt())
                .isGreaterThan(500);

        try (Records records = Records.open(data)) {
            Job job = records.ledger().job().orElseThrow();
            assertThat(job.provenance()).isEqualTo(Provenance.DRY_RUN);
            List<Visit> shots = job.visits().stream()
                    .filter(visit -> visit.number() == visit.shot())
                    .toList();
            List<String> extensions = Files.readAllLines(truth);
            assertThat(shots).hasSizeGreaterThan(1);
            for (int i = 0; i < shots.size(); i++) {
                double trueDeg = Double.parseDouble(
                        extensions.get(extensions.size() - shots.size() + i).split(",", -1)[1]);
                assertThat(trueDeg).isCloseTo(shots.get(i).evidence().targetDeg(), within(0.1));
            }
        }
    }
}
