package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraModel;
import java.util.ArrayList;
import java.util.List;

/** What a fit may change in a view: the pose, the camera file's lens, and the drawing's wedge angle. */
@Internal
public enum ViewAdjustment {
    DISTANCE_MM(10),
    YAW_DEG(5),
    PITCH_DEG(5),
    ROLL_DEG(5),
    /** As a share, like the next three. The centre's is a share of the focal length. */
    FOCAL_LENGTH(0.003),
    ASPECT(0.0003),
    CENTRE_X(0.003),
    CENTRE_Y(0.003),
    K1(0.006),
    K2(0.005),
    P1(0.0001),
    P2(0.0001),
    SLOPE_DEG(0.04);

    public static final List<ViewAdjustment> ALL = List.of(values());

    /** One standard deviation, for a lens calibrated with a printed board and a calibrator from a workshop. */
    public final double usualSize;

    ViewAdjustment(double usualSize) {
        this.usualSize = usualSize;
    }

    /** Its place among the unknowns. */
    @SuppressWarnings("EnumOrdinal")
    public // The order is never stored.
    int index() {
        return ordinal();
    }

    /** A step for taking derivatives. */
    public double nudge() {
        return usualSize / 1000;
    }

    /** The amounts are in the order of the constants. */
    public static CylinderView apply(CylinderView view, double[] amounts) {
        CameraModel lens = view.camera();
        List<Double> distortion = new ArrayList<>(lens.distortion());
        for (int i = 0; i <= P2.index() - K1.index(); i++) {
            distortion.set(i, distortion.get(i) + amounts[K1.index() + i]);
        }
        Calibrator drawn = view.calibrator();
        CameraPose pose = view.pose();
        return new CylinderView(
                new CameraModel(
                        lens.width(),
                        lens.height(),
                        lens.fx() * (1 + FOCAL_LENGTH.in(amounts)),
                        lens.fy() * (1 + FOCAL_LENGTH.in(amounts) + ASPECT.in(amounts)),
                        lens.cx() + lens.fx() * CENTRE_X.in(amounts),
                        lens.cy() + lens.fy() * CENTRE_Y.in(amounts),
                        distortion),
                new Calibrator(
                        drawn.radiusMm(),
                        drawn.heightMm(),
                        drawn.halfSpanDeg(),
                        drawn.grooveWidthMm(),
                        drawn.baseLineMm(),
                        drawn.apexDeg(),
                        drawn.slopeDeg() + SLOPE_DEG.in(amounts),
                        drawn.risesWithGuides(),
                        drawn.cameraDistanceMm(),
                        drawn.cameraHeightMm()),
                new CameraPose(
                        pose.distanceMm() + DISTANCE_MM.in(amounts),
                        pose.heightMm(),
                        pose.yawDeg() + YAW_DEG.in(amounts),
                        pose.pitchDeg() + PITCH_DEG.in(amounts),
                        pose.rollDeg() + ROLL_DEG.in(amounts),
                        pose.mirrored()));
    }

    private double in(double[] amounts) {
        return amounts[index()];
    }
}
