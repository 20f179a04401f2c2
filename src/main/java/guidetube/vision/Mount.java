package guidetube.vision;

import guidetube.Require;
import guidetube.Text;
import guidetube.tool.Calibrator;
import guidetube.vision.geometry.CameraPose;
import guidetube.vision.geometry.CylinderView;

/**
 * All that it takes to read frames from one mounting of the tool.
 *
 * @param camera with the lens as the fit found it
 * @param calibrator with the wedge as the fit found it
 * @param widthDifferenceMm how much wider the sloped line looks than the base line
 * @param angleScale with the offset, turns the engraving's angle in front of the camera into the swing angle. Only files of
 *     version 1 have another scale than 1.
 */
record Mount(
        CameraModel camera,
        Calibrator calibrator,
        CameraPose pose,
        Polarity grooves,
        double widthDifferenceMm,
        double angleScale,
        double angleOffsetDeg,
        CalibratorErrors errors) {
    Mount {
        pose.requirePlausible(calibrator);
        Require.between(
                "width_difference_mm", widthDifferenceMm, -calibrator.grooveWidthMm(), calibrator.grooveWidthMm());
        Require.between("angle_scale", angleScale, 0.9, 1.1);
        Require.between("angle_offset_deg", angleOffsetDeg, -360, 360);
    }

    CylinderView view() {
        return new CylinderView(camera, calibrator, pose);
    }

    Mount withOffset(double offsetDeg) {
        return new Mount(camera, calibrator, pose, grooves, widthDifferenceMm, angleScale, offsetDeg, errors);
    }

    String describe() {
        return Text.format(
                "%s grooves; camera %.2f mm from the axis and %.2f mm above the base line; yaw %.2f°, pitch %.2f°, roll %.2f°%s",
                Text.word(grooves),
                pose.distanceMm(),
                pose.heightMm(),
                pose.yawDeg(),
                pose.pitchDeg(),
                pose.rollDeg(),
                pose.mirrored() ? ", mirrored" : "");
    }
}
