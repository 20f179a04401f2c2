package guidetube.check.elements;

import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NMM_PER_MM;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** A bolted flat cover with a central hole: its thickness after EN 12516-2, and its stress as an annular plate. */
@Internal
public record FlatCover(
        @DesignInput("of the plate") double thicknessMm,
        @DesignInput("of the bolt circle") double boltRadiusMm,
        @DesignInput("of the stem's hole") double holeRadiusMm,

        @DesignInput(value = "Poisson's ratio", least = 0, most = 0.5)
        double poisson,

        @DesignInput("safety on the gasket's force") double gasketSafety,
        @DesignInput("from the standard's chart") double cx,

        @DesignInput("from the chart, by the bolt circle ratio and the force ratio")
        double cy,

        @DesignInput("from the chart, by the hole ratio") double cz) {
    private static final double BENDING_OVER_DESIGN_STRESS = 1.5;

    public void calculate(Worksheet sheet, Shell shell, Gasket gasket) {
        double sealed = gasket.meanDiameterMm();
        sheet.part("Cover");
        sheet.put("bolt circle ratio", NONE, 2 * boltRadiusMm / sealed);
        sheet.put("force ratio", NONE, 1 + 4 * gasket.factor() * gasket.widthMm() * gasketSafety / sealed);
        sheet.put("hole ratio", NONE, 2 * holeRadiusMm / sealed);
        double needed = sheet.put(
                "thickness needed", MM, cx * cy * cz * sealed * sqrt(shell.pressureMpa() / shell.designStressMpa()));
        double moment = sheet.put("moment at the hole", NMM_PER_MM, shell.pressureMpa() * momentPerPressureMm2());
        double stress = sheet.put("bending stress", MPA, 6 * moment / square(thicknessMm));
        double allowed = sheet.put("bending stress allowed", MPA, BENDING_OVER_DESIGN_STRESS * shell.designStressMpa());
        sheet.atLeast("is thick enough", MM, thicknessMm, needed);
        sheet.atMost("bears the bending", MPA, stress, allowed);
    }

    /** For a plate that is simply supported at the bolts and free at the hole. */
    private double momentPerPressureMm2() {
        double outer = square(boltRadiusMm);
        double inner = square(holeRadiusMm);
        double mixed = 4 * outer * inner * (1 + (1 + poisson) * log(boltRadiusMm / holeRadiusMm));
        return ((3 + poisson) * square(outer) + (1 - poisson) * square(inner) - mixed) / (8 * (outer - inner));
    }
}
