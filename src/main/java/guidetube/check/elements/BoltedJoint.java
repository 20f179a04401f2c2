package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.ring;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MM2;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NMM;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.N_PER_MM;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A cover on preloaded studs: how they and the clamped parts share the working force. Forces are for one stud. */
@Internal
public record BoltedJoint(
        @DesignInput("number of studs") int studs,
        @DesignInput("outside diameter of the gasket") double gasketOutsideMm,

        @DesignInput("gasket stress that seals, over the pressure")
        double gasketFactor,

        @DesignInput("preload over the sealing force") double preloadFactor,
        Stud stud,
        ClampedParts clamped,
        StudStrength strength) {
    private static final double ADVISED_SHARE_OF_YIELD = 0.6;

    public BoltedJoint {
        InputOrder.atMost("stud.diameter_mm", stud.diameterMm(), "clamped.hole_mm", clamped.holeMm());
    }

    public void calculate(Worksheet sheet, double pressureMpa, double gasketInsideMm) {
        sheet.part("Cover joint");
        double gasket = sheet.put("gasket area", MM2, ring(gasketOutsideMm, gasketInsideMm));
        double sealing = sheet.put("sealing force", N, gasketFactor * pressureMpa * gasket / studs);
        double preload = sheet.put("preload", N, preloadFactor * sealing);
        double core = sheet.put("core area", MM2, circle(stud.coreMm()));
        sheet.put("preload advised", N, ADVISED_SHARE_OF_YIELD * strength.yieldMpa() * strength.yieldFactor() * core);
        double inThread =
                sheet.put("thread torque", NMM, preload * stud.thread().leverMm());
        double onFace = sheet.put(
                "face torque", NMM, preload * stud.thread().faceLeverMm(clamped.nutFaceMm(), clamped.holeMm()));
        sheet.put("tightening torque", NMM, inThread + onFace);

        double working = sheet.put("working force", N, pressureMpa * circle(gasketInsideMm) / studs);
        double stiffness = sheet.put("stud stiffness", N_PER_MM, stud.stiffnessNPerMm());
        sheet.put("cone diameter", MM, clamped.coneMm());
        double clampStiffness = sheet.put("clamp stiffness", N_PER_MM, clamped.stiffnessNPerMm());
        double ratio = sheet.put("stiffness ratio", NONE, clampStiffness / stiffness);
        double added = sheet.put("force added to the stud", N, working / (1 + ratio));
        double relieved = sheet.put("force taken off the clamp", N, working - added);
        double largest = sheet.put("largest stud force", N, preload + added);
        double remaining = sheet.put("remaining clamp force", N, preload - relieved);
        sheet.put("safety against opening", NONE, preload / relieved);
        sheet.put("stretch from preload", MM, preload / stiffness);
        sheet.put("stretch added", MM, added / stiffness);
        sheet.put("largest stretch", MM, largest / stiffness);
        sheet.atLeast("stays sealed", N, remaining, sealing);
        strength.calculate(sheet, stud, preload, largest, inThread);
    }
}
