package guidetube.check;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

/** Areas, and trigonometry in the degrees that the published methods use. */
final class Geometry {
    private Geometry() {}

    static double square(double x) {
        return x * x;
    }

    static double circle(double diameter) {
        return PI * square(diameter) / 4;
    }

    static double ring(double outside, double inside) {
        return circle(outside) - circle(inside);
    }

    static double diameterOf(double area) {
        return sqrt(4 * area / PI);
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    static double atan(double slope) {
        return Math.toDegrees(Math.atan(slope));
    }
}
