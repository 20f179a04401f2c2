package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Sensor;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Skips, retests and overrides that come while a shot is under way. */
class MidShotTest {
    private static final TubeId TUBE = Rehearsal.openTubes().get(0);
    private static final Command SKIP = Command.skip(TUBE, "to be plugged");
    private static final Command RETEST =
            Command.addRetests(List.of(new ListedTube(TUBE, "+Point", "", "")), "an indication");

    /** The machine's cycle in which an undisturbed scan stores the visit's start. */
    private static final long START_CYCLE = startCycle();

    private final Rehearsal tool = new Rehearsal().calibrated().withJob(1);

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 0})
    void aSkipInTheLastCyclesBeforeThePermitKeepsTheProbeOut(int cycles) {
        tool.when(now -> now.cycle() == START_CYCLE + cycles, () -> tool.done(SKIP));

        tool.done(SCAN);

        assertThat(tube().status()).isEqualTo(TubeStatus.SKIPPED);
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 0})
    void aRetestInTheLastCyclesBeforeThePermitIsRunAsAsked(int cycles) {
        tool.when(now -> now.cycle() == START_CYCLE + cycles, () -> tool.done(RETEST));

        tool.done(SCAN);

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits())
                .filteredOn(visit -> visit.status() == TubeStatus.COMPLETE)
                .extracting(visit -> visit.tube().probe())
                .containsOnlyOnce("+Point");
    }

    @Test
    void aSkipThatWaitsForTheDiskIsNotErased() {
        tool.when(now -> now.cycle() == START_CYCLE - 10, () -> {
            tool.diskFull = true;
            tool.done(SKIP);
        });
        tool.when(now -> now.cycle() == START_CYCLE + 10, () -> tool.diskFull = false);

        tool.done(SCAN);

        assertThat(tube().status()).isEqualTo(TubeStatus.SKIPPED);
    }

    @Test
    void aRetestWhileTheGuidesRiseForAProbeByHandStaysOwed() {
        tool.done(Command.goTo(TUBE, Guide.PRIMARY));
        tool.when(now -> !tool.truth.retracted(), () -> tool.done(RETEST));

        assertThat(Rehearsal.declined(tool.run(Command.probe(TUBE, Guide.PRIMARY))))
                .contains(TUBE + " has just been changed in the job");
        assertThat(tube().status()).isEqualTo(TubeStatus.WAITING);
    }

    @Test
    void aSkipIsNotBookedToAJobThatItWasNotMeantFor() {
        tool.diskFull = true;
        tool.station.jobs.open("next", Rehearsal.SHEET, List.of(ListedTube.of(TUBE)));

        assertThat(Rehearsal.declined(tool.run(SKIP))).contains("another job is being opened");
    }

    @Test
    void anOverrideGrantedWithTheProbeInMarksTheVisit() {
        tool.whenProbeIsIn(() -> tool.done(Command.override(Sensor.CAMERA, "lead", "fogged", 5)));

        tool.done(SCAN);

        assertThat(tube().lastVisit().orElseThrow().evidence().override())
                .isEqualTo("camera overridden by lead: fogged");
    }

    private JobTube tube() {
        return tool.job().tube(TUBE).orElseThrow();
    }

    private static long startCycle() {
        Rehearsal tool = new Rehearsal().calibrated().withJob(1);
        long[] cycle = new long[1];
        tool.when(now -> !tool.job().visits().isEmpty(), () -> cycle[0] = tool.snapshot.cycle());
        tool.done(SCAN);
        return cycle[0];
    }
}
