package guidetube.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.cli.Run;
import guidetube.control.Ending;
import guidetube.procedure.Command;
import guidetube.tubesheet.Examples;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraSensor;
import guidetube.wiring.CameraSimulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    @TempDir
    static Path folder;

    private static CameraSensor camera;
    private static Path file;

    /** On rendered frames, with a stop after some swings. */
    @BeforeAll
    static void record() {
        var options = new RecorderOptions(
                folder, 1L << 30, Duration.ofHours(1), true, () -> camera.lastFrame(), notice -> {});
        try (var run = new RecordedRun(options, RecordingFolder::create, Examples.smallSheet(), 1, sim -> {
            camera = CameraSimulation.sensor(
                    sim.camera(), CameraFile.load(""), RecordedRun.TOOL.tool().calibrator());
            return camera;
        })) {
            run.prepareScan(1);
            for (int angleDeg : List.of(10, 20, 30, 40)) {
                assertThat(run.run(Command.swingTo(angleDeg))).isEqualTo(new Ending.Done());
            }
            run.stop.raise("Stopped by the test");
            run.idle(300);
        }
        file = new Recordings(folder).faultFiles().get(0);
    }

    @Test
    void itReportsTheFaultAndNoDifferenceAndWritesNothing() throws IOException {
        Path data = folder.resolve("data");
        Run run = Run.guidetube("replay", folder, "--data", data, "--serial", folder.resolve("no-port"));

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("with no difference", "stopped: Stopped by the test");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void otherSettingsNameTheFirstCycleThatDiffersAndExitWithOne() throws IOException {
        Run run = Run.guidetube("replay", file, "--spacing", 60, "--json");

        JsonNode result = Codec.JSON.readTree(run.out());
        assertThat(run.status()).isEqualTo(1);
        assertThat(result.get("differences").asInt()).isEqualTo(1);
        JsonNode first = result.at("/files/0/first_difference");
        assertThat(first.get("what").asText()).startsWith("journal.append").endsWith("jaw.spacingMm");
        assertThat(first.get("replayed").asText()).isEqualTo("60.0");
        assertThat(first.get("cycle").asInt()).isEqualTo(result.get("cycles").asInt() + 1);
    }

    @Test
    void theFramesAroundTheFaultReadTheSameAgain() throws IOException {
        JsonNode frames = Codec.JSON
                .readTree(Run.guidetube("replay", file, "--frames", "--json").out())
                .at("/files/0/frames");

        assertThat(frames)
                .hasSizeBetween(6, 12)
                .allSatisfy(frame -> assertThat(frame.get("now")).isEqualTo(frame.get("then")));
        assertThat(frames.get(frames.size() - 1).at("/now/angle_deg").asDouble())
                .isBetween(39.0, 41.0);
    }

    @Test
    void aFolderWithNoRecordingsIsBadInput(@TempDir Path empty) {
        Run run = Run.guidetube("replay", empty);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("holds no recordings");
    }
}
