package guidetube.procedure;

import java.util.Arrays;
import java.util.List;

/**
 * The camera's readings against the motor's position. The guide rests on one side of the backlash or the other, so the
 * points lie on two parallel lines: {@code camera = offset + scale × (motor + side × backlash / 2)}. Under a load the
 * direction of arrival does not tell the side, so the fit finds that too.
 */
record SweepFit(double offsetDeg, double scale, double backlashDeg) {
    private static final double SCALE_RANGE = 0.03;
    private static final double SCALE_STEP = 0.0002;

    record Point(double motorDeg, int direction, double cameraDeg) {}

    /** Two lines closer than the resolution are one line and its noise. */
    static SweepFit of(List<Point> points, double resolutionDeg) {
        SweepFit rough = search(points);
        int[] sides = points.stream().mapToInt(rough::side).toArray();
        SweepFit twoLines = leastSquares(points, sides);
        return twoLines.backlashDeg > resolutionDeg ? twoLines : leastSquares(points, new int[points.size()]);
    }

    int side(Point point) {
        return point.cameraDeg < offsetDeg + scale * point.motorDeg ? -1 : 1;
    }

    double residualDeg(Point point) {
        return (point.cameraDeg - offsetDeg) / scale - point.motorDeg - side(point) * backlashDeg / 2;
    }

    /** The drive's position, with the play centred, at which the camera reads this. */
    double motorDeg(double cameraDeg) {
        return (cameraDeg - offsetDeg) / scale;
    }

    /** Tries each scale, and each split of what it leaves over into a lower and an upper group. */
    private static SweepFit search(List<Point> points) {
        int count = points.size();
        double[] left = new double[count];
        SweepFit best = new SweepFit(0, 1, 0);
        double leastSpread = Double.POSITIVE_INFINITY;
        for (double scale = 1 - SCALE_RANGE; scale <= 1 + SCALE_RANGE; scale += SCALE_STEP) {
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                left[i] = points.get(i).cameraDeg - scale * points.get(i).motorDeg;
                sum += left[i];
                squares += left[i] * left[i];
            }
            Arrays.sort(left);
            double lowerSum = 0;
            for (int lower = 1; lower < count; lower++) {
                lowerSum += left[lower - 1];
                double lowerMean = lowerSum / lower;
                double upperMean = (sum - lowerSum) / (count - lower);
                double spread = squares - lowerSum * lowerMean - (sum - lowerSum) * upperMean;
                if (spread < leastSpread) {
                    leastSpread = spread;
                    best = new SweepFit((lowerMean + upperMean) / 2, scale, upperMean - lowerMean);
                }
            }
        }
        return best;
    }

    /** One slope, and an intercept for the points of each side. */
    private static SweepFit leastSquares(List<Point> points, int[] sides) {
        double[] count = new double[2];
        double[] motorMean = new double[2];
        double[] cameraMean = new double[2];
        for (int i = 0; i < sides.length; i++) {
            int line = sides[i] > 0 ? 1 : 0;
            count[line]++;
            motorMean[line] += (points.get(i).motorDeg - motorMean[line]) / count[line];
            cameraMean[line] += (points.get(i).cameraDeg - cameraMean[line]) / count[line];
        }
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < sides.length; i++) {
            int line = sides[i] > 0 ? 1 : 0;
            double motor = points.get(i).motorDeg - motorMean[line];
            covariance += motor * (points.get(i).cameraDeg - cameraMean[line]);
            variance += motor * motor;
        }
        double scale = covariance / variance;
        double lower = cameraMean[0] - scale * motorMean[0];
        double upper = count[1] == 0 ? lower : cameraMean[1] - scale * motorMean[1];
        return new SweepFit((lower + upper) / 2, scale, (upper - lower) / scale);
    }
}
