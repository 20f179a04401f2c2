package guidetube.sim;

import static guidetube.tool.Guide.PRIMARY;
import static guidetube.tool.Guide.SECONDARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Pusher;
import guidetube.control.Question;
import guidetube.epos.Dialect;
import guidetube.epos.Wiring;
import guidetube.journal.Outcome;
import guidetube.plan.PlanRules;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeersTest {
    /** Nine rows of nine at a pitch of 30 mm, so that at angle 0 the secondary guide is two rows on. */
    private static final Tubesheet SHEET = new Tubesheet(
            "square",
            IntStream.range(0, 81)
                    .mapToObj(i -> new Tube(
                            new TubeId(i / 9, i % 9),
                            30 * (i % 9),
                            30 * (i / 9),
                            i == 0 ? Tube.Status.PLUGGED : Tube.Status.OPEN))
                    .toList());

    private static final TubeId HERE = new TubeId(1, 0);
    private static final TubeId ABOVE = new TubeId(3, 0);

    private final Simulation sim = new Simulation(
                    new Setup(ToolProfile.DUAL_GUIDE_TUBE, new Jaw(60, 90), 0),
                    SHEET,
                    Dialect.EPOS4,
                    Wiring.DEFAULT,
                    PlanRules.DEFAULT,
                    1)
            .startAt(0);
    private final Truth truth = sim.truth();
    private long serial;

    private <T> T poll(Supplier<Optional<T>> cycle) {
        for (int i = 0; i < 5000; i++) {
            Optional<T> outcome = cycle.get();
            if (outcome.isPresent()) {
                return outcome.get();
            }
            sleep(0.02);
        }
        throw new AssertionError("nothing came in 100 s");
    }

    private void sleep(double seconds) {
        sim.clock().sleep(SimTime.of(seconds));
    }

    private void moveTo(TubeId tube) {
        var order = new Manipulator.Order(++serial, SHEET.tube(tube));
        assertThat(poll(() -> sim.manipulator().exchange(order).map(Manipulator.Report::at)))
                .isEqualTo(tube);
    }

    private Pusher.Result run(Guide guide, TubeId tube) {
        var order = new Pusher.Order(++serial, ListedTube.of(tube));
        return poll(() -> sim.pusher(guide).exchange(order).map(Pusher.Report::result));
    }

    private Pusher.Order feedFor(double seconds) {
        moveTo(HERE);
        var order = new Pusher.Order(++serial, ListedTube.of(HERE));
        for (int cycle = 0; cycle < seconds / 0.02; cycle++) {
            sim.pusher(PRIMARY).exchange(order);
            sleep(0.02);
        }
        return order;
    }

    private Pusher.Report withdraw() {
        return sim.pusher(PRIMARY).exchange(new Pusher.Order(++serial, null)).orElseThrow();
    }

    private String ask(Question question) {
        Operator.Prompt prompt = sim.operator().ask(question);
        String choice = poll(prompt::answer).choice();
        prompt.close();
        return choice;
    }

    @Test
    void aPlacementAndAShotTakeThePlannedTimes() {
        moveTo(HERE);
        assertThat(SimTime.seconds(truth.nanos())).isCloseTo(4 + 150 / 100.0, within(0.05));
        assertThat(run(SECONDARY, ABOVE).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(SimTime.seconds(truth.nanos())).isCloseTo(45.5, within(0.15));
        assertThat(truth.probeRuns()).extracting(Truth.ProbeRun::entered).containsExactly(ABOVE);
    }

    @Test
    void aPermitIsGoodForOneRun() {
        feedFor(100);
        assertThat(truth.probeRuns()).hasSize(1);
        assertThat(truth.probeIn(PRIMARY)).isFalse();
    }

    @Test
    void aPermitThatIsNotRenewedLapsesAndTheProbeComesOut() {
        Pusher.Order order = feedFor(10);
        sleep(0.9);
        assertThat(truth.pushPermit(PRIMARY)).contains(HERE);
        sleep(0.2);
        assertThat(truth.pushPermit(PRIMARY)).isEmpty();
        assertThat(truth.probeFeeding(PRIMARY)).isFalse();
        assertThat(truth.probeIn(PRIMARY)).isTrue();
        sleep(4);
        Pusher.Report report = sim.pusher(PRIMARY).exchange(order).orElseThrow();
        assertThat(report.clear()).isTrue();
        assertThat(report.result().outcome()).isEqualTo(Outcome.ABORTED);
    }

    @Test
    void aNewGrantNeverGetsTheResultOfTheRunThatItCutShort() {
        feedFor(10);
        assertThat(run(PRIMARY, HERE).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(truth.probeRuns())
                .extracting(Truth.ProbeRun::outcome)
                .containsExactly(Outcome.ABORTED, Outcome.COMPLETE);
    }

    @Test
    void aStuckProbeStaysInUntilItIsFreedAndTheOperatorSaysSo() {
        feedFor(10);
        sim.faults().inject(Fault.PROBE_STUCK);
        withdraw();
        sleep(60);
        assertThat(withdraw().clear()).isFalse();

        sim.faults().inject(Fault.PUSHER_FALSELY_CLEAR);
        assertThat(ask(new Question.ProbesClear())).isEqualTo("no");
        assertThat(withdraw().clear()).isTrue();

        sim.faults().healAll();
        sleep(4);
        assertThat(ask(new Question.ProbesClear())).isEqualTo("yes");
    }

    @ParameterizedTest
    @CsvSource({"PROBE_RESTRICTED,RESTRICTED", "PROBE_INCOMPLETE,INCOMPLETE"})
    void aProbeFaultStrikesTheChosenPusher(Fault fault, Outcome outcome) {
        sim.faults().inject(fault, 2);
        moveTo(HERE);
        assertThat(run(PRIMARY, HERE).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(run(SECONDARY, ABOVE).outcome()).isEqualTo(outcome);
    }

    @Test
    void swappedCablesEchoTheOtherGuidesTube() {
        sim.faults().inject(Fault.PROBE_CABLES_SWAPPED);
        moveTo(HERE);
        assertThat(run(PRIMARY, HERE).tube()).isNotEqualTo(HERE);
        assertThat(run(SECONDARY, ABOVE).tube()).isEqualTo(HERE);
    }

    @Test
    void aProbeDoesNotEnterAPlugOrTheSheet() {
        moveTo(new TubeId(0, 0));
        assertThat(run(PRIMARY, new TubeId(0, 0)).outcome()).isEqualTo(Outcome.RESTRICTED);
        sim.faults().inject(Fault.BENT_GUIDE, 5);
        sleep(0);
        assertThat(run(SECONDARY, new TubeId(2, 0)).outcome()).isEqualTo(Outcome.RESTRICTED);
        assertThat(truth.probeRuns()).extracting(Truth.ProbeRun::entered).containsOnlyNulls();
    }

    @Test
    void silentPeersNeitherHearNorAnswer() {
        sim.faults().inject(Fault.PUSHER_SILENT);
        sim.faults().inject(Fault.MANIPULATOR_SILENT);
        sleep(0);
        assertThat(sim.pusher(PRIMARY).exchange(new Pusher.Order(1, ListedTube.of(HERE))))
                .isEmpty();
        assertThat(sim.manipulator().exchange(new Manipulator.Order(1, SHEET.tube(HERE))))
                .isEmpty();
        assertThat(truth.probeIn(PRIMARY) || truth.manipulatorMoving()).isFalse();
    }

    @Test
    void theManipulatorStopsWhereItsPermitLapses() {
        sim.manipulator().exchange(new Manipulator.Order(1, SHEET.tube(HERE)));
        assertThat(truth.movePermit()).contains(HERE);
        sleep(10);
        assertThat(truth.movePermit()).isEmpty();
        assertThat(sim.manipulator().exchange(new Manipulator.Order(2, null)))
                .contains(new Manipulator.Report(2, false, null));
        assertThat(truth.xMm(PRIMARY)).isBetween(90.0, 110.0);
    }

    @Test
    void aDriftIsReportedAndLosesThePosition() {
        moveTo(HERE);
        sim.faults().inject(Fault.MANIPULATOR_DRIFT, 2);
        sleep(3);
        assertThat(truth.xMm(PRIMARY)).isCloseTo(6, within(1e-6));
        assertThat(sim.manipulator().exchange(new Manipulator.Order(9, null)))
                .contains(new Manipulator.Report(9, true, null));
    }

    @Test
    void aSlipIsUnreportedAndLastsUntilTheOperatorLocatesTheManipulatorAgain() {
        var tube = new TubeId(2, 2);
        sim.faults().inject(Fault.MANIPULATOR_SLIP);
        moveTo(HERE);
        moveTo(tube);
        assertThat(truth.tubeOver(PRIMARY).orElseThrow().distanceMm(SHEET.tube(tube)))
                .isEqualTo(30);
        assertThat(ask(new Question.AtLandmark(PRIMARY, tube, "a plug"))).isEqualTo("no");
        assertThat(ask(new Question.Relocated())).isEqualTo("yes");
        assertThat(ask(new Question.AtLandmark(PRIMARY, tube, "a plug"))).isEqualTo("yes");
    }

    @Test
    void theOtherLegsMapSendsTheProbeIntoTheMirroredTube() {
        sim.faults().inject(Fault.MIRRORED_LEG);
        moveTo(HERE);
        assertThat(run(PRIMARY, HERE).outcome()).isEqualTo(Outcome.COMPLETE);
        assertThat(truth.probeRuns().get(0).entered()).isEqualTo(new TubeId(1, 8));
        assertThat(ask(new Question.Relocated())).isEqualTo("no");
    }

    @Test
    void theOperatorSeesAWrongJaw() {
        assertThat(ask(new Question.ReadyToCalibrate(60))).isEqualTo("yes");
        sim.faults().inject(Fault.WRONG_JAW, 30);
        assertThat(ask(new Question.ReadyToCalibrate(60))).isEqualTo("no");
        moveTo(HERE);
        assertThat(truth.tubeOver(SECONDARY).map(Tube::id)).contains(new TubeId(4, 0));
    }

    @Test
    void theToolIsReadyToCalibrateOnlyWhereNothingObstructsItsSwing() {
        var stay = new Tube(ABOVE, 0, 90, Tube.Status.OBSTRUCTED);
        sim.useSheet(new Tubesheet("with a stay rod", List.of(SHEET.tube(HERE), stay)));
        assertThat(ask(new Question.ReadyToCalibrate(60))).isEqualTo("yes");
        moveTo(HERE);
        assertThat(truth.tubeOver(SECONDARY)).contains(stay);
        assertThat(ask(new Question.ReadyToCalibrate(60))).isEqualTo("no");
        sim.park();
        assertThat(ask(new Question.ReadyToCalibrate(60))).isEqualTo("yes");
    }

    @Test
    void theOperatorWorksThePeersByHand() {
        assertThat(ask(new Question.MoveManipulator(HERE))).isEqualTo("yes");
        assertThat(ask(new Question.RunProbe(SECONDARY, ListedTube.of(ABOVE)))).isEqualTo("complete");
        assertThat(truth.probeRuns()).extracting(Truth.ProbeRun::entered).containsExactly(ABOVE);
        assertThat(truth.movePermit()).isEmpty();
        assertThat(truth.pushPermit(SECONDARY)).isEmpty();
    }
}
