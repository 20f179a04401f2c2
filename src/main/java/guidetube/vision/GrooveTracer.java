package guidetube.vision;

import guidetube.vision.GrooveTrace.Crossing;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Pixel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Measures a groove precisely, once its height is roughly known. At every degree of bearing it takes a profile across the
 * groove and finds both edges. Their middle stays put when the light, the focus or the metal on one side changes.
 */
final class GrooveTracer {
    static final double STEP_DEG = 1;

    private static final int SAMPLES_PER_GROOVE = 10;
    /** An edge is looked for up to this many samples from the expected centre. */
    private static final int SEARCH = 11;

    private static final double SMOOTHING_SAMPLES = 3.5;
    private static final int KERNEL_REACH = 9;
    /** Room for the kernel at the end of the search, and for the zones about a centre found off the middle. */
    private static final int REACH = 27;
    /** The metal is compared in two zones of this many samples, the first of which begins as far from the centre. */
    private static final int ZONE = 7;
    /** Each profile is made of this many, side by side. */
    private static final int STRANDS = 6;

    /** Half of the derivative of a Gaussian, from its centre outwards. */
    private static final float[] KERNEL = kernel();

    private final CylinderView view;
    private final Polarity polarity;
    private final double sampleMm;

    GrooveTracer(CylinderView view, Polarity polarity) {
        this.view = view;
        this.polarity = polarity;
        sampleMm = view.calibrator().grooveWidthMm() / SAMPLES_PER_GROOVE;
    }

    /** The known error, which depends on the bearing, is taken off each crossing before they are compared. */
    GrooveTrace trace(
            Picture picture,
            Groove groove,
            double heightMm,
            double fromDeg,
            double toDeg,
            DoubleUnaryOperator knownErrorMm) {
        double rise = groove.riseMmPerDeg(view.calibrator());
        float[] profile = new float[2 * REACH + 1];
        float[] gradient = new float[profile.length];
        List<Crossing> crossings = new ArrayList<>();
        for (double bearing = Math.ceil(fromDeg); bearing <= toDeg; bearing += STEP_DEG) {
            if (!sample(picture, bearing, heightMm + rise * bearing, rise, profile)) {
                continue;
            }
            differentiate(profile, gradient);
            int lower = steepest(gradient, REACH - SEARCH, REACH, 1);
            int upper = steepest(gradient, REACH, REACH + SEARCH, -1);
            double lowerMm = (peak(gradient, lower, 1) - REACH) * sampleMm;
            double upperMm = (peak(gradient, upper, -1) - REACH) * sampleMm;
            if (Double.isFinite(upperMm - lowerMm)) {
                double contrast = Math.min(gradient[lower], -gradient[upper]);
                double centreMm = (lowerMm + upperMm) / 2;
                double imbalance = imbalance(profile, REACH + centreMm / sampleMm);
                double correctedMm = heightMm + centreMm - knownErrorMm.applyAsDouble(bearing);
                crossings.add(new Crossing(bearing, correctedMm, upperMm - lowerMm, contrast, imbalance));
            }
        }
        return GrooveTrace.of(
                groove, crossings, toDeg - fromDeg, view.calibrator().grooveWidthMm());
    }

    /** Fills the profile from below the groove to above it, unless that leaves the picture. */
    private boolean sample(Picture picture, double bearingDeg, double heightMm, double rise, float[] profile) {
        double strandDeg = STEP_DEG / STRANDS;
        double firstDeg = bearingDeg - strandDeg * (STRANDS - 1) / 2;
        double firstMm = heightMm + rise * (firstDeg - bearingDeg);
        Pixel first = view.pixel(firstDeg, firstMm);
        Pixel above = view.pixel(firstDeg, firstMm + sampleMm);
        Pixel last = view.pixel(2 * bearingDeg - firstDeg, 2 * heightMm - firstMm);
        double marginU = REACH * Math.abs(above.u() - first.u()) + Math.abs(last.u() - first.u());
        double marginV = REACH * Math.abs(above.v() - first.v()) + Math.abs(last.v() - first.v());
        if (!view.camera().covers(first.u() - marginU, first.v() - marginV)
                || !view.camera().covers(first.u() + marginU, first.v() + marginV)) {
            return false;
        }
        int upU = fixed(above.u() - first.u());
        int upV = fixed(above.v() - first.v());
        int alongU = fixed((last.u() - first.u()) / (STRANDS - 1));
        int alongV = fixed((last.v() - first.v()) / (STRANDS - 1));
        int u = fixed(first.u()) - REACH * upU;
        int v = fixed(first.v()) - REACH * upV;
        for (int i = 0; i < profile.length; i++, u += upU, v += upV) {
            int sum = 0;
            int brightest = 0;
            int darkest = Integer.MAX_VALUE;
            for (int strand = 0; strand < STRANDS; strand++) {
                int grey = interpolate(picture, u + strand * alongU, v + strand * alongV);
                sum += grey;
                brightest = Math.max(brightest, grey);
                darkest = Math.min(darkest, grey);
            }
            // Leaving out the extremes takes away most of a speck from radiation.
            profile[i] = sum - brightest - darkest;
        }
        return true;
    }

    /** Sampling is most of the reader's work, and is quicker in whole numbers: 16 bits of these are the fraction. */
    private static int fixed(double pixels) {
        return (int) Math.round(pixels * (1 << 16));
    }

    /** Bilinear, with ten-bit weights. The result is in grey levels times 2^20. */
    private static int interpolate(Picture picture, int u, int v) {
        byte[] pixels = picture.pixels();
        int top = (v >> 16) * picture.width() + (u >> 16);
        int bottom = top + picture.width();
        int right = (u >> 6) & 1023;
        int down = (v >> 6) & 1023;
        int upper = (1024 - right) * (pixels[top] & 0xFF) + right * (pixels[top + 1] & 0xFF);
        int lower = (1024 - right) * (pixels[bottom] & 0xFF) + right * (pixels[bottom + 1] & 0xFF);
        return (1024 - down) * upper + down * lower;
    }

    private void differentiate(float[] profile, float[] gradient) {
        for (int i = REACH - SEARCH; i <= REACH + SEARCH; i++) {
            float sum = 0;
            for (int j = 1; j <= KERNEL_REACH; j++) {
                sum += KERNEL[j] * (profile[i + j] - profile[i - j]);
            }
            gradient[i] = polarity.sign * sum;
        }
    }

    private static double imbalance(float[] profile, double centre) {
        double near = imbalance(profile, centre, ZONE);
        // What lies further out pulls less at the edges.
        double far = imbalance(profile, centre, 2 * ZONE) / 2;
        return Math.abs(near) > Math.abs(far) ? near : far;
    }

    private static double imbalance(float[] profile, double centre, int from) {
        double above = 0;
        double below = 0;
        for (int i = from; i < from + ZONE; i++) {
            above += between(profile, centre + i);
            below += between(profile, centre - i);
        }
        return (above - below) / (ZONE * between(profile, centre) - (above + below) / 2);
    }

    private static double between(float[] profile, double at) {
        int before = (int) at;
        return profile[before] + (at - before) * (profile[before + 1] - profile[before]);
    }

    private static int steepest(float[] gradient, int from, int to, int sign) {
        int best = from + 1;
        for (int i = from + 2; i < to; i++) {
            best = sign * gradient[i] > sign * gradient[best] ? i : best;
        }
        return best;
    }

    /** The top of the Gaussian through three samples, or NaN if they make no peak. A parabola would favour samples. */
    private static double peak(float[] gradient, int at, int sign) {
        double before = Math.log(gradient[at - 1] / gradient[at]);
        double after = Math.log(gradient[at + 1] / gradient[at]);
        return sign * gradient[at] > 0 && before <= 0 && after <= 0
                ? at + (before - after) / (2 * (before + after))
                : Double.NaN;
    }

    private static float[] kernel() {
        float[] kernel = new float[KERNEL_REACH + 1];
        for (int i = 1; i <= KERNEL_REACH; i++) {
            kernel[i] = (float) (i * Math.exp(-i * i / (2 * SMOOTHING_SAMPLES * SMOOTHING_SAMPLES)));
        }
        return kernel;
    }
}
