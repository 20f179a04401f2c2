package guidetube.vision;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.BadInputException;
import guidetube.Text;
import guidetube.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The camera file: intrinsics as OpenCV's calibration tools write them, in YAML, XML or JSON. */
public final class CameraFile {
    private static final int LIMIT_BYTES = 3 << 20;
    private static final String DEFAULT = "/calibration/camera.yml";
    private static final int VERSION = 1;
    private static final Set<Integer> DISTORTION_SIZES = Set.of(4, 5, 8, 12, 14);

    private CameraFile() {}

    /** An empty name means the default camera file. */
    public static CameraModel load(String file) {
        String text = file.isEmpty() ? defaultText() : read(file);
        try {
            return parse(OpenCvStorage.parse(text));
        } catch (BadInputException e) {
            throw new BadInputException(file + " is not a usable camera file: " + e.getMessage(), e);
        }
    }

    /** The file's text. */
    public static String read(String file) {
        return TextFile.read(Path.of(file), LIMIT_BYTES);
    }

    /** The camera's first five distortion coefficients are written, which is the model that we calibrate. */
    static String text(CameraModel camera, double reprojectionErrorPx) {
        return Text.format(
                """
                %%YAML:1.0
                ---
                guidetube_version: %d
                image_width: %d
                image_height: %d
                camera_matrix: !!opencv-matrix
                   rows: 3
                   cols: 3
                   dt: d
                   data: [ %.4f, 0., %.4f, 0., %.4f, %.4f, 0., 0., 1. ]
                distortion_coefficients: !!opencv-matrix
                   rows: 5
                   cols: 1
                   dt: d
                   data: [ %s ]
                avg_reprojection_error: %.4f
                """,
                VERSION,
                camera.width(),
                camera.height(),
                camera.fx(),
                camera.cx(),
                camera.fy(),
                camera.cy(),
                camera.distortion().stream()
                        .limit(5)
                        .map(k -> Text.format("%.8f", k))
                        .collect(joining(", ")),
                reprojectionErrorPx);
    }

    private static CameraModel parse(JsonNode file) {
        if (file.path("guidetube_version").asInt() > VERSION) {
            throw new BadInputException("it is from a newer guidetube; this one reads version " + VERSION);
        }
        var keys = new CameraKeys(file);
        keys.requirePinhole();
        List<Double> matrix = matrix(keys);
        List<Double> distortion = distortion(keys);
        List<Double> size = keys.find("cameraResolution", "image_size", "resolution")
                .orElseGet(() -> Stream.concat(
                                keys.require("image_width", "width").stream(),
                                keys.require("image_height", "height").stream())
                        .toList());
        if (size.size() != 2) {
            throw new BadInputException("the resolution must be one width and one height");
        }
        return new CameraModel(
                size.get(0).intValue(),
                size.get(1).intValue(),
                matrix.get(0),
                matrix.get(4),
                matrix.get(2),
                matrix.get(5),
                distortion);
    }

    private static List<Double> matrix(CameraKeys keys) {
        List<Double> matrix = keys.require("camera_matrix", "intrinsic_matrix", "mtx", "K");
        String form = "camera_matrix must be [fx, 0, cx, 0, fy, cy, 0, 0, 1]";
        if (matrix.size() == 9 && matrix.get(2) == 0 && matrix.get(5) == 0 && matrix.get(6) != 0) {
            // MATLAB writes it so, and also counts pixels from 1, which the file does not show.
            throw new BadInputException(
                    form + ", and this one is transposed; if it is from MATLAB, also take 1 off cx and cy");
        }
        if (matrix.size() != 9 || Stream.of(1, 3, 6, 7).anyMatch(i -> matrix.get(i) != 0) || matrix.get(8) != 1) {
            throw new BadInputException(form);
        }
        return matrix;
    }

    private static List<Double> distortion(CameraKeys keys) {
        List<Double> distortion =
                keys.require("distortion_coefficients", "dist_coeffs", "dist_coeff", "distortion_coeffs", "dist", "D");
        if (!DISTORTION_SIZES.contains(distortion.size())) {
            throw new BadInputException(
                    "distortion_coefficients must hold 4, 5, 8, 12 or 14 numbers, not " + distortion.size());
        }
        if (distortion.size() == 4 && keys.find("D").isPresent() && !keys.namesModel()) {
            throw new BadInputException(
                    "four numbers named D are usually a fisheye model's; if they are k1, k2, p1 and p2, add 'distortion_model: plumb_bob'");
        }
        return distortion;
    }

    private static String defaultText() {
        try (var in = requireNonNull(CameraFile.class.getResourceAsStream(DEFAULT), DEFAULT)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
