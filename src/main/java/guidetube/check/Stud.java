package guidetube.check;

import static guidetube.check.Geometry.circle;

/** A stud as a spring. */
record Stud(
        @About("nominal diameter") double diameterMm,
        @About("core diameter d3") double coreMm,
        @About("loaded length with thread") double threadedMm,

        @About(value = "loaded length without thread", least = 0)
        double plainMm,

        @About("modulus of elasticity") double modulusMpa,

        @About(value = "the nut's compliance, times modulus and diameter", least = 0)
        double nutFactor,

        ScrewThread thread) {
    Stud {
        thread.requireAround(coreMm);
        Order.below("thread.pitch_diameter_mm", thread.pitchDiameterMm(), "diameter_mm", diameterMm);
    }

    double stiffnessNPerMm() {
        return modulusMpa / (threadedMm / circle(coreMm) + plainMm / circle(diameterMm) + nutFactor / diameterMm);
    }
}
