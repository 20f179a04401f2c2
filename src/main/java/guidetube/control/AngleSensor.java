package guidetube.control;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/**
 * The camera that watches the calibrator. No call waits for a frame. Times are when a frame arrived, on the {@link
 * Clock}; it was exposed earlier, by the latency that the mount calibration measures.
 */
public interface AngleSensor {
    /** Reads the newest frame, or returns nothing while no frame has arrived since the given time. */
    Optional<Sighting> look(long arrivedAfterNanos);

    /** A small JPEG of the frame behind the latest reading, as evidence for the records; empty if there is none. */
    byte[] evidence();

    /** Forgets the fitted mount and any sweep. Until the next fit, every frame is refused. */
    void forgetMount();

    /**
     * Keeps the newest frame for the next {@link #fit}.
     *
     * @param nominalDeg the encoder's angle, which backlash puts up to half a degree out
     * @return false while no frame has arrived since the given time
     */
    boolean keepForFit(long arrivedAfterNanos, double nominalDeg, boolean extended);

    /**
     * How far the guide turned between the last two kept frames, to a fifth or better. It needs no fitted mount, and
     * gives nothing if the frames do not tell. The control loop polls the result.
     */
    default Future<OptionalDouble> roughTurnDeg() {
        return CompletableFuture.completedFuture(OptionalDouble.empty());
    }

    /** Fits the mount to the kept frames. That takes too long for the control loop, which polls the result. */
    Future<CameraFit> fit();
}
