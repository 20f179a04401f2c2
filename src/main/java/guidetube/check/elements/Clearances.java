package guidetube.check.elements;

import static guidetube.check.Unit.UM;

import guidetube.Internal;
import guidetube.check.Fit;
import guidetube.check.Worksheet;

/** Writes a fit's clearances on a worksheet. */
@Internal
public final class Clearances {
    private Clearances() {}

    public static void calculate(Worksheet sheet, Fit fit) {
        sheet.put("largest clearance", UM, fit.maxClearanceUm());
        sheet.put("smallest clearance", UM, fit.minClearanceUm());
        sheet.put("fit tolerance", UM, fit.maxClearanceUm() - fit.minClearanceUm());
    }
}
