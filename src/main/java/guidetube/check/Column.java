package guidetube.check;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

/** A round bar in compression. It yields when stocky, buckles by Euler when slender, and follows Tetmajer between. */
record Column(
        @About("core diameter d3 of the spindle") double coreMm,
        @About("unsupported length") double freeLengthMm,
        @About("buckling length over that length") double endFactor,
        @About("yield strength when hot") double yieldMpa,
        @About("stress up to which it is elastic") double proportionalLimitMpa,
        @About("modulus of elasticity when hot") double modulusMpa,
        @About("safety to reach") double leastSafety) {
    private static final double STOCKY = 40;

    Column {
        Order.atMost("proportional_limit_mpa", proportionalLimitMpa, "yield_mpa", yieldMpa);
    }

    void calculate(Worksheet sheet, double forceN) {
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
