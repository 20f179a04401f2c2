package guidetube.vision;

import guidetube.control.Measurement;
import guidetube.tool.Calibrator;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Misalignment;
import java.util.List;
import java.util.stream.Stream;

/** Limits on the errors that a fit may find. Each is several times the usual tolerance, so a larger error means a fault. */
final class GeometryBounds {
    private static final String NEW_CAMERA_FILE =
            "Make the camera file again, at this focus and zoom, and check the calibrator's dimensions in the settings.";
    private static final String REMOUNT_CALIBRATOR =
            "Clean the calibrator's seat, centre it with a dial gauge, and tighten it.";
    private static final String CHECK_BUSHES = "Check the guides' bushes for wear, and the lift for a bent rod.";

    private GeometryBounds() {}

    /** Checks a fitted mount against the camera file and the calibrator's drawing. */
    static List<Measurement> measure(Mount mount, CameraModel filed, Calibrator drawn, double liftMm) {
        CameraModel lens = mount.camera();
        Misalignment axis = mount.errors().misalignment();
        double wanderMm = Stream.of(Groove.values())
                .flatMap(groove -> mount.errors().wanderMm(groove).values().stream())
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
        double centrePx = Math.hypot(lens.cx() - filed.cx(), lens.cy() - filed.cy());
        return List.of(
                new Measurement(
                        "lens_focal",
                        "Focal length against the camera file",
                        100 * Math.abs(lens.fx() / filed.fx() - 1),
                        1.2,
                        "%",
                        NEW_CAMERA_FILE),
                new Measurement(
                        "lens_centre",
                        "Picture centre against the camera file",
                        centrePx,
                        filed.fx() / 80,
                        "px",
                        NEW_CAMERA_FILE),
                new Measurement(
                        "lens_distortion",
                        "Distortion (k1) against the camera file",
                        100
                                * Math.abs(lens.distortion().get(0)
                                        - filed.distortion().get(0)),
                        3,
                        "%",
                        NEW_CAMERA_FILE),
                new Measurement(
                        "wedge",
                        "Wedge angle against the drawing",
                        Math.abs(mount.calibrator().slopeDeg() - drawn.slopeDeg()),
                        0.15,
                        "°",
                        "Measure the engraving, and correct the calibrator's dimensions in the settings."),
                new Measurement(
                        "line_wander",
                        "Wander of the engraved lines",
                        wanderMm,
                        0.03,
                        "mm",
                        "Clean the grooves. If that does not help, have the calibrator engraved again."),
                new Measurement(
                        "runout", "Run-out of the calibrator", axis.runoutMm().size(), 0.12, "mm", REMOUNT_CALIBRATOR),
                new Measurement(
                        "lean",
                        "Lean of the calibrator",
                        Math.toDegrees(axis.lean().size()),
                        0.15,
                        "°",
                        REMOUNT_CALIBRATOR),
                new Measurement(
                        "lift_drift",
                        "Sideways drift of the calibrator on lifting",
                        liftMm * (axis.drift().size() + axis.turningDrift().size()),
                        0.1,
                        "mm",
                        CHECK_BUSHES));
    }
}
