package guidetube.epos;

import static guidetube.control.DriveException.Kind.REFUSED;
import static guidetube.epos.Bench.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.DriveState;
import guidetube.epos.Bench.Controller;
import guidetube.sim.Fault;
import guidetube.sim.Quirk;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MotionTest {
    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void swingsArriveWithTheMotorOffInBetween(Controller controller) {
        var bench = new Bench(controller).holding();
        double start = bench.truth.motorDeg();
        for (double target : new double[] {12, 12, -7.5, 0.03}) {
            bench.drive.enable();
            assertThat(bench.moveTo(target).motorDeg()).isCloseTo(target, within(0.02));
            assertThat(bench.truth.motorDeg() - start).isCloseTo(target, within(0.02));
            bench.drive.disable();
            assertThat(bench.truth.powered()).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void aMoveAfterAHaltNeverResumesTheOldOne(Controller controller) {
        var bench = new Bench(controller).swinging();
        bench.drive.halt();
        assertThat(bench.settle().powered()).isTrue();
        bench.sim.faults().inject(Fault.SLOW_ACKNOWLEDGE, 80);
        bench.forbidSwingingUp();

        assertThat(bench.moveTo(-5).motorDeg()).isCloseTo(-5, within(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void aControllerThatIgnoresSetPointsWhileHaltedStillMoves(Dialect dialect) {
        var bench = new Bench(dialect);
        bench.sim.quirk(Quirk.ACKNOWLEDGE_HIGH_FROM_ENABLING, false);
        bench.drive =
                new EposDrive(deafWhileHalted(bench), bench.settings, bench.train, bench.sim.clock(), bench.stop, null);
        bench.swinging().drive.halt();
        bench.settle();
        bench.forbidSwingingUp();

        assertThat(bench.millisecondsOf(() -> bench.drive.moveTo(-5, 40)))
                .as("it has learnt")
                .isLessThan(50);
        assertThat(bench.settle().motorDeg()).isCloseTo(-5, within(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void aTargetGivenMidMoveReplacesTheOldOne(Dialect dialect) {
        var bench = new Bench(dialect).swinging();
        assertThat(bench.moveTo(-3).motorDeg()).isCloseTo(-3, within(0.02));
        assertThat(bench.truth.motorTravelDeg()).isLessThan(40);
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void backToBackMovesAllCountThoughTheAcknowledgeIsSlow(Controller controller) {
        var bench = new Bench(controller).holding();
        bench.moveTo(1);
        bench.sim.faults().inject(Fault.SLOW_ACKNOWLEDGE, 60);
        long before = bench.truth.controller().setPoints();

        bench.drive.moveTo(10, 40);
        bench.drive.moveTo(20, 40);
        bench.drive.moveTo(-10, 40);

        assertThat(bench.drive.read().settled())
                .as("the last move's \"target reached\"")
                .isFalse();
        assertThat(bench.settle().motorDeg()).isCloseTo(-10, within(0.02));
        assertThat(bench.truth.controller().setPoints() - before).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void aTargetThatIsAcknowledgedTooLateNeverRuns(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        bench.moveTo(1);
        bench.sim.faults().inject(Fault.SLOW_ACKNOWLEDGE, 900);

        assertFails(REFUSED, () -> bench.drive.moveTo(30, 40)).withMessageContaining("did not acknowledge");
        bench.assertStandsStill();
    }

    @ParameterizedTest
    @EnumSource
    void negativeValuesSurviveJunkInTheUnusedBytes(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        bench.drive.moveTo(-60, 40);
        bench.pass(300);
        bench.drive.read();

        DriveState state = bench.drive.read();

        assertThat(state.motorDeg()).isBetween(-20.0, -5.0);
        assertThat(state.currentA()).isStrictlyBetween(-bench.train.currentLimitA(), 0.0);
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void aMoveThatALimitSwitchCutsShortIsAFaultAndNoArrival(Controller controller) {
        var bench = new Bench(controller).holding();
        ObjectDictionary other = bench.otherProgram();
        other.write(other.protocol.address(Parameter.INPUT_FUNCTION).ofPin(1), 0);
        if (other.has(Parameter.INPUT_MASK)) {
            other.write(Parameter.INPUT_MASK, 0xFFFF);
            other.write(new Address(Parameter.INPUT_MASK, 0x2071, 4, 16, false, false), 1);
        }
        bench.drive.moveTo(-60, 40);
        bench.pass(200);
        bench.sim.faults().inject(Fault.END_SWITCH_STUCK_ON);

        DriveState state = bench.settle();

        assertThat(state.powered()).isFalse();
        assertThat(state.fault().description()).contains("negative limit switch");
    }

    @ParameterizedTest
    @EnumSource
    void aMoveThatEndsShortWithTargetReachedSetHasNotSettled(Dialect dialect) {
        var bench = new Bench(dialect).swinging();
        ObjectDictionary other = bench.otherProgram();
        other.write(Parameter.CONTROLWORD, Controlword.HALT.word);
        bench.pass(500);

        assertThat(new Statusword((int) other.read(Parameter.STATUSWORD)).targetReached())
                .isTrue();
        assertThat(bench.drive.read().settled()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void theEndSwitchIsReadAndFaultsNothing(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        assertThat(bench.moveTo(-90).endSwitch()).isFalse();

        DriveState state = bench.moveTo(-92.3);

        assertThat(state.endSwitch()).isTrue();
        assertThat(state.fault()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aReversedMotorSwingsTheSameWayWithinTheSameLimits(Dialect dialect) {
        var reversed = new Wiring(1, true, 2, true, 1, true, true);
        var bench = new Bench(Controller.awkward(dialect), Bench.WORM_TOOL, reversed).holding();
        bench.drive.configure(bench.limits(-5, 40));

        assertThat(bench.moveTo(40).motorDeg()).isCloseTo(40, within(0.02));
        assertThat(bench.truth.angleDeg()).isCloseTo(40, within(0.5));
        assertThat(bench.truth.controller().minDeg()).isCloseTo(-5, within(0.5));
        assertFails(REFUSED, () -> bench.drive.moveTo(-6, 40)).withMessageContaining("outside");
        assertFails(REFUSED, () -> bench.drive.moveTo(Double.NaN, 40));
        assertThat(bench.truth.powered()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void hallSensorsAloneGetWithinACount(Dialect dialect) {
        var hall = Setup.of(ToolProfile.DUAL_GUIDE_TUBE.withHallSensorsAlone());
        var bench = new Bench(Controller.awkward(dialect), hall, Wiring.DEFAULT).holding();
        double start = bench.truth.motorDeg();

        assertThat(bench.moveTo(33.3).motorDeg()).isCloseTo(33.3, within(0.083));
        assertThat(bench.truth.motorDeg() - start).isCloseTo(33.3, within(0.125));
    }

    @ParameterizedTest
    @EnumSource
    void aMovingMotorIsBrakedBeforeItsPowerGoes(Dialect dialect) {
        var bench = new Bench(dialect).swinging();
        bench.always("powered or still", () -> bench.truth.powered() || bench.truth.motorSpeedDegPerS() < 1);
        bench.drive.disable();
        bench.assertStandsStill();
        assertThat(bench.truth.powered()).isFalse();
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void clearingAJamLeavesTheMotorOffAndItsMoveForgotten(Controller controller) {
        var bench = new Bench(controller).swinging();
        bench.sim.faults().inject(Fault.JAM);
        DriveState jammed = bench.settle();
        assertThat(jammed.fault().description()).contains("following error", "0x8611");
        assertThat(jammed.fault().positionLost()).isFalse();
        assertFails(REFUSED, bench.drive::enable).withMessageContaining("following error");
        bench.sim.faults().healAll();

        bench.drive.clearFault();
        bench.drive.halt();
        assertThat(bench.truth.powered()).isFalse();
        bench.drive.enable();

        bench.assertStandsStill();
        assertThat(bench.moveTo(0).fault()).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aFaultWhoseCauseRemainsIsNotCleared(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        bench.sim.faults().inject(Fault.SENSOR_FAULT);
        bench.pass(50);

        assertThat(bench.drive.read().fault().positionLost()).isTrue();
        assertFails(REFUSED, bench.drive::clearFault).withMessageContaining("check the tool's cable");
    }

    @ParameterizedTest
    @EnumSource
    void clearingNoFaultKeepsTheHold(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        bench.drive.clearFault();
        assertThat(bench.truth.powered()).isTrue();
    }

    /** Turns each set-point that is offered under halt into a plain halt. */
    private static SerialLine deafWhileHalted(Bench bench) {
        SerialLine line = bench.sim.line();
        byte[] offer = written(bench.settings.dialect(), Controlword.NEW_SET_POINT_HALTED);
        byte[] halt = written(bench.settings.dialect(), Controlword.HALT);
        return new SerialLine() {
            @Override
            public void open() throws IOException {
                line.open();
            }

            @Override
            public void write(byte[] bytes, int length) throws IOException {
                boolean offers = Arrays.equals(bytes, 0, length, offer, 0, offer.length);
                line.write(offers ? halt : bytes, offers ? halt.length : length);
            }

            @Override
            public int read(byte[] buffer, long timeoutNanos) throws IOException {
                return line.read(buffer, timeoutNanos);
            }

            @Override
            public void close() {
                line.close();
            }
        };
    }

    /** V1 sends its opcode apart from the rest. */
    private static byte[] written(Dialect dialect, Controlword command) {
        Protocol protocol = Protocol.of(dialect);
        byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
        int length = new Request(protocol, 1)
                .write(protocol.address(Parameter.CONTROLWORD), command.word)
                .encode(wire);
        return Arrays.copyOfRange(wire, dialect.framing() == Framing.V1 ? 1 : 0, length);
    }
}
