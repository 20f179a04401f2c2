package guidetube.journal;

import org.jspecify.annotations.Nullable;

/**
 * Where the guides were when a push was permitted. Only the target is commanded; the rest is measured.
 *
 * @param encoderDeg the guide's angle by the encoder and the calibrated backlash alone
 * @param measuredDeg the camera's angle; null under an override of the camera
 * @param liftMm the camera's lift; null when the camera did not give one
 * @param calibration the number of the mount calibration in force
 * @param override what was overridden, by whom and why; empty when nothing was
 * @param headingDeg the tool's, from which the angles count; null in a visit of schema 1, which has its job's
 */
public record Evidence(
        double targetDeg,
        double encoderDeg,
        @Nullable Double measuredDeg,
        @Nullable Double liftMm,
        int calibration,
        String override,
        @Nullable Double headingDeg) {

    public Evidence(
            double targetDeg,
            double encoderDeg,
            @Nullable Double measuredDeg,
            @Nullable Double liftMm,
            int calibration,
            String override) {
        this(targetDeg, encoderDeg, measuredDeg, liftMm, calibration, override, null);
    }

    Evidence markedWith(String mark) {
        String marks = override.isEmpty() || override.equals(mark) ? mark : override + "; " + mark;
        return new Evidence(targetDeg, encoderDeg, measuredDeg, liftMm, calibration, marks, headingDeg);
    }
}
