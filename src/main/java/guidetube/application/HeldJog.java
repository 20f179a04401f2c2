package guidetube.application;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** The hold-to-run signal of one jog, read on every cycle. Once released or not renewed in time, it stays off. */
final class HeldJog implements BooleanSupplier {
    /** With the cycle that notices it, a jog ends within 300 ms of the last renewal. */
    private static final long LIFE_NANOS = 250_000_000;

    private final LongSupplier nanoTime;
    private long renewedAt;
    private boolean released;

    HeldJog(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        renewedAt = nanoTime.getAsLong();
    }

    @Override
    public synchronized boolean getAsBoolean() {
        return !released && nanoTime.getAsLong() - renewedAt <= LIFE_NANOS;
    }

    /** Returns false if it came too late. */
    synchronized boolean renew() {
        boolean held = getAsBoolean();
        if (held) {
            renewedAt = nanoTime.getAsLong();
        }
        return held;
    }

    synchronized void release() {
        released |= getAsBoolean();
    }

    /** Whether it ended for want of a renewal, before its key was released. */
    synchronized boolean lapsed() {
        return !released && !getAsBoolean();
    }
}
