package guidetube.check.elements;

import static guidetube.check.Geometry.atan;
import static guidetube.check.Geometry.diameterOf;
import static guidetube.check.Geometry.ring;
import static guidetube.check.Unit.DEG;
import static guidetube.check.Unit.MM;
import static guidetube.check.Unit.MM2;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A tube pulled by a force that pulsates from zero, judged on a Smith diagram. */
@Internal
public record PulsatingNeck(
        @DesignInput("outside diameter of the neck") double outsideMm,
        @DesignInput("inside diameter of the neck") double insideMm,
        @DesignInput("fatigue strength under reversed load") double reversedStrengthMpa,

        @DesignInput("fatigue strength under pulsating load")
        double pulsatingStrengthMpa,

        @DesignInput(value = "size factor times surface factor", most = 1)
        double reduction,

        @DesignInput("safety to reach") double leastSafety) {
    public PulsatingNeck {
        InputOrder.below("inside_mm", insideMm, "outside_mm", outsideMm);
        InputOrder.atMost("reversed_strength_mpa", reversedStrengthMpa, "pulsating_strength_mpa", pulsatingStrengthMpa);
    }

    public void calculate(Worksheet sheet, double forceN) {
        double area = sheet.put("section", MM2, ring(outsideMm, insideMm));
        sheet.put("equivalent diameter", MM, diameterOf(area));
        double stress = sheet.put("largest stress", MPA, forceN / area);
        sheet.put("stress amplitude", MPA, stress / 2);
        double reversed = sheet.put("reversed strength of the part", MPA, reversedStrengthMpa * reduction);
        double slope =
                sheet.put("Smith slope", NONE, 1 + (1 - 2 * reversedStrengthMpa / pulsatingStrengthMpa) * reduction);
        sheet.put("Smith angle", DEG, atan(slope));
        double limit = sheet.put("limit stress", MPA, reversed / (1 - slope / 2));
        sheet.put("limit amplitude", MPA, limit / 2);
        sheet.atLeast("safe from fatigue", NONE, sheet.put("safety", NONE, limit / stress), leastSafety);
    }
}
