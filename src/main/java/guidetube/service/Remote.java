package guidetube.service;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Fault;
import guidetube.control.Manipulator;
import guidetube.control.Nanos;
import guidetube.control.Pusher;
import guidetube.control.RefusalCode;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A mailbox between the control loop and a peer on the network. Neither side waits, and both the order and the report
 * expire, within {@link Pusher#PERMIT_LIFE}: a silent peer reports nothing, and a hung loop permits nothing.
 *
 * @param <O> the order
 * @param <R> the report
 */
public final class Remote<O, R> {
    /** The order in force, and how long any permit in it has left. */
    public record Standing<O>(O order, long validMs) {}

    /**
     * What a peer finds that reads its order apart from reporting.
     *
     * @param renewals how many cycles of the control loop have renewed an order
     * @param reporter the name that is being heard in this role, if any is
     */
    @Internal
    public record Posted<O>(
            Standing<O> standing, long renewals, @Nullable String reporter) {}

    private record Renewal<O>(O order, long nanos, long count) {}

    private record Received<R>(String name, R report, long nanos) {}

    private final LongSupplier nanoTime;
    private final PeerProtocol protocol;
    private final long lifeNanos;
    private volatile @Nullable Renewal<O> renewal;
    private volatile @Nullable Received<R> received;

    /** The clock is real time even in simulation, since the peer runs in real time. */
    public Remote(LongSupplier nanoTime) {
        this(nanoTime, PeerProtocol.JSON);
    }

    public Remote(LongSupplier nanoTime, PeerProtocol protocol) {
        this.nanoTime = nanoTime;
        this.protocol = protocol;
        lifeNanos = protocol.life.toNanos();
    }

    public PeerProtocol protocol() {
        return protocol;
    }

    /** Called by the control loop on each cycle, as a peer's port. A permit that has expired is not renewed. */
    public Optional<R> exchange(O order) {
        long now = nanoTime.getAsLong();
        Renewal<O> last = renewal;
        if (last != null && now - last.nanos >= lifeNanos && isPermit(order) && order.equals(last.order)) {
            throw Fault.Kind.CLOCK.because("A permit lapsed, because the host stood still for over "
                    + Text.plain(Nanos.toSeconds(lifeNanos)) + " s.");
        }
        renewal = new Renewal<>(order, now, last == null ? 1 : last.count + 1);
        return freshReport().map(Received::report);
    }

    /** Called for the peer. A second name is refused while the first still reports, so that two machines cannot share a role. */
    public Standing<O> report(String name, R report) {
        freshReport().filter(other -> !other.name.equals(name)).ifPresent(other -> {
            throw RefusalCode.PEER_ROLE_TAKEN.because(other.name + " is reporting in this role already");
        });
        Renewal<O> latest = renewal;
        if (latest == null) {
            throw RefusalCode.STARTING.because("the service is still starting");
        }
        long now = nanoTime.getAsLong();
        received = new Received<>(name, report, now);
        return standing(latest, now);
    }

    /** Empty until the control loop's first cycle. */
    public Optional<Posted<O>> posted() {
        return Optional.ofNullable(renewal)
                .map(latest -> new Posted<>(
                        standing(latest, nanoTime.getAsLong()),
                        latest.count,
                        freshReport().map(Received::name).orElse(null)));
    }

    private Standing<O> standing(Renewal<O> latest, long now) {
        return new Standing<>(latest.order, Math.max(0, (latest.nanos + lifeNanos - now) / 1_000_000));
    }

    private boolean isPermit(O order) {
        return (order instanceof Pusher.Order push && push.tube() != null)
                || (order instanceof Manipulator.Order move && move.permits());
    }

    public boolean isSilent() {
        return freshReport().isEmpty();
    }

    private Optional<Received<R>> freshReport() {
        return Optional.ofNullable(received).filter(last -> nanoTime.getAsLong() - last.nanos <= lifeNanos);
    }
}
