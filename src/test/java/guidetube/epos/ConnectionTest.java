package guidetube.epos;

import static guidetube.control.DriveException.Kind.LINK_LOST;
import static guidetube.control.DriveException.Kind.REFUSED;
import static guidetube.epos.Bench.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import guidetube.BadInputException;
import guidetube.control.DriveLimits;
import guidetube.control.DriveState;
import guidetube.epos.Bench.Controller;
import guidetube.sim.Fault;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConnectionTest {
    private static final List<Wiring> WIRINGS = List.of(
            Wiring.DEFAULT,
            new Wiring(2, false, 1, false, 1, false, false),
            new Wiring(3, true, 4, false, 2, false, true));

    @ParameterizedTest
    @EnumSource
    void connectingAtFactorySettingsReadsTrueAndMovesNothing(Dialect dialect) {
        for (Wiring wiring : WIRINGS) {
            var bench = new Bench(Controller.awkward(dialect), Bench.WORM_TOOL, wiring);
            bench.pass(2000);
            long valveChanges = bench.truth.valveChanges();

            assertThat(bench.drive.connect()).isFalse();
            assertReadsTrue(bench);
            bench.drive.configure(bench.limits());

            assertThat(bench.truth.valveChanges()).isEqualTo(valveChanges);
            assertThat(bench.truth.powered()).isFalse();
            assertThat(bench.truth.motorTravelDeg()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNewHostFindsTheValveAsTheLastOneLeftIt(Dialect dialect) {
        for (Wiring wiring : WIRINGS) {
            var bench = new Bench(Controller.awkward(dialect), Bench.WORM_TOOL, wiring).holding();
            for (boolean extend : new boolean[] {false, true, false}) {
                bench.drive.setValve(extend);
                assertThat(bench.drive.read().valveExtends()).isEqualTo(extend);
                bench.pass(2000);
                long valveChanges = bench.truth.valveChanges();

                bench.drive = bench.newHost();
                bench.holding();

                assertThat(bench.truth.extended()).isEqualTo(extend);
                assertThat(bench.truth.valveChanges()).isEqualTo(valveChanges);
                assertReadsTrue(bench);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void inversionsThatAnotherProgramSetAreAllowedFor(Dialect dialect) {
        var bench = new Bench(dialect);
        ObjectDictionary other = bench.otherProgram();
        boolean byPin = other.has(Parameter.INPUT_POLARITY_BY_PIN);
        other.write(byPin ? Parameter.INPUT_POLARITY_BY_PIN : Parameter.INPUT_POLARITY_BY_FUNCTION, byPin ? 3 : 0xC000);
        other.write(
                byPin ? Parameter.OUTPUT_POLARITY_BY_PIN : Parameter.OUTPUT_POLARITY_BY_FUNCTION, byPin ? 1 : 0x8000);
        bench.pass(2000);

        bench.drive.connect();
        assertReadsTrue(bench);
        for (boolean extend : new boolean[] {false, true}) {
            bench.drive.setValve(extend);
            bench.pass(2000);
            assertThat(bench.truth.extended()).isEqualTo(extend);
            assertReadsTrue(bench);
        }
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void aNewHostHaltsAMoveUnderWayAndNeverLetsGo(Controller controller) {
        var bench = new Bench(controller).swinging();
        bench.always("the motor holds", bench.truth::powered);

        bench.drive = bench.newHost();
        bench.holding();

        assertThat(bench.settle().motorDeg()).isLessThan(20);
        bench.assertStandsStill();
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void aTargetLeftByAKilledHostNeverRuns(Controller controller) {
        var bench = new Bench(controller).swinging();
        bench.otherProgram().write(Parameter.CONTROLWORD, Controlword.POWER_OFF.word);
        bench.pass(2000);
        bench.forbidSwingingUp();

        bench.drive = bench.newHost();
        bench.holding().assertStandsStill();

        assertThat(bench.moveTo(0).motorDeg()).isCloseTo(0, within(0.02));
    }

    @ParameterizedTest
    @MethodSource(Bench.EVERY_CONTROLLER)
    void aToolThatSaggedWhileOffIsHeldWhereItHangs(Controller controller) {
        var loaded = new Setup(ToolProfile.GUIDE_TUBE, Bench.WORM_TOOL.jaw(), 2);
        var bench = new Bench(controller, loaded, Wiring.DEFAULT).holding();
        bench.moveTo(30);
        bench.drive.disable();
        bench.pass(300);
        bench.drive.enable();

        assertThat(Math.abs(bench.settle().motorDeg() - 30)).isGreaterThan(0.5);
        bench.assertStandsStill();
    }

    @ParameterizedTest
    @EnumSource
    void limitsReachTheControllerAndChangeWhileItHolds(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        for (double at : new double[] {-20, 30}) {
            bench.drive.configure(bench.limits());
            bench.moveTo(at);
            bench.drive.configure(new DriveLimits(0.8, 10, 500, at - 2, at + 3, 0.5));

            var controller = bench.truth.controller();
            assertThat(controller.currentLimitA()).isEqualTo(0.8);
            assertThat(controller.speedLimitDegPerS()).isCloseTo(10, within(0.01));
            assertThat(controller.followingErrorDeg()).isCloseTo(0.5, within(0.01));
            assertThat(controller.minDeg() - bench.truth.motorDeg()).isCloseTo(-2, within(0.02));
            assertThat(controller.maxDeg() - bench.truth.motorDeg()).isCloseTo(3, within(0.02));
            assertThat(bench.moveTo(at + 3).powered()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLimitThatDoesNotReadBackKeepsTheMotorOff(Dialect dialect) {
        var bench = new Bench(dialect).traced();
        bench.drive.connect();
        assertFails(REFUSED, bench.drive::enable).withMessageContaining("limits");
        bench.onFrame = line -> {
            if (line.contains("done") && bench.trace.get(bench.trace.size() - 2).contains("write peak current")) {
                bench.otherProgram().write(Parameter.PEAK_CURRENT, 3000);
            }
        };

        assertFails(REFUSED, () -> bench.drive.configure(bench.limits()))
                .withMessageContainingAll("peak current", "reads back as 3000");
        assertFails(REFUSED, bench.drive::enable);
        assertThat(bench.truth.powered()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void otherSensorSettingsAreRefusedRatherThanDropTheLoad(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        var hall = ToolProfile.DUAL_GUIDE_TUBE.withHallSensorsAlone().drive();
        var other = new EposDrive(bench.sim.line(), bench.settings, hall, bench.sim.clock(), bench.stop, null);
        other.connect();

        assertFails(REFUSED, () -> other.configure(bench.limits()))
                .withMessageContaining(dialect == Dialect.EPOS4 ? "the motor is holding" : "encoder_pulses = 512");
        assertThat(bench.truth.powered()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void noReadingHidesARestartWheneverItComes(Dialect dialect) {
        for (int frame = 0; frame < 32; frame++) {
            var bench = new Bench(dialect).traced().holding();
            bench.moveTo(2);
            int rebootAt = bench.trace.size() + frame;
            boolean[] rebooted = {false};
            // The host stalls through the whole restart, so that no exchange needs to fail.
            bench.onFrame = line -> {
                if (bench.trace.size() > rebootAt && !rebooted[0]) {
                    rebooted[0] = true;
                    bench.sim.faults().inject(Fault.CONTROLLER_REBOOT);
                    bench.pass(400);
                }
            };
            while (!rebooted[0]) {
                DriveState state = bench.drive.read();
                assertThat(state.restarted() || Math.abs(state.motorDeg() - 2) < 0.02)
                        .isTrue();
            }
            assertThat(bench.drive.read().restarted()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRestartedControllerIsNotPoweredBeforeItHasItsLimitsAgain(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        bench.drive.disable();
        bench.sim.faults().inject(Fault.CONTROLLER_REBOOT);
        bench.pass(1000);

        assertFails(REFUSED, bench.drive::enable).withMessageContaining("restarted");
        assertThat(bench.drive.connect()).isFalse();
        assertFails(REFUSED, bench.drive::enable).withMessageContaining("limits");

        assertThat(bench.truth.powered()).isFalse();
        assertThat(bench.holding().moveTo(3).restarted()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void reconnectingTellsAPulledCableFromARestart(Dialect dialect) {
        var bench = new Bench(dialect).holding();
        for (boolean restart : new boolean[] {false, true, false}) {
            bench.sim.faults().inject(Fault.PORT_UNPLUGGED);
            assertFails(LINK_LOST, bench.drive::read);
            assertFails(LINK_LOST, bench.drive::connect);
            if (restart) {
                bench.sim.faults().inject(Fault.CONTROLLER_REBOOT);
            }
            bench.pass(1000);
            bench.sim.faults().healAll();

            assertThat(bench.drive.connect()).isEqualTo(!restart);
        }
    }

    @Test
    void aPinThatTheControllerLacksIsBadInput() {
        var bench = new Bench(Dialect.EPOS4);
        var settings = new ControllerSettings("", Dialect.EPOS4, 0, 1, new Wiring(6, true, 2, true, 1, true, false));
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() ->
                        new EposDrive(bench.sim.line(), settings, bench.train, bench.sim.clock(), bench.stop, null))
                .withMessage("end_switch_input on an epos4 must be from 1 to 4, not 6");
    }

    private static void assertReadsTrue(Bench bench) {
        DriveState state = bench.drive.read();
        assertThat(state.valveExtends()).isEqualTo(bench.truth.valveExtends());
        assertThat(state.retractedSwitch()).isEqualTo(bench.truth.retractedSwitch());
        assertThat(state.endSwitch()).isEqualTo(bench.truth.endSwitch());
    }
}
