package guidetube.check.elements;

import static guidetube.check.Geometry.circle;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;

/** A stud as a spring. */
@Internal
public record Stud(
        @DesignInput("nominal diameter") double diameterMm,
        @DesignInput("core diameter d3") double coreMm,
        @DesignInput("loaded length with thread") double threadedMm,

        @DesignInput(value = "loaded length without thread", least = 0)
        double plainMm,

        @DesignInput("modulus of elasticity") double modulusMpa,

        @DesignInput(value = "the nut's compliance, times modulus and diameter", least = 0)
        double nutFactor,

        ScrewThread thread) {
    public Stud {
        thread.requireAround(coreMm);
        InputOrder.below("thread.pitch_diameter_mm", thread.pitchDiameterMm(), "diameter_mm", diameterMm);
    }

    double stiffnessNPerMm() {
        return modulusMpa / (threadedMm / circle(coreMm) + plainMm / circle(diameterMm) + nutFactor / diameterMm);
    }
}
