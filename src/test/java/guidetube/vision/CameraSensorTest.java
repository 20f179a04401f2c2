package guidetube.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.sim.Lens;
import guidetube.sim.Scene;
import guidetube.sim.Tolerances;
import guidetube.tool.Calibrator;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraSensorTest {
    private static final RenderedMount RENDERED = new RenderedMount(ToolProfile.DUAL_GUIDE_TUBE, 7);
    private static final List<SweepFrame> SWEEP = RENDERED.sweep();

    private Capture showing = SWEEP.get(0).capture();

    @Test
    void takesItsScaleFromTheEngravingAndNotFromTheEncoder() throws Exception {
        CameraSensor sensor = sensor(RENDERED.tool.calibrator(), Runnable::run);
        double backlashDeg = 0.3;
        for (SweepFrame frame : SWEEP) {
            showing = frame.capture();
            backlashDeg = -backlashDeg;
            assertThat(sensor.keepForFit(0, 1.012 * frame.nominalDeg() + backlashDeg, frame.extended()))
                    .isTrue();
        }

        var fitted = (CameraFit.Fitted) sensor.fit().get();

        double zeroDeg = ((Sighting.Reading) fitted.sweep().get(3)).angleDeg();
        assertThat(zeroDeg).isCloseTo(0, within(0.1));
        for (int i = 0; i < SWEEP.size(); i++) {
            var reading = (Sighting.Reading) fitted.sweep().get(i);
            assertThat(reading.angleDeg() - zeroDeg).isCloseTo(SWEEP.get(i).nominalDeg(), within(0.08));
            assertThat(reading.liftMm()).isCloseTo(SWEEP.get(i).extended() ? 27.75 : 0, within(0.02));
        }
        assertThat(fitted.residualPx()).isBetween(0.001, 0.1);
    }

    @ParameterizedTest
    @CsvSource({"0, false, -88, 5", "180, true, 60, -5", "38, false, 10, 21"})
    void tellsASmallTurnBeforeAnyFitWhicheverWayUpItHangs(
            double rollDeg, boolean mirrored, double fromDeg, double byDeg) throws Exception {
        var mount = new RenderedMount(
                RENDERED.tool, Lens.DEFAULT, 2, Tolerances.drawn(2).withCamera(rollDeg, mirrored));

        assertThat(roughTurnDeg(mount.frame(fromDeg, 0), mount.frame(fromDeg + byDeg, 0)))
                .hasValueCloseTo(byDeg, within(0.1 * Math.abs(byDeg)));
    }

    @Test
    void tellsNoTurnFromAFrozenFeed() throws Exception {
        var frame = (Capture.Taken) showing;

        assertThat(roughTurnDeg(frame, new Capture.Taken(frame.arrivedNanos() + 1, frame.picture())))
                .isEmpty();
    }

    @Test
    void readsEachFrameOnceAndRefusesAFrozenFeed() throws Exception {
        CameraSensor sensor = sensor(RENDERED.tool.calibrator(), Runnable::run);
        assertThat(look(sensor)).isEqualTo(new Sighting.Refusal(showing.arrivedNanos(), "the mount is not calibrated"));
        assertThat(sensor.evidence()).isEmpty();
        assertThat(decoded(sensor.liveView(showing).orElseThrow()).width()).isEqualTo(640);
        fit(sensor, SWEEP).get();

        Capture.Taken frame = RENDERED.frame(33, 0);
        showing = frame;
        assertThat(look(sensor)).isInstanceOf(Sighting.Reading.class).isSameAs(look(sensor));
        assertThat(sensor.look(frame.arrivedNanos())).isEmpty();
        byte[] evidence = sensor.evidence();
        assertThat(evidence).hasSizeBetween(1_000, 10_000);
        assertThat(decoded(evidence).width()).isEqualTo(320);

        showing = new Capture.Taken(frame.arrivedNanos() + 1_000, frame.picture());
        assertThat(look(sensor)).isEqualTo(new Sighting.Refusal(showing.arrivedNanos(), "the feed is frozen"));
        showing = RENDERED.frame(33, 0, Scene.DARK);
        assertThat(look(sensor)).isInstanceOf(Sighting.Refusal.class);
        assertThat(sensor.evidence()).as("still the latest reading's").isEqualTo(evidence);
        showing = RENDERED.frame(33, 0);
        assertThat(look(sensor)).isInstanceOf(Sighting.Reading.class);

        sensor.forgetMount();
        assertThat(look(sensor)).isInstanceOf(Sighting.Refusal.class);
        assertThat(sensor.evidence()).isEmpty();
    }

    @Test
    void ignoresAFitThatEndsAfterTheMountWasForgotten() throws Exception {
        List<Runnable> waiting = new ArrayList<>();
        CameraSensor sensor = sensor(RENDERED.tool.calibrator(), waiting::add);
        Future<CameraFit> fit = fit(sensor, SWEEP);

        sensor.forgetMount();
        waiting.forEach(Runnable::run);

        assertThat(fit.get()).isInstanceOf(CameraFit.Fitted.class);
        showing = RENDERED.frame(0, 0);
        assertThat(look(sensor)).isInstanceOf(Sighting.Refusal.class);
    }

    @Test
    void failsToFitASweepThatShowsNothing() throws Exception {
        List<SweepFrame> dark = SWEEP.stream()
                .map(frame -> new SweepFrame(RENDERED.frame(0, 0, Scene.DARK), frame.nominalDeg(), false))
                .toList();

        assertThat(failure(RENDERED.tool.calibrator(), dark)).contains("most of the 9 frames", "too dark");
    }

    @Test
    void failsToFitWhenTheCalibratorDoesNotTurn() throws Exception {
        List<SweepFrame> still = SWEEP.stream()
                .map(frame -> new SweepFrame(RENDERED.frame(5, 0), frame.nominalDeg(), false))
                .toList();

        assertThat(failure(RENDERED.tool.calibrator(), still)).contains("turned by only 0.0°");
    }

    @Test
    void failsToFitAFrozenFeed() throws Exception {
        Picture picture = RENDERED.frame(5, 0).picture();
        List<SweepFrame> frozen = SWEEP.stream()
                .map(frame -> new SweepFrame(new Capture.Taken(frame.capture().arrivedNanos(), picture), 0, false))
                .toList();

        assertThat(failure(RENDERED.tool.calibrator(), frozen)).contains("the feed is frozen");
    }

    @Test
    void failsToFitAnEngravingOfAnotherSlope() throws Exception {
        var steeper = new Calibrator(30, 30, 133, 0.5, 3, -130, 10.5, true, 110, 26);

        assertThat(failure(steeper, SWEEP)).contains("the calibrator's dimensions");
    }

    private OptionalDouble roughTurnDeg(Capture... frames) throws Exception {
        CameraSensor sensor = sensor(RENDERED.tool.calibrator(), Runnable::run);
        for (Capture frame : frames) {
            showing = frame;
            sensor.keepForFit(0, 0, false);
        }
        return sensor.roughTurnDeg().get();
    }

    private String failure(Calibrator calibrator, List<SweepFrame> sweep) throws Exception {
        return ((CameraFit.Failed) fit(sensor(calibrator, Runnable::run), sweep).get()).reason();
    }

    private CameraSensor sensor(Calibrator calibrator, Executor fitter) {
        FrameSource source = after -> Optional.of(showing).filter(capture -> capture.arrivedNanos() > after);
        return new CameraSensor(source, RenderedMount.CAMERA, calibrator, fitter);
    }

    private Future<CameraFit> fit(CameraSensor sensor, List<SweepFrame> sweep) {
        for (SweepFrame frame : sweep) {
            showing = frame.capture();
            sensor.keepForFit(0, frame.nominalDeg(), frame.extended());
        }
        return sensor.fit();
    }

    private static Sighting look(CameraSensor sensor) {
        return sensor.look(0).orElseThrow();
    }

    private static Picture decoded(byte[] jpeg) {
        return ((Capture.Taken) ImageDecoder.decode(jpeg, 0)).picture();
    }
}
