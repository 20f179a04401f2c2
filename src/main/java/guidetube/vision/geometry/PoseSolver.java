package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.vision.geometry.CameraPose.Ray;
import guidetube.vision.geometry.CylinderView.Place;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Finds the pose from which the grooves come out straight and at their engraved slopes. Each line keeps a free
 * height, so nothing here depends on the angles at which the frames were taken: the scale comes from how the
 * cylinder's known radius bends the lines. The camera's own height makes no difference and is left alone.
 */
@Internal
public final class PoseSolver {
    private static final int UNKNOWNS = 4;
    private static final int MOST_ROUNDS = 25;
    /** In millimetres or degrees: the step for derivatives, and the change at which the search has settled. */
    private static final double SMALL = 1e-4;

    /** Lines of sight to points along one groove in one frame. */
    public record SeenLine(Groove groove, List<Ray> rays) {}

    private final CylinderView start;
    private final List<SeenLine> lines;
    private final double[] weights;

    private PoseSolver(CylinderView start, List<SeenLine> lines) {
        this.start = start;
        this.lines = lines;
        weights = new double[lines.stream().mapToInt(line -> line.rays().size()).sum()];
        Arrays.fill(weights, 1);
    }

    /** Gauss-Newton, with Cauchy weights so that a few false points, or a whole false line, do no harm. */
    public static CylinderView solve(CylinderView start, List<SeenLine> lines) {
        var solver = new PoseSolver(start, lines);
        CameraPose pose = start.pose();
        double[] unknowns = {pose.distanceMm(), pose.yawDeg(), pose.pitchDeg(), pose.rollDeg()};
        for (int round = 0; round < MOST_ROUNDS; round++) {
            solver.reweigh(solver.residualsMm(unknowns));
            double[] step = solver.step(unknowns);
            Arrays.setAll(unknowns, i -> unknowns[i] + step[i]);
            if (Arrays.stream(step).noneMatch(change -> Math.abs(change) > SMALL)) {
                break;
            }
        }
        return solver.view(unknowns);
    }

    private double[] step(double[] unknowns) {
        double[] residuals = residualsMm(unknowns);
        double[][] slopes = new double[UNKNOWNS][];
        for (int i = 0; i < UNKNOWNS; i++) {
            double[] nudged = unknowns.clone();
            nudged[i] += SMALL;
            double[] moved = residualsMm(nudged);
            Arrays.setAll(moved, point -> (moved[point] - residuals[point]) / SMALL);
            slopes[i] = moved;
        }
        var normal = new Array2DRowRealMatrix(UNKNOWNS, UNKNOWNS);
        var downhill = new ArrayRealVector(UNKNOWNS);
        for (int i = 0; i < UNKNOWNS; i++) {
            downhill.setEntry(i, -weightedDot(slopes[i], residuals));
            for (int j = 0; j < UNKNOWNS; j++) {
                normal.setEntry(i, j, weightedDot(slopes[i], slopes[j]));
            }
        }
        return new SingularValueDecomposition(normal)
                .getSolver()
                .solve(downhill)
                .toArray();
    }

    private double weightedDot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double term = weights[i] * a[i] * b[i];
            sum += Double.isNaN(term) ? 0 : term;
        }
        return sum;
    }

    private void reweigh(double[] residuals) {
        double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
        double scale = 4 * sizes[sizes.length / 2];
        Arrays.setAll(weights, i -> {
            double weight = 1 / (1 + residuals[i] * residuals[i] / (scale * scale));
            return Double.isNaN(weight) ? 0 : weight;
        });
    }

    /** How far each point lies from its line; NaN for a ray that misses the cylinder. */
    private double[] residualsMm(double[] unknowns) {
        CylinderView view = view(unknowns);
        double[] residuals = new double[weights.length];
        int next = 0;
        for (SeenLine line : lines) {
            double rise = line.groove().riseMmPerDeg(view.calibrator());
            int first = next;
            double sum = 0;
            double weight = 0;
            for (Ray ray : line.rays()) {
                Place place = view.hit(ray);
                residuals[next] = place == null ? Double.NaN : place.heightMm() - rise * place.bearingDeg();
                if (place != null) {
                    sum += weights[next] * residuals[next];
                    weight += weights[next];
                }
                next++;
            }
            for (int i = first; i < next; i++) {
                residuals[i] -= sum / weight;
            }
        }
        return residuals;
    }

    private CylinderView view(double[] unknowns) {
        return start.from(new CameraPose(
                unknowns[0],
                start.pose().heightMm(),
                unknowns[1],
                unknowns[2],
                unknowns[3],
                start.pose().mirrored()));
    }
}
