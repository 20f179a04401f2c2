package guidetube.control;

/** A peer that cannot be reached does not hear that its permit is withdrawn, and may use it until it expires. */
final class Lapse {
    private final Clock clock;
    private long expiresAt;

    Lapse(Clock clock) {
        this.clock = clock;
        expiresAt = clock.nanos();
    }

    void renewed() {
        expiresAt = clock.nanos() + Pusher.PERMIT_LIFE.toNanos();
    }

    /** The peer has answered an order that carries no permit. */
    void givenUp() {
        expiresAt = clock.nanos();
    }

    boolean pending() {
        return clock.nanos() - expiresAt < 0;
    }
}
