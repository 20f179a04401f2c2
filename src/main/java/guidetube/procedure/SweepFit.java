package guidetube.procedure;

import guidetube.procedure.Sweep.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The camera's readings against the motor's position. The guide rests on one side of the backlash or the other, so the
 * stops lie on two parallel curves: {@code camera = offset + scale × motor + bow ± backlash / 2}. The bow is a parabola
 * for the wind-up under a load, which can be as large as the play and would otherwise pass for a change of side.
 *
 * <p>Under a load the direction of arrival does not tell the side, so the fit finds that too. This first look tests the
 * gear ratio and gives the sides; {@link ErrorFit} then explains what the curves leave.
 */
final class SweepFit {
    private static final double USUAL_SCALE_ERROR = 0.001;

    /** Sums over the stops on the upper curve. They add up, so a pattern of sides costs no pass over the stops. */
    private record Upper(int count, double line, double bow, double rest) {
        static final Upper NONE = new Upper(0, 0, 0, 0);

        Upper plus(Upper other) {
            return new Upper(count + other.count, line + other.line, bow + other.bow, rest + other.rest);
        }
    }

    private final List<Stop> stops;

    // The shapes have a value for each stop. They have a mean of 0 and a length of 1, and are at right angles, so that
    // each is fitted by one dot product.
    private final double[] line;
    private final double[] bow;

    /** What one curve through all the stops leaves of the readings. */
    private final double[] rest;

    private final double motorLengthDeg;
    private final double oneCurveScale;
    private final double scale;
    private final List<Integer> sides;

    /** The stops are in the order of the sweep. One curve and its noise look like two, half the resolution apart. */
    static SweepFit of(List<Stop> stops, double resolutionDeg) {
        return new SweepFit(stops, resolutionDeg);
    }

    private SweepFit(List<Stop> stops, double resolutionDeg) {
        this.stops = stops;
        double[] motor = centred(stops.stream().mapToDouble(Stop::motorDeg));
        double[] camera = centred(stops.stream().mapToDouble(Stop::cameraDeg));
        motorLengthDeg = Math.sqrt(dot(motor, motor));
        line = unit(motor);
        bow = unit(without(line, centred(Arrays.stream(line).map(x -> x * x))));
        rest = without(bow, without(line, camera));
        oneCurveScale = dot(camera, line) / motorLengthDeg;

        Upper best = likeliestPattern(resolutionDeg);
        boolean showsPlay = stepDeg(best) > 0.75 * resolutionDeg;
        scale = showsPlay ? scale(best) : oneCurveScale;
        sides = showsPlay ? sides(best) : Collections.nCopies(stops.size(), 1);
    }

    double scale() {
        return scale;
    }

    /** The side, +1 or -1, of the stop with this index. With no play to be seen, every stop is on the same side. */
    int side(int stop) {
        return sides.get(stop);
    }

    /**
     * In each pass the guide trails the motor, except over one stretch where a load carries it ahead. Trying only those
     * patterns keeps the coarse counts of Hall sensors from passing off that step as a slope.
     */
    private Upper likeliestPattern(double resolutionDeg) {
        int turn = (int) stops.stream()
                .filter(stop -> stop.direction() == stops.get(0).direction())
                .count();
        List<Upper> patternsBack = patterns(turn, stops.size());
        Upper best = Upper.NONE;
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (Upper out : patterns(0, turn)) {
            for (Upper back : patternsBack) {
                Upper upper = out.plus(back);
                // Of two patterns that the counts cannot tell apart, the likelier agrees with the camera's own scale.
                double oddness = (scale(upper) - 1) / USUAL_SCALE_ERROR;
                double explained = stepDeg(upper) * upper.rest;
                double misfit = oddness * oddness * resolutionDeg * resolutionDeg / 12 - explained;
                if (stepDeg(upper) > 0 && misfit < leastMisfit) {
                    leastMisfit = misfit;
                    best = upper;
                }
            }
        }
        return best;
    }

    /** Of one pass: with no stretch where the load leads, and with each possible one. */
    private List<Upper> patterns(int first, int end) {
        List<Upper> all = new ArrayList<>(List.of(pattern(first, end, first, first)));
        for (int from = first; from < end; from++) {
            for (int until = from + 1; until <= end; until++) {
                all.add(pattern(first, end, from, until));
            }
        }
        return all;
    }

    private Upper pattern(int first, int end, int leadsFrom, int leadsUntil) {
        Upper upper = Upper.NONE;
        for (int i = first; i < end; i++) {
            if ((i >= leadsFrom && i < leadsUntil) == (stops.get(i).direction() > 0)) {
                upper = upper.plus(new Upper(1, line[i], bow[i], rest[i]));
            }
        }
        return upper;
    }

    /** From the lower curve to the upper, by least squares: only what an offset, a slope and a bow cannot mimic counts. */
    private double stepDeg(Upper upper) {
        if (upper.count == 0 || upper.count == stops.size()) {
            return 0;
        }
        return upper.rest / (upper.count * (1 - share(upper)) - upper.line * upper.line - upper.bow * upper.bow);
    }

    private double scale(Upper upper) {
        return oneCurveScale - stepDeg(upper) * upper.line / motorLengthDeg;
    }

    /** Each stop belongs to the nearer curve. */
    private List<Integer> sides(Upper upper) {
        IntToDoubleFunction midwayDeg =
                i -> stepDeg(upper) * (0.5 - share(upper) - upper.line * line[i] - upper.bow * bow[i]);
        return IntStream.range(0, stops.size())
                .mapToObj(i -> rest[i] < midwayDeg.applyAsDouble(i) ? -1 : 1)
                .toList();
    }

    private double share(Upper upper) {
        return (double) upper.count / stops.size();
    }

    private static double[] centred(DoubleStream stream) {
        double[] values = stream.toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double[] unit(double[] values) {
        double length = Math.sqrt(dot(values, values));
        return Arrays.stream(values).map(value -> value / length).toArray();
    }

    private static double[] without(double[] shape, double[] values) {
        double amount = dot(shape, values);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - amount * shape[i])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
