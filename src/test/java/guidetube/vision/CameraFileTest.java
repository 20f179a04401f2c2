package guidetube.vision;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.BadInputException;
import guidetube.sim.Lens;
import guidetube.vision.geometry.CameraPose;
import guidetube.vision.geometry.Pixel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point3;

class CameraFileTest {
    private static final CameraModel CAMERA =
            new CameraModel(640, 480, 610.5, 611, 322, 238.25, List.of(-0.2, 0.05, 0.001, 0.0, 0.0));

    @TempDir
    Path folder;

    @Test
    void theDefaultFileDescribesTheSimulatorsLens() {
        assertThat(CameraFile.load("")).isEqualTo(RenderedMount.model(Lens.DEFAULT));
    }

    @Test
    void readsWhatItWritesAlsoAfterAWindowsEditor() throws IOException {
        String text = CameraFile.text(CAMERA, 0.2);
        Path utf16 = Files.writeString(folder.resolve("utf16.yml"), text.replace("\n", "\r\n"), UTF_16);

        assertThat(load(text)).isEqualTo(CAMERA);
        assertThat(load("\uFEFF" + text)).isEqualTo(CAMERA);
        assertThat(CameraFile.load(utf16.toString())).isEqualTo(CAMERA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yml", "xml", "json"})
    void readsEachFormThatOpenCvWrites(String form) {
        assertThat(CameraFile.load("src/test/resources/vision/written-by-opencv." + form))
                .isEqualTo(CAMERA);
    }

    @ParameterizedTest
    @CsvSource({
        "image_width: 640, '', it has no image_width",
        "guidetube_version: 1, guidetube_version: 2, newer guidetube",
        "guidetube_version: 1, fisheye_model: 1, fisheye",
        "guidetube_version: 1, Camera_Model: OPENCV_FISHEYE, fisheye",
        "guidetube_version: 1, is_fisheye: true, fisheye",
        "guidetube_version: 1, distortion_model: fov, distortion_model: fov",
        "guidetube_version: 1, xi: 0.9, xi: 0.9",
        "guidetube_version: 1, binning_x: 2, binning_x: 2",
        "guidetube_version: 1, image_width: 1280, Duplicate field",
        "guidetube_version: 1, Image_Width: 1280, disagree",
        "'322.0000, 0., 611.0000, 238.2500, 0., 0.,', '0, 0, 611, 0, 322, 238.25,', transposed",
        "610.5000, .Nan, which is not a number",
        "610.5000, -610, focal length",
        "610.5000, '610,5', camera_matrix must be",
        "'0.00000000, 0.00000000 ]', ], not 3",
        "'1. ]', 1., not valid YAML"
    })
    void namesWhatIsWrongWithAFile(String right, String wrong, String message) {
        assertThatThrownBy(() -> load(CameraFile.text(CAMERA, 0.2).replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("camera.yml", message);
    }

    @Test
    void readsNestedListsUnderOtherSpellingsOfTheKeys() throws IOException {
        assertThat(load("""
                image_Width: 640
                image_Height: 480
                distortion_model: plumb_bob
                Camera_Matrix: [[610.5, 0, 322], [0, 611, 238.25], [0, 0, 1]]
                dist_coeff: [[-0.2, 0.05, 0.001, 0, 0]]
                ---
                """)).isEqualTo(CAMERA);
    }

    @Test
    void distortsAsOpenCvDoesWithAllTwelveCoefficients() {
        List<Double> k = List.of(-0.2, 0.05, 0.003, -0.002, 0.01, 0.04, -0.03, 0.02, 0.004, -0.005, 0.006, 0.007);
        Pixel pixel = Pixel.of(new CameraModel(640, 480, 600, 610, 322, 238, k), new CameraPose.Ray(0.5, -0.25));

        try (var cv = new OpenCv()) {
            Mat matrix = cv.own(new Mat(3, 3, CvType.CV_64F));
            matrix.put(0, 0, 600, 0, 322, 0, 610, 238, 0, 0, 1);
            Mat zero = cv.own(new MatOfDouble(0, 0, 0));
            var distortion =
                    cv.own(new MatOfDouble(k.stream().mapToDouble(d -> d).toArray()));
            var projected = cv.own(new MatOfPoint2f());
            Calib3d.projectPoints(
                    cv.own(new MatOfPoint3f(new Point3(0.5, -0.25, 1))), zero, zero, matrix, distortion, projected);

            assertThat(projected.get(0, 0)).containsExactly(new double[] {pixel.u(), pixel.v()}, within(1e-3));
        }
    }

    private CameraModel load(String text) throws IOException {
        return CameraFile.load(
                Files.writeString(folder.resolve("camera.yml"), text).toString());
    }
}
