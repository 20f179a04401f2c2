package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.Require;
import guidetube.tool.Calibrator;

/**
 * Where the camera stands and how it is turned. A shift to the side is missing because a cylinder looks the same from
 * all round: it shows only as an offset in the angle.
 *
 * @param distanceMm from the axis
 * @param heightMm above the retracted base line
 * @param mirrored the picture has left and right exchanged, by a mirror or by a setting of the camera
 */
@Internal
public record CameraPose(
        double distanceMm, double heightMm, double yawDeg, double pitchDeg, double rollDeg, boolean mirrored) {
    /** A line of sight, as the place where it crosses the plane one unit in front of the lens; y points down. */
    public record Ray(double x, double y) {}

    public CameraPose withHeight(double otherMm) {
        return new CameraPose(distanceMm, otherMm, yawDeg, pitchDeg, rollDeg, mirrored);
    }

    public void requirePlausible(Calibrator calibrator) {
        double nominalMm = calibrator.cameraDistanceMm();
        Require.between("the camera's distance in mm", distanceMm, 0.8 * nominalMm, 1.2 * nominalMm);
        Require.between("the camera's height in mm", heightMm, -nominalMm, nominalMm);
        Require.between("the camera's yaw in degrees", yawDeg, -15, 15);
        Require.between("the camera's pitch in degrees", pitchDeg, -15, 15);
        Require.between("the camera's roll in degrees", rollDeg, -360, 360);
    }
}
