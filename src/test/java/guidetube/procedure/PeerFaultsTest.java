package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.Text;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Outcome;
import guidetube.journal.TubeStatus;
import guidetube.sim.Fault;
import guidetube.tubesheet.TubeId;
import org.junit.jupiter.api.Test;

/** A manipulator or a pusher reports a fault of its own, or that it cannot reach. */
class PeerFaultsTest {
    private static final TubeId TUBE = Rehearsal.openTubes().get(0);

    private final Rehearsal tool = new Rehearsal();

    @Test
    void aPushersFaultHoldsTheToolForAsLongAsItIsReportedAndItsTubeIsRunAgain() {
        tool.calibrated().withJob(1).whenProbeIsIn(() -> tool.sim.faults().inject(Fault.PUSHER_FAULT, 1));

        var fault = tool.held(SCAN);

        assertThat(fault.cause()).isEqualTo("The primary pusher reports a fault (code 17: the feed drive is too hot).");
        assertThat(tool.truth.extended()).isTrue();
        assertThat(Text.word(tool.held(Command.clearFault()).kind())).isEqualTo("pusher-fault");
        tool.sim.faults().healAll();
        tool.idle(1);
        tool.done(Command.clearFault(), SCAN);
        assertThat(tool.entries(Entry.VisitEnded.class))
                .extracting(Entry.VisitEnded::outcome)
                .containsExactly(Outcome.ABORTED, Outcome.COMPLETE);
    }

    @Test
    void aManipulatorsFaultEndsThePushAndCallsForAPositionCheck() {
        tool.withChecksEvery(100).calibrated().withJob(1);
        tool.whenProbeIsIn(() -> tool.sim.faults().inject(Fault.MANIPULATOR_FAULT));

        var fault = tool.held(SCAN);

        assertThat(fault.cause()).contains("code 41: a joint is overloaded");
        assertThat(tool.snapshot.primary().permit()).isNull();
        assertThat(tool.snapshot.located()).isFalse();
        assertThat(tool.truth.extended()).isTrue();
    }

    @Test
    void aPusherThatCannotReachLeavesItsTubeIncompleteAndStopsNothing() {
        tool.calibrated().withJob(1).sim.faults().inject(Fault.PUSHER_CANNOT_REACH);

        tool.done(SCAN);

        assertThat(tool.job().tube(TUBE).orElseThrow().status()).isEqualTo(TubeStatus.INCOMPLETE);
        assertThat(tool.entries(Entry.VisitEnded.class))
                .extracting(Entry.VisitEnded::note)
                .containsExactly("The pusher cannot reach (code 5: all cable is paid out).");
        assertThat(tool.snapshot.guides()).isEqualTo(Snapshot.Guides.RETRACTED);
    }

    @Test
    void aPositionCheckTakesOtherLandmarksForOneThatIsOutOfReach() {
        tool.withChecksEvery(100).calibrated().sim.faults().inject(Fault.MANIPULATOR_CANNOT_REACH);

        tool.done(Command.checkPosition());

        assertThat(tool.snapshot.located()).isTrue();
        assertThat(tool.entries(Entry.PositionChecked.class).get(0).sightings()).hasSize(3);
        assertThat(tool.entries(Entry.Warned.class))
                .anyMatch(line -> line.warning().contains("other landmarks"));
    }

    @Test
    void aScanGoesOnWithoutAPlacementThatIsOutOfReachAndTheNextOneTriesAgain() {
        tool.calibrated().withJob(5).sim.faults().inject(Fault.MANIPULATOR_CANNOT_REACH);

        tool.done(SCAN);

        assertThat(tool.job().totals().complete()).isBetween(1, 4);
        assertThat(tool.entries(Entry.Warned.class))
                .filteredOn(line -> line.warning().contains("code 12: a joint is at its limit"))
                .hasSize(1);
        tool.sim.faults().healAll();
        tool.done(SCAN);
        assertThat(tool.job().totals().complete()).isEqualTo(5);

        tool.sim.faults().inject(Fault.MANIPULATOR_CANNOT_REACH);
        assertThat(declined(tool.run(Command.carryTo(new TubeId(3, 15))))).contains("cannot reach R3C15");
        assertThat(tool.entries(Entry.Faulted.class)).isEmpty();
    }
}
