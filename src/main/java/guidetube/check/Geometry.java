package guidetube.check;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import guidetube.Internal;

/** Areas, and trigonometry in the degrees that the published methods use. */
@Internal
public final class Geometry {
    private Geometry() {}

    public static double square(double x) {
        return x * x;
    }

    public static double circle(double diameter) {
        return PI * square(diameter) / 4;
    }

    public static double ring(double outside, double inside) {
        return circle(outside) - circle(inside);
    }

    public static double diameterOf(double area) {
        return sqrt(4 * area / PI);
    }

    public static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    public static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    public static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    public static double atan(double slope) {
        return Math.toDegrees(Math.atan(slope));
    }
}
