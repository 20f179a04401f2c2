package guidetube.epos;

import static guidetube.control.DriveException.Kind.REFUSED;
import static guidetube.epos.Bench.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.StopFlag;
import guidetube.epos.Bench.Controller;
import guidetube.sim.Fault;
import guidetube.sim.Quirk;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A controller that somebody has set up before, and that is less obliging than one from the factory. */
class RealControllerTest {
    private static Bench plain(Dialect dialect, Quirk... quirks) {
        return new Bench(new Controller(dialect, Set.of(quirks)));
    }

    @ParameterizedTest
    @CsvSource({
        "EPOS4, ENCODER_PULSES, 1024, encoder_pulses = 1024",
        "EPOS2, ENCODER_PULSES, 1024, encoder_pulses = 1024",
        "EPOS4, POLE_PAIRS, 7, pole_pairs = 7",
        "EPOS4, SENSORS, 0x100000, encoder_pulses = 0",
        "EPOS2, SENSORS, 3, encoder_pulses = 0",
        "EPOS4, MOTOR_TYPE, 1, brushless"
    })
    void aCommissionedValueThatDisagreesIsRefusedAndNothingIsOverwritten(
            Dialect dialect, Parameter parameter, long value, String remedy) {
        var bench = plain(dialect);
        bench.otherProgram().write(parameter, value);
        long pulses = bench.otherProgram().read(Parameter.ENCODER_PULSES);

        assertFails(REFUSED, bench::holding).withMessageContaining(remedy);

        assertThat(bench.otherProgram().read(parameter)).isEqualTo(value);
        assertThat(bench.otherProgram().read(Parameter.ENCODER_PULSES)).isEqualTo(pulses);
        assertThat(bench.truth.powered()).isFalse();
    }

    @Test
    void blockCommutationAndTheEncodersDirectionAreKept() {
        var bench = plain(Dialect.EPOS4);
        bench.otherProgram().write(Parameter.MOTOR_TYPE, 11);
        bench.otherProgram().write(Parameter.ENCODER_TYPE, 0x211);

        bench.holding();

        assertThat(bench.otherProgram().read(Parameter.MOTOR_TYPE)).isEqualTo(11);
        assertThat(bench.otherProgram().read(Parameter.ENCODER_TYPE)).isEqualTo(0x210);
    }

    @Test
    void aFactoryValueIsSetAndReportedOnceWithBothFigures() {
        var bench = plain(Dialect.EPOS4);
        List<String> changes = new ArrayList<>();
        ((EposDrive) bench.drive).onCommissioningChanged(changes::add);

        bench.holding().holding();

        assertThat(changes)
                .filteredOn(change -> change.contains("encoder pulses"))
                .singleElement()
                .asString()
                .contains("500", "512");
    }

    @ParameterizedTest
    @EnumSource
    void theCountLeftByTuningIsClearedBeforeTheFirstReading(Dialect dialect) {
        var bench = plain(dialect);
        ObjectDictionary tuner = bench.otherProgram();
        tuner.write(Parameter.MAX_POSITION, 100_000);
        tuner.write(Parameter.MIN_POSITION, -100_000);
        tuner.write(Parameter.CONTROLWORD, Controlword.GET_READY.word);
        tuner.write(Parameter.CONTROLWORD, Controlword.RUN.word);
        bench.pass(50);
        tuner.write(Parameter.TARGET, -50_000);
        tuner.write(Parameter.CONTROLWORD, Controlword.NEW_SET_POINT.word);
        bench.pass(2000);
        tuner.write(Parameter.CONTROLWORD, Controlword.POWER_OFF.word);
        assertThat(tuner.read(Parameter.POSITION)).isLessThan(-40_000);

        bench.drive.connect();
        double first = bench.drive.read().motorDeg();
        bench.drive.configure(bench.limits(first - 1, first + 1));

        assertThat(bench.drive.read().motorDeg()).isEqualTo(first);
    }

    @ParameterizedTest
    @EnumSource(names = {"ENCODER_WITHOUT_INDEX", "ACKNOWLEDGE_HIGH_FROM_ENABLING"})
    void itStandsUntilToldToMoveAndThenArrives(Quirk quirk) {
        var bench = plain(Dialect.EPOS4, quirk).holding();
        bench.assertStandsStill();

        assertThat(bench.moveTo(10).motorDeg()).isCloseTo(10, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"EPOS4, 27", "EPOS4, 28", "EPOS2, 4", "EPOS2, 5"})
    void anInputThatStopsTheMotorIsNeverTakenOver(Dialect dialect, int function) {
        var bench = plain(dialect);
        Address input = Protocol.of(dialect).address(Parameter.INPUT_FUNCTION).ofPin(1);
        bench.otherProgram().write(input, function);

        assertFails(REFUSED, bench.drive::connect).withMessageContainingAll("input 1", "end_switch_input");

        assertThat(bench.otherProgram().read(input)).isEqualTo(function);
    }

    @Test
    void theEmergencyStopsContactIsReadOnAnInputThatStaysAQuickStop() {
        var bench = new Bench(
                new Controller(Dialect.EPOS4, Set.of()), Bench.WORM_TOOL, Wiring.DEFAULT.withEmergencyStop(3, false));
        Address input =
                Protocol.of(Dialect.EPOS4).address(Parameter.INPUT_FUNCTION).ofPin(3);
        bench.otherProgram().write(input, 28);
        bench.otherProgram().write(Parameter.INPUT_POLARITY_BY_PIN, 0b100);

        bench.drive.connect();
        assertThat(bench.drive.read().emergencyStop()).isFalse();
        bench.sim.faults().inject(Fault.EMERGENCY_STOP);

        assertThat(bench.drive.read().emergencyStop()).isTrue();
        assertThat(bench.otherProgram().read(input)).isEqualTo(28);
    }

    @ParameterizedTest
    @CsvSource({"INPUT_FUNCTION, 3, 16, 3142:03", "OUTPUT_FUNCTION, 1, 25, 3151:01"})
    void aPinWithTheWrongFunctionIsRefusedByItsOneObject(Parameter parameter, int pin, int function, String object) {
        var bench = plain(Dialect.EPOS4);
        bench.otherProgram().write(Protocol.of(Dialect.EPOS4).address(parameter).ofPin(pin), function);

        assertFails(REFUSED, bench.drive::connect).withMessageContaining(object).withMessageNotContaining("factory");
    }

    @Test
    void haltsAndFaultsBrakeWhateverTheOptionCodesWere() {
        var bench = plain(Dialect.EPOS4);
        bench.otherProgram().write(Parameter.HALT_OPTION, 2);
        bench.otherProgram().write(Parameter.FAULT_REACTION_OPTION, 0);

        bench.holding();

        assertThat(bench.truth.object(0x605D, 0)).isEqualTo(1);
        assertThat(bench.truth.object(0x605E, 0)).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void disablingWaitsUntilThePowerHasGoneAndSaysIfItStays(Dialect dialect) {
        var bench = plain(dialect).holding();
        bench.sim.powerOffDelay(Duration.ofSeconds(1));
        bench.drive.disable();
        assertThat(bench.truth.powered()).isFalse();

        bench.drive.enable();
        bench.sim.powerOffDelay(Duration.ofSeconds(10));
        assertFails(REFUSED, bench.drive::disable).withMessageContaining("switch the motor off");
    }

    @ParameterizedTest
    @CsvSource({"2, there is no serial port COM9", "3, there is no serial port COM9", "5, another program has it"})
    void windowsErrorsTellAMissingPortFromABusyOne(int systemError, String cause) {
        assertThat(SerialPortLine.whyNotOpen("COM9", systemError)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"0, 8", "0, 20", "0, 45", "16, 20"})
    void aHaltFollowsAPendingReplyAtOnceAndIsHeardTheFirstTime(int adapterMs, int lateMs) {
        var bench = plain(Dialect.EPOS4, Quirk.DEAF_WHILE_ANSWERING).traced();
        bench.sim.adapterLatency(Duration.ofMillis(adapterMs));
        bench.swinging().sim.faults().inject(Fault.DELAY_NEXT_REPLY, lateMs);
        bench.onFrame = line -> bench.stop.raise("Stopped");
        bench.trace.clear();

        double tookMs = bench.millisecondsOf(() -> {
            assertThatExceptionOfType(StopFlag.Raised.class).isThrownBy(bench.drive::read);
            bench.drive.halt();
        });

        assertThat(bench.trace).filteredOn(line -> line.contains("0x010F halt")).hasSize(1);
        assertThat(tookMs).isLessThan(lateMs + 2 * (adapterMs + 3));
    }
}
