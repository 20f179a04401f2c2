package guidetube.sim.peers;

import guidetube.control.Pusher;
import guidetube.sim.SimClock;

/** A peer's timer on its permit, which expires unless the host keeps renewing it. */
final class PermitWatchdog {
    private static final long LIFE = Pusher.PERMIT_LIFE.toNanos();

    private final SimClock clock;
    private long expiresAt;

    PermitWatchdog(SimClock clock) {
        this.clock = clock;
    }

    void renew(boolean granted) {
        expiresAt = granted ? clock.nanos() + LIFE : 0;
    }

    boolean held() {
        return clock.nanos() < expiresAt;
    }
}
