package guidetube.vision;

import guidetube.vision.CameraModel.Pixel;
import guidetube.vision.Trace.Crossing;
import java.util.ArrayList;
import java.util.List;

/**
 * The fine look at a groove whose height is roughly known. At every degree of bearing it takes a profile across the
 * groove and finds both edges. Their middle stays put when the light, the focus or the metal on one side changes.
 */
final class GrooveTracer {
    static final double STEP_DEG = 1;

    private static final int SAMPLES_PER_GROOVE = 10;
    /** An edge is looked for up to this many samples from the expected centre. */
    private static final int SEARCH = 11;

    private static final double SMOOTHING_SAMPLES = 3.5;
    private static final int KERNEL_REACH = 9;
    private static final int REACH = SEARCH + KERNEL_REACH;
    /** The metal beside the groove, in samples from its centre. The centre may be up to SEARCH / 2 off the middle. */
    private static final int FLANK_FROM = 7;

    private static final int FLANK_TO = REACH - SEARCH / 2;
    /** Each profile is made of this many, side by side. */
    private static final int STRANDS = 6;

    /** Half of the derivative of a Gaussian, from its centre outwards. */
    private static final float[] KERNEL = kernel();

    private final View view;
    private final Polarity polarity;
    private final double sampleMm;

    GrooveTracer(View view, Polarity polarity) {
        this.view = view;
        this.polarity = polarity;
        sampleMm = view.calibrator().grooveWidthMm() / SAMPLES_PER_GROOVE;
    }

    Trace trace(Picture picture, Groove groove, double heightMm, double fromDeg, double toDeg) {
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
                crossings.add(new Crossing(bearing, heightMm + centreMm, upperMm - lowerMm, contrast, imbalance));
            }
        }
        return Trace.of(groove, crossings, toDeg - fromDeg, view.calibrator().grooveWidthMm());
    }

    /** Fills the profile from below the groove to above it, unless that leaves the picture. */
    private boolean sample(Picture picture, double bearingDeg, double heightMm, double rise, float[] profile) {
        double strandDeg = STEP_DEG / STRANDS;
        Pixel centre = view.pixel(bearingDeg, heightMm);
        Pixel above = view.pixel(bearingDeg, heightMm + sampleMm);
        Pixel beside = view.pixel(bearingDeg + strandDeg, heightMm + rise * strandDeg);
        float du = (float) (above.u() - centre.u());
        float dv = (float) (above.v() - centre.v());
        float su = (float) (beside.u() - centre.u());
        float sv = (float) (beside.v() - centre.v());
        float marginU = REACH * Math.abs(du) + STRANDS * Math.abs(su);
        float marginV = REACH * Math.abs(dv) + STRANDS * Math.abs(sv);
        if (!view.camera().covers(centre.u() - marginU, centre.v() - marginV)
                || !view.camera().covers(centre.u() + marginU, centre.v() + marginV)) {
            return false;
        }
        float firstU = (float) centre.u() - REACH * du - (STRANDS - 1) * su / 2;
        float firstV = (float) centre.v() - REACH * dv - (STRANDS - 1) * sv / 2;
        for (int i = 0; i < profile.length; i++) {
            float sum = 0;
            float brightest = 0;
            float darkest = Float.MAX_VALUE;
            for (int strand = 0; strand < STRANDS; strand++) {
                float grey = interpolate(picture, firstU + i * du + strand * su, firstV + i * dv + strand * sv);
                sum += grey;
                brightest = Math.max(brightest, grey);
                darkest = Math.min(darkest, grey);
            }
            // Leaving out the extremes takes away most of a speck from radiation.
            profile[i] = sum - brightest - darkest;
        }
        return true;
    }

    private static float interpolate(Picture picture, float u, float v) {
        byte[] pixels = picture.pixels();
        int width = picture.width();
        int column = (int) u;
        int row = (int) v;
        int at = row * width + column;
        int topLeft = pixels[at] & 0xFF;
        int bottomLeft = pixels[at + width] & 0xFF;
        float top = topLeft + (u - column) * ((pixels[at + 1] & 0xFF) - topLeft);
        float bottom = bottomLeft + (u - column) * ((pixels[at + width + 1] & 0xFF) - bottomLeft);
        return top + (v - row) * (bottom - top);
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
        double above = 0;
        double below = 0;
        for (int i = FLANK_FROM; i < FLANK_TO; i++) {
            above += between(profile, centre + i);
            below += between(profile, centre - i);
        }
        return (above - below) / ((FLANK_TO - FLANK_FROM) * between(profile, centre) - (above + below) / 2);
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
