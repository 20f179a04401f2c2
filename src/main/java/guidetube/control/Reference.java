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
    double middleDeg(double motorDeg) {
        return motorDeg - zeroMotorDeg + corrections.driveDeg().at(motorDeg);
    }

    double playDeg(double motorDeg) {
        return backlash.widthDeg() + corrections.playDeg().at(motorDeg);
    }

    /** The guide's angle, once the drive has arrived at a position in a direction. */
    double guideDeg(double motorDeg, int direction) {
        return middleDeg(motorDeg) + backlash.side(motorDeg - zeroMotorDeg, direction) * playDeg(motorDeg) / 2;
    }

    /** The position of the drive that puts the guide at an angle, on arriving in a direction. */
    double motorDeg(double guideDeg, int direction) {
        double near = zeroMotorDeg + guideDeg;
        double sideDeg = backlash.side(guideDeg, direction) * playDeg(near) / 2;
        return near - sideDeg - corrections.driveDeg().at(near - sideDeg);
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
