package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.tool.ToolProfile;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tolerance in the picture, measured against a picture of the ideal tool on the same mount. */
class CalibratorRendererTest {
    private static final ToolProfile TOOL = ToolProfile.DUAL_GUIDE_TUBE;
    /** The default camera with its picture cut down to a strip, which is quick to draw. */
    private static final Lens STRIP = new Lens(48, 960, 1200, 1200, 23.5, 479.5, 0, 0, 0, 0, 0);

    private static final double PX_PER_MM = 1200.0 / (110 - 30);
    private static final long MOUNT = 1;
    private static final CalibratorRenderer IDEAL = new CalibratorRenderer(TOOL.calibrator(), STRIP, MOUNT);
    private static final Backdrop RAYS =
            new Backdrop(TOOL.calibrator(), 30, STRIP, Tolerances.IDEAL, new SplittableRandom(MOUNT));

    private static CalibratorRenderer with(Tolerance term, double size) {
        return new CalibratorRenderer(TOOL, STRIP, MOUNT, Tolerances.IDEAL.with(term, size));
    }

    /** How far a line has risen in the picture: the difference from the ideal one, over that one's gradient. */
    private static double risePx(CalibratorRenderer built, double angleDeg, double liftMm, boolean sloped) {
        byte[] ideal = IDEAL.render(angleDeg, liftMm, Scene.ORDINARY, 0);
        byte[] seen = built.render(angleDeg, liftMm, Scene.ORDINARY, 0);
        double heightMm = liftMm + (sloped ? TOOL.calibrator().gapMm(angleDeg) : 0);
        int line = rowAt(heightMm);
        int width = STRIP.width();
        double product = 0;
        double square = 0;
        for (int at = (line - 14) * width; at < (line + 14) * width; at++) {
            double gradient = (grey(ideal, at + width)
                            - grey(ideal, at - width)
                            + grey(seen, at + width)
                            - grey(seen, at - width))
                    / 4.0;
            product += gradient * (grey(seen, at) - grey(ideal, at));
            square += gradient * gradient;
        }
        return product / square;
    }

    private static int rowAt(double heightMm) {
        return IntStream.range(0, STRIP.height())
                .filter(row -> RAYS.rows[row].heightMm()[STRIP.width() / 2] < heightMm)
                .findFirst()
                .orElseThrow();
    }

    private static int grey(byte[] pixels, int at) {
        return Byte.toUnsignedInt(pixels[at]);
    }

    private static DoubleStream swing() {
        return IntStream.rangeClosed(-18, 18).mapToDouble(stop -> 5 * stop);
    }

    @Test
    void aWedgeErrorRaisesTheSlopedLineAlone() {
        CalibratorRenderer built = with(Tolerance.SLOPE_DEG, 0.04);
        double expectedMm = Math.toRadians(130) * 30 * (Math.tan(Math.toRadians(10.04)) - Math.tan(Math.toRadians(10)));

        assertThat(risePx(built, 0, 0, true)).isCloseTo(expectedMm * PX_PER_MM, Percentage.withPercentage(20));
        assertThat(risePx(built, 0, 0, false)).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"BASE_LINE_WANDER_MM,false", "SLOPED_LINE_WANDER_MM,true"})
    void eachLineWandersByItself(Tolerance term, boolean sloped) {
        CalibratorRenderer built = with(term, 0.02);

        double rmsPx = Math.sqrt(swing().map(angle -> Math.pow(risePx(built, angle, 0, sloped), 2))
                .average()
                .orElseThrow());

        assertThat(rmsPx).isCloseTo(0.02 / Math.sqrt(2) * PX_PER_MM, Percentage.withPercentage(25));
        assertThat(risePx(built, 0, 0, !sloped)).isCloseTo(0, within(0.02));
    }

    /** Metal that comes nearer looks lower, since the camera is 26 mm above the base line and 80 mm from it. */
    @ParameterizedTest
    @CsvSource({"RADIUS_MM,0.1,0.0325", "ECCENTRICITY_MM,0.1,0.0325", "LEAN_DEG,0.06,0.0314"})
    void theBaseLineShowsHowTheCalibratorIsTurnedAndFitted(Tolerance term, double size, double mostMm) {
        CalibratorRenderer built = with(term, size);

        double mostPx = swing().map(angle -> Math.abs(risePx(built, angle, 0, false)))
                .max()
                .orElseThrow();

        assertThat(mostPx).isCloseTo(mostMm * PX_PER_MM, Percentage.withPercentage(25));
    }

    @Test
    void theCalibratorDriftsOnlyAsItRises() {
        CalibratorRenderer built = with(Tolerance.LIFT_DRIFT_MM, 0.1);
        double towards = Tolerances.IDEAL.direction(Tolerance.LIFT_DRIFT_MM);
        double strokeMm = TOOL.lift().strokeMm();
        double aboveCameraMm = strokeMm + TOOL.calibrator().gapMm(0) - 26;
        double expectedMm =
                -0.1 * (Math.cos(towards) * Math.tan(Math.toRadians(10)) + Math.sin(towards) * aboveCameraMm / 80);

        assertThat(risePx(built, 0, 0, true)).isCloseTo(0, within(0.01));
        assertThat(risePx(built, 0, strokeMm, true)).isCloseTo(expectedMm * PX_PER_MM, within(0.06));
    }

    @Test
    void theLensDiffersFromItsFile() {
        var tolerances = Tolerances.IDEAL
                .with(Tolerance.FOCAL_LENGTH, 0.003)
                .with(Tolerance.CENTRE_PX, 4)
                .with(Tolerance.DISTORTION_K1, 0.005);
        Lens lens = tolerances.trueLens(STRIP);

        assertThat(lens.fy()).isCloseTo(1203.6, within(1e-9));
        assertThat(Math.hypot(lens.cx() - STRIP.cx(), lens.cy() - STRIP.cy())).isCloseTo(4, within(1e-9));
        assertThat(lens.k1()).isEqualTo(0.005);
        assertThat(new CalibratorRenderer(TOOL, STRIP, MOUNT, tolerances).render(0, 0, Scene.ORDINARY, 0))
                .isEqualTo(new CalibratorRenderer(TOOL.calibrator(), lens, MOUNT).render(0, 0, Scene.ORDINARY, 0));
    }

    /** The last four take a pixel's place in the picture, from its middle, to its place in the upright picture. */
    @ParameterizedTest
    @CsvSource({"180,false,-1,0,0,-1", "90,false,0,-1,1,0", "-90,false,0,1,-1,0", "0,true,-1,0,0,1", "180,true,1,0,0,-1"
    })
    void aRolledOrMirroredCameraSeesTheSameSceneTurned(
            double rollDeg, boolean mirrored, int xx, int xy, int yx, int yy) {
        int half = 100;
        int side = 2 * half + 1;
        var square = new Lens(side, side, 240, 240, half, half, -0.16, 0, 0, 0, 0);
        var mounting = Tolerances.IDEAL.withCamera(rollDeg, mirrored);
        byte[] upright = new CalibratorRenderer(TOOL.calibrator(), square, MOUNT).render(20, 0, Scene.ORDINARY, 0);
        byte[] turned = new CalibratorRenderer(TOOL, square, MOUNT, mounting).render(20, 0, Scene.ORDINARY, 0);

        int[] differences = new int[side * side];
        Arrays.setAll(differences, at -> {
            int x = at % side - half;
            int y = at / side - half;
            return Math.abs(grey(turned, at) - grey(upright, (yx * x + yy * y + half) * side + xx * x + xy * y + half));
        });

        // Noise and specks alone make 2.8 levels.
        assertThat(IntStream.of(differences).average().orElseThrow()).isLessThan(3.2);
    }
}
