package guidetube.control;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Waits for the camera to read the standing tool, and holds each reading against the encoder. */
final class Measuring {
    /** Long enough to ride out a few spoilt or late frames. */
    private static final double PATIENCE_S = 1.5;

    private final MachineState state;
    private final Supervisor supervisor;
    private CameraTracker.@Nullable View latest;

    Measuring(MachineState state, Supervisor supervisor) {
        this.state = state;
        this.supervisor = supervisor;
    }

    CameraTracker.View measure() {
        return measure(state.axis.state().nanos(), 0, view -> true);
    }

    /** A reading off the target counts only if the one before agrees, since late frames show the guide still on its way. */
    CameraTracker.View measureToTrim(double targetDeg) {
        double windowDeg = state.tool.trimWindowDeg();
        double[] beforeDeg = {targetDeg};
        return measure(state.axis.state().nanos(), 0, view -> {
            boolean steady = Math.abs(view.angleDeg() - beforeDeg[0]) <= windowDeg;
            beforeDeg[0] = view.angleDeg();
            return steady || Math.abs(view.angleDeg() - targetDeg) <= windowDeg;
        });
    }

    /** The first reading that shows what is wanted, or the last one when the extra time has run out. */
    CameraTracker.View measure(long exposedAfter, double extraS, Predicate<CameraTracker.View> wanted) {
        Reference reference = state.angle.reference();
        long since = state.clock.nanos();
        latest = null;
        supervisor.await("the camera", PATIENCE_S + extraS, () -> {
            CameraTracker.View view = state.camera.look(reference, Math.max(exposedAfter, state.axis.stillSince()));
            if (view == null) {
                return false;
            }
            latest = view;
            return !state.angle.disagreesWith(view.angleDeg()) && wanted.test(view);
        });
        CameraTracker.View view = latest;
        if (view == null) {
            throw state.camera.blindSince(since);
        }
        if (state.angle.disagreesWith(view.angleDeg())) {
            throw state.angle.disagreement(view.angleDeg());
        }
        return view;
    }
}
