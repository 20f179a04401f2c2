package guidetube.vision;

import java.util.Optional;

/** A camera, real or simulated. */
@FunctionalInterface
public interface FrameSource {
    /** The newest frame, or nothing while none has arrived since the given time. Never waits. */
    Optional<Capture> newest(long arrivedAfterNanos);
}
