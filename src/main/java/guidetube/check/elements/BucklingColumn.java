package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A round bar in compression. It yields when stocky, buckles by Euler when slender, and follows Tetmajer between. */
@Internal
public record BucklingColumn(
        @DesignInput("core diameter d3 of the spindle") double coreMm,
        @DesignInput("unsupported length") double freeLengthMm,
        @DesignInput("buckling length over that length") double endFactor,
        @DesignInput("yield strength when hot") double yieldMpa,
        @DesignInput("stress up to which it is elastic") double proportionalLimitMpa,
        @DesignInput("modulus of elasticity when hot") double modulusMpa,
        @DesignInput("safety to reach") double leastSafety) {
    private static final double STOCKY = 40;

    public BucklingColumn {
        InputOrder.atMost("proportional_limit_mpa", proportionalLimitMpa, "yield_mpa", yieldMpa);
    }

    public void calculate(Worksheet sheet, double forceN) {
        sheet.part("Buckling");
        double slenderness = sheet.put("slenderness", NONE, endFactor * freeLengthMm / (coreMm / 4));
        double elastic = sheet.put("limit slenderness", NONE, PI * sqrt(modulusMpa / proportionalLimitMpa));
        double critical = sheet.put("critical stress", MPA, criticalMpa(slenderness, elastic));
        double safety = sheet.put("safety", NONE, critical * circle(coreMm) / forceN);
        sheet.atLeast("spindle stays straight", NONE, safety, leastSafety);
    }

    private double criticalMpa(double slenderness, double elastic) {
        if (slenderness < STOCKY) {
            return yieldMpa;
        }
        return slenderness < elastic
                ? yieldMpa - (yieldMpa - proportionalLimitMpa) * (slenderness - STOCKY) / (elastic - STOCKY)
                : square(PI / slenderness) * modulusMpa;
    }
}
