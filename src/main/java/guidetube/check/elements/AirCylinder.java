package guidetube.check.elements;

import static guidetube.check.Unit.N;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** The pneumatic cylinder of the lift, without its spring. */
@Internal
public record AirCylinder(
        @DesignInput("area of the piston") double areaMm2,
        @DesignInput("gauge pressure of the air") double pressureBar) {
    public void calculate(Worksheet sheet) {
        sheet.part("Cylinder");
        sheet.put("force", N, areaMm2 * pressureBar / 10);
    }
}
