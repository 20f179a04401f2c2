package guidetube.control;

/** Between the clock's nanoseconds and the profile's seconds. */
public final class Nanos {
    private Nanos() {}

    public static long of(double seconds) {
        return Math.round(seconds * 1e9);
    }

    public static double toSeconds(long nanos) {
        return nanos / 1e9;
    }
}
