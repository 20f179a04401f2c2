package guidetube.check.elements;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NM;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** The window of tightening torque for the bolts round a gasket. */
@Internal
public record FlangeBolts(
        @DesignInput("number of bolts") int count,
        @DesignInput("stress area of one") double areaMm2,
        @DesignInput("yield strength") double yieldMpa,
        @DesignInput("inside diameter of the nut's face") double faceInsideMm,
        @DesignInput("outside diameter of the nut's face") double faceOutsideMm,
        @DesignInput("tightening torque on the drawing") double torqueNm,

        @DesignInput(value = "of that torque, to each side", least = 0)
        double toleranceNm,

        ScrewThread thread) {
    private static final double USABLE_SHARE_OF_YIELD = 0.5;

    public FlangeBolts {
        InputOrder.below("face_inside_mm", faceInsideMm, "face_outside_mm", faceOutsideMm);
        InputOrder.below("tolerance_nm", toleranceNm, "torque_nm", torqueNm);
    }

    public void calculate(Worksheet sheet, Gasket.Forces gasket) {
        sheet.part("Bolts");
        double least = sheet.put("smallest force", N, gasket.leastN() / count);
        double most = sheet.put("largest force", N, USABLE_SHARE_OF_YIELD * yieldMpa * areaMm2);
        double lever =
                sheet.put("torque over force", MM, thread.leverMm() + thread.faceLeverMm(faceOutsideMm, faceInsideMm));
        double leastNm = sheet.put("smallest torque", NM, least * lever / 1000);
        double mostNm = sheet.put("largest torque", NM, most * lever / 1000);
        sheet.atMost("spare the gasket", N, count * most, gasket.mostN());
        sheet.atLeast("seal at the lowest torque", NM, torqueNm - toleranceNm, leastNm);
        sheet.atMost("bear the highest torque", NM, torqueNm + toleranceNm, mostNm);
    }
}
