package guidetube.vision.geometry;

import guidetube.Internal;

/**
 * How the calibrator moves other than by turning on its axis and rising along it. Each part is a vector in the level
 * plane.
 *
 * @param runoutMm how far its centre lies off the swing's axis, at the base line
 * @param lean how far its own axis leans, in mm for each mm of height
 * @param drift how far it moves sideways, in mm for each mm of lift
 * @param turningDrift the same, for bushes that turn with the swing
 * @param rocking how far its axis tips, in radians for each mm of lift
 */
@Internal
public record Misalignment(Vector runoutMm, Vector lean, Vector drift, Vector turningDrift, Vector rocking) {
    public static final int NUMBERS = 10;
    public static final Misalignment NONE = of(new double[NUMBERS], 0);

    /** To the right and towards the camera. For a part that turns with the swing, that holds at the engraving's 0°. */
    public record Vector(double right, double near) {
        public double size() {
            return Math.hypot(right, near);
        }

        double dot(Vector other) {
            return right * other.right + near * other.near;
        }

        Vector times(double factor) {
            return new Vector(factor * right, factor * near);
        }

        Vector plus(Vector other) {
            return new Vector(right + other.right, near + other.near);
        }

        /** Where it points once the engraving's given angle faces the camera. */
        Vector turned(double frontDeg) {
            double cos = Math.cos(Math.toRadians(frontDeg));
            double sin = Math.sin(Math.toRadians(frontDeg));
            return new Vector(right * cos - near * sin, near * cos + right * sin);
        }
    }

    /** Where the calibrator's axis is in one frame: its offset at the base line, and its tilt. */
    public record Axis(Vector offsetMm, Vector tilt) {}

    /** From a solver's unknowns: two for each part, in the order of the record. */
    public static Misalignment of(double[] numbers, int from) {
        Vector[] parts = new Vector[NUMBERS / 2];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = new Vector(numbers[from + 2 * i], numbers[from + 2 * i + 1]);
        }
        return new Misalignment(parts[0], parts[1], parts[2], parts[3], parts[4]);
    }

    public Axis axisAt(double frontDeg, double liftMm) {
        return new Axis(
                runoutMm.plus(turningDrift.times(liftMm)).turned(frontDeg).plus(drift.times(liftMm)),
                lean.turned(frontDeg).plus(rocking.times(liftMm)));
    }
}
