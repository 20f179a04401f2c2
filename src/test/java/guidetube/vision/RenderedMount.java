package guidetube.vision;

import guidetube.sim.CalibratorRenderer;
import guidetube.sim.Lens;
import guidetube.sim.Scene;
import guidetube.sim.Tolerances;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;

/** One mount as the simulator draws it. */
final class RenderedMount {
    static final CameraModel CAMERA = CameraFile.load("");

    final ToolProfile tool;
    private final CameraModel camera;
    private final CalibratorRenderer renderer;
    private long frames;

    RenderedMount(ToolProfile tool, long seed) {
        this(tool, Lens.DEFAULT, seed);
    }

    RenderedMount(ToolProfile tool, Lens lens, long seed) {
        this(tool, lens, seed, Tolerances.IDEAL);
    }

    /** The lens is the one that the camera file describes. */
    RenderedMount(ToolProfile tool, Lens lens, long seed, Tolerances tolerances) {
        this.tool = tool;
        camera = model(lens);
        renderer = new CalibratorRenderer(tool, lens, seed, tolerances);
    }

    static CameraModel model(Lens lens) {
        List<Double> distortion = List.of(lens.k1(), lens.k2(), lens.p1(), lens.p2(), lens.k3());
        return new CameraModel(lens.width(), lens.height(), lens.fx(), lens.fy(), lens.cx(), lens.cy(), distortion);
    }

    Capture.Taken frame(double angleDeg, double liftMm) {
        return frame(angleDeg, liftMm, Scene.ORDINARY);
    }

    Capture.Taken frame(double angleDeg, double liftMm, Scene scene) {
        frames++;
        byte[] pixels = renderer.render(angleDeg, liftMm, scene, frames);
        return new Capture.Taken(frames, new Picture(camera.width(), camera.height(), pixels));
    }

    /** Seven stops retracted and two extended, at their true angles. */
    List<SweepFrame> sweep() {
        List<SweepFrame> sweep = new ArrayList<>();
        for (int third : new int[] {-3, -2, -1, 0, 1, 2, 3, -2, 2}) {
            boolean extended = sweep.size() >= 7;
            double angleDeg = tool.travel().rangeDeg() * third / 3;
            sweep.add(new SweepFrame(frame(angleDeg, extended ? tool.lift().strokeMm() : 0), angleDeg, extended));
        }
        return sweep;
    }

    /** As {@code vision fit} does it, since the sweep's angles are exact. */
    Mount fit() {
        try {
            return MountFitter.fitToExactAngles(camera, tool.calibrator(), sweep())
                    .mount();
        } catch (MountFitter.NoFit e) {
            throw new AssertionError(e);
        }
    }

    MountFitter.Fit fitToShapesAlone() {
        try {
            return MountFitter.fit(camera, tool.calibrator(), sweep());
        } catch (MountFitter.NoFit e) {
            throw new AssertionError(e);
        }
    }
}
