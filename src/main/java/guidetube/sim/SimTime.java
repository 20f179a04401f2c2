package guidetube.sim;

import guidetube.Internal;

/** The simulator's time is a count of nanoseconds. */
@Internal
public final class SimTime {
    public static final long MICRO = 1_000;
    public static final long MILLI = 1_000_000;
    public static final long SECOND = 1_000_000_000;
    public static final long NEVER = Long.MAX_VALUE;

    private SimTime() {}

    static long of(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static double seconds(long nanos) {
        return nanos * 1e-9;
    }
}
