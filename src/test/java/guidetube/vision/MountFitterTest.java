package guidetube.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Measurement;
import guidetube.control.Sighting;
import guidetube.sim.Lens;
import guidetube.sim.Tolerance;
import guidetube.sim.Tolerances;
import guidetube.tool.ToolProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** The fit on tools with a workshop's tolerances. */
class MountFitterTest {
    /** Square, so that the calibrator stays in view any way up, and small, so that it is drawn quickly. */
    private static final Lens SMALL = new Lens(640, 640, 720, 720, 322, 317, -0.15, 0.03, 0, 0, 0);

    private static final Tolerances BUILT =
            Tolerances.drawn(1).with(Tolerance.ECCENTRICITY_MM, 0.04).with(Tolerance.LIFT_TWIST_DEG, 0);
    private static final RenderedMount RENDERED =
            new RenderedMount(ToolProfile.DUAL_GUIDE_TUBE, Lens.DEFAULT, 1, BUILT);
    private static final MountFitter.Fit FIT = RENDERED.fitToShapesAlone();

    @Test
    void whatRepeatsIsLearnedAndNoLongerCountsAsUncertainty() {
        assertThat(learned("runout")).isCloseTo(0.04, within(0.008));
        assertThat(learned("lens_centre")).isCloseTo(Math.abs(BUILT.of(Tolerance.CENTRE_PX)), within(1.5));
        assertThat(learned("line_wander")).isBetween(0.003, 0.015);

        var reader = new Reader(FIT.mount());
        for (double angleDeg = -85; angleDeg < 90; angleDeg += 34) {
            for (double liftMm : new double[] {0, 27.75}) {
                var reading = (Sighting.Reading)
                        reader.read(RENDERED.frame(angleDeg, liftMm)).sighting();
                assertThat(reading.uncertaintyDeg()).isLessThan(0.012);
                assertThat(reading.angleDeg()).isCloseTo(angleDeg, within(0.1));
            }
        }
    }

    @Test
    void aCameraThatIsKnockedAfterTheFitIsNoticed() {
        try (var cv = new OpenCv()) {
            Mat shift = cv.own(new Mat(2, 3, CvType.CV_64F));
            shift.put(0, 0, 1, 0, 3, 0, 1, 0);
            Mat image = RENDERED.frame(10, 0).picture().toMat(cv);
            Imgproc.warpAffine(image, image, shift, image.size());

            var refusal = (Sighting.Refusal) new Reader(FIT.mount())
                    .read(new Capture.Taken(0, Picture.of(image)))
                    .sighting();
            assertThat(refusal.reason()).contains("camera has moved");
        }
    }

    @Test
    void aMountFileKeepsWhatWasLearned(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mount.json"), MountFile.text(FIT.mount()));

        assertThat(MountFile.read(file)).isEqualTo(FIT.mount());
    }

    @ParameterizedTest
    @CsvSource({"180, false", "90, false", "-90, true", "0, true", "180, true", "38, false"})
    void theCameraMayHangAnyWayUp(double rollDeg, boolean mirrored) {
        var rendered = new RenderedMount(ToolProfile.DUAL_GUIDE_TUBE, SMALL, 2, BUILT.withCamera(rollDeg, mirrored));
        Mount mount = rendered.fitToShapesAlone().mount();

        var reading =
                (Sighting.Reading) new Reader(mount).read(rendered.frame(41, 0)).sighting();
        assertThat(reading.angleDeg()).isCloseTo(41, within(0.1));
        assertThat(mount.pose().mirrored()).isEqualTo(mirrored);
    }

    @ParameterizedTest
    @CsvSource({
        "FOCAL_LENGTH,          0.04, Focal length against the camera file",
        "CENTRE_PX,             20,   Picture centre against the camera file",
        "SLOPE_DEG,             0.4,  Wedge angle against the drawing",
        "SLOPED_LINE_WANDER_MM, 0.04, Wander of the engraved lines",
        "ECCENTRICITY_MM,       0.2,  Run-out of the calibrator",
        "LEAN_DEG,              0.3,  Lean of the calibrator",
        "LIFT_DRIFT_MM,         0.3,  Sideways drift of the calibrator",
    })
    void aTermPastItsBoundIsRefusedWithTheFigure(Tolerance term, double size, String named) {
        var rendered = new RenderedMount(
                ToolProfile.DUAL_GUIDE_TUBE, SMALL, 3, Tolerances.drawn(2).with(term, size));

        assertThatThrownBy(rendered::fitToShapesAlone)
                .cause()
                .hasMessageContaining(named)
                .hasMessageContaining("and the limit is");
    }

    private static double learned(String key) {
        return FIT.learned().stream()
                .filter(term -> term.key().equals(key))
                .mapToDouble(Measurement::value)
                .findFirst()
                .orElseThrow();
    }
}
