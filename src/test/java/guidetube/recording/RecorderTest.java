package guidetube.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Ending;
import guidetube.journal.Provenance;
import guidetube.procedure.Command;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecorderTest {
    private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    @Test
    void aDiskThatHangsHoldsUpNoCycleAndRecordingResumesFromACheckpoint() throws InterruptedException {
        var disk = new Semaphore(0);
        RecordingFolder.FileOpener hanging = file -> {
            disk.acquireUninterruptibly();
            return RecordingFolder.create(file);
        };
        try (var run = new RecordedRun(realTime(), hanging)) {
            run.idle(RecordingWriter.MOST_QUEUED + 100);
            assertThat(notices.take()).contains("dropping cycles", "too slow");

            disk.release(100);
            while (new Recordings(folder).files().size() < 3) {
                run.idle(1);
                Thread.sleep(5);
            }
            assertThat(notices.take()).contains("recording again");
            run.idle(10);
        }

        List<Path> files = new Recordings(folder).files();
        assertThat(Replay.run(files.get(0)).cycles()).isGreaterThanOrEqualTo(RecordingWriter.MOST_QUEUED - 1);
        assertThatThrownBy(() -> Replay.run(files.get(1))).hasMessageContaining("had to drop");
        assertThat(Replay.run(files.get(2)).difference()).isEmpty();
        assertThat(Replay.run(files.get(2)).cycles()).isGreaterThanOrEqualTo(10);
    }

    @Test
    void aFullDiskIsToldOnceAndTheWorkGoesOn() throws InterruptedException {
        RecordingFolder.FileOpener full = file -> new FilterOutputStream(RecordingFolder.create(file)) {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        try (var run = new RecordedRun(realTime(), full)) {
            run.idle(1);
            assertThat(notices.take()).contains("dropping cycles", "No space left on device");
            assertThat(run.run(Command.calibrate())).isEqualTo(new Ending.Done());
        }
        assertThat(notices).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStepTooLongForOneFileGoesOnInTheNextAndTheLimitHolds() {
        long limit = 240_000;
        var options = new RecorderOptions(folder, limit, Duration.ofDays(1), true, Optional::empty, notices::add);
        long cycles;
        try (var run = new RecordedRun(options)) {
            run.prepareScan(2);
            cycles = run.cycle();
        }
        List<Path> files = new Recordings(folder).files();
        assertThat(files).hasSizeGreaterThan(1);
        assertThat(Replay.run(files.get(files.size() - 1)).cycles()).isEqualTo(cycles);

        try (var run = new RecordedRun(options)) {
            run.idle(30_000);
        }
        assertThat(files.get(0)).doesNotExist();
        assertThat(new Recordings(folder)
                        .files().stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum())
                .isBetween(limit / 2, limit * 12 / 10);
    }

    @Test
    void faultsAndTheirNeighboursAreKeptLongestAndASimulationLeast() throws IOException {
        List<String> kinds = List.of("real", "real", "real-fault", "real", "real", "simulated-fault", "dry-run");
        for (int i = 0; i < kinds.size(); i++) {
            Files.write(
                    folder.resolve("00000" + (i + 1) + "-20300101T000000Z-" + kinds.get(i) + ".mcap"), new byte[1000]);
        }
        Path usersOwn = Files.write(folder.resolve("keep-this.mcap"), new byte[9000]);

        assertThat(keptWithin(8000)).containsExactly(1L, 2L, 3L, 4L, 5L, 7L);
        assertThat(keptWithin(6000)).containsExactly(2L, 3L, 4L, 7L);
        assertThat(keptWithin(3000)).containsExactly(3L, 7L);
        assertThat(usersOwn).exists();
    }

    private List<Long> keptWithin(long limitBytes) throws IOException {
        new RecordingFolder(folder, limitBytes, RecordingFolder::create)
                .begin(Instant.EPOCH, Provenance.REAL)
                .abandon();
        return RecordingFolder.list(folder).stream()
                .map(RecordingFolder.Listed::number)
                .toList();
    }

    private RecorderOptions realTime() {
        return new RecorderOptions(folder, 1L << 30, Duration.ofHours(1), false, Optional::empty, notices::add);
    }
}
