package guidetube.procedure;

import guidetube.numeric.Regression;
import guidetube.tool.Gauge;

/**
 * A smooth curve through a gauge table. The errors that the tool cannot see are a zero, a scale and slow waves, so the
 * curve is made of those: it averages out each point's scatter, and runs on sensibly beyond the table's ends.
 */
final class GaugeFit {
    /** One standard deviation of each of the shapes below, in degrees. */
    private static final double[] USUAL_DEG = {0.3, 0.15, 0.08, 0.08, 0.02, 0.02, 0.01, 0.01};

    /** Of one point: the tool's own positioning, and the gauge's reading. */
    private static final double SCATTER_DEG = 0.015;

    private final Regression.Solution solution;

    GaugeFit(Gauge gauge) {
        var regression = new Regression(USUAL_DEG);
        gauge.points()
                .forEach(point ->
                        regression.observe(shapes(point.angleDeg()), point.trueDeg() - point.angleDeg(), SCATTER_DEG));
        solution = regression.solve();
    }

    /** To be added to the tool's angle. It is 0 with no table. */
    double correctionDeg(double angleDeg) {
        return solution.sum(shapes(angleDeg));
    }

    double uncertaintyDeg(double angleDeg) {
        return solution.uncertainty(shapes(angleDeg));
    }

    private static double[] shapes(double angleDeg) {
        double turn = Math.toRadians(angleDeg);
        return new double[] {
            1,
            angleDeg / 90,
            Math.sin(turn),
            Math.cos(turn),
            Math.sin(2 * turn),
            Math.cos(2 * turn),
            Math.sin(3 * turn),
            Math.cos(3 * turn)
        };
    }
}
