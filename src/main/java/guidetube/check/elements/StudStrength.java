package guidetube.check.elements;

import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static java.lang.Math.min;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** A stud against yielding while it is tightened, and against fatigue in service. */
@Internal
public record StudStrength(
        @DesignInput("yield strength of the material") double yieldMpa,

        @DesignInput("gain in yield strength from the thread")
        double yieldFactor,

        @DesignInput("loss of strength with size") double sizeFactor,

        @DesignInput("stress amplitude that the thread endures")
        double enduredAmplitudeMpa,

        @DesignInput("for the way the thread is made") double threadFactor,

        @DesignInput("from the chart, by diameter over root radius")
        double notchFactor,

        @DesignInput("safety to reach while tightening") double leastTighteningSafety,
        @DesignInput("safety to reach in service") double leastFatigueSafety) {
    private static final double ROOT_RADIUS_OVER_PITCH = 0.144;

    void calculate(Worksheet sheet, Stud stud, double preloadN, double largestN, double threadTorqueNmm) {
        sheet.part("Studs");
        var core = new ScrewCore(
                stud.coreMm(), sheet.put("yield strength of the part", MPA, yieldMpa * yieldFactor * sizeFactor));
        double tension = sheet.put("preload stress", MPA, core.tensionMpa(preloadN));
        double shear = sheet.put("tightening shear", MPA, core.shearMpa(threadTorqueNmm));
        sheet.put("safety in tension", NONE, core.yieldMpa() / tension);
        sheet.put("safety in shear", NONE, core.shearSafety(shear));
        double tightening = sheet.put("safety while tightening", NONE, core.combinedSafety(tension, shear));
        sheet.atLeast("bear tightening", NONE, tightening, leastTighteningSafety);

        double largest = sheet.put("largest stress", MPA, core.tensionMpa(largestN));
        sheet.put("mean stress", MPA, (largest + tension) / 2);
        double amplitude = sheet.put("stress amplitude", MPA, (largest - tension) / 2);
        sheet.put(
                "diameter over root radius",
                NONE,
                stud.diameterMm() / (ROOT_RADIUS_OVER_PITCH * stud.thread().pitchMm()));
        double endured =
                sheet.put("limit amplitude", MPA, enduredAmplitudeMpa * threadFactor * sizeFactor * notchFactor);
        double limit = sheet.put("limit stress", MPA, min(tension + 2 * endured, core.yieldMpa()));
        double byStress = sheet.put("fatigue safety by stress", NONE, limit / largest);
        double byAmplitude = sheet.put("fatigue safety by amplitude", NONE, endured / amplitude);
        sheet.atLeast("safe from fatigue", NONE, min(byStress, byAmplitude), leastFatigueSafety);
    }
}
