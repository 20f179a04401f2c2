package guidetube.check.designs;

import guidetube.Internal;
import guidetube.check.Assembly;
import guidetube.check.InputOrder;
import guidetube.check.PublishedDesign;
import guidetube.check.PublishedDesign.Origin;
import guidetube.check.Worksheet;
import guidetube.check.elements.FlangeBolts;
import guidetube.check.elements.FlatCover;
import guidetube.check.elements.Gasket;
import guidetube.check.elements.ScrewThread;
import guidetube.check.elements.Shell;
import guidetube.check.elements.SprayWater;
import guidetube.check.elements.Steam;
import guidetube.check.elements.ValveSizing;
import java.util.List;
import java.util.Map;

/** A valve that throttles steam and cools it with spray water. */
@Internal
public record SteamConditioningValve(
        Steam steam,
        ValveSizing valve,
        SprayWater spray,
        Shell shell,
        FlatCover cover,
        Gasket gasket,
        FlangeBolts bolts)
        implements Assembly {
    public static final PublishedDesign PUBLISHED = new PublishedDesign(
            "steam-conditioning-valve",
            "A steam conditioning valve (Hruban 2024)",
            new SteamConditioningValve(
                    new Steam(7200, 30, 28, 9.728, 9.07, 1.32, 2.5264e-5),
                    new ValveSizing(65, 68.1, 143, 0.6, 0.85, 0.41, 2),
                    new SprayWater(3277, 3050, 86.55, 999.5, 17.3, 4),
                    new Shell(3, 167, 390, 0.7, 4, 100, 19, 1278, 5650),
                    new FlatCover(18, 75, 8, 0.3, 1.2, 1, 0.625, 1.27),
                    new Gasket(115, 9, 1.4, 1.3, 65, 500, 160),
                    new FlangeBolts(8, 245, 320, 22, 30, 150, 10, new ScrewThread(2.5, 18.376, 30, 0.2))),
            Map.of(Origin.ASSUMED, List.of("steam.viscosity_pa_s"), Origin.INFERRED, List.of("bolts.thread.friction")));

    public SteamConditioningValve {
        InputOrder.below(
                "gasket.mean_diameter_mm",
                gasket.meanDiameterMm(),
                "twice cover.bolt_radius_mm",
                2 * cover.boltRadiusMm());
        InputOrder.below(
                "twice cover.hole_radius_mm",
                2 * cover.holeRadiusMm(),
                "gasket.mean_diameter_mm",
                gasket.meanDiameterMm());
    }

    @Override
    public void calculate(Worksheet sheet) {
        valve.calculate(sheet, steam);
        spray.calculate(sheet, steam, steam.outletSpeedMPerS(valve.outletBoreMm()));
        shell.calculate(sheet, valve.inletBoreMm());
        cover.calculate(sheet, shell, gasket);
        Gasket.Forces forces = gasket.calculate(sheet, shell.pressureMpa());
        bolts.calculate(sheet, forces);
    }
}
