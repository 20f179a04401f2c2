package guidetube.sim;

import guidetube.tool.Calibrator;
import java.util.SplittableRandom;

/** The calibrator as it was turned, engraved and fitted, in the frame of {@link Backdrop}. */
final class BuiltCalibrator {
    private static final int ENTRIES_PER_DEG = 8;
    /** A line wanders by one sine from each octave upwards of this wavelength. */
    private static final double SHORTEST_WANDER_DEG = 25;

    private static final int WANDER_OCTAVES = 3;

    /** What to add to the place that a ray would meet on a true calibrator, to get the place that it meets. */
    record Shift(float aroundDeg, float fromBaseLineMm, float fromSlopedLineMm) {}

    final double radiusMm;
    final double climbMmPerDeg;

    private final Tolerances tolerances;
    private final double strokeMm;
    private final float[] baseWanderMm;
    private final float[] slopedWanderMm;

    BuiltCalibrator(Calibrator drawing, double strokeMm, Tolerances tolerances) {
        this.tolerances = tolerances;
        this.strokeMm = strokeMm;
        radiusMm = drawing.radiusMm() + tolerances.of(Tolerance.RADIUS_MM);
        double slopeDeg = drawing.slopeDeg() + tolerances.of(Tolerance.SLOPE_DEG);
        climbMmPerDeg = Math.toRadians(radiusMm) * Math.tan(Math.toRadians(slopeDeg));
        baseWanderMm = wander(tolerances, Tolerance.BASE_LINE_WANDER_MM);
        slopedWanderMm = wander(tolerances, Tolerance.SLOPED_LINE_WANDER_MM);
    }

    /** By engraved angle, from -180° to 180°. */
    private static float[] wander(Tolerances tolerances, Tolerance line) {
        float[] table = new float[360 * ENTRIES_PER_DEG + 1];
        SplittableRandom random = tolerances.shape(line);
        for (int octave = 0; octave < WANDER_OCTAVES; octave++) {
            var wave = new PeriodicError(
                    tolerances.of(line) / Math.sqrt(WANDER_OCTAVES),
                    SHORTEST_WANDER_DEG * (1 << octave) * random.nextDouble(1, 2),
                    random.nextDouble(2 * Math.PI));
            for (int i = 0; i < table.length; i++) {
                table[i] += (float) wave.at((double) i / ENTRIES_PER_DEG - 180);
            }
        }
        return table;
    }

    /** The calibrator at one angle and lift, seen from one eye. */
    final class Placed {
        private final double[] eye;
        private final double angleDeg;
        private final double liftMm;
        /** Where its axis is at the base line, and how far that moves for each millimetre upwards. */
        private final double axisX;

        private final double axisY;
        private final double leanX;
        private final double leanY;

        Placed(double[] eye, double angleDeg, double liftMm) {
            this.eye = eye;
            this.angleDeg = angleDeg;
            this.liftMm = liftMm;
            double offMm = tolerances.of(Tolerance.ECCENTRICITY_MM);
            double offTowards = tolerances.direction(Tolerance.ECCENTRICITY_MM) - Math.toRadians(angleDeg);
            double driftMm = tolerances.of(Tolerance.LIFT_DRIFT_MM) * liftMm / strokeMm;
            double driftTowards = tolerances.direction(Tolerance.LIFT_DRIFT_MM);
            axisX = offMm * Math.cos(offTowards) + driftMm * Math.cos(driftTowards);
            axisY = offMm * Math.sin(offTowards) + driftMm * Math.sin(driftTowards);
            double lean = Math.toRadians(tolerances.of(Tolerance.LEAN_DEG));
            double leanTowards = tolerances.direction(Tolerance.LEAN_DEG) - Math.toRadians(angleDeg);
            leanX = lean * Math.cos(leanTowards);
            leanY = lean * Math.sin(leanTowards);
        }

        /** Follows the ray that meets the centred cylinder at this point on to the displaced one. */
        Shift shift(double x, double y, double z, double aroundDeg) {
            double rayX = x - eye[0];
            double rayY = y - eye[1];
            double fromAxisX = x - axisX - leanX * (z - liftMm);
            double fromAxisY = y - axisY - leanY * (z - liftMm);
            double a = rayX * rayX + rayY * rayY;
            double b = fromAxisX * rayX + fromAxisY * rayY;
            double c = fromAxisX * fromAxisX + fromAxisY * fromAxisY - (x * x + y * y);
            // A ray at the very outline may now miss. It shows the nearest metal.
            double further = (-b - Math.sqrt(Math.max(0, b * b - a * c))) / a;
            double metX = fromAxisX + further * rayX;
            double metY = fromAxisY + further * rayY;
            double turnDeg = Math.toDegrees((x * metY - y * metX) / (radiusMm * radiusMm));
            double riseMm = further * (z - eye[2]) + leanX * metX + leanY * metY;
            int entry = (int) ((aroundDeg + turnDeg + angleDeg + 180) * ENTRIES_PER_DEG + 0.5);
            entry = Math.max(0, Math.min(baseWanderMm.length - 1, entry));
            return new Shift(
                    (float) turnDeg, (float) riseMm - baseWanderMm[entry], (float) riseMm - slopedWanderMm[entry]);
        }
    }
}
