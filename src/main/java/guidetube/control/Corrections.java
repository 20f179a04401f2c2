package guidetube.control;

import guidetube.Internal;
import guidetube.numeric.AngleTable;
import org.jspecify.annotations.Nullable;

/**
 * The repeating errors that a calibration has learned. With them, the camera and the encoder both give the angle that
 * the guide has at the sheet, even while it is down.
 *
 * @param camera to be taken off a reading
 * @param strokeMm the lift at which the camera's bias is the extended one
 * @param driveDeg how far the middle of the play leads the motor, by the drive's own position
 * @param playDeg how much wider the play is there than the {@link Backlash} says
 * @param gravity null on a horizontal sheet
 */
@Internal
public record Corrections(
        CameraBias camera,
        double strokeMm,
        AngleTable driveDeg,
        AngleTable playDeg,
        @Nullable Gravity gravity) {
    public static final Corrections NONE = new Corrections(CameraBias.NONE, 1, AngleTable.ZERO, AngleTable.ZERO, null);

    double cameraDeg(Sighting.Reading reading) {
        return reading.angleDeg() - camera.at(reading.angleDeg(), reading.liftMm() / strokeMm);
    }
}
