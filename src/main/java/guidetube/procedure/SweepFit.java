package guidetube.procedure;

import guidetube.procedure.Sweep.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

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

        /** The stops of a pass that lie on the upper line if the load leads over this stretch. */
        Moments upperLine(List<Stop> stops, int first, int end) {
            return Moments.of(
                    stops,
                    i -> i >= first
                            && i < end
                            && (i >= from && i < until) == (stops.get(i).direction() > 0));
        }
    }

    /** The sums that a straight line is fitted from. They add up, so a pattern of sides costs no pass over the stops. */
    private record Moments(
            double count, double motor, double camera, double motorSquared, double product, double cameraSquared) {
        static final Moments NONE = new Moments(0, 0, 0, 0, 0, 0);

        /** Angles count from the first stop's, which keeps the squares small. */
        static Moments of(List<Stop> stops, IntPredicate chosen) {
            Moments sum = NONE;
            for (int i = 0; i < stops.size(); i++) {
                if (chosen.test(i)) {
                    double x = stops.get(i).motorDeg() - stops.get(0).motorDeg();
                    double y = stops.get(i).cameraDeg() - stops.get(0).cameraDeg();
                    sum = sum.plus(1, new Moments(1, x, y, x * x, x * y, y * y));
                }
            }
            return sum;
        }

        Moments plus(int sign, Moments other) {
            return new Moments(
                    count + sign * other.count,
                    motor + sign * other.motor,
                    camera + sign * other.camera,
                    motorSquared + sign * other.motorSquared,
                    product + sign * other.product,
                    cameraSquared + sign * other.cameraSquared);
        }

        double motorVariation() {
            return count == 0 ? 0 : motorSquared - motor * motor / count;
        }

        double covariation() {
            return count == 0 ? 0 : product - motor * camera / count;
        }

        double squaredResiduals(double scale) {
            return count == 0
                    ? 0
                    : cameraSquared
                            - camera * camera / count
                            - 2 * scale * covariation()
                            + scale * scale * motorVariation();
        }

        double intercept(double scale, Stop origin) {
            return origin.cameraDeg() + (camera - scale * motor) / count - scale * origin.motorDeg();
        }
    }

    /** The stops of the pass up come first. One line and its noise look like two, half the resolution apart. */
    static SweepFit of(List<Stop> stops, double resolutionDeg) {
        SweepFit twoLines = search(stops, resolutionDeg);
        return twoLines.backlashDeg > 0.75 * resolutionDeg ? twoLines : oneLine(stops);
    }

    /** With no play to be seen, every stop is on the same side. */
    int side(Stop stop) {
        return backlashDeg > 0 && stop.cameraDeg() < offsetDeg + scale * stop.motorDeg() ? -1 : 1;
    }

    /**
     * In each pass the guide trails the motor, except over one stretch where a load carries it ahead. Trying only those
     * patterns keeps the coarse counts of Hall sensors from passing off that step as a slope.
     */
    private static SweepFit search(List<Stop> stops, double resolutionDeg) {
        SweepFit best = oneLine(stops);
        double leastSpread = Double.POSITIVE_INFINITY;
        int turn = (int) stops.stream().filter(stop -> stop.direction() > 0).count();
        Moments all = Moments.of(stops, i -> true);
        List<Moments> patternsDown = upperLines(stops, turn, stops.size());
        for (Moments up : upperLines(stops, 0, turn)) {
            for (Moments down : patternsDown) {
                Moments upper = up.plus(1, down);
                Moments lower = all.plus(-1, upper);
                SweepFit fit = leastSquares(lower, upper, stops.get(0));
                // Of two patterns that the counts cannot tell apart, the likelier agrees with the camera's own scale.
                double oddness = (fit.scale - 1) / USUAL_SCALE_ERROR;
                double spread = oddness * oddness * resolutionDeg * resolutionDeg / 12
                        + (lower.squaredResiduals(fit.scale) + upper.squaredResiduals(fit.scale))
                                / (fit.scale * fit.scale);
                if (fit.backlashDeg > 0 && spread < leastSpread) {
                    leastSpread = spread;
                    best = fit;
                }
            }
        }
        return best;
    }

    private static List<Moments> upperLines(List<Stop> stops, int first, int end) {
        return Stretch.within(first, end).stream()
                .map(stretch -> stretch.upperLine(stops, first, end))
                .toList();
    }

    private static SweepFit oneLine(List<Stop> stops) {
        return leastSquares(Moments.of(stops, i -> true), Moments.NONE, stops.get(0));
    }

    /** One slope, and an intercept for the stops of each side. */
    private static SweepFit leastSquares(Moments lower, Moments upper, Stop origin) {
        double scale = (lower.covariation() + upper.covariation()) / (lower.motorVariation() + upper.motorVariation());
        double lowerDeg = (lower.count == 0 ? upper : lower).intercept(scale, origin);
        double upperDeg = (upper.count == 0 ? lower : upper).intercept(scale, origin);
        return new SweepFit((lowerDeg + upperDeg) / 2, scale, (upperDeg - lowerDeg) / scale);
    }
}
