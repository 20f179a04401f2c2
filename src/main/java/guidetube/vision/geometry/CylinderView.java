package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraModel;
import guidetube.vision.geometry.CameraPose.Ray;
import guidetube.vision.geometry.Misalignment.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The calibrator's cylinder as a camera sees it from one pose. */
@Internal
public final class CylinderView {
    /** A place on the cylinder. */
    public record Place(double bearingDeg, double heightMm) {}

    /**
     * How a small shift of the calibrator shows at one point of a groove.
     *
     * @param point where that lies from the axis
     * @param aboveBaseMm its height above the base line
     * @param rise how much higher it appears for a shift of 1 mm to the right, and towards the camera
     */
    public record Parallax(Vector point, double aboveBaseMm, Vector rise) {
        public double riseMm(Misalignment.Axis axis) {
            return rise.dot(axis.offsetMm()) + aboveBaseMm * rise.dot(axis.tilt()) - point.dot(axis.tilt());
        }
    }

    private final CameraModel camera;
    private final Calibrator calibrator;
    private final CameraPose pose;

    /** The camera's right, down and forward axes, each in the level frame (right, down, towards the axis). */
    private final double[][] axes;

    public CylinderView(CameraModel camera, Calibrator calibrator, CameraPose pose) {
        this.camera = camera;
        this.calibrator = calibrator;
        this.pose = pose;
        axes = new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        turn(axes[2], axes[0], pose.yawDeg());
        turn(axes[1], axes[2], pose.pitchDeg());
        turn(axes[0], axes[1], pose.rollDeg());
        if (pose.mirrored()) {
            Arrays.setAll(axes[0], i -> -axes[0][i]);
        }
    }

    public CameraModel camera() {
        return camera;
    }

    public Calibrator calibrator() {
        return calibrator;
    }

    public CameraPose pose() {
        return pose;
    }

    public CylinderView from(CameraPose other) {
        return new CylinderView(camera, calibrator, other);
    }

    public double pixelsPerMm() {
        return camera.fy() / (pose.distanceMm() - calibrator.radiusMm());
    }

    /** About how many pixels the picture spans along the calibrator's axis. */
    public double spanPx() {
        boolean level = Math.abs(Math.IEEEremainder(pose.rollDeg(), 180)) <= 15;
        return level ? camera.height() : Math.max(camera.width(), camera.height());
    }

    public Pixel pixel(double bearingDeg, double heightMm) {
        return Pixel.of(camera, ray(bearingDeg, heightMm));
    }

    public Ray ray(double bearingDeg, double heightMm) {
        double bearing = Math.toRadians(bearingDeg);
        double x = calibrator.radiusMm() * Math.sin(bearing);
        double y = pose.heightMm() - heightMm;
        double z = pose.distanceMm() - calibrator.radiusMm() * Math.cos(bearing);
        double depth = along(axes[2], x, y, z);
        return new Ray(along(axes[0], x, y, z) / depth, along(axes[1], x, y, z) / depth);
    }

    /** A shift along the line of sight or along the groove does not show, so only what crosses both counts. */
    public Parallax parallax(Groove groove, double frontDeg, double liftMm, double bearingDeg) {
        double sin = Math.sin(Math.toRadians(bearingDeg));
        double cos = Math.cos(Math.toRadians(bearingDeg));
        var point = new Vector(sin, cos).times(calibrator.radiusMm());
        double aboveBaseMm = groove.heightMm(calibrator, frontDeg + bearingDeg);
        double sightRight = point.right();
        double sightNear = point.near() - pose.distanceMm();
        double sightUp = liftMm + aboveBaseMm - pose.heightMm();
        double grooveUp = Math.toDegrees(groove.riseMmPerDeg(calibrator)) / calibrator.radiusMm();
        // The cross product of the line of sight and the groove's direction, (cos, -sin, grooveUp).
        var across = new Vector(sightNear * grooveUp + sightUp * sin, sightUp * cos - sightRight * grooveUp);
        double acrossUp = -sightRight * sin - sightNear * cos;
        return new Parallax(point, aboveBaseMm, across.times(1 / acrossUp));
    }

    /** Where a line of sight meets the cylinder, or null if it passes by. */
    @Nullable
    Place hit(Ray ray) {
        double x = axes[0][0] * ray.x() + axes[1][0] * ray.y() + axes[2][0];
        double y = axes[0][1] * ray.x() + axes[1][1] * ray.y() + axes[2][1];
        double z = axes[0][2] * ray.x() + axes[1][2] * ray.y() + axes[2][2];
        double distance = pose.distanceMm();
        double radius = calibrator.radiusMm();
        double level = x * x + z * z;
        double discriminant = level * radius * radius - x * x * distance * distance;
        if (discriminant <= 0) {
            return null;
        }
        double reach = (z * distance - Math.sqrt(discriminant)) / level;
        return new Place(Math.toDegrees(Math.atan2(reach * x, distance - reach * z)), pose.heightMm() - reach * y);
    }

    private static double along(double[] axis, double x, double y, double z) {
        return axis[0] * x + axis[1] * y + axis[2] * z;
    }

    /** Turns two axes in their own plane, the first towards the second. */
    private static void turn(double[] first, double[] second, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        for (int i = 0; i < 3; i++) {
            double turned = cos * first[i] + sin * second[i];
            second[i] = cos * second[i] - sin * first[i];
            first[i] = turned;
        }
    }
}
