package guidetube.procedure;

import guidetube.procedure.Sweep.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The camera's readings against the motor's position. The guide rests on one side of the backlash or the other, so the
 * stops lie on two parallel lines: {@code camera = offset + scale × (motor + side × backlash / 2)}. Under a load the
 * direction of arrival does not tell the side, so the fit finds that too. This first look tests the gear
 * ratio and gives the sides; {@link ErrorFit} then explains what the lines leave.
 */
record SweepFit(double offsetDeg, double scale, double backlashDeg) {
    private static final double USUAL_SCALE_ERROR = 0.001;

    /** Consecutive stops, by their indices. */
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

    /** The stops of the pass up come first. One line and its noise look like two, half the resolution apart. */
    static SweepFit of(List<Stop> stops, double resolutionDeg) {
        SweepFit twoLines = search(stops, resolutionDeg);
        return twoLines.backlashDeg > 0.75 * resolutionDeg ? twoLines : leastSquares(stops, new int[stops.size()]);
    }

    /** With no play to be seen, every stop is on the same side. */
    int side(Stop stop) {
        return backlashDeg > 0 && stop.cameraDeg() < offsetDeg + scale * stop.motorDeg() ? -1 : 1;
    }

    private double residualDeg(Stop stop, int side) {
        return (stop.cameraDeg() - offsetDeg) / scale - stop.motorDeg() - side * backlashDeg / 2;
    }

    /**
     * In each pass the guide trails the motor, except over one stretch where a load carries it ahead. Trying only those
     * patterns keeps the coarse counts of Hall sensors from passing off that step as a slope.
     */
    private static SweepFit search(List<Stop> stops, double resolutionDeg) {
        SweepFit best = leastSquares(stops, new int[stops.size()]);
        double leastSpread = Double.POSITIVE_INFINITY;
        int turn = (int) stops.stream().filter(stop -> stop.direction() > 0).count();
        List<Stretch> stretchesDown = Stretch.within(turn, stops.size());
        int[] sides = new int[stops.size()];
        for (Stretch up : Stretch.within(0, turn)) {
            for (Stretch down : stretchesDown) {
                Arrays.setAll(
                        sides,
                        i -> (up.holds(i) || down.holds(i) ? 1 : -1)
                                * stops.get(i).direction());
                SweepFit fit = leastSquares(stops, sides);
                // Of two patterns that the counts cannot tell apart, the likelier agrees with the camera's own scale.
                double oddness = (fit.scale - 1) / USUAL_SCALE_ERROR;
                double spread = oddness * oddness * resolutionDeg * resolutionDeg / 12;
                for (int i = 0; i < sides.length; i++) {
                    double residual = fit.residualDeg(stops.get(i), sides[i]);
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

    /** One slope, and an intercept for the stops of each side. */
    private static SweepFit leastSquares(List<Stop> stops, int[] sides) {
        double[] count = new double[2];
        double[] motorMean = new double[2];
        double[] cameraMean = new double[2];
        for (int i = 0; i < sides.length; i++) {
            int line = sides[i] > 0 ? 1 : 0;
            count[line]++;
            motorMean[line] += (stops.get(i).motorDeg() - motorMean[line]) / count[line];
            cameraMean[line] += (stops.get(i).cameraDeg() - cameraMean[line]) / count[line];
        }
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < sides.length; i++) {
            int line = sides[i] > 0 ? 1 : 0;
            double motor = stops.get(i).motorDeg() - motorMean[line];
            covariance += motor * (stops.get(i).cameraDeg() - cameraMean[line]);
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
