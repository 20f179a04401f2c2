package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.N;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A spiral-wound gasket, and the window of force in which it seals without being crushed. */
@Internal
public record Gasket(
        @DesignInput("of the sealing ring") double meanDiameterMm,
        @DesignInput("of the sealing ring") double widthMm,

        @DesignInput("stress that stays tight, over the pressure")
        double factor,

        @DesignInput("on the force that stays tight") double safety,
        @DesignInput("least stress that seats it") double seatingMpa,
        @DesignInput("most stress that it bears cold") double coldLimitMpa,
        @DesignInput("most stress that it bears hot") double hotLimitMpa) {
    public Gasket {
        InputOrder.below("width_mm", widthMm, "mean_diameter_mm", meanDiameterMm);
    }

    /** For all the bolts together. */
    public record Forces(double leastN, double mostN) {}

    public Forces calculate(Worksheet sheet, double pressureMpa) {
        double area = PI * meanDiameterMm * widthMm;
        sheet.part("Gasket");
        double seating = sheet.put("seating force", N, area * seatingMpa);
        double cold = sheet.put("largest force when cold", N, area * coldLimitMpa);
        double hot = sheet.put("largest force when hot", N, area * hotLimitMpa);
        double stress = sheet.put("stress to stay tight", MPA, factor * pressureMpa);
        double tight = sheet.put("force to stay tight", N, area * stress * safety);
        double lifting = sheet.put("force of the pressure", N, pressureMpa * circle(meanDiameterMm));
        double service = sheet.put("force in service", N, tight + lifting);
        return new Forces(max(seating, service), min(cold, hot));
    }
}
