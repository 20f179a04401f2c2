package guidetube.campaign;

import guidetube.control.Clock;
import guidetube.control.Pusher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The link to a peer. While the way back lags, the host goes on seeing a report that is no longer true. */
final class PeerLink<R> {
    private record Heard<R>(long nanos, Optional<R> report) {}

    private final Clock clock;
    private final InjectedFaults injected;
    private final Deque<Heard<R>> underWay = new ArrayDeque<>();
    private Optional<R> latest = Optional.empty();
    private long lastSerial;
    private long lastOrderAt;

    PeerLink(Clock clock, InjectedFaults injected) {
        this.clock = clock;
        this.injected = injected;
    }

    /** Sees each order on its way out. */
    void carry(long serial, boolean permit) {
        boolean lapsed = permit && serial == lastSerial && clock.nanos() - lastOrderAt >= Pusher.PERMIT_LIFE.toNanos();
        Rule.FAULT_HOLDS.require(!lapsed, "a permit that had lapsed came back under the same serial");
        lastSerial = serial;
        lastOrderAt = clock.nanos();
    }

    Optional<R> deliver(Optional<R> report) {
        long lagNanos = (long) (injected.peerLagS() * 1e9);
        if (lagNanos == 0) {
            underWay.clear();
            latest = report;
            return report;
        }
        underWay.add(new Heard<>(clock.nanos(), report));
        while (clock.nanos() - underWay.getFirst().nanos >= lagNanos) {
            latest = underWay.remove().report;
        }
        return latest;
    }
}
