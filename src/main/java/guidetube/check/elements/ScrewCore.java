package guidetube.check.elements;

import static guidetube.check.Geometry.circle;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;

/** The round core of a screw, by the globe valve's method: a section modulus of 0.2 d³, and shear yield at 80 %. */
record ScrewCore(double diameterMm, double yieldMpa) {
    double tensionMpa(double forceN) {
        return forceN / circle(diameterMm);
    }

    double shearMpa(double torqueNmm) {
        return torqueNmm / (0.2 * pow(diameterMm, 3));
    }

    double shearSafety(double shearMpa) {
        return 0.8 * yieldMpa / shearMpa;
    }

    double combinedSafety(double tensionMpa, double shearMpa) {
        return 1 / hypot(tensionMpa / yieldMpa, 1 / shearSafety(shearMpa));
    }
}
