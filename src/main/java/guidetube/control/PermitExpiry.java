package guidetube.control;

/** A peer that cannot be reached does not hear that its permit is withdrawn, and may use it until it expires. */
final class PermitExpiry {
    private final Clock clock;
    private long expiresAt;
    private long grantedUnder = -1;

    /** A host that has just died may have left a permit, which lives until the peer hears from this one. */
    private long inheritedUntil;

    PermitExpiry(Clock clock) {
        this.clock = clock;
        expiresAt = clock.nanos();
        inheritedUntil = expiresAt + Pusher.PERMIT_LIFE.toNanos();
    }

    /** Comes before each handing out of a permit: one that has expired must not come back under the same serial. */
    void requireUnbroken(long serial) {
        if (serial == grantedUnder && !pending()) {
            throw Fault.Kind.CLOCK.because(
                    "A permit lapsed, because the host or its link stood still for over a second.");
        }
        grantedUnder = serial;
    }

    void renewed() {
        expiresAt = clock.nanos() + Pusher.PERMIT_LIFE.toNanos();
    }

    /** The peer has answered an order that carries no permit. */
    void givenUp() {
        expiresAt = clock.nanos();
        inheritedUntil = expiresAt;
    }

    boolean inheritedMayStand() {
        return clock.nanos() - inheritedUntil < 0;
    }

    boolean pending() {
        return clock.nanos() - expiresAt < 0;
    }
}
