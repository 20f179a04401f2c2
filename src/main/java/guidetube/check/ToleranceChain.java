package guidetube.check;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.UM;

/** Whether the play in a disc's two joints takes up every offset between the spindle's guide and the seat. */
record ToleranceChain(
        @About("diameter of the flange's holes") double flangeHoleMm,
        @About("diameter of the flange's bolts") double flangeBoltMm,

        @About(value = "sum of the offsets between the axes", least = 0)
        double offsetUm,

        Fit guide,
        Fit firstDiscJoint,
        Fit secondDiscJoint) {
    ToleranceChain {
        Order.atMost("flange_bolt_mm", flangeBoltMm, "flange_hole_mm", flangeHoleMm);
    }

    void calculate(Worksheet sheet) {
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
