package guidetube.control;

import guidetube.Text;
import guidetube.tool.ToolProfile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The camera as a calibrated instrument: only frames exposed after standstill, in the tool's own angles. */
final class CameraTracker {
    /** Covers the jitter of the latency and half an exposure. */
    private static final double LATENCY_MARGIN_S = 0.03;

    /** A reading of a standing tool. */
    record View(double angleDeg, double liftMm, double uncertaintyDeg) {
        /** What the end switch's edge, and so the zero, may be out by. It comes off the tolerance. */
        private static final double ZERO_UNCERTAINTY_DEG = 0.035;

        boolean isWithin(double toleranceDeg, double targetDeg) {
            return Math.abs(angleDeg - targetDeg) <= toleranceDeg - ZERO_UNCERTAINTY_DEG - uncertaintyDeg;
        }
    }

    private final AngleSensor camera;
    private final ToolProfile tool;
    private @Nullable View view;
    private @Nullable String refusal;
    private long frameAt;
    private long viewAt;

    CameraTracker(AngleSensor camera, ToolProfile tool, long now) {
        this.camera = camera;
        this.tool = tool;
        frameAt = now;
        viewAt = now;
    }

    /** Reads a frame that has not been read before and was exposed after the given time, if one has come. */
    @Nullable
    View look(Reference reference, long exposedAfter) {
        long earliest = exposedAfter + Nanos.of(reference.latencyS() + LATENCY_MARGIN_S);
        Optional<Sighting> sighting = camera.look(Math.max(earliest, frameAt + 1));
        if (sighting.isEmpty()) {
            return null;
        }
        frameAt = sighting.get().arrivedNanos();
        if (sighting.get() instanceof Sighting.Refusal refused) {
            refusal = refused.reason();
        } else if (sighting.get() instanceof Sighting.Reading reading) {
            if (reading.uncertaintyDeg() <= tool.toleranceDeg() / 4) {
                refusal = null;
                viewAt = frameAt;
                view = new View(reference.cameraDeg(reading), reading.liftMm(), reading.uncertaintyDeg());
                return view;
            }
            refusal = Text.format("the reading is uncertain by %.2f°", reading.uncertaintyDeg());
        }
        return null;
    }

    /** Says why nothing has been read since the given time. */
    RuntimeException blindSince(long since) {
        if (refusal == null || frameAt - since < 0) {
            refusal = "no frames are arriving";
        }
        return Fault.Kind.CAMERA.because("The camera cannot read the calibrator: " + refusal + ".");
    }

    void forgetMount() {
        camera.forgetMount();
        view = null;
        refusal = null;
    }

    long viewAt() {
        return viewAt;
    }

    Snapshot.Camera snapshot(long stillSince) {
        if (view == null || refusal != null) {
            return new Snapshot.Camera(null, null, false, refusal);
        }
        Double liftMm = tool.calibrator().risesWithGuides() ? view.liftMm : null;
        return new Snapshot.Camera(view.angleDeg, liftMm, viewAt - stillSince > 0, null);
    }
}
