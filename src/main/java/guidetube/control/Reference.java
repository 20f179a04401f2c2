package guidetube.control;

/**
 * What a passed mount calibration lets the tool know.
 *
 * @param calibration its number in the journal
 * @param zeroMotorDeg the drive's position with the guide at 0 and the play centred
 * @param cameraZeroDeg the camera's reading with the guide at 0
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
        double retractS) {

    double cameraDeg(Sighting.Reading reading) {
        return (reading.angleDeg() - cameraZeroDeg) / cameraScale;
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
                retractS);
    }
}
