package guidetube.check.elements;

import static java.lang.Math.PI;
import static java.lang.Math.log;

import guidetube.Internal;
import guidetube.check.DesignInput;
import guidetube.check.InputOrder;

/** The metal under a nut as a spring: two hollow cones, base to base. */
@Internal
public record ClampedParts(
        @DesignInput("outside diameter of the nut's face") double nutFaceMm,
        @DesignInput("diameter of the hole") double holeMm,
        @DesignInput("clamped length") double lengthMm,
        @DesignInput("modulus of elasticity") double modulusMpa,

        @DesignInput("tangent of the pressure cone's half angle")
        double coneSlope) {
    public ClampedParts {
        InputOrder.below("hole_mm", holeMm, "nut_face_mm", nutFaceMm);
    }

    double coneMm() {
        return nutFaceMm + 2 * lengthMm * coneSlope;
    }

    double stiffnessNPerMm() {
        double spread = (nutFaceMm + holeMm) * (coneMm() - holeMm) / ((nutFaceMm - holeMm) * (coneMm() + holeMm));
        return modulusMpa * PI * holeMm * coneSlope / log(spread);
    }
}
