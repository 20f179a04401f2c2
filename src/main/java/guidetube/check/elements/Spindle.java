package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Geometry.cos;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.N;
import static guidetube.check.Unit.NMM;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.min;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** A screw that presses a disc on its seat: twisted above its nut, and pressed and slightly twisted below. */
@Internal
public record Spindle(
        @DesignInput("diameter of the seat") double seatMm,
        @DesignInput("core diameter d3") double coreMm,

        @DesignInput("friction radius where the tip meets the disc")
        double tipRadiusMm,

        @DesignInput("yield strength of the part") double yieldMpa,
        @DesignInput("safety to reach") double leastSafety,
        ScrewThread thread) {
    /** As much again as the pressure's force goes to sealing. */
    private static final double CLOSING_OVER_PRESSURE_FORCE = 2;

    private static final double TIP_CONE_DEG = 30;

    public Spindle {
        thread.requireAround(coreMm);
    }

    public void calculate(Worksheet sheet, double pressureMpa) {
        var core = new ScrewCore(coreMm, yieldMpa);
        sheet.part("Spindle");
        double force = sheet.put("force", N, CLOSING_OVER_PRESSURE_FORCE * pressureMpa * circle(seatMm));
        double inThread = sheet.put("thread torque", NMM, force * thread.leverMm());
        double atTip = sheet.put("tip torque", NMM, force / cos(TIP_CONE_DEG) * thread.friction() * tipRadiusMm);
        double torque = sheet.put("closing torque", NMM, inThread + atTip);
        double shearAbove = sheet.put("shear above the nut", MPA, core.shearMpa(torque));
        double above = sheet.put("safety above the nut", NONE, core.shearSafety(shearAbove));
        double compression = sheet.put("compression below the nut", MPA, core.tensionMpa(force));
        double shearBelow = sheet.put("shear below the nut", MPA, core.shearMpa(atTip));
        double below = sheet.put("safety below the nut", NONE, core.combinedSafety(compression, shearBelow));
        sheet.atLeast("bears closing", NONE, min(above, below), leastSafety);
    }
}
