package guidetube.sim;

/** The simulated camera's intrinsics, in OpenCV's pinhole model with five distortion coefficients. */
public record Lens(
        int width,
        int height,
        double fx,
        double fy,
        double cx,
        double cy,
        double k1,
        double k2,
        double p1,
        double p2,
        double k3) {
    /** The camera of the default camera file. */
    public static final Lens DEFAULT = new Lens(1280, 960, 1200, 1200, 639.5, 479.5, -0.16, 0.03, 0, 0, 0);

    /**
     * Moves a guess at a pixel's direction, as x and y in the plane one unit ahead, a step closer to the true one.
     *
     * @return whether the guess was already right
     */
    boolean improve(int column, int row, double[] direction) {
        double x = direction[0];
        double y = direction[1];
        double r2 = x * x + y * y;
        double shrink = 1 / (1 + r2 * (k1 + r2 * (k2 + r2 * k3)));
        direction[0] = ((column - cx) / fx - 2 * p1 * x * y - p2 * (r2 + 2 * x * x)) * shrink;
        direction[1] = ((row - cy) / fy - 2 * p2 * x * y - p1 * (r2 + 2 * y * y)) * shrink;
        return Math.abs(direction[0] - x) + Math.abs(direction[1] - y) < 1e-6;
    }
}
