package guidetube.control;

import java.time.Instant;

/** Time. Deadlines use {@link #nanos}; wall time, which can jump, only labels records. */
public interface Clock {
    /** Monotonic, from an arbitrary origin. */
    long nanos();

    Instant now();

    /** In simulation, this is what lets the plant move. */
    void sleep(long nanos);
}
