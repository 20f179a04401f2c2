package guidetube.check.elements;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A valve body's inlet wall and branch, after EN 12516-2, with no allowance for corrosion or mill tolerance. */
@Internal
public record Shell(
        @DesignInput("design pressure") double pressureMpa,
        @DesignInput("0.2 % proof strength when hot") double proofStrengthMpa,
        @DesignInput("tensile strength") double tensileStrengthMpa,

        @DesignInput(value = "strength of a weld over that of the metal", most = 1)
        double weldFactor,

        @DesignInput("thickness of the inlet's wall") double inletWallMm,
        @DesignInput("inside diameter of the body") double bodyBoreMm,
        @DesignInput("thickness of the body's wall") double bodyWallMm,

        @DesignInput("metal section at the branch, from the drawing")
        double metalAreaMm2,

        @DesignInput("pressurised section at the branch, from the drawing")
        double pressureAreaMm2) {
    private static final double THIN_WALL_RATIO = 1.7;
    private static final double SMALL_BRANCH_RATIO = 0.7;

    double designStressMpa() {
        return min(proofStrengthMpa / 1.5, tensileStrengthMpa / 2.4);
    }

    public void calculate(Worksheet sheet, double inletBoreMm) {
        double stress = designStressMpa();
        InputOrder.below(
                "shell.pressure_mpa",
                pressureMpa,
                "twice the design stress that the shell's strengths give",
                2 * stress);
        sheet.part("Shell");
        double ratio = sheet.put("wall diameter ratio", NONE, (inletBoreMm + 2 * inletWallMm) / inletBoreMm);
        sheet.put("design stress", MPA, stress);
        double needed =
                sheet.put("wall needed", MM, inletBoreMm * pressureMpa / ((2 * stress - pressureMpa) * weldFactor));
        sheet.atMost("wall formula applies", NONE, ratio, THIN_WALL_RATIO);
        sheet.atLeast("wall is thick enough", MM, inletWallMm, needed);
        sheet.put("bearing length of the body", MM, sqrt((bodyBoreMm + bodyWallMm) * bodyWallMm));
        sheet.put("bearing length of the branch", MM, 1.25 * sqrt((inletBoreMm + inletWallMm) * inletWallMm));
        double branch = sheet.put("branch diameter ratio", NONE, inletBoreMm / bodyBoreMm);
        double allowed = sheet.put(
                "pressure the branch allows", MPA, stress / (pressureAreaMm2 / (metalAreaMm2 * weldFactor) + 0.5));
        sheet.below("branch formula applies", NONE, branch, SMALL_BRANCH_RATIO);
        sheet.atMost("branch bears the pressure", MPA, pressureMpa, allowed);
    }
}
