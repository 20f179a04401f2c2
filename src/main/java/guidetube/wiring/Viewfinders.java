package guidetube.wiring;

import guidetube.service.Viewfinder;
import guidetube.sim.CalibratorRenderer;
import guidetube.sim.Lens;
import guidetube.sim.SimCamera;
import guidetube.sim.SimCamera.Exposure;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraModel;
import guidetube.vision.Capture;
import guidetube.vision.LiveCamera;
import guidetube.vision.Picture;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The live picture, from the camera's newest frame whether or not the control loop looks at that one. */
final class Viewfinders {
    private Viewfinders() {}

    private static long framesUpTo(Optional<Exposure> newest) {
        return newest.map(exposure -> exposure.number() + 1).orElse(0L);
    }

    record Real(LiveCamera camera, LateSensor sensor) implements Viewfinder {
        @Override
        public long frameNumber() {
            return camera.frames();
        }

        @Override
        public Optional<byte[]> picture() {
            return camera.newest(Long.MIN_VALUE).flatMap(sensor.get()::liveView);
        }
    }

    /** For the simulator's numeric camera, whose frames have no pixels. Their number still shows that it is alive. */
    static final class WithoutPictures implements Viewfinder {
        private final SimCamera camera;
        private volatile long frames;

        WithoutPictures(SimCamera camera) {
            this.camera = camera;
        }

        /** On the plant's thread. */
        void expose() {
            frames = framesUpTo(camera.newest(Long.MIN_VALUE));
        }

        @Override
        public long frameNumber() {
            return frames;
        }

        @Override
        public Optional<byte[]> picture() {
            return Optional.empty();
        }
    }

    /** The plant's thread only notes what the camera sees. The pixels are drawn on the thread that wants them. */
    static final class Simulated implements Viewfinder {
        private final SimCamera camera;
        private final LateSensor sensor;
        private final Lens lens;
        private final Calibrator calibrator;
        private volatile Optional<Exposure> newest = Optional.empty();
        private @Nullable CalibratorRenderer renderer;
        private long mountSeed;

        Simulated(SimCamera camera, LateSensor sensor, CameraModel model, Calibrator calibrator) {
            this.camera = camera;
            this.sensor = sensor;
            this.calibrator = calibrator;
            lens = CameraSimulation.lens(model);
        }

        /** On the plant's thread. */
        void expose() {
            newest = camera.newest(Long.MIN_VALUE);
        }

        @Override
        public long frameNumber() {
            return framesUpTo(newest);
        }

        @Override
        public Optional<byte[]> picture() {
            return newest.map(this::draw).flatMap(sensor.get()::liveView);
        }

        private Capture draw(Exposure exposure) {
            if (renderer == null || mountSeed != exposure.mountSeed()) {
                mountSeed = exposure.mountSeed();
                renderer = camera.renderer(calibrator, lens, mountSeed);
            }
            byte[] pixels =
                    renderer.render(exposure.angleDeg(), exposure.liftMm(), exposure.scene(), exposure.number());
            return new Capture.Taken(exposure.arrivedNanos(), new Picture(lens.width(), lens.height(), pixels));
        }
    }
}
