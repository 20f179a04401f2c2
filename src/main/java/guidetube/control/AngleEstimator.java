package guidetube.control;

import guidetube.Text;
import guidetube.tool.ToolProfile;
import org.jspecify.annotations.Nullable;

/** Holds the calibration in force, turns the motor's position into the guide's angle, and compares that with the camera's. */
final class AngleEstimator {
    private static final double SLIP_GAIN = 0.5;

    private final SwingAxis axis;
    private final ToolProfile tool;
    private final ManipulatorLink manipulator;
    private @Nullable Reference reference;

    /** How far the camera has seen the coupling slip since the calibration. The cap on disagreement bounds it. */
    private double slipDeg;

    AngleEstimator(SwingAxis axis, ToolProfile tool, ManipulatorLink manipulator) {
        this.manipulator = manipulator;
        this.axis = axis;
        this.tool = tool;
    }

    void adopt(Reference calibration) {
        reference = calibration;
        slipDeg = 0;
    }

    /** Makes every angle read so much greater, under a new calibration number. */
    void shiftZero(int number, double deg) {
        reference = reference().shifted(number, deg);
    }

    void forget() {
        reference = null;
    }

    boolean calibrated() {
        return reference != null;
    }

    /** Refuses when the tool is not calibrated. */
    Reference reference() {
        if (reference == null) {
            throw RefusalCode.NOT_CALIBRATED.because("the tool is not calibrated");
        }
        return reference;
    }

    /** The motor's position from zero. The guide is within about half the backlash of it. */
    double motorDeg() {
        return axis.state().motorDeg() - reference().zeroMotorDeg();
    }

    /** The guide's angle without the camera's help. */
    double encoderDeg() {
        return reference().guideDeg(axis.state().motorDeg(), axis.direction(), manipulator.headingDeg());
    }

    /** The best guess at the guide's angle between two readings of the camera. */
    double guideDeg() {
        return encoderDeg() + slipDeg;
    }

    /** The drive's position that puts the guide at an angle, on arriving in a direction. */
    double motorFor(double angleDeg, int direction) {
        return reference().motorDeg(angleDeg, direction, manipulator.headingDeg()) - slipDeg;
    }

    void learnSlip(double cameraDeg) {
        double offset = cameraDeg - middleDeg() - slipDeg;
        slipDeg += SLIP_GAIN * (offset - Math.copySign(playDeg() / 2, offset));
    }

    /** Whether the camera is further from the encoder than the backlash and the capped correction allow. */
    boolean disagreesWith(double cameraDeg) {
        double allowed = playDeg() / 2
                + tool.accuracy().maxCorrectionDeg()
                + tool.drive().degPerCount();
        return Math.abs(cameraDeg - middleDeg()) > allowed;
    }

    RuntimeException disagreement(double cameraDeg) {
        return Fault.Kind.DISAGREEMENT.because(
                Text.format("The camera reads %.2f° where the encoder gives %.2f°.", cameraDeg, encoderDeg()));
    }

    /** The width of the play where the motor stands. */
    double playDeg() {
        return reference().playDeg(axis.state().motorDeg());
    }

    private double middleDeg() {
        return reference().middleDeg(axis.state().motorDeg(), manipulator.headingDeg());
    }
}
