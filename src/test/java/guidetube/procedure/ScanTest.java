package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Fault.Kind;
import guidetube.epos.Dialect;
import guidetube.journal.Entry;
import guidetube.journal.JobTube;
import guidetube.journal.Outcome;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScanTest {
    private final Rehearsal tool = new Rehearsal();

    @Test
    void everyListedTubeIsEnteredOnceAndPairsShareAShot() {
        tool.calibrated().withJob(30).done(SCAN);
        assertThat(tool.truth.probeRuns())
                .extracting(Truth.ProbeRun::entered)
                .containsExactlyInAnyOrderElementsOf(Rehearsal.openTubes().subList(0, 30));
        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().totals().shots()).isLessThan(20);
        assertThat(tool.truth.retracted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void oneBadFrameInAHundredCostsNeitherTheJobNorItsAccuracy(Dialect dialect) {
        for (int seed = 1; seed <= 15; seed++) {
            var noisy = new Rehearsal(Rehearsal.HORIZONTAL, Rehearsal.HORIZONTAL, dialect, seed);
            List.of(Fault.SERIAL_NOISE, Fault.LOST_REQUEST, Fault.LOST_REPLY)
                    .forEach(fault -> noisy.sim.faults().inject(fault, 0.005));
            noisy.calibrated().withJob(6).done(SCAN, Command.swingTo(60));
            assertThat(noisy.truth.angleDeg()).isCloseTo(60, within(0.06));
        }
    }

    @Test
    void oneProbeAloneCanFinishTheJob() {
        tool.calibrated().withJob(8).done(Command.scan(Set.of(Guide.PRIMARY)));
        assertThat(tool.truth.probeRuns()).hasSize(8).allMatch(run -> run.guide() == Guide.PRIMARY);
    }

    @Test
    void aPauseLetsTheShotFinishAndResumingLosesNothing() {
        tool.calibrated().withJob(12).whenProbeIsIn(() -> tool.done(Command.pause()));
        tool.done(SCAN);
        assertThat(tool.job().totals().shots()).isEqualTo(1);
        assertThat(tool.job().totals().complete()).isPositive();
        tool.done(SCAN);
        assertThat(tool.truth.probeRuns()).hasSize(12);
    }

    @Test
    void retestsJoinARunningJobWithoutDoublingALine() {
        TubeId fresh = Rehearsal.openTubes().get(40);
        tool.calibrated().withJob(12).when(now -> tool.job().totals().shots() == 3, () -> {
            TubeId finished = tool.job().visits().get(0).tube().id();
            tool.done(Command.addRetests(
                    List.of(new ListedTube(finished, "", "", "slowly"), ListedTube.of(fresh)), "bad data"));
        });
        tool.done(SCAN);
        assertThat(tool.job().totals().listed()).isEqualTo(13);
        assertThat(tool.job().totals().complete()).isEqualTo(13);
        assertThat(tool.job().visits())
                .hasSize(14)
                .filteredOn(visit -> visit.tube().note().equals("slowly"))
                .hasSize(1);
    }

    @Test
    void aTubeSkippedWhileTheGuidesAreOnTheirWayIsNotProbed() {
        tool.calibrated()
                .withJob(1)
                .when(
                        now -> tool.truth.manipulatorMoving(),
                        () -> tool.done(Command.skip(Rehearsal.openTubes().get(0), "to be plugged")));
        tool.done(SCAN);
        assertThat(tool.truth.probeRuns()).isEmpty();
        assertThat(tool.job().totals().excused()).isEqualTo(1);
    }

    @Test
    void aRestrictedTubeIsNotRammedAgain() {
        tool.calibrated().withJob(12).sim.faults().inject(Fault.PROBE_RESTRICTED);
        tool.done(SCAN);
        assertThat(tool.job().count(TubeStatus.RESTRICTED)).isPositive();
        assertThat(tool.truth.probeRuns()).hasSize(12);
        assertThat(tool.job().finished()).isFalse();
    }

    @Test
    void aStopAbortsTheVisitsAndTheyAreRunAgain() {
        tool.calibrated().withJob(6).whenProbeIsIn(() -> tool.stop.raise("Stopped"));
        tool.held(SCAN);
        tool.done(Command.clearFault());
        assertThat(tool.job().count(TubeStatus.ABORTED)).isPositive();
        tool.done(SCAN);
        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void swappedProbeCablesAreCaughtByTheEcho() {
        tool.calibrated().withJob(30).sim.faults().inject(Fault.PROBE_CABLES_SWAPPED);
        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.WRONG_TUBE);
        tool.idle(0.1);
        assertThat(tool.job().totals().complete()).isZero();
    }

    @Test
    void aOnePitchSlipIsCaughtAtTheNextCheckAndExactlyThoseTubesAreRunAgain() {
        tool.withChecksEvery(5).calibrated().withJob(40);
        tool.when(
                now -> tool.job().totals().shots() == 7 && now.movePermit() != null,
                () -> tool.sim.faults().inject(Fault.MANIPULATOR_SLIP));
        tool.done(SCAN);

        List<Visit> visits = tool.job().visits();
        List<Truth.ProbeRun> runs = tool.truth.probeRuns();
        assertThat(runs).hasSameSizeAs(visits).anyMatch(run -> !run.permitted().equals(run.entered()));
        List<Long> shots = visits.stream().map(Visit::shot).distinct().toList();
        assertThat(visits)
                .allSatisfy(visit -> assertThat(visit.suspect())
                        .isEqualTo(shots.subList(5, 10).contains(visit.shot())));
        assertThat(tool.job().finished()).isTrue();
        for (JobTube tube : tool.job().tubes()) {
            Truth.ProbeRun last = runs.stream()
                    .filter(run -> run.permitted().equals(tube.id()))
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            assertThat(last.entered()).isEqualTo(tube.id());
            assertThat(last.outcome()).isEqualTo(Outcome.COMPLETE);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WRONG_JAW", "MIRRORED_LEG"})
    void aWrongJawOrLegIsCaughtBeforeTheFirstProbe(Fault fault) {
        tool.withChecksEvery(100).calibrated().withJob(6).sim.faults().inject(fault);
        assertThat(declined(tool.run(SCAN))).contains("position check failed");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void checksBracketTheWork() {
        tool.withChecksEvery(100).calibrated().withJob(6).done(SCAN);
        assertThat(tool.stored.stream()
                        .map(line -> line.entry())
                        .filter(entry -> entry instanceof Entry.PositionChecked || entry instanceof Entry.VisitEnded)
                        .map(entry -> entry instanceof Entry.PositionChecked))
                .containsExactly(true, false, false, false, false, false, false, true);
    }

    @Test
    void aTubeProbedByHandIsBookedLikeAnyOther() {
        TubeId tube = Rehearsal.openTubes().get(25);
        tool.calibrated().done(Command.goTo(tube, Guide.SECONDARY));
        assertThat(declined(tool.run(Command.probe(Rehearsal.openTubes().get(26), Guide.SECONDARY))))
                .contains("is not under");
        tool.done(Command.extend(), Command.probe(tube, Guide.SECONDARY), Command.retract());
        assertThat(tool.truth.probeRuns())
                .singleElement()
                .extracting(Truth.ProbeRun::entered)
                .isEqualTo(tube);
        assertThat(tool.job().tube(tube).orElseThrow().status()).isEqualTo(TubeStatus.COMPLETE);
    }
}
