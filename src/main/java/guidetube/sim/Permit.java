package guidetube.sim;

import guidetube.control.Pusher;

/** A peer's own watch on its permit, which lapses unless the host keeps renewing it. */
final class Permit {
    private static final long LIFE = Pusher.PERMIT_LIFE.toNanos();

    private final SimClock clock;
    private long lapses;

    Permit(SimClock clock) {
        this.clock = clock;
    }

    void renew(boolean granted) {
        lapses = granted ? clock.nanos() + LIFE : 0;
    }

    boolean held() {
        return clock.nanos() < lapses;
    }
}
