package guidetube.vision;

import guidetube.vision.geometry.Groove;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One groove, measured.
 *
 * @param crossings those that agree with each other, from left to right
 * @param heightMm at bearing 0
 * @param uncertaintyMm one standard deviation of that height
 * @param soughtDeg how much of the groove should be in view
 */
record GrooveTrace(
        Groove groove,
        List<Crossing> crossings,
        double heightMm,
        double uncertaintyMm,
        double widthMm,
        double soughtDeg) {
    /** The median absolute deviation of a normal distribution, in standard deviations. */
    private static final double MAD = 0.6745;

    private static final double OUTLIER_SIGMAS = 3.5;
    private static final double MOST_IMBALANCE = 0.3;
    private static final int STRETCHES = 6;

    /**
     * Where one profile crossed the groove.
     *
     * @param heightMm carried along the groove to bearing 0, so all crossings should give the same
     * @param imbalance how much the metal on one side differs from that on the other, as a share of the groove's depth
     */
    record Crossing(double bearingDeg, double heightMm, double widthMm, double contrast, double imbalance) {}

    /** Drops the crossings that a cable, dirt or a scratch has made faint, lopsided, wide or out of line. */
    static GrooveTrace of(Groove groove, List<Crossing> all, double soughtDeg, double grooveWidthMm) {
        double faint = quantile(all, Crossing::contrast, 0.75) / 3;
        List<Crossing> kept = all.stream()
                .filter(c -> c.contrast() > faint && Math.abs(c.imbalance()) < MOST_IMBALANCE)
                .toList();
        kept = agreeing(kept, Crossing::widthMm, grooveWidthMm / 200, grooveWidthMm / 3);
        kept = agreeing(kept, Crossing::heightMm, grooveWidthMm / 500, grooveWidthMm / 4);
        if (kept.size() < 2 * STRETCHES) {
            return new GrooveTrace(groove, List.of(), Double.NaN, Double.NaN, Double.NaN, soughtDeg);
        }
        double noise = standardError(kept, kept.size());
        double waviness = standardError(kept, STRETCHES);
        // What noise cannot explain counts twice: it has a cause, which need not average out along the groove.
        double uncertainty = Math.max(noise, waviness) + Math.max(0, waviness - 1.5 * noise);
        return new GrooveTrace(
                groove, kept, mean(kept, Crossing::heightMm), uncertainty, mean(kept, Crossing::widthMm), soughtDeg);
    }

    double contrast() {
        return mean(crossings, Crossing::contrast);
    }

    double imbalance() {
        return mean(crossings, Crossing::imbalance);
    }

    /** The part of the uncertainty that is the picture's noise. */
    double noiseMm() {
        return standardError(crossings, crossings.size());
    }

    double seenDeg() {
        return crossings.size() * GrooveTracer.STEP_DEG;
    }

    private static List<Crossing> agreeing(
            List<Crossing> crossings, ToDoubleFunction<Crossing> value, double leastSigma, double mostOff) {
        double median = quantile(crossings, value, 0.5);
        ToDoubleFunction<Crossing> off = crossing -> Math.abs(value.applyAsDouble(crossing) - median);
        double sigma = Math.max(leastSigma, quantile(crossings, off, 0.5) / MAD);
        double limit = Math.min(mostOff, OUTLIER_SIGMAS * sigma);
        return crossings.stream().filter(c -> off.applyAsDouble(c) <= limit).toList();
    }

    /**
     * The standard error of the mean, from the scatter among equal parts of the groove. Single crossings show the
     * noise. Long stretches also show what averaging cannot remove, such as the tilt left by a camera that has moved.
     */
    private static double standardError(List<Crossing> crossings, int parts) {
        double mean = mean(crossings, Crossing::heightMm);
        double squares = 0;
        for (int part = 0; part < parts; part++) {
            int from = part * crossings.size() / parts;
            int to = (part + 1) * crossings.size() / parts;
            double off = mean(crossings.subList(from, to), Crossing::heightMm) - mean;
            squares += off * off;
        }
        return Math.sqrt(squares / (parts - 1) / parts);
    }

    private static double mean(List<Crossing> crossings, ToDoubleFunction<Crossing> value) {
        double sum = 0;
        for (Crossing crossing : crossings) {
            sum += value.applyAsDouble(crossing);
        }
        return sum / crossings.size();
    }

    private static double quantile(List<Crossing> crossings, ToDoubleFunction<Crossing> value, double share) {
        double[] values = new double[crossings.size()];
        Arrays.setAll(values, i -> value.applyAsDouble(crossings.get(i)));
        Arrays.sort(values);
        return values.length == 0 ? 0 : values[(int) (share * values.length)];
    }
}
