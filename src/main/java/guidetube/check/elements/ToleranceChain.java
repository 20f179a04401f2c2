package guidetube.check.elements;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.UM;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Fit;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** Whether the play in a disc's two joints takes up every offset between the spindle's guide and the seat. */
@Internal
public record ToleranceChain(
        @DesignInput("diameter of the flange's holes") double flangeHoleMm,
        @DesignInput("diameter of the flange's bolts") double flangeBoltMm,

        @DesignInput(value = "sum of the offsets between the axes", least = 0)
        double offsetUm,

        Fit guide,
        Fit firstDiscJoint,
        Fit secondDiscJoint) {
    public ToleranceChain {
        InputOrder.atMost("flange_bolt_mm", flangeBoltMm, "flange_hole_mm", flangeHoleMm);
    }

    public void calculate(Worksheet sheet) {
        sheet.part("Alignment");
        double position = sheet.put("position tolerance for bolts", MM, flangeHoleMm - flangeBoltMm);
        // A tapped hole has no clearance to give.
        sheet.put("position tolerance for studs", MM, position / 2);
        double inGuide = sheet.put("smallest clearance in the guide", UM, guide.minClearanceUm());
        double needed = sheet.put("play needed", UM, 2 * offsetUm - inGuide);
        double assured =
                sheet.put("play assured", UM, firstDiscJoint.minClearanceUm() + secondDiscJoint.minClearanceUm());
        sheet.atLeast("disc finds its seat", UM, assured, needed);
    }
}
