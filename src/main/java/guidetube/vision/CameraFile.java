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
import java.util.ArrayList;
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
        String text = file.isEmpty() ? defaultText() : TextFile.read(Path.of(file), LIMIT_BYTES);
        try {
            return parse(OpenCvStorage.parse(text));
        } catch (BadInputException e) {
            throw new BadInputException(file + " is not a usable camera file: " + e.getMessage(), e);
        }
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
        if (file.path("fisheye_model").asInt() != 0
                || Set.of("equidistant", "fisheye")
                        .contains(file.path("distortion_model").asText())) {
            throw new BadInputException("the fisheye model is not supported; calibrate with the pinhole model");
        }
        List<Double> matrix = numbers(file, "camera_matrix", "cameraMatrix");
        if (matrix.size() != 9 || matrix.get(1) != 0 || matrix.get(8) != 1) {
            throw new BadInputException("camera_matrix must be [fx, 0, cx, 0, fy, cy, 0, 0, 1]");
        }
        List<Double> distortion = numbers(file, "distortion_coefficients", "dist_coeffs", "distCoeffs");
        if (!DISTORTION_SIZES.contains(distortion.size())) {
            throw new BadInputException(
                    "distortion_coefficients must hold 4, 5, 8, 12 or 14 numbers, not " + distortion.size());
        }
        List<Double> size = file.has("cameraResolution")
                ? numbers(file, "cameraResolution")
                : Stream.of("image_width", "image_height")
                        .flatMap(key -> numbers(file, key).stream())
                        .toList();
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

    /** The numbers of a matrix, a list or a single value, under whichever of its names the file uses. */
    private static List<Double> numbers(JsonNode file, String... names) {
        JsonNode node = Stream.of(names)
                .filter(file::has)
                .map(file::get)
                .findFirst()
                .orElseThrow(() -> new BadInputException("it has no " + names[0]));
        JsonNode data = node.has("data") ? node.get("data") : node;
        List<Double> numbers = new ArrayList<>();
        for (JsonNode value : data.isArray() ? data : List.of(data)) {
            try {
                numbers.add(Double.parseDouble(value.asText()));
            } catch (NumberFormatException e) {
                throw new BadInputException(names[0] + " holds '" + value.asText() + "', which is not a number", e);
            }
        }
        return numbers;
    }

    private static String defaultText() {
        try (var in = requireNonNull(CameraFile.class.getResourceAsStream(DEFAULT), DEFAULT)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
