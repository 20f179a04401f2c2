package guidetube.check.elements;

import static guidetube.check.Unit.H;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** A deep-groove ball bearing under radial and axial load. */
@Internal
public record BallBearing(
        @DesignInput("dynamic rating C") double dynamicRatingN,
        @DesignInput("static rating C0") double staticRatingN,
        @DesignInput("the catalogue's calculation factor") double f0) {
    private static final double RADIAL_FACTOR = 0.56;
    private static final double STATIC_OVER_AXIAL = 4;
    private static final double[] RELATIVE_AXIAL_LOADS = {0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89};
    private static final double[] AXIAL_FACTORS = {2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00};
    /** The axial load counts once it exceeds this share of the radial load. */
    private static final double[] THRESHOLDS = {0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44};

    public void calculate(Worksheet sheet, double radialN, double axialN, double rpm) {
        sheet.put("radial load", N, radialN);
        double needed = sheet.put("static rating needed", N, STATIC_OVER_AXIAL * axialN);
        double relative = f0 * axialN / staticRatingN;
        double y = sheet.put("axial factor Y", NONE, lookUp(AXIAL_FACTORS, relative));
        boolean axialCounts = axialN / radialN > lookUp(THRESHOLDS, relative);
        double load = sheet.put("equivalent load", N, axialCounts ? RADIAL_FACTOR * radialN + y * axialN : radialN);
        sheet.put("life", H, lifeH(dynamicRatingN, load, rpm));
        sheet.atLeast("bears the axial force", N, staticRatingN, needed);
    }

    /** The life that nine bearings in ten reach. */
    static double lifeH(double ratingN, double loadN, double rpm) {
        return 1e6 / (60 * rpm) * pow(ratingN / loadN, 3);
    }

    /** Linear between the table's columns, and level beyond its ends. */
    private static double lookUp(double[] row, double relative) {
        double[] loads = RELATIVE_AXIAL_LOADS;
        int i = 1;
        while (i < loads.length - 1 && relative > loads[i]) {
            i++;
        }
        double share = max(0, min(1, (relative - loads[i - 1]) / (loads[i] - loads[i - 1])));
        return row[i - 1] + share * (row[i] - row[i - 1]);
    }
}
