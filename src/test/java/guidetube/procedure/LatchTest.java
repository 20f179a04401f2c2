package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Fault.Kind;
import guidetube.journal.Entry;
import guidetube.sim.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The latch refuses commands, and does nothing else: supervision goes on beneath it. */
class LatchTest {
    private final Rehearsal tool =
            new Rehearsal().withChecksEvery(100).calibrated().withJob(6);

    @ParameterizedTest
    @CsvSource({
        "CONTROLLER_REBOOT, controller-restarted",
        "CONTROLLER_FAULT, controller-fault",
        "PORT_UNPLUGGED, link-lost",
        "MANIPULATOR_DRIFT, manipulator",
        "MANIPULATOR_RESTART, manipulator",
        "EMERGENCY_STOP, emergency-stop",
        "CAMERA_DEAD, camera",
        "AIR_LOSS, lift",
        "END_SWITCH_STUCK_ON, end-switch",
    })
    void aSecondFaultIsKeptBehindTheFirstAndJournalledOnce(Fault fault, String kind) {
        stopInAShot();
        tool.sim.faults().inject(fault);
        tool.idle(6);

        assertThat(tool.snapshot.fault().kind()).isEqualTo(Kind.STOPPED);
        assertThat(journalled()).startsWith("stopped").contains(kind).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aManipulatorThatMovesUnderAStopIsNotLocated(boolean unplugged) {
        stopInAShot();
        assertThat(tool.snapshot.located()).isTrue();
        if (unplugged) {
            tool.sim.faults().inject(Fault.PORT_UNPLUGGED);
        }
        tool.sim.faults().inject(Fault.MANIPULATOR_DRIFT);
        tool.idle(1);

        assertThat(tool.snapshot.located()).isFalse();
    }

    @Test
    void aProbeThatFeedsDoesNotHideItsPushersOwnFault() {
        tool.sim.faults().inject(Fault.PROBE_FEEDS_UNASKED, 1);
        tool.idle(0.5);
        tool.sim.faults().inject(Fault.PUSHER_FAULT, 1);
        tool.idle(0.5);

        assertThat(journalled()).containsExactly("unpermitted-feed", "pusher-fault");
    }

    @Test
    void aManipulatorThatIsStoppedInMidTravelIsNotLocated() {
        tool.when(now -> now.located() && tool.truth.manipulatorMoving(), () -> tool.stop.raise("Stopped"));
        tool.held(SCAN);
        tool.idle(3);

        assertThat(tool.snapshot.located()).isFalse();
        assertThat(journalled()).containsExactly("stopped");
    }

    @Test
    void aPowerCutIsNamedOnceTheControllerAnswersAgain() {
        tool.sim.faults().inject(Fault.PORT_UNPLUGGED);
        tool.idle(1);
        tool.sim.faults().inject(Fault.CONTROLLER_REBOOT);
        tool.idle(1);
        tool.sim.faults().healAll();
        tool.idle(2);

        assertThat(journalled()).containsExactly("link-lost", "controller-restarted");
    }

    @Test
    void clearDoesNotResetAFaultThatNobodyHasSeen() {
        stopInAShot();
        tool.sim.faults().inject(Fault.CONTROLLER_FAULT);
        tool.sim.clock().sleep(50_000_000);
        tool.sim.faults().healAll();

        tool.held(Command.clearFault());
        tool.done(Command.clearFault());
        assertThat(journalled()).containsExactly("stopped", "controller-fault");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPermitThatLapsedInAShortStallNeverComesBack(boolean travelling) {
        tool.when(
                now -> travelling ? tool.truth.manipulatorMoving() : tool.probeIn(),
                () -> tool.sim.faults().inject(Fault.HOST_STALL, 1.3));

        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.CLOCK);
    }

    @Test
    void aStallThatThePermitOutlivesIsNoFault() {
        tool.whenProbeIsIn(() -> tool.sim.faults().inject(Fault.HOST_STALL, 0.8));
        tool.done(SCAN);
    }

    @Test
    void aManipulatorThatComesBackAsANewRunIsNotLocated() {
        tool.done(Command.checkPosition());
        tool.sim.faults().inject(Fault.MANIPULATOR_RESTART);
        tool.idle(0.1);

        assertThat(tool.snapshot.located()).isFalse();
    }

    @Test
    void anEmergencyStopThatIsPressedAndReleasedWithinAShotLatches() {
        tool.whenProbeIsIn(() -> {
            assertThat(tool.truth.powered()).isFalse();
            tool.sim.faults().inject(Fault.EMERGENCY_STOP);
            long release = tool.truth.nanos() + 60_000_000;
            tool.when(now -> now.nanos() >= release, () -> tool.sim.faults().healAll());
        });

        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.EMERGENCY_STOP);
        assertThat(tool.truth.valveExtends()).isTrue();
        tool.idle(10);
        tool.done(Command.clearFault(), SCAN);
    }

    @Test
    void anEmergencyStopInASwingIsNamedAndCannotBeClearedWhileItIsDown() {
        tool.when(now -> now.swing().moving(), () -> tool.sim.faults().inject(Fault.EMERGENCY_STOP));

        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.EMERGENCY_STOP);
        tool.idle(1);
        assertThat(tool.held(Command.clearFault()).kind()).isEqualTo(Kind.EMERGENCY_STOP);
    }

    private void stopInAShot() {
        tool.whenProbeIsIn(() -> tool.stop.raise("Stopped"));
        tool.held(SCAN);
        tool.idle(0.5);
    }

    private List<String> journalled() {
        return tool.entries(Entry.Faulted.class).stream()
                .map(Entry.Faulted::kind)
                .toList();
    }
}
