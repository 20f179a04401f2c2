package guidetube.wiring;

import guidetube.Internal;
import guidetube.control.Clock;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Real time. */
@Internal
public final class SystemClock implements Clock {
    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public Instant now() {
        return Instant.now();
    }

    @Override
    public void sleep(long nanos) {
        long end = nanos() + nanos;
        for (long left = nanos; left > 0; left = end - nanos()) {
            LockSupport.parkNanos(left);
        }
    }
}
