package guidetube.recording;

import guidetube.control.CameraFit;
import guidetube.control.Sighting;
import guidetube.vision.Capture;
import guidetube.vision.Picture;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the last frames that control looked at, until a fault makes them worth their room on the disk. */
final class FaultFrames {
    private static final int BEFORE = 8;
    private static final int AFTER = 4;

    /** A frame with what was read from it, and the mount that it was read with. */
    record Seen(Instant time, Picture picture, @Nullable Sighting sighting, String mount) {}

    private final Supplier<Optional<Capture>> lastFrame;
    private final Deque<Seen> held = new ArrayDeque<>();
    private String mount = "";
    private long lastArrival = Long.MIN_VALUE;
    private int stillWanted;

    FaultFrames(Supplier<Optional<Capture>> lastFrame) {
        this.lastFrame = lastFrame;
    }

    /** Comes after each call of the camera's port that may have read a frame or changed the mount. */
    void follow(Call call, Instant now) {
        if (call.result() instanceof CameraFit.Fitted fitted) {
            mount = fitted.mount();
        } else if (call.is("camera.forgetMount")) {
            mount = "";
        } else if (call.thrown() == null
                && lastFrame.get().orElse(null) instanceof Capture.Taken taken
                && taken.arrivedNanos() != lastArrival) {
            lastArrival = taken.arrivedNanos();
            Sighting sighting = call.result() instanceof Optional<?> looked ? (Sighting) looked.orElse(null) : null;
            held.add(new Seen(now, taken.picture(), sighting, mount));
            if (held.size() > BEFORE) {
                held.remove();
            }
        }
    }

    /** The frames to record with the cycle that is ending. */
    List<Seen> due(boolean newFault) {
        if (!newFault && (stillWanted <= 0 || held.isEmpty())) {
            return List.of();
        }
        List<Seen> due = List.copyOf(held);
        held.clear();
        stillWanted = newFault ? AFTER : stillWanted - due.size();
        return due;
    }
}
