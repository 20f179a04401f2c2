package guidetube.sim;

/** The simulator's time is a count of nanoseconds. */
final class SimTime {
    static final long MICRO = 1_000;
    static final long MILLI = 1_000_000;
    static final long SECOND = 1_000_000_000;
    static final long NEVER = Long.MAX_VALUE;

    private SimTime() {}

    static long of(double seconds) {
        return Math.round(seconds * SECOND);
    }

    static double seconds(long nanos) {
        return nanos * 1e-9;
    }
}
