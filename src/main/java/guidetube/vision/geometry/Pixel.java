package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.vision.CameraModel;
import java.util.List;

/** A place in a picture: u to the right and v downwards. */
@Internal
public record Pixel(double u, double v) {
    /** Projects a line of sight through the lens, with its distortion. */
    public static Pixel of(CameraModel camera, CameraPose.Ray ray) {
        List<Double> k = camera.distortion();
        double x = ray.x();
        double y = ray.y();
        double r2 = x * x + y * y;
        double radial = (1 + r2 * (k.get(0) + r2 * (k.get(1) + r2 * k.get(4))))
                / (1 + r2 * (k.get(5) + r2 * (k.get(6) + r2 * k.get(7))));
        double u = x * radial + 2 * k.get(2) * x * y + k.get(3) * (r2 + 2 * x * x) + r2 * (k.get(8) + r2 * k.get(9));
        double v = y * radial + 2 * k.get(3) * x * y + k.get(2) * (r2 + 2 * y * y) + r2 * (k.get(10) + r2 * k.get(11));
        return new Pixel(camera.cx() + camera.fx() * u, camera.cy() + camera.fy() * v);
    }
}
