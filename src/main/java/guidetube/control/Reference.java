package guidetube.control;

/**
 * What a passed mount calibration lets the tool know.
 *
 * @param calibration its number in the journal
 * @param zeroMotorDeg the drive's position with the guide at 0 and the play centred
 * @param cameraZeroDeg the camera's corrected reading with the guide at 0
 * @param cameraScale degrees read for each degree swung
 */
public record Reference(
        int calibration,
        double zeroMotorDeg,
        double cameraZeroDeg,
        double cameraScale,
        Backlash backlash,
        double latencyS,
        double extendS,
        double retractS,
        Corrections corrections) {

    public Reference(
            int calibration,
            double zeroMotorDeg,
            double cameraZeroDeg,
            double cameraScale,
            Backlash backlash,
            double latencyS,
            double extendS,
            double retractS) {
        this(
                calibration,
                zeroMotorDeg,
                cameraZeroDeg,
                cameraScale,
                backlash,
                latencyS,
                extendS,
                retractS,
                Corrections.NONE);
    }

    double cameraDeg(Sighting.Reading reading) {
        return (corrections.cameraDeg(reading) - cameraZeroDeg) / cameraScale;
    }

    /** The guide's angle in the middle of the play, at a position of the drive. */
    double middleDeg(double motorDeg, double headingDeg) {
        return motorDeg - zeroMotorDeg + driveErrorDeg(motorDeg, headingDeg);
    }

    double playDeg(double motorDeg) {
        return backlash.widthDeg() + corrections.playDeg().at(motorDeg);
    }

    /** The guide's angle, once the drive has arrived at a position in a direction. */
    double guideDeg(double motorDeg, int direction, double headingDeg) {
        return middleDeg(motorDeg, headingDeg)
                + side(motorDeg - zeroMotorDeg, direction, headingDeg) * playDeg(motorDeg) / 2;
    }

    /** The position of the drive that puts the guide at an angle, on arriving in a direction. */
    double motorDeg(double guideDeg, int direction, double headingDeg) {
        double near = zeroMotorDeg + guideDeg;
        double sideDeg = side(guideDeg, direction, headingDeg) * playDeg(near) / 2;
        return near - sideDeg - driveErrorDeg(near - sideDeg, headingDeg);
    }

    private double driveErrorDeg(double motorDeg, double headingDeg) {
        Gravity gravity = corrections.gravity();
        return corrections.driveDeg().at(motorDeg)
                + (gravity == null ? 0 : gravity.extraSagDeg(motorDeg - zeroMotorDeg, headingDeg));
    }

    private int side(double angleDeg, int direction, double headingDeg) {
        Gravity gravity = corrections.gravity();
        return gravity == null || gravity.headingDeg() == headingDeg
                ? backlash.side(angleDeg, direction)
                : backlash.side(angleDeg, direction, headingDeg - gravity.headingDeg());
    }

    /** The same mount, with every angle read as this much greater. */
    Reference shifted(int number, double deg) {
        return new Reference(
                number,
                zeroMotorDeg - deg,
                cameraZeroDeg - deg * cameraScale,
                cameraScale,
                backlash,
                latencyS,
                extendS,
                retractS,
                corrections);
    }
}
