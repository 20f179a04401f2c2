package guidetube.vision;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A camera's intrinsics at one resolution, in OpenCV's pinhole model.
 *
 * @param distortion k1, k2, p1, p2, k3, k4, k5, k6, s1, s2, s3, s4; a shorter list is filled up with zeros
 */
public record CameraModel(int width, int height, double fx, double fy, double cx, double cy, List<Double> distortion) {
    private static final int COEFFICIENTS = 12;

    public CameraModel {
        Require.between("image_width", width, 160, 8192);
        Require.between("image_height", height, 120, 6100);
        Require.between("the focal length fx", fx, width / 10.0, width * 20.0);
        Require.between("the focal length fy", fy, width / 10.0, width * 20.0);
        Require.between("the principal point's x", cx, 0, width);
        Require.between("the principal point's y", cy, 0, height);
        distortion.forEach(value -> Require.between("a distortion coefficient", value, -1e6, 1e6));
        if (distortion.stream().skip(COEFFICIENTS).anyMatch(value -> value != 0)) {
            throw new BadInputException("the tilted-sensor model is not supported; calibrate without it");
        }
        List<Double> filled = new ArrayList<>(distortion);
        while (filled.size() < COEFFICIENTS) {
            filled.add(0.0);
        }
        distortion = List.copyOf(filled.subList(0, COEFFICIENTS));
    }

    /** Whether there is a pixel on every side of this place, to interpolate between. */
    boolean covers(double u, double v) {
        return u >= 0 && v >= 0 && u < width - 1.01 && v < height - 1.01;
    }

    Optional<String> wrongResolution(Picture picture) {
        return picture.width() == width && picture.height() == height
                ? Optional.empty()
                : Optional.of(Text.format(
                        "wrong resolution: the frame is %d x %d, and the camera file is for %d x %d",
                        picture.width(), picture.height(), width, height));
    }
}
