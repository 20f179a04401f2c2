package guidetube.check.elements;

import static guidetube.check.Geometry.square;
import static guidetube.check.Unit.MPA;
import static guidetube.check.Unit.NONE;
import static guidetube.check.Unit.UM;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.Fit;
import guidetube.check.InputOrder;
import guidetube.check.Worksheet;

/** A bush pressed into a hub, both elastic thick-walled rings. */
@Internal
public record PressFit(
        @DesignInput("inside diameter of the bush") double boreMm,
        @DesignInput("outside diameter of the hub") double hubOutsideMm,

        @DesignInput(value = "share of the roughness that pressing flattens", least = 0, most = 2)
        double smoothing,

        Fit joint,
        Ring hub,
        Ring bush) {
    public PressFit {
        InputOrder.below("bore_mm", boreMm, "joint.size_mm", joint.sizeMm());
        InputOrder.below("joint.size_mm", joint.sizeMm(), "hub_outside_mm", hubOutsideMm);
        if (joint.minClearanceUm() >= 0) {
            throw new BadInputException(
                    "joint.classes " + joint.classes() + " is a clearance fit, which never presses");
        }
    }

    public record Ring(
            @DesignInput("yield strength") double yieldMpa,
            @DesignInput("against yielding") double safety,
            @DesignInput("modulus of elasticity") double modulusMpa,

            @DesignInput(value = "Poisson's ratio", least = 0, most = 0.5)
            double poisson,

            @DesignInput(value = "Rz of the joint's face", least = 0)
            double roughnessUm) {
        double allowedPressureMpa(double diameterRatio) {
            return (1 - square(diameterRatio)) * yieldMpa / (sqrt(3) * safety);
        }
    }

    public void calculate(Worksheet sheet) {
        double size = joint.sizeMm();
        sheet.part("Press fit");
        double hubRatio = sheet.put("hub diameter ratio", NONE, size / hubOutsideMm);
        double bushRatio = sheet.put("bush diameter ratio", NONE, boreMm / size);
        double hubBears = sheet.put("pressure the hub allows", MPA, hub.allowedPressureMpa(hubRatio));
        double bushBears = sheet.put("pressure the bush allows", MPA, bush.allowedPressureMpa(bushRatio));
        double bushYields = hub.modulusMpa / bush.modulusMpa * (lame(bushRatio) - bush.poisson);
        double compliance = sheet.put("compliance factor", NONE, bushYields + lame(hubRatio) + hub.poisson);
        double strain = sheet.put(
                "relative interference allowed", NONE, compliance * min(hubBears, bushBears) / hub.modulusMpa);
        double allowed = sheet.put("interference allowed", UM, 1000 * strain * size);
        double least = sheet.put("smallest interference", UM, -joint.maxClearanceUm());
        double most = sheet.put("largest interference", UM, -joint.minClearanceUm());
        double flattened = smoothing * (hub.roughnessUm + bush.roughnessUm);
        double pressure = sheet.put(
                "largest pressure", MPA, max(0, most - flattened) / 1000 * hub.modulusMpa / (compliance * size));
        sheet.put("shrinkage of the bore", UM, 2000 * pressure * boreMm / (bush.modulusMpa * (1 - square(bushRatio))));
        sheet.atMost("stays elastic", UM, most, allowed);
        if (least <= flattened) {
            sheet.note("At its loosest, the press fit has no grip left once the roughness is flattened.");
        }
    }

    private static double lame(double diameterRatio) {
        return (1 + square(diameterRatio)) / (1 - square(diameterRatio));
    }
}
