package guidetube.numeric;

import guidetube.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Linear least squares in which each unknown has a usual size (a Gaussian prior about zero). What the observations
 * cannot tell apart is shared out by those sizes, and stays in the solution's uncertainty.
 */
@Internal
public final class Regression {
    private final double[] usualSizes;

    // The normal equations, with each unknown in units of its usual size, which keeps them well conditioned.
    private final double[][] normal;
    private final double[] projected;

    public Regression(double[] usualSizes) {
        this.usualSizes = usualSizes.clone();
        normal = new double[usualSizes.length][usualSizes.length];
        projected = new double[usualSizes.length];
    }

    /** Observes that the unknowns, each times its factor, add up to the value. The noise is one standard deviation. */
    public void observe(double[] factors, double value, double noise) {
        double[] row = new double[factors.length];
        Arrays.setAll(row, i -> factors[i] * usualSizes[i] / noise);
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                projected[i] += row[i] * value / noise;
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += row[i] * row[j];
                }
            }
        }
    }

    public Solution solve() {
        var matrix = new Array2DRowRealMatrix(normal);
        for (int i = 0; i < normal.length; i++) {
            matrix.addToEntry(i, i, 1);
            for (int j = 0; j < i; j++) {
                matrix.setEntry(j, i, normal[i][j]);
            }
        }
        return new Solution(new CholeskyDecomposition(matrix).getSolver().getInverse());
    }

    /** The likeliest unknowns, and how well they are known. */
    public final class Solution {
        private final RealMatrix covariance;
        private final double[] unknowns;

        private Solution(RealMatrix covariance) {
            this.covariance = covariance;
            unknowns = scaled(covariance.operate(projected));
        }

        public double[] unknowns() {
            return unknowns.clone();
        }

        /** The sum of the unknowns, each times its factor. */
        public double sum(double[] factors) {
            return dot(factors, unknowns);
        }

        /** One standard deviation of that sum. */
        public double uncertainty(double[] factors) {
            double[] row = scaled(factors);
            return Math.sqrt(Math.max(0, dot(row, covariance.operate(row))));
        }

        /**
         * How several sums are uncertain together, as independent patterns of one standard deviation each, the largest
         * first (their principal components). A pattern has a value for each sum.
         */
        public List<double[]> patterns(List<double[]> sums, int most) {
            var rows = new Array2DRowRealMatrix(
                    sums.stream().map(Regression.this::scaled).toArray(double[][]::new));
            var components =
                    new SingularValueDecomposition(rows.multiply(covariance).multiplyTransposed(rows));
            return IntStream.range(0, Math.min(most, sums.size()))
                    .mapToObj(i -> components
                            .getU()
                            .getColumnVector(i)
                            .mapMultiply(Math.sqrt(components.getSingularValues()[i]))
                            .toArray())
                    .toList();
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> a[i] - b[i]);
        return difference;
    }

    private double[] scaled(double[] values) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> values[i] * usualSizes[i]);
        return scaled;
    }
}
