package guidetube.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The camera's readings against the motor's position. The guide rests on one side of the backlash or the other, so the
 * points lie on two parallel lines: {@code camera = offset + scale × (motor + side × backlash / 2)}. Under a load the
 * direction of arrival does not tell the side, so the fit finds that too.
 */
record SweepFit(double offsetDeg, double scale, double backlashDeg) {
    private static final double USUAL_SCALE_ERROR = 0.001;

    record Point(double motorDeg, int direction, double cameraDeg) {}

    /** Consecutive points, by their indices. */
    private record Stretch(int from, int until) {
        static List<Stretch> within(int first, int end) {
            List<Stretch> all = new ArrayList<>(List.of(new Stretch(first, first)));
            for (int from = first; from < end; from++) {
                for (int until = from + 1; until <= end; until++) {
                    all.add(new Stretch(from, until));
                }
            }
            return all;
        }

        boolean holds(int index) {
            return index >= from && index < until;
        }
    }

    /** The points of the pass up come first. One line and its noise look like two, half the resolution apart. */
    static SweepFit of(List<Point> points, double resolutionDeg) {
        SweepFit rough = search(points, resolutionDeg);
        List<Point> resting = rough.resting(points, resolutionDeg);
        SweepFit twoLines =
                leastSquares(resting, resting.stream().mapToInt(rough::side).toArray());
        return twoLines.backlashDeg > 0.75 * resolutionDeg ? twoLines : leastSquares(points, new int[points.size()]);
    }

    /**
     * Where a load gives way to friction, the guide can stop part-way across the play. This leaves such points out:
     * they lie next to a change of side, or at an end, where none can be seen.
     */
    List<Point> resting(List<Point> points, double resolutionDeg) {
        List<Point> resting = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            boolean crossing = i == 0
                    || i + 1 == points.size()
                    || points.get(i + 1).direction != point.direction
                    || side(points.get(i + 1)) != side(point)
                    || side(points.get(i - 1)) != side(point);
            if (!crossing || side(point) * residualDeg(point) >= -resolutionDeg) {
                resting.add(point);
            }
        }
        return resting;
    }

    int side(Point point) {
        return point.cameraDeg < offsetDeg + scale * point.motorDeg ? -1 : 1;
    }

    double residualDeg(Point point) {
        return residualDeg(point, side(point));
    }

    private double residualDeg(Point point, int side) {
        return motorDeg(point.cameraDeg) - point.motorDeg - side * backlashDeg / 2;
    }

    /** The drive's position, with the play centred, at which the camera reads this. */
    double motorDeg(double cameraDeg) {
        return (cameraDeg - offsetDeg) / scale;
    }

    /**
     * In each pass the guide trails the motor, except over one stretch where a load carries it ahead. Trying only those
     * patterns keeps the coarse counts of Hall sensors from passing off that step as a slope.
     */
    private static SweepFit search(List<Point> points, double resolutionDeg) {
        SweepFit best = leastSquares(points, new int[points.size()]);
        double leastSpread = Double.POSITIVE_INFINITY;
        int turn = (int) points.stream().filter(point -> point.direction > 0).count();
        List<Stretch> stretchesDown = Stretch.within(turn, points.size());
        int[] sides = new int[points.size()];
        for (Stretch up : Stretch.within(0, turn)) {
            for (Stretch down : stretchesDown) {
                Arrays.setAll(sides, i -> (up.holds(i) || down.holds(i) ? 1 : -1) * points.get(i).direction);
                SweepFit fit = leastSquares(points, sides);
                // Of two patterns that the counts cannot tell apart, the likelier agrees with the camera's own scale.
                double oddness = (fit.scale - 1) / USUAL_SCALE_ERROR;
                double spread = oddness * oddness * resolutionDeg * resolutionDeg / 12;
                for (int i = 0; i < sides.length; i++) {
                    double residual = fit.residualDeg(points.get(i), sides[i]);
                    spread += residual * residual;
                }
                if (fit.backlashDeg > 0 && spread < leastSpread) {
                    leastSpread = spread;
                    best = fit;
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
        int lowerLine = count[0] == 0 ? 1 : 0;
        int upperLine = count[1] == 0 ? 0 : 1;
        double lower = cameraMean[lowerLine] - scale * motorMean[lowerLine];
        double upper = cameraMean[upperLine] - scale * motorMean[upperLine];
        return new SweepFit((lower + upper) / 2, scale, (upper - lower) / scale);
    }
}
