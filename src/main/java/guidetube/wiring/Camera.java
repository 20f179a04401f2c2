package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.control.AngleSensor;
import guidetube.control.Clock;
import guidetube.service.Viewfinder;
import guidetube.settings.Settings;
import guidetube.sim.SimCamera;
import guidetube.sim.Simulation;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraModel;
import guidetube.vision.CameraSensor;
import guidetube.vision.Capture;
import guidetube.vision.LiveCamera;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;

/** The camera of one run: a real one, the simulator's with rendered frames, or the simulator's with numbers alone. */
sealed interface Camera extends AutoCloseable {
    static Camera real(Settings settings, CameraModel model, Clock clock) {
        LiveCamera feed = LiveCamera.open(settings.camera().source(), model, clock);
        Calibrator calibrator = settings.tool().calibrator();
        return new Real(
                feed, new LateSensor(() -> new CameraSensor(feed, model, calibrator, ForkJoinPool.commonPool())));
    }

    static Camera simulated(Settings settings, CameraModel model, Simulation simulation) {
        SimCamera feed = simulation.camera();
        if (settings.simulator().camera() == Settings.SimulatedCamera.NUMERIC) {
            return new Numeric(simulation.numericCamera(), new Viewfinders.WithoutPictures(feed));
        }
        Calibrator calibrator = settings.tool().calibrator();
        var sensor = new LateSensor(() -> CameraSimulation.sensor(feed, model, calibrator));
        return new Rendered(sensor, new Viewfinders.Simulated(feed, sensor, model, calibrator));
    }

    AngleSensor sensor();

    Viewfinder viewfinder();

    /** The frame that the sensor read last, which the recorder keeps with an incident. */
    Optional<Capture> lastFrame();

    /** Loads the vision library now, so that the control loop need not wait for it at its first look. */
    void load();

    /** Shows the viewfinder the newest frame. Call it each cycle, on the control thread. */
    void expose();

    /** Waits for the first attempt to connect. Without this the tool would home, and only then miss its frames. */
    default void awaitConnection() {}

    default void onFailure(Consumer<String> listener) {}

    @Override
    default void close() {}

    sealed interface WithPixels extends Camera {
        @Override
        LateSensor sensor();

        @Override
        default Optional<Capture> lastFrame() {
            return sensor().get().lastFrame();
        }

        @Override
        default void load() {
            sensor().get();
        }
    }

    record Real(LiveCamera feed, LateSensor sensor) implements WithPixels {
        @Override
        public Viewfinder viewfinder() {
            return new Viewfinders.Real(feed, sensor);
        }

        @Override
        public void expose() {
            // Frames arrive on the camera's own thread.
        }

        @Override
        public void awaitConnection() {
            feed.awaitFirstAttempt();
            if (feed.loginRefused()) {
                throw new BadInputException(feed.trouble().orElse("login refused")
                        + "; check the login before you try again, as cameras lock a host out after about five");
            }
        }

        @Override
        public void onFailure(Consumer<String> listener) {
            feed.onFailure(failure -> listener.accept("No frames from " + failure));
        }

        @Override
        public void close() {
            feed.close();
        }
    }

    record Rendered(LateSensor sensor, Viewfinders.Simulated viewfinder) implements WithPixels {
        @Override
        public void expose() {
            viewfinder.expose();
        }
    }

    record Numeric(AngleSensor sensor, Viewfinders.WithoutPictures viewfinder) implements Camera {
        @Override
        public Optional<Capture> lastFrame() {
            return Optional.empty();
        }

        @Override
        public void load() {
            // It reads no pixels.
        }

        @Override
        public void expose() {
            viewfinder.expose();
        }
    }
}
