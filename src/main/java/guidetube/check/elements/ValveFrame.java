package guidetube.check.elements;

import static guidetube.check.Geometry.ring;
import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.MPA;
import static java.lang.Math.PI;
import static java.lang.Math.max;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Worksheet;

/** What carries a valve's forces back to its body: the gland's arms, two elliptical yoke legs and the bonnet's neck. */
@Internal
public record ValveFrame(
        @DesignInput("lever of a gland arm") double armLengthMm,
        @DesignInput("of a gland arm") double armWidthMm,
        @DesignInput("of a gland arm") double armHeightMm,
        @DesignInput("bending stress that an arm allows") double armAllowedMpa,
        @DesignInput("long axis of a yoke leg's section") double legLongAxisMm,
        @DesignInput("short axis of a yoke leg's section") double legShortAxisMm,

        @DesignInput("outside diameter of the bonnet's neck")
        double neckOutsideMm,

        @DesignInput("yield strength of the casting when hot")
        double castYieldMpa,

        @DesignInput("of the casting against yielding") double castSafety) {

    public void calculate(Worksheet sheet, double spindleN, double glandBoltN, double neckInsideMm) {
        sheet.part("Frame");
        double arm = sheet.put(
                "bending in a gland arm", MPA, 6 * glandBoltN * armLengthMm / (armWidthMm * square(armHeightMm)));
        double legs = sheet.put("tension in the yoke", MPA, spindleN / (2 * PI * legLongAxisMm * legShortAxisMm / 4));
        double neck = sheet.put("tension in the neck", MPA, spindleN / ring(neckOutsideMm, neckInsideMm));
        sheet.atMost("gland arms hold", MPA, arm, armAllowedMpa);
        sheet.atMost("yoke and neck hold", MPA, max(legs, neck), castYieldMpa / castSafety);
    }
}
