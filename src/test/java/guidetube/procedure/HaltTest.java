package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Ending;
import guidetube.control.Fault.Kind;
import guidetube.journal.Entry;
import guidetube.sim.Fault;
import org.junit.jupiter.api.Test;

/** The halt gets through whatever else is going on, and a halted motor is eased off an obstacle only within bounds. */
class HaltTest {
    private final Rehearsal tool = new Rehearsal().calibrated();

    @Test
    void aJogThatEndsAgainstAJamIsAFault() {
        tool.done(Command.swingTo(10));
        tool.sim.faults().inject(Fault.JAM);
        long releasedAt = tool.truth.nanos() + 120_000_000;

        Ending ending = tool.attempt(machine -> machine.jogWhile(1, () -> tool.truth.nanos() < releasedAt));

        assertThat(ending)
                .isInstanceOfSatisfying(
                        Ending.Held.class,
                        held -> assertThat(held.fault().kind()).isEqualTo(Kind.JAMMED));
    }

    @Test
    void aStopDoesNotWaitForTheNextAttemptToReconnect() {
        tool.when(
                now -> tool.truth.motorSpeedDegPerS() != 0,
                () -> tool.sim.faults().inject(Fault.PORT_UNPLUGGED));
        tool.attempt(machine -> machine.swingTo(farEndDeg()));
        tool.idle(0.1);
        tool.sim.faults().healAll();
        tool.stop.raise("Stopped");
        tool.idle(0.05);

        assertThat(tool.truth.motorSpeedDegPerS()).isNotZero();
        assertThat(tool.snapshot.drive()).isNotNull();
    }

    @Test
    void aJammedMotorStopsPressingAfterAReconnectionToo() {
        jamWhileUnplugged();
        tool.sim.faults().heal(Fault.PORT_UNPLUGGED);
        tool.idle(3);

        assertThat(tool.snapshot.drive().powered()).isTrue();
        assertThat(Math.abs(tool.snapshot.drive().currentA())).isLessThan(0.5);
    }

    @Test
    void aNewHostEasesOffAMotorThatTheLastOneLeftPressing() {
        jamWhileUnplugged();
        tool.sim.faults().heal(Fault.PORT_UNPLUGGED);
        tool.restartHost();
        tool.idle(3);
        double jammedDeg = tool.truth.angleDeg();

        tool.sim.faults().heal(Fault.JAM);
        tool.idle(1);

        assertThat(tool.truth.angleDeg()).isCloseTo(jammedDeg, within(0.02));
        assertThat(tool.entries(Entry.Warned.class))
                .singleElement()
                .matches(warned -> warned.warning().contains("pressing"));
    }

    @Test
    void aHaltIsNotClaimedUntilTheControllerHasConfirmedIt() {
        tool.when(
                now -> tool.truth.motorSpeedDegPerS() != 0,
                () -> tool.sim.faults().inject(Fault.PORT_UNPLUGGED));
        tool.attempt(machine -> machine.swingTo(farEndDeg()));
        assertThat(tool.snapshot.confirmed()).startsWith("No halt is confirmed");
        assertThat(tool.snapshot.fault().cause()).contains("its link or its power");

        tool.sim.faults().healAll();
        tool.idle(2);
        assertThat(tool.snapshot.confirmed()).isEqualTo("The swing is at rest, and the valve is set to retract.");
    }

    @Test
    void aMotorThatPressesIsEasedOffOnceHoweverOftenItIsStopped() {
        jamWhileUnplugged();
        int before = tool.truth.controller().setPoints();
        tool.sim.faults().heal(Fault.PORT_UNPLUGGED);
        tool.when(now -> tool.truth.controller().setPoints() > before, () -> tool.stop.raise("Stopped"));
        tool.idle(1);
        int eased = tool.truth.controller().setPoints();

        for (int i = 0; i < 3; i++) {
            tool.stop.raise("Stopped again");
            tool.idle(0.5);
        }
        assertThat(tool.truth.controller().setPoints()).isEqualTo(eased).isGreaterThan(before);
    }

    @Test
    void aMotorThatPressesIsNotEasedOffUntilEveryProbeIsOut() {
        jamWhileUnplugged();
        tool.sim.faults().inject(Fault.PROBE_FEEDS_UNASKED, 2);
        tool.idle(0.5);
        int before = tool.truth.controller().setPoints();

        tool.sim.faults().heal(Fault.PORT_UNPLUGGED);
        tool.idle(3);

        assertThat(tool.probeIn()).isTrue();
        assertThat(tool.truth.controller().setPoints()).isEqualTo(before);
        assertThat(Math.abs(tool.snapshot.drive().currentA())).isGreaterThan(0.5);

        tool.sim.faults().heal(Fault.PROBE_FEEDS_UNASKED);
        tool.idle(10);

        assertThat(tool.probeIn()).isFalse();
        assertThat(Math.abs(tool.snapshot.drive().currentA())).isLessThan(0.5);
    }

    private void jamWhileUnplugged() {
        tool.when(
                now -> tool.truth.motorSpeedDegPerS() != 0,
                () -> tool.sim.faults().inject(Fault.PORT_UNPLUGGED));
        tool.attempt(machine -> machine.jogBy(0.5));
        tool.sim.faults().inject(Fault.JAM);
        tool.idle(2);
    }

    private double farEndDeg() {
        return tool.truth.angleDeg() > 45 ? 5 : 85;
    }
}
