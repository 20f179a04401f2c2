package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.diameterOf;
import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.BAR;
import static guidetube.check.Unit.KG_PER_H;
import static guidetube.check.Unit.M3_PER_H;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MM2;
import static guidetube.check.Unit.M_PER_S;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** The water that cools steam, and nozzles whose jets are at least as fast as the steam. */
@Internal
public record SprayWater(
        @DesignInput("enthalpy of the steam before cooling") double hotKjPerKg,
        @DesignInput("enthalpy of the steam after cooling") double mixedKjPerKg,

        @DesignInput(value = "enthalpy of the water", least = 0)
        double waterKjPerKg,

        @DesignInput("of the water") double densityKgPerM3,
        @DesignInput("of the water pipe") double pipeBoreMm,
        @DesignInput("number of nozzles") int nozzles) {
    private static final double PA_PER_BAR = 1e5;

    public SprayWater {
        InputOrder.below("mixed_kj_per_kg", mixedKjPerKg, "hot_kj_per_kg", hotKjPerKg);
        InputOrder.below("water_kj_per_kg", waterKjPerKg, "mixed_kj_per_kg", mixedKjPerKg);
    }

    public void calculate(Worksheet sheet, Steam steam, double steamMPerS) {
        sheet.part("Spray water");
        double mass = sheet.put(
                "mass flow",
                KG_PER_H,
                steam.flowKgPerH() * (hotKjPerKg - mixedKjPerKg) / (mixedKjPerKg - waterKjPerKg));
        double flowM3PerS = sheet.put("volume flow", M3_PER_H, mass / densityKgPerM3) / 3600;
        double speed = sheet.put("speed in the pipe", M_PER_S, flowM3PerS / circle(pipeBoreMm / 1000));
        double area = sheet.put("largest nozzle area", MM2, 1e6 * flowM3PerS / steamMPerS);
        sheet.put("largest nozzle diameter", MM, diameterOf(area / nozzles));
        sheet.put(
                "pressure needed",
                BAR,
                steam.outletBar() + densityKgPerM3 / 2 * (square(steamMPerS) - square(speed)) / PA_PER_BAR);
    }
}
