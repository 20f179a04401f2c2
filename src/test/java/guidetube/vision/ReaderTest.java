package guidetube.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Sighting;
import guidetube.sim.Lens;
import guidetube.sim.Scene;
import guidetube.tool.ToolProfile;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Pixel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.imgproc.Imgproc;

class ReaderTest {
    private static final RenderedMount RENDERED = new RenderedMount(ToolProfile.DUAL_GUIDE_TUBE, 4);
    private static final Mount MOUNT = RENDERED.fit();
    private static final Reader READER = new Reader(MOUNT);

    static List<SampleMount> samples() {
        return List.of(SampleMount.DARK, SampleMount.BRIGHT);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsIndependentlyRayTracedFramesAndRefusesTheBlindOnes(SampleMount sample) {
        var reader = new Reader(sample.fit());
        var reasons = Map.of(
                "dark", "too dark",
                "white", "overexposed",
                "absent", "no calibrator in view",
                "covered", "the sloped line is hidden");
        assertThat(sample.truths()).isNotEmpty().allSatisfy(truth -> {
            Sighting sighting = reader.read(ImageDecoder.read(truth.image())).sighting();
            if (truth.kind().equals("blind")) {
                assertThat(reason(sighting)).isEqualTo(reasons.get(truth.condition()));
            } else {
                double mostOffDeg = truth.kind().equals("ordinary") ? 0.03 : 0.1;
                assertThat(reading(sighting).angleDeg()).isCloseTo(truth.angleDeg(), within(mostOffDeg));
                assertThat(reading(sighting).liftMm()).isCloseTo(truth.liftMm(), within(0.1));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void acceptsNoWrongReadingWhateverThePoseAndTheOcclusion(long seed) {
        var trial = OcclusionTrial.run(seed, 60);

        assertThat(trial.wrong()).isEmpty();
        assertThat(trial.read()).as("refusing everything would prove nothing").isGreaterThan(trial.frames() / 6);
    }

    @ParameterizedTest
    @CsvSource({"-93, 0", "-93, 27.75", "0, 13", "93, 0", "93, 27.75"})
    void readsFromHardStopToHardStop(double angleDeg, double liftMm) {
        Capture frame = RENDERED.frame(angleDeg, liftMm);

        Sighting.Reading reading = reading(READER.read(frame).sighting());

        assertThat(reading.angleDeg()).isCloseTo(angleDeg, within(0.02));
        assertThat(reading.liftMm()).isCloseTo(liftMm, within(0.02));
        assertThat(reading.uncertaintyDeg()).isBetween(0.0005, 0.01);
        assertThat(reading.arrivedNanos()).isEqualTo(frame.arrivedNanos());
    }

    @Test
    void readsAnotherResolutionThroughAnotherLens() {
        var lens = new Lens(800, 600, 700, 704, 409, 291, -0.3, 0.1, 0.002, -0.001, -0.01);
        var rendered = new RenderedMount(ToolProfile.DUAL_GUIDE_TUBE, lens, 5);

        Sighting sighting =
                new Reader(rendered.fit()).read(rendered.frame(41.3, 27)).sighting();

        assertThat(reading(sighting).angleDeg()).isCloseTo(41.3, within(0.03));
    }

    @Test
    void readsAColourJpeg() {
        byte[] jpeg;
        try (var cv = new OpenCv()) {
            Mat colour = cv.mat();
            Imgproc.cvtColor(RENDERED.frame(-20, 0).picture().toMat(cv), colour, Imgproc.COLOR_GRAY2BGR);
            Core.multiply(colour, new Scalar(0.5, 0.9, 1.1), colour);
            jpeg = Picture.jpeg(cv, colour, 85);
        }

        assertThat(reading(READER.read(ImageDecoder.decode(jpeg, 0)).sighting()).angleDeg())
                .isCloseTo(-20, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({
        "DARK, too dark",
        "OVEREXPOSED, overexposed",
        "COVERED, the sloped line is hidden",
        "NO_CALIBRATOR, no calibrator in view"
    })
    void saysWhyItCannotSee(Scene scene, String reason) {
        Capture.Taken frame = RENDERED.frame(10, 0, scene);

        assertThat(reason(READER.read(frame).sighting())).isEqualTo(reason);
        assertThat(CalibratorSearch.whyNotSeen(frame.picture(), MOUNT.camera(), MOUNT.calibrator()))
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void seesTheCalibratorWithoutAMount(SampleMount sample) {
        assertThat(sample.truths()).allSatisfy(truth -> {
            Picture picture = ((Capture.Taken) ImageDecoder.read(truth.image())).picture();
            assertThat(CalibratorSearch.whyNotSeen(picture, sample.camera(), MOUNT.calibrator())
                            .isPresent())
                    .isEqualTo(truth.kind().equals("blind"));
        });
    }

    @Test
    void refusesAJpegThatIsCutOffAnywhere() {
        byte[] whole = RENDERED.frame(10, 0).picture().jpeg(80);

        for (int length : new int[] {2, 200, whole.length / 2, whole.length - 1}) {
            Capture cut = ImageDecoder.decode(Arrays.copyOf(whole, length), 0);
            assertThat(reason(READER.read(cut).sighting())).isEqualTo("the JPEG is cut off");
        }
        Capture padded = ImageDecoder.decode(Arrays.copyOf(whole, whole.length + 512), 0);
        assertThat(READER.read(padded).sighting()).isInstanceOf(Sighting.Reading.class);
    }

    @Test
    void refusesWhatIsNoImage() {
        for (byte[] bytes : List.of(new byte[0], new byte[] {1, 2, 3})) {
            assertThat(reason(READER.read(ImageDecoder.decode(bytes, 0)).sighting()))
                    .contains("not an image");
        }
    }

    @Test
    void refusesTheWrongResolution() {
        var small = new Capture.Taken(0, new Picture(640, 480, new byte[640 * 480]));

        assertThat(reason(READER.read(small).sighting())).contains("wrong resolution", "640 x 480", "1280 x 960");
    }

    @Test
    void refusesOnceTheCameraHasBeenKnockedAside() {
        try (var cv = new OpenCv()) {
            Mat shift = cv.own(new Mat(2, 3, CvType.CV_64F));
            shift.put(0, 0, 1, 0, 3, 0, 1, 0);
            Mat image = RENDERED.frame(10, 0).picture().toMat(cv);
            Imgproc.warpAffine(image, image, shift, image.size());

            assertThat(reason(
                            READER.read(new Capture.Taken(0, Picture.of(image))).sighting()))
                    .contains("camera has moved");
        }
    }

    @Test
    void refusesAGrooveWhoseEdgeIsFilledIn() {
        Capture.Taken frame = RENDERED.frame(10, 0);
        byte[] pixels = frame.picture().pixels();
        byte[] original = pixels.clone();
        int width = frame.picture().width();
        CylinderView view = MOUNT.view();
        // Everything above the base line's centre moves down a pixel, which narrows the groove from one side.
        for (double bearingDeg = -60; bearingDeg < 60; bearingDeg += 0.05) {
            Pixel centre = view.pixel(bearingDeg, 0);
            for (int up = 0; up < 20; up++) {
                int at = ((int) centre.v() - up) * width + (int) centre.u();
                pixels[at] = original[at - width];
            }
        }

        assertThat(reason(READER.read(frame).sighting())).isEqualTo("something lies along the edge of a line");
    }

    private static Sighting.Reading reading(Sighting sighting) {
        assertThat(sighting).isInstanceOf(Sighting.Reading.class);
        return (Sighting.Reading) sighting;
    }

    private static String reason(Sighting sighting) {
        assertThat(sighting).isInstanceOf(Sighting.Refusal.class);
        return ((Sighting.Refusal) sighting).reason();
    }
}
