package guidetube.procedure;

import static guidetube.procedure.Rehearsal.HORIZONTAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import guidetube.control.Fault.Kind;
import guidetube.epos.Dialect;
import guidetube.sim.Fault;
import guidetube.sim.Quirk;
import guidetube.tool.DriveTrain;
import guidetube.tool.Gearhead;
import guidetube.tool.Setup;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The count against the unfitted camera, in the first small move of a calibration. */
class ScaleCheckTest {
    private static final DriveTrain DRIVE = HORIZONTAL.tool().drive();

    @ParameterizedTest
    @CsvSource({"128, 40", "256, 92.8", "1024, 0", "2048, -30", "128, -88", "2048, -92.8", "256, -84"})
    void wrongPulsesAreNamedBeforeTheGuideHasGoneFar(int realPulses, double startDeg) {
        var real = new DriveTrain(DRIVE.motor().withEncoderPulses(realPulses), DRIVE.gearhead(), DRIVE.lastStage());
        var tool = reallyWith(real);
        tool.sim.quirk(Quirk.ENCODER_NOT_SUPERVISED, true).startAt(startDeg);
        var swept = new DoubleSummaryStatistics();
        tool.sim.onStep(() -> swept.accept(tool.truth.angleDeg()));

        var held = tool.held(Command.calibrate());

        assertThat(held.kind()).as(held.cause()).isEqualTo(Kind.CALIBRATION);
        assertThat(held.cause())
                .containsPattern("counted -?\\d+\\.\\d°, and the camera saw the guide turn -?\\d+\\.\\d°")
                .contains("encoder_pulses under [tool.drive.motor] is 512");
        assertThat(Double.parseDouble(held.cause().replaceAll(".*about (\\d+) would fit.*", "$1")))
                .isCloseTo(realPulses, withinPercentage(20));
        assertThat(swept.getMax() - swept.getMin()).isLessThan(35);
    }

    @Test
    void aGearheadOfAnotherRatioIsNamedToo() {
        var tool = reallyWith(new DriveTrain(DRIVE.motor(), new Gearhead(729, 25, 0.7, 12_000), DRIVE.lastStage()));

        assertThat(tool.held(Command.calibrate()).cause()).contains("In a small move", "[tool.drive.gearhead]");
    }

    @Test
    void aMotorThatTurnsTheWrongWayIsNamed() {
        var tool = new Rehearsal().withMotorTakenAsReversed();
        tool.sim.startAt(0);

        assertThat(tool.held(Command.calibrate()).cause()).contains("wrong way", "motor_reversed");
        assertThat(tool.truth.angleDeg()).isBetween(0.0, 20.0);
    }

    @Test
    void aLateCameraIsNotTakenForAWrongCount() {
        var tool = new Rehearsal();
        tool.sim.faults().inject(Fault.CAMERA_DELAYED, 700);

        assertThat(tool.held(Command.calibrate()).cause()).doesNotContain("In a small move");
    }

    private static Rehearsal reallyWith(DriveTrain real) {
        return new Rehearsal(HORIZONTAL, Setup.of(HORIZONTAL.tool().withDrive(real)), Dialect.EPOS4, 1);
    }
}
