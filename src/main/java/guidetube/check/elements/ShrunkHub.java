package guidetube.check.elements;

import static guidetube.check.Unit.K;
import static guidetube.check.Unit.UM;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Fit;
import guidetube.check.Worksheet;

/** A hub that grips a shaft of another metal, and the temperature at which the loosest pair lets go. */
@Internal
public record ShrunkHub(
        @DesignInput("thermal expansion of the hub") double hubExpansionPerK,
        @DesignInput("thermal expansion of the shaft") double shaftExpansionPerK,

        @DesignInput(value = "at which the sizes hold", least = -ZERO_CELSIUS_K)
        double roomCelsius,

        Fit fit) {
    private static final double ZERO_CELSIUS_K = 273.15;

    public void calculate(Worksheet sheet) {
        Clearances.calculate(sheet, fit);
        if (fit.maxClearanceUm() > 0) {
            sheet.note("The hub can be loose at room temperature already, so it has no limit temperature.");
            return;
        }
        double openingUmPerK = 1000 * fit.sizeMm() * (hubExpansionPerK - shaftExpansionPerK);
        double change = -fit.maxClearanceUm() / openingUmPerK;
        double limit = ZERO_CELSIUS_K + roomCelsius + change;
        if (openingUmPerK == 0 || limit < 0) {
            sheet.note("The hub and its shaft expand so alike that no temperature frees the hub.");
            return;
        }
        sheet.put("temperature change that frees it", K, change);
        sheet.put("change of the hub", UM, 1000 * fit.sizeMm() * hubExpansionPerK * change);
        sheet.put("change of the shaft", UM, 1000 * fit.sizeMm() * shaftExpansionPerK * change);
        sheet.put("limit temperature", K, limit);
    }
}
