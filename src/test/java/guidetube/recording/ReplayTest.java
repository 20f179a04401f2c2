package guidetube.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.loop.LoopSettings;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    @TempDir
    static Path folder;

    private static List<Path> files;
    private static long cycles;
    private static Fault fault;
    private static Instant faultedAt;

    /** A scan with a checkpoint at every shot, which a stop ends while a probe is in. */
    @BeforeAll
    static void record() {
        try (var run = new RecordedRun(RecordedRun.options(folder, Duration.ofSeconds(1)))) {
            // Earlier work, so that each checkpoint's ledger takes more than one message.
            for (int i = 1; i < RecordingFile.LINES_A_MESSAGE; i++) {
                run.loop
                        .ledger()
                        .add(new Line(Instant.EPOCH, "", Provenance.SIMULATED, new Entry.Warned("warning " + i)));
            }
            run.prepareScan(12);
            run.eachStatus = status -> {
                if (status.scanning()
                        && status.progress().done() == 4
                        && status.machine().fault() == null
                        && status.machine().primary().state() == Snapshot.ProbeState.IN) {
                    run.stop.raise("Stopped by the test");
                }
            };
            fault = ((Ending.Held) run.run(RecordedRun.SCAN)).fault();
            run.idle(200);
            cycles = run.cycle();
            faultedAt = run.stored.stream()
                    .filter(line -> line.entry() instanceof Entry.Faulted)
                    .findFirst()
                    .orElseThrow()
                    .time();
        }
        files = new Recordings(folder).files();
    }

    @Test
    void eachFileReplaysFromItsOwnCheckpointAndTogetherTheyHoldEveryCycle(@TempDir Path elsewhere) throws IOException {
        long replayed = 0;
        for (Path file : files) {
            Replay.Result result = Replay.run(Files.copy(file, elsewhere.resolve("alone" + files.indexOf(file))));
            assertThat(result.difference()).isEmpty();
            assertThat(result.cutOff()).isFalse();
            replayed += result.cycles();
        }
        assertThat(files).hasSizeGreaterThan(6);
        assertThat(replayed).isEqualTo(cycles);
    }

    @Test
    void theFaultComesAgainFromTheMiddleOfTheScan() {
        assertThat(Replay.run(faultFile()).faults())
                .extracting(Replay.Latched::fault)
                .containsExactly(fault);
    }

    @Test
    void otherSettingsDifferInTheFirstCycleThatTheyBearOn() {
        Replay.Result result = Replay.run(
                faultFile(),
                recorded -> new LoopSettings(
                        recorded.setup(), recorded.reach(), new CheckPolicy(true, 2, 120), recorded.provenance()));

        Replay.Difference difference = result.difference().orElseThrow();
        assertThat(difference.what()).isEqualTo("the next call");
        assertThat(difference.replayed()).startsWith("worker.start");
        assertThat(result.faults()).isEmpty();
    }

    @Test
    void aFileThatWasCutOffReplaysAsFarAsItGoes(@TempDir Path elsewhere) throws IOException {
        Path longest = files.stream()
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .orElseThrow();
        byte[] whole = Files.readAllBytes(longest);
        byte[] half = Arrays.copyOf(whole, whole.length / 2);
        long wholeCycles = Replay.run(longest).cycles();

        for (byte[] cut : List.of(half, Arrays.copyOf(half, whole.length))) {
            Replay.Result result = Replay.run(Files.write(elsewhere.resolve("cut.mcap"), cut));
            assertThat(result.cutOff()).isTrue();
            assertThat(result.difference()).isEmpty();
            assertThat(result.cycles()).isBetween(wholeCycles / 4, wholeCycles * 3 / 4);
        }
    }

    @Test
    void damageAndOtherFilesAreNamed(@TempDir Path elsewhere) throws IOException {
        byte[] bytes = Files.readAllBytes(faultFile());
        bytes[bytes.length / 2] ^= 0x55;
        Path damaged = Files.write(elsewhere.resolve("damaged.mcap"), bytes);
        Path text = Files.writeString(elsewhere.resolve("tubes.csv"), "row,column\n1,2\n");

        assertThatThrownBy(() -> Replay.run(damaged))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> Replay.run(text)).hasMessageContaining("is not a recording");
        assertThatThrownBy(() -> Replay.run(elsewhere.resolve("none"))).hasMessageContaining("does not exist");
    }

    @Test
    void aWindowHasEachCycleOnceAcrossFilesWithThePeersReports() {
        Recordings.Window window = new Recordings(folder)
                .around(faultedAt, Duration.ofSeconds(20), Duration.ofSeconds(2))
                .orElseThrow();

        List<Long> numbers = window.cycles().stream()
                .map(cycle -> cycle.status().machine().cycle())
                .toList();
        assertThat(numbers).isSorted().doesNotHaveDuplicates().hasSize((int)
                (numbers.get(numbers.size() - 1) - numbers.get(0) + 1));
        assertThat(numbers).hasSizeBetween(1000, 1101);
        assertThat(window.files()).hasSizeGreaterThan(1).contains(faultFile());
        Recordings.Cycle first = window.cycles().stream()
                .filter(cycle -> cycle.status().machine().fault() != null)
                .findFirst()
                .orElseThrow();
        assertThat(first.time()).isEqualTo(faultedAt);
        assertThat(first.peers().primary()).isNotNull();
        assertThat(new Recordings(folder).around(faultedAt.plusSeconds(999), Duration.ZERO, Duration.ofSeconds(9)))
                .isEmpty();
    }

    @Test
    void anExceptionFromAPortComesAgainWithItsStackFrames(@TempDir Path own) {
        Fault internal;
        try (var run = new RecordedRun(RecordedRun.options(own, Duration.ofHours(1)))) {
            run.eachStatus = status -> {
                if (status.machine().cycle() == 30 && status.machine().fault() == null) {
                    throw new ArithmeticException("staged");
                }
            };
            internal = ((Ending.Held) run.run(Command.calibrate())).fault();
        }

        Replay.Result result = Replay.run(new Recordings(own).files().get(0));

        assertThat(internal.cause()).contains("ArithmeticException: staged", "ReplayTest.java");
        assertThat(result.difference()).isEmpty();
        assertThat(result.faults()).extracting(Replay.Latched::fault).containsExactly(internal);
    }

    private static Path faultFile() {
        return new Recordings(folder).faultFiles().get(0);
    }
}
