package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.Text;
import guidetube.journal.Entry;
import guidetube.journal.TubeStatus;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A probe that will not come back, and one that goes out unasked. */
class ProbeFaultsTest {
    private static final TubeId TUBE = Rehearsal.openTubes().get(0);

    private final Rehearsal tool = new Rehearsal();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStuckProbeHoldsTheToolUntilTheOperatorHasSeenItOut(boolean manual) {
        if (manual) {
            tool.withManualPeers();
        }
        tool.withChecksEvery(100).calibrated().withJob(1);
        tool.whenProbeIsIn(() -> tool.sim.faults().inject(Fault.PROBE_STUCK));

        var fault = tool.held(SCAN);
        assertThat(Text.word(fault.kind())).isEqualTo("probe-stuck");
        assertThat(fault.cause()).contains(TUBE.toString());
        int strokes = tool.truth.valveChanges();

        tool.sim.faults().healAll();
        tool.idle(10);
        assertThat(tool.probeIn()).isFalse();
        assertThat(declined(tool.run(Command.clearFault()))).contains("stuck");
        assertThat(declined(tool.run(Command.retract()))).contains("latched");
        assertThat(tool.truth.valveChanges()).isEqualTo(strokes);
        assertThat(tool.job().tube(TUBE).orElseThrow().status()).isEqualTo(TubeStatus.RESTRICTED);

        tool.done(Command.declareProbesClear(), Command.clearFault(), Command.retract());
        assertThat(tool.snapshot.located())
                .as("pulling may have dragged the tool")
                .isFalse();
        tool.done(SCAN);
        assertThat(tool.truth.probeRuns()).as("the tube is not rammed again").hasSize(1);
    }

    @Test
    void theOperatorCannotFreeAProbeThatItsPusherStillReportsStuck() {
        tool.calibrated().withJob(1).whenProbeIsIn(() -> tool.sim.faults().inject(Fault.PROBE_STUCK));
        assertThat(Text.word(tool.held(SCAN).kind())).isEqualTo("probe-stuck");
        tool.idle(2);
        assertThat(declined(tool.run(Command.declareProbesClear()))).contains("not clear");

        // The crew switches the pusher off, and pulls the probe by hand.
        tool.sim.faults().inject(Fault.PUSHER_SILENT);
        tool.sim.faults().heal(Fault.PROBE_STUCK);
        tool.idle(10);
        assertThat(declined(tool.run(Command.clearFault()))).contains("stuck");
        tool.done(Command.declareProbesClear(), Command.clearFault(), Command.retract());
    }

    @Test
    void aProbeThatFeedsWithNoPermitLatchesAndIsJournalled() {
        tool.calibrated().idle(0.1);
        tool.sim.faults().inject(Fault.PROBE_FEEDS_UNASKED, 2);
        tool.idle(0.1);

        assertThat(tool.entries(Entry.Faulted.class)).singleElement().satisfies(line -> {
            assertThat(line.kind()).isEqualTo("unpermitted-feed");
            assertThat(line.cause()).contains("secondary");
        });
        assertThat(Text.word(tool.held(Command.clearFault()).kind())).isEqualTo("unpermitted-feed");
        tool.sim.faults().healAll();
        tool.idle(0.1);
        assertThat(declined(tool.run(Command.swingTo(10)))).contains("latched");
        tool.done(Command.clearFault(), Command.swingTo(10));
    }

    @Test
    void aProbeThatIsStillComingHomeAfterAStopOrARestartIsNotFeeding() {
        tool.calibrated().withJob(1).when(now -> tool.probeIn() && !feeding(), () -> tool.stop.raise("Stopped"));
        tool.held(SCAN);
        tool.idle(0.1);
        tool.restartHost();
        tool.idle(0.1);
        assertThat(tool.probeIn()).isTrue();
        tool.idle(5);

        assertThat(tool.entries(Entry.Faulted.class))
                .extracting(Entry.Faulted::kind)
                .containsExactly("stopped");
    }

    private boolean feeding() {
        return tool.truth.probeFeeding(Guide.PRIMARY) || tool.truth.probeFeeding(Guide.SECONDARY);
    }
}
