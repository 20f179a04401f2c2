package guidetube.tool;

/** Friction between worm and wheel by rubbing speed, in the ft/min of the published table. */
final class WormFriction {
    private static final double[] FT_PER_MIN = {
        30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 250, 300, 400, 500
    };
    private static final double[] FRICTION = {
        0.073, 0.070, 0.066, 0.062, 0.060, 0.058, 0.056, 0.054, 0.052, 0.051, 0.050, 0.049, 0.048, 0.047, 0.046, 0.045,
        0.044, 0.043, 0.040, 0.036, 0.033, 0.030
    };

    private WormFriction() {}

    /**
     * The friction coefficient. Below the table's lowest speed it stays at the first entry, which errs on the safe
     * side: real friction is higher there, so the worm locks better.
     */
    static double at(double ftPerMin) {
        return interpolate(FT_PER_MIN, FRICTION, ftPerMin, 1);
    }

    /** The rubbing speed at which friction has fallen to the given value, which must lie within the table. */
    static double speedFor(double friction) {
        return interpolate(FRICTION, FT_PER_MIN, friction, -1);
    }

    private static double interpolate(double[] xs, double[] ys, double x, int order) {
        if (order * x <= order * xs[0]) {
            return ys[0];
        }
        for (int i = 1; i < xs.length; i++) {
            if (order * x <= order * xs[i]) {
                return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }
}
