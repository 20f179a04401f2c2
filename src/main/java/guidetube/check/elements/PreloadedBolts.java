package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.N;
import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** Bolts that share a force and keep a multiple of it in reserve, judged by the greatest shear stress. */
@Internal
public record PreloadedBolts(
        @DesignInput("number of bolts") int count,
        @DesignInput("core diameter d3") double coreMm,
        @DesignInput("yield strength when hot") double yieldMpa,
        @DesignInput("against yielding") double safety,

        @DesignInput(value = "clamp force that remains, over the working force", least = 0)
        double residualFactor,

        ScrewThread thread) {
    /** The source twists a bolt with this share of its largest force. */
    private static final double TIGHTENING_SHARE = 0.85;

    public PreloadedBolts {
        thread.requireAround(coreMm);
    }

    public double preloadN(double workingN) {
        return (1 + residualFactor) * workingN / count;
    }

    public void calculate(Worksheet sheet, double workingN) {
        double force = sheet.put("force on each", N, preloadN(workingN));
        double tension = sheet.put("tension", MPA, force / circle(coreMm));
        double shear =
                sheet.put("shear", MPA, TIGHTENING_SHARE * force * thread.leverMm() / (PI * pow(coreMm, 3) / 16));
        double combined = sheet.put("equivalent stress", MPA, hypot(tension, 2 * shear));
        sheet.atMost("hold", MPA, combined, yieldMpa / safety);
    }
}
