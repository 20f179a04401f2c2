package guidetube.service;

import guidetube.control.Fault;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.control.Refused;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A mailbox between the control loop and a peer on the network. Neither side waits, and both the order and the report
 * expire after {@link Pusher#PERMIT_LIFE}: a silent peer reports nothing, and a hung loop permits nothing.
 *
 * @param <O> the order
 * @param <R> the report
 */
public final class Remote<O, R> {
    private static final long LIFE_NANOS = Pusher.PERMIT_LIFE.toNanos();

    /** The order in force, and how long any permit in it has left. */
    public record Standing<O>(O order, long validMs) {}

    private record Renewal<O>(O order, long nanos) {}

    private record Received<R>(String name, R report, long nanos) {}

    private final LongSupplier nanoTime;
    private volatile @Nullable Renewal<O> renewal;
    private volatile @Nullable Received<R> received;

    /** The clock is real time even in simulation, since the peer runs in real time. */
    public Remote(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** Called by the control loop on each cycle, as a peer's port. A permit that has expired is not renewed. */
    public Optional<R> exchange(O order) {
        long now = nanoTime.getAsLong();
        Renewal<O> last = renewal;
        if (last != null && now - last.nanos >= LIFE_NANOS && isPermit(order) && order.equals(last.order)) {
            throw Fault.Kind.CLOCK.because("A permit lapsed, because the host stood still for over a second.");
        }
        renewal = new Renewal<>(order, now);
        return freshReport().map(Received::report);
    }

    /** Called for the peer. A second name is refused while the first still reports, so that two machines cannot share a role. */
    public Standing<O> report(String name, R report) {
        freshReport().filter(other -> !other.name.equals(name)).ifPresent(other -> {
            throw new Refused(other.name + " is reporting in this role already");
        });
        Renewal<O> latest = renewal;
        if (latest == null) {
            throw new Refused("the service is still starting");
        }
        long now = nanoTime.getAsLong();
        received = new Received<>(name, report, now);
        return new Standing<>(latest.order, Math.max(0, (latest.nanos + LIFE_NANOS - now) / 1_000_000));
    }

    private boolean isPermit(O order) {
        return (order instanceof Pusher.Order push && push.tube() != null)
                || (order instanceof Manipulator.Order move && move.permits());
    }

    public boolean isSilent() {
        return freshReport().isEmpty();
    }

    private Optional<Received<R>> freshReport() {
        return Optional.ofNullable(received).filter(last -> nanoTime.getAsLong() - last.nanos <= LIFE_NANOS);
    }
}
