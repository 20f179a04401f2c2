package guidetube.sim;

import guidetube.tool.Calibrator;
import guidetube.tool.Lift;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the camera captures and when it arrives, without pixels: {@link CalibratorRenderer} draws those on demand. */
public final class SimCamera {
    private static final long FRAME_TIME = SimTime.SECOND / 30;
    /** Enough for the longest delay that can be injected. */
    private static final int HISTORY = 256;

    /**
     * One frame.
     *
     * @param number seeds the frame's noise. A frozen feed repeats it.
     * @param angleDeg as the camera sees it, so with any bump
     * @param mountSeed picks the camera's pose, and changes when the tool is mounted again
     */
    public record Exposure(
            long number, long arrivedNanos, double angleDeg, double liftMm, long mountSeed, Scene scene) {}

    final Tolerances tolerances;
    final double strokeMm;

    private final SimClock clock;
    private final PlantFaults faults;
    private final SplittableRandom random;
    private final long phase;
    private final long latency;
    private final double[] angles = new double[HISTORY];
    private final double[] lifts = new double[HISTORY];
    private final long[] mounts = new long[HISTORY];
    private final Scene[] scenes = new Scene[HISTORY];

    private long exposed;
    private long nextExposure;
    private long mountSeed;
    /** The last frame before the feed froze or died. */
    private @Nullable Exposure last;
    /** When a delay is injected, this frame is repeated until the feed lags by that much. */
    private long delayedFrom;

    SimCamera(Lift lift, Tolerances tolerances, SimClock clock, PlantFaults faults, SplittableRandom random) {
        this.tolerances = tolerances;
        strokeMm = lift.strokeMm();
        this.clock = clock;
        this.faults = faults;
        this.random = random;
        phase = random.nextLong(1, FRAME_TIME);
        latency = random.nextLong(52 * SimTime.MILLI, 68 * SimTime.MILLI);
        nextExposure = phase;
        mountSeed = random.nextLong();
    }

    /** The newest frame, or nothing while none has arrived since the given time. */
    public Optional<Exposure> newest(long arrivedAfterNanos) {
        Exposure newest = faults.on(Fault.CAMERA_DEAD) ? last : arrived();
        return newest != null && newest.arrivedNanos > arrivedAfterNanos ? Optional.of(newest) : Optional.empty();
    }

    /** The frame last exposed, which has yet to arrive. A live feed spends the time until then on drawing it. */
    public Optional<Exposure> upcoming() {
        return exposed == 0 ? Optional.empty() : Optional.of(frame(exposed - 1, exposed - 1));
    }

    /** The present mount's, for a renderer that is built before the first frame. */
    public long mountSeed() {
        return mountSeed;
    }

    /** Draws one mount of this tool, with its tolerances. The calibrator and the lens are as the host knows them. */
    public CalibratorRenderer renderer(Calibrator calibrator, Lens lens, long mountSeed) {
        return new CalibratorRenderer(calibrator, strokeMm, lens, mountSeed, tolerances);
    }

    /** Whether the frame has the very pixels of an earlier one. */
    boolean repeats(Exposure frame) {
        return frame.arrivedNanos != arrival(frame.number);
    }

    private long arrivedNumber() {
        return Math.floorDiv(clock.nanos() - latency - phase, FRAME_TIME);
    }

    private @Nullable Exposure arrived() {
        long number = arrivedNumber();
        if (number < 0) {
            return null;
        }
        Exposure held = last;
        if (held != null) {
            long noise = faults.on(Fault.CAMERA_FROZEN) ? held.number : number;
            return new Exposure(noise, arrival(number), held.angleDeg, held.liftMm, held.mountSeed, held.scene);
        }
        return frame(number, Math.max(delayedFrom, number - faults.nanos(Fault.CAMERA_DELAYED) / FRAME_TIME));
    }

    private Exposure frame(long number, long showing) {
        int at = (int) (showing % HISTORY);
        return new Exposure(number, arrival(number), angles[at], lifts[at], mounts[at], scenes[at]);
    }

    private long arrival(long number) {
        return phase + number * FRAME_TIME + latency;
    }

    /** The plant ends a step here, so that each frame has the exact pose. */
    long nextExposure() {
        return nextExposure;
    }

    void expose(double angleDeg, double liftMm) {
        int at = (int) (exposed++ % HISTORY);
        nextExposure += FRAME_TIME;
        angles[at] = angleDeg + faults.magnitude(Fault.CAMERA_BUMPED);
        lifts[at] = liftMm;
        mounts[at] = mountSeed;
        scenes[at] = faults.on(Fault.CAMERA_BLINDED)
                ? Scene.COVERED
                : faults.on(Fault.TOOL_REMOVED) ? Scene.NO_CALIBRATOR : Scene.ORDINARY;
        if (last == null) {
            feedChanged();
        }
    }

    void feedChanged() {
        if (!faults.on(Fault.CAMERA_FROZEN) && !faults.on(Fault.CAMERA_STALE) && !faults.on(Fault.CAMERA_DEAD)) {
            last = null;
        } else if (last == null) {
            last = arrived();
        }
    }

    void delayChanged() {
        delayedFrom = Math.max(0, arrivedNumber());
    }

    void remount() {
        mountSeed = random.nextLong();
    }

    long latencyNanos() {
        return latency;
    }
}
