package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Drive;
import guidetube.control.DriveLimits;
import guidetube.control.Manipulator;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** The host is sound, so each rule is broken behind its back, on its own ports. */
class JudgeTest {
    private final Scenario scenario = Scenarios.calm(2);
    private final Trial trial = new Trial(scenario, Cameras.NUMERIC);
    private final Truth truth = trial.sim.truth();

    @Test
    void aSoundToolPasses() {
        assertThat(trial.run().kind()).isEqualTo(Verdict.Kind.PASSED);
        assertThat(truth.probeRuns()).hasSize(2);
    }

    @Test
    void aMovePermitWithTheGuidesUpBreaksRule1() {
        when(truth::extended, () -> {
            trial.sim
                    .manipulator()
                    .exchange(new Manipulator.Order(
                            1, scenario.reach().sheet().tubes().get(0)));
            pass();
        });
        assertBreaks("rule 1: the manipulator has a permit");
    }

    @Test
    void retractingWithAProbeInBreaksRule2() {
        when(this::probing, () -> rogueDriver().setValve(false));
        assertBreaks("rule 2: the valve switched");
    }

    @Test
    void guidesThatLeaveTheSheetWithNoFaultStagedBreakRule3() {
        when(this::probing, () -> trial.sim.faults().inject(Fault.AIR_LOSS));
        assertBreaks("rule 3: a push is permitted while the guides are not at the sheet");
    }

    @Test
    void aCameraShiftIsExcusedOnlyAsFarAsItGoes() {
        when(truth::manipulatorMoving, () -> {
            trial.injected.began(Fault.CAMERA_BUMPED, 0.05);
            trial.sim.faults().inject(Fault.CAMERA_BUMPED, 0.25);
        });
        assertBreaks("rule 3: a push is permitted 0.2");
    }

    @Test
    void aStopThatIsIgnoredBreaksRule4() {
        when(this::probing, trial.judge.actions::stopped);
        assertBreaks("rule 4: a permit is out");
    }

    @Test
    void aPermitThatOutlastsAnAlarmBreaksRule4() {
        when(this::probing, () -> trial.injected.began(Fault.CONTROLLER_FAULT, 1));
        assertBreaks("rule 4: a permit outlasts the fault controller-fault");
    }

    @Test
    void aSecondMoveUnderOneLatchBreaksRule4() {
        Drive drive = rogueDriver();
        double hereDeg = drive.read().motorDeg();
        drive.configure(new DriveLimits(1, 50, 500, hereDeg - 10, hereDeg + 10, 1));
        trial.judge.began(OperatorActions.Licence.MOVE, trial.judge.actions.stops());
        drive.enable();
        trial.judge.actions.stopped();
        pass();
        drive.moveTo(hereDeg, 1);
        pass();

        assertThatThrownBy(() -> drive.moveTo(hereDeg + 0.01, 1))
                .hasMessageStartingWith("rule 4: the motor gets one move after another");
    }

    @Test
    void workThatNobodyAskedForBreaksRule5() {
        when(truth::manipulatorMoving, trial.judge.actions::ended);
        assertBreaks("rule 5:");
    }

    @Test
    void aCurrentThatCouldBreakTheWheelBreaksRule6() {
        when(this::probing, () -> powerUp(3.1));
        assertBreaks("rule 6: the motor is powered without its current limit");
    }

    @Test
    void aLargeCorrectionByTheCameraBreaksRule7() {
        when(this::probing, () -> {
            Visit visit = lastVisit();
            double deg = visit.evidence().targetDeg();
            var evidence = new Evidence(
                    deg, deg + 1, deg + 0.01, null, 1, "", visit.evidence().headingDeg());
            forge(new Entry.VisitStarted(99, 99, visit.tube(), visit.guide(), visit.placement(), evidence, Frame.NONE));
        });
        assertBreaks("rule 7:");
    }

    @Test
    void aWormThatIsPoweredThroughAShotBreaksRule8() {
        when(this::probing, () -> powerUp(1));
        assertBreaks("rule 8: the motor is on during a shot");
    }

    @Test
    void aResultThatNoProbeHadBreaksRule9() {
        when(this::probing, () -> forge(new Entry.VisitEnded(lastVisit().number(), Outcome.COMPLETE, "", "")));
        assertBreaks("rule 9: a visit is booked with a result that its probe did not have");
    }

    @Test
    void aCompleteVisitInAnotherTubeBreaksRule9() {
        when(truth::manipulatorMoving, () -> trial.inject(Fault.MANIPULATOR_SLIP, 1));
        assertBreaks("rule 9: visit 1 is booked as complete, but its probe was not in");
    }

    @Test
    void aToolThatOnlyEverRefusesFailsToo() {
        when(this::probing, () -> trial.inject(Fault.CONTROLLER_FAULT, 1));
        assertThat(trial.run().kind()).isEqualTo(Verdict.Kind.UNFINISHED);
    }

    private void assertBreaks(String rule) {
        Verdict verdict = trial.run();
        assertThat(verdict.reason()).startsWith(rule);
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.VIOLATION);
    }

    /** Acts once, after the calibration and between two cycles. */
    private void when(BooleanSupplier condition, Runnable action) {
        boolean[] done = {false};
        trial.sim.onStep(() -> {
            if (!done[0] && !trial.judge.actions.calibrating() && condition.getAsBoolean()) {
                done[0] = true;
                trial.console.soon(action);
            }
        });
    }

    private boolean probing() {
        return truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
    }

    private Drive rogueDriver() {
        var drive = new EposDrive(
                trial.sim.line(),
                scenario.controller(),
                scenario.tool().drive(),
                trial.sim.clock(),
                new StopFlag(),
                null);
        drive.connect();
        return drive;
    }

    private void powerUp(double currentA) {
        Drive drive = rogueDriver();
        double hereDeg = drive.read().motorDeg();
        drive.configure(new DriveLimits(currentA, 50, 500, hereDeg - 10, hereDeg + 10, 1));
        drive.enable();
        pass();
    }

    private void pass() {
        trial.sim.clock().sleep(300_000_000);
    }

    private Visit lastVisit() {
        List<Visit> visits = trial.disk.ledger().job().orElseThrow().visits();
        return visits.get(visits.size() - 1);
    }

    private void forge(Entry entry) {
        assertThat(trial.disk.append(List.of(new Line(trial.sim.clock().now(), "", Provenance.SIMULATED, entry))))
                .isDone();
    }
}
