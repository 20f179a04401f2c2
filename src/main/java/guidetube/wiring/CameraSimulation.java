package guidetube.wiring;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.sim.CalibratorRenderer;
import guidetube.sim.Lens;
import guidetube.sim.SimCamera;
import guidetube.tool.Calibrator;
import guidetube.vision.CameraModel;
import guidetube.vision.CameraSensor;
import guidetube.vision.Capture;
import guidetube.vision.FrameSource;
import guidetube.vision.Picture;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The simulator's camera as a source of pixels. A frame is drawn only when it is asked for, and only once. */
@Internal
public final class CameraSimulation implements FrameSource {
    private static final int RENDERED_COEFFICIENTS = 5;

    private final SimCamera camera;
    private final Lens lens;
    private final Calibrator calibrator;

    private @Nullable CalibratorRenderer renderer;
    private long mountSeed;
    private @Nullable Capture drawn;

    private CameraSimulation(SimCamera camera, Lens lens, Calibrator calibrator) {
        this.camera = camera;
        this.lens = lens;
        this.calibrator = calibrator;
    }

    /** The fit runs on the caller's thread, so it takes no simulated time and a seed gives the same run every time. */
    public static CameraSensor sensor(SimCamera camera, CameraModel model, Calibrator calibrator) {
        return new CameraSensor(
                new CameraSimulation(camera, lens(model), calibrator), model, calibrator, Runnable::run);
    }

    static Lens lens(CameraModel model) {
        List<Double> k = model.distortion();
        if (k.stream().skip(RENDERED_COEFFICIENTS).anyMatch(value -> value != 0)) {
            throw new BadInputException("the simulator's lens has five distortion coefficients, and the camera file"
                    + " has more; simulate without that file");
        }
        return new Lens(
                model.width(),
                model.height(),
                model.fx(),
                model.fy(),
                model.cx(),
                model.cy(),
                k.get(0),
                k.get(1),
                k.get(2),
                k.get(3),
                k.get(4));
    }

    @Override
    public Optional<Capture> newest(long arrivedAfterNanos) {
        return camera.newest(arrivedAfterNanos).map(this::draw);
    }

    private Capture draw(SimCamera.Exposure exposure) {
        if (drawn == null || drawn.arrivedNanos() != exposure.arrivedNanos()) {
            if (renderer == null || mountSeed != exposure.mountSeed()) {
                mountSeed = exposure.mountSeed();
                renderer = camera.renderer(calibrator, lens, mountSeed);
            }
            byte[] pixels =
                    renderer.render(exposure.angleDeg(), exposure.liftMm(), exposure.scene(), exposure.number());
            drawn = new Capture.Taken(exposure.arrivedNanos(), new Picture(lens.width(), lens.height(), pixels));
        }
        return drawn;
    }
}
