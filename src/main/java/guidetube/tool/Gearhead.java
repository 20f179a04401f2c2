package guidetube.tool;

import guidetube.Require;

/** The planetary gearhead. Its ratio is an exact fraction: the catalogue's "19:1" is 2.1° off over a full swing. */
public record Gearhead(long ratioNumerator, long ratioDenominator, double efficiency, double maxInputRpm) {
    public Gearhead {
        Require.positive("ratio_numerator", (double) ratioNumerator);
        Require.positive("ratio_denominator", (double) ratioDenominator);
        Require.between("efficiency", efficiency, 0.01, 1);
        Require.positive("max_input_rpm", maxInputRpm);
    }

    public double ratio() {
        return (double) ratioNumerator / ratioDenominator;
    }
}
