package guidetube.sim;

import guidetube.tool.Calibrator;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * All that stays the same in one mount's frames, found by casting a ray through each pixel: the picture without the
 * calibrator, and where each ray meets the cylinder in which the calibrator moves.
 *
 * <p>The axis is z, which is 0 at the retracted base line. The camera stands near -y and looks along +y.
 */
final class Backdrop {
    private static final double MOST_SHIFT_MM = 2;
    private static final double MOST_TURN_DEG = 2;
    private static final double GUIDE_RADIUS_SHARE = 0.4;
    private static final double TUBE_PITCH_MM = 26;
    private static final int MOST_UNDISTORT_STEPS = 30;

    /** A row is cut into runs of this many pixels, and stores the 3D point that the middle of each run shows. */
    static final int RUN_PX = 11;

    /**
     * The pixels of one row whose rays meet the cylinder, from the given column on.
     *
     * @param aroundDeg from the head's centre plane, positive to the right
     */
    @SuppressWarnings("ArrayRecordComponent") // Arrays for speed; rows are never compared.
    record Row(
            int column,
            float[] aroundDeg,
            float[] heightMm,
            float[] light,
            float lowestMm,
            float highestMm,
            float[] runXMm,
            float[] runYMm) {
        int middleOf(int run) {
            return Math.min(run * RUN_PX + RUN_PX / 2, aroundDeg.length - 1);
        }
    }

    final byte[] grey;
    final Row[] rows;
    final double[] eye;

    private final Calibrator calibrator;
    private final double radiusMm;
    private final double[] right = {1, 0, 0};
    private final double[] down = {0, 0, -1};
    private final double[] ahead = {0, 1, 0};
    private final double lampDeg;

    Backdrop(Calibrator calibrator, double radiusMm, Lens lens, Tolerances tolerances, SplittableRandom random) {
        this.radiusMm = radiusMm;
        mountCamera(tolerances.cameraRollDeg(), tolerances.cameraMirrored());
        this.calibrator = calibrator;
        eye = new double[] {0, -calibrator.cameraDistanceMm(), calibrator.cameraHeightMm()};
        for (int axis = 0; axis < 3; axis++) {
            eye[axis] += random.nextDouble(-MOST_SHIFT_MM, MOST_SHIFT_MM);
            double turn = Math.toRadians(random.nextDouble(-MOST_TURN_DEG, MOST_TURN_DEG));
            for (double[] vector : new double[][] {right, down, ahead}) {
                rotate(vector, axis, turn);
            }
        }
        lampDeg = random.nextDouble(-25, 25);
        grey = new byte[lens.width() * lens.height()];
        rows = new Row[lens.height()];
        Arrays.setAll(rows, row -> cast(lens, row));
    }

    private void mountCamera(double rollDeg, boolean mirrored) {
        right[0] = mirrored ? -1 : 1;
        rotate(right, 1, Math.toRadians(rollDeg));
        rotate(down, 1, Math.toRadians(rollDeg));
    }

    private Row cast(Lens lens, int row) {
        float[] around = new float[lens.width()];
        float[] height = new float[lens.width()];
        float[] light = new float[lens.width()];
        int first = lens.width();
        int end = first;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        double[] guess = new double[2];
        double[] ray = new double[3];
        for (int column = 0; column < lens.width(); column++) {
            int steps = 1;
            while (!lens.improve(column, row, guess) && steps < MOST_UNDISTORT_STEPS) {
                steps++;
            }
            for (int axis = 0; axis < 3; axis++) {
                ray[axis] = ahead[axis] + guess[0] * right[axis] + guess[1] * down[axis];
            }
            double vignette = 1 / (1 + 0.8 * (guess[0] * guess[0] + guess[1] * guess[1]));
            grey[row * lens.width() + column] = (byte) (vignette * behind(ray));
            double reach = reach(ray, radiusMm);
            if (reach > 0) {
                first = Math.min(first, column);
                end = column + 1;
                around[column] = (float) Math.toDegrees(Math.atan2(eye[0] + reach * ray[0], -eye[1] - reach * ray[1]));
                height[column] = (float) (eye[2] + reach * ray[2]);
                light[column] = (float) (vignette * shine(around[column] - lampDeg));
                lowest = Math.min(lowest, height[column]);
                highest = Math.max(highest, height[column]);
            }
        }
        int runs = (end - first + RUN_PX - 1) / RUN_PX;
        float[] runX = new float[runs];
        float[] runY = new float[runs];
        for (int run = 0; run < runs; run++) {
            double radians = Math.toRadians(around[Math.min(first + run * RUN_PX + RUN_PX / 2, end - 1)]);
            runX[run] = (float) (radiusMm * Math.sin(radians));
            runY[run] = (float) (-radiusMm * Math.cos(radians));
        }
        return new Row(
                first,
                Arrays.copyOfRange(around, first, end),
                Arrays.copyOfRange(height, first, end),
                Arrays.copyOfRange(light, first, end),
                lowest,
                highest,
                runX,
                runY);
    }

    /** The guide tube, the tubesheet overhead with its holes, or the dark of the channel head. */
    private double behind(double[] ray) {
        double guideMm = GUIDE_RADIUS_SHARE * calibrator.radiusMm();
        double reach = reach(ray, guideMm);
        if (reach > 0) {
            return 45 - 60 * (eye[1] + reach * ray[1]) / guideMm;
        }
        if (ray[2] < 0.25) {
            return 22 + 18 * ray[0] * ray[2];
        }
        reach = calibrator.cameraDistanceMm() / 2 / ray[2];
        double x = (eye[0] + reach * ray[0]) / TUBE_PITCH_MM;
        double y = (eye[1] + reach * ray[1]) / TUBE_PITCH_MM;
        x -= Math.rint(x);
        y -= Math.rint(y);
        return x * x + y * y < 0.13 ? 14 : 62;
    }

    /** Turned metal: a broad sheen, and a narrow highlight where it faces the lamp. */
    private static double shine(double offDeg) {
        double broad = offDeg / 65;
        double narrow = offDeg / 6;
        return 0.35 + 0.65 / (1 + broad * broad) + 0.3 / (1 + narrow * narrow * narrow * narrow);
    }

    /** How far along the ray a cylinder about the axis is met; NaN if it is missed. */
    private double reach(double[] ray, double radiusMm) {
        double a = ray[0] * ray[0] + ray[1] * ray[1];
        double b = eye[0] * ray[0] + eye[1] * ray[1];
        double c = eye[0] * eye[0] + eye[1] * eye[1] - radiusMm * radiusMm;
        return b * b < a * c ? Double.NaN : (-b - Math.sqrt(b * b - a * c)) / a;
    }

    private static void rotate(double[] vector, int axis, double radians) {
        int i = (axis + 1) % 3;
        int j = (axis + 2) % 3;
        double first = vector[i];
        vector[i] = first * Math.cos(radians) - vector[j] * Math.sin(radians);
        vector[j] = first * Math.sin(radians) + vector[j] * Math.cos(radians);
    }
}
