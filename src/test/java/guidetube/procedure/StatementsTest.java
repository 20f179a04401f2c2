package guidetube.procedure;

import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.Machine;
import guidetube.control.Question;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Entry;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a person has stated ends when the thing that it described can have changed. */
class StatementsTest {
    private static final TubeId TUBE = Rehearsal.openTubes().get(0);

    private final Rehearsal tool = new Rehearsal();

    enum Change {
        STOP,
        FAULT,
        RELEASE,
        HANDOVER
    }

    @ParameterizedTest
    @EnumSource
    void probesClearEnds(Change change) {
        tool.withManualPeers().calibrated();
        assertThat(tool.snapshot.primary().state()).isEqualTo(ProbeState.DECLARED_CLEAR);
        undergo(change);

        assertThat(declined(tool.run(Command.carryTo(TUBE)))).contains("probes must be known to be clear");
        tool.done(Command.declareProbesClear());
        tool.idle(0.1);
        assertThat(tool.snapshot.whyNoLift()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void theAnswerThatEndedAManualRunEnds(Change change) {
        tool.withManualPeers().calibrated();
        tool.done(Command.goTo(TUBE, Guide.PRIMARY), Command.probe(TUBE, Guide.PRIMARY));
        assertThat(tool.snapshot.primary().state()).isEqualTo(ProbeState.CLEAR);
        undergo(change);

        assertThat(tool.snapshot.primary().state()).isEqualTo(ProbeState.UNKNOWN);
    }

    @ParameterizedTest
    @EnumSource
    void parkedEnds(Change change) {
        assertThat(tool.calibrated().machine.parked()).isTrue();
        undergo(change);

        assertThat(declined(tool.attempt(Machine::riseWhereParked))).contains("parked");
    }

    @Test
    void parkedEndsWhenTheManipulatorTurnsUpElsewhere() {
        tool.calibrated().done(Command.carryTo(TUBE), Command.calibrate());
        tool.sim.faults().inject(Fault.MANIPULATOR_SILENT);
        tool.idle(0.1);
        assertThat(tool.machine.parked())
                .as("it stands in for a silent manipulator")
                .isTrue();

        tool.sim.park();
        tool.sim.faults().healAll();
        tool.idle(0.1);
        assertThat(tool.machine.parked()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void theAnswerThatPlacedAManualManipulatorEnds(Change change) {
        tool.withManualPeers().calibrated().done(Command.carryTo(TUBE));
        undergo(change);

        assertThat(tool.snapshot.placement()).isNull();
        var place = Rehearsal.SHEET.tube(TUBE);
        assertThat(tool.attempt(machine -> machine.awaitPlacement(place))).isInstanceOf(Ending.Held.class);
    }

    @Test
    void probesClearEndsOnceThePusherHasSpokenForItself() {
        tool.sim.faults().inject(Fault.PUSHER_SILENT);
        tool.idle(0.1);
        tool.done(Command.declareProbesClear());
        tool.sim.faults().healAll();
        tool.idle(0.1);
        tool.sim.faults().inject(Fault.PUSHER_SILENT);
        tool.idle(0.1);

        assertThat(tool.snapshot.primary().state()).isEqualTo(ProbeState.UNKNOWN);
    }

    @Test
    void aStatementMadeWhileAStopIsLatchedOutlastsItsClearing() {
        tool.withManualPeers().calibrated().stop.raise("Stopped");
        tool.idle(0.1);
        tool.done(Command.declareProbesClear());
        tool.idle(1);
        tool.done(Command.clearFault(), Command.swingTo(10));
    }

    @Test
    void aHandoverInMidSwingLetsTheScanGoOnAndAsksTheNewOperator() {
        tool.withManualPeers().calibrated().withJob(6);
        tool.when(now -> now.movePermit() != null, () -> tool.done(Command.signAs("night shift")));
        tool.done(Command.scan(Set.of(Guide.PRIMARY)));

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.stored)
                .filteredOn(line -> line.entry() instanceof Entry.OperatorActed acted
                        && acted.action().startsWith(new Question.ProbesClear().text()))
                .extracting(line -> line.operator())
                .containsExactly("", "night shift");
    }

    private void undergo(Change change) {
        switch (change) {
            case STOP -> tool.stop.raise("Stopped");
            case FAULT -> tool.sim.faults().inject(Fault.CONTROLLER_FAULT);
            case RELEASE -> tool.done(Command.release());
            case HANDOVER -> tool.done(Command.signAs("night shift"));
        }
        tool.idle(0.2);
        tool.sim.faults().healAll();
        tool.done(Command.clearFault());
    }
}
