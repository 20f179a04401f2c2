package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Pusher;
import guidetube.sim.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A new host cannot know whether the last one left a permit with a peer. */
class RestartTest {
    private final Rehearsal tool = new Rehearsal();

    @ParameterizedTest
    @EnumSource(names = {"PUSHER_SILENT", "MANIPULATOR_SILENT"})
    void noStatementMovesTheToolWhileASilentPeerMayHoldAnEarlierHostsPermit(Fault silence) {
        tool.sim.faults().inject(silence);
        tool.sim.clock().sleep(0);

        assertThat(nanosUntilTheGuidesRise()).isGreaterThanOrEqualTo(Pusher.PERMIT_LIFE.toNanos());
    }

    @Test
    void peersThatAnswerAreNotWaitedFor() {
        assertThat(nanosUntilTheGuidesRise()).isLessThan(Pusher.PERMIT_LIFE.toNanos());
    }

    private long nanosUntilTheGuidesRise() {
        long[] risenAt = {0};
        tool.when(now -> tool.truth.valveExtends(), () -> risenAt[0] = tool.truth.nanos());
        tool.idle(0.1);
        tool.done(Command.declareProbesClear(), Command.testLift());
        return risenAt[0];
    }
}
