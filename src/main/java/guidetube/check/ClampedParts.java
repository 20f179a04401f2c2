package guidetube.check;

import static java.lang.Math.PI;
import static java.lang.Math.log;

/** The metal under a nut as a spring: two hollow cones, base to base. */
record ClampedParts(
        @About("outside diameter of the nut's face") double nutFaceMm,
        @About("diameter of the hole") double holeMm,
        @About("clamped length") double lengthMm,
        @About("modulus of elasticity") double modulusMpa,
        @About("tangent of the pressure cone's half angle") double coneSlope) {
    ClampedParts {
        Order.below("hole_mm", holeMm, "nut_face_mm", nutFaceMm);
    }

    double coneMm() {
        return nutFaceMm + 2 * lengthMm * coneSlope;
    }

    double stiffnessNPerMm() {
        double spread = (nutFaceMm + holeMm) * (coneMm() - holeMm) / ((nutFaceMm - holeMm) * (coneMm() + holeMm));
        return modulusMpa * PI * holeMm * coneSlope / log(spread);
    }
}
