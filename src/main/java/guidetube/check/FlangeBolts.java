package guidetube.check;

import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NM;

/** The window of tightening torque for the bolts round a gasket. */
record FlangeBolts(
        @About("number of bolts") int count,
        @About("stress area of one") double areaMm2,
        @About("yield strength") double yieldMpa,
        @About("inside diameter of the nut's face") double faceInsideMm,
        @About("outside diameter of the nut's face") double faceOutsideMm,
        @About("tightening torque on the drawing") double torqueNm,

        @About(value = "of that torque, to each side", least = 0)
        double toleranceNm,

        ScrewThread thread) {
    private static final double USABLE_SHARE_OF_YIELD = 0.5;

    FlangeBolts {
        Order.below("face_inside_mm", faceInsideMm, "face_outside_mm", faceOutsideMm);
        Order.below("tolerance_nm", toleranceNm, "torque_nm", torqueNm);
    }

    void calculate(Worksheet sheet, Gasket.Forces gasket) {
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
