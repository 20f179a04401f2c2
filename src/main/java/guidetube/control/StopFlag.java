package guidetube.control;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** How a stop reaches the control loop from any thread: checked between serial exchanges, never queued. */
public final class StopFlag {
    private final AtomicReference<@Nullable String> reason = new AtomicReference<>();
    private final AtomicLong stops = new AtomicLong();

    /** Unwinds the drive's work to the supervised cycle, which does the stopping. */
    public static final class Raised extends RuntimeException {
        private Raised() {
            super(null, null, false, false);
        }
    }

    /** Asks for a stop. The reason reads as a sentence, such as "Stopped from the console". */
    public void raise(String why) {
        stops.incrementAndGet();
        reason.compareAndSet(null, why);
    }

    /** A command takes a ticket when it is sent. Any later stop voids the ticket. */
    public long ticket() {
        return stops.get();
    }

    public void throwIfRaised() {
        if (reason.get() != null) {
            throw new Raised();
        }
    }

    /** Lowers the flag, and returns why it was raised. */
    @Nullable
    String take() {
        return reason.getAndSet(null);
    }
}
