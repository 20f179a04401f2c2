package guidetube.service;

import guidetube.control.Fault;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.control.Refused;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the control loop and a peer on the network leave word for each other. Neither side waits, and neither side's
 * word outlives {@link Pusher#PERMIT_LIFE}: a silent peer reports nothing, and a hung loop permits nothing.
 *
 * @param <O> the order
 * @param <R> the report
 */
public final class Remote<O, R> {
    private static final long LIFE_NANOS = Pusher.PERMIT_LIFE.toNanos();

    /** The standing order, and how long any permit in it has left. */
    public record Standing<O>(O order, long validMs) {}

    private record Renewal<O>(O order, long nanos) {}

    private record Word<R>(String name, R report, long nanos) {}

    private final LongSupplier nanoTime;
    private volatile @Nullable Renewal<O> renewal;
    private volatile @Nullable Word<R> word;

    /** The time is real even in simulation, since the peer's is. */
    public Remote(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** The control loop's side, which has the shape of the peers' ports. A permit that has expired is not renewed. */
    public Optional<R> exchange(O order) {
        long now = nanoTime.getAsLong();
        Renewal<O> last = renewal;
        if (last != null && now - last.nanos >= LIFE_NANOS && isPermit(order) && order.equals(last.order)) {
            throw Fault.Kind.CLOCK.because("A permit lapsed, because the host stood still for over a second.");
        }
        renewal = new Renewal<>(order, now);
        return heard().map(Word::report);
    }

    /** The peer's side. Two machines that are set up for one role would otherwise speak for each other. */
    public Standing<O> report(String name, R report) {
        heard().filter(other -> !other.name.equals(name)).ifPresent(other -> {
            throw new Refused(other.name + " is reporting in this role already");
        });
        Renewal<O> latest = renewal;
        if (latest == null) {
            throw new Refused("the service is still starting");
        }
        long now = nanoTime.getAsLong();
        word = new Word<>(name, report, now);
        return new Standing<>(latest.order, Math.max(0, (latest.nanos + LIFE_NANOS - now) / 1_000_000));
    }

    private boolean isPermit(O order) {
        return (order instanceof Pusher.Order push && push.tube() != null)
                || (order instanceof Manipulator.Order move && move.destination() != null);
    }

    public boolean isSilent() {
        return heard().isEmpty();
    }

    private Optional<Word<R>> heard() {
        return Optional.ofNullable(word).filter(last -> nanoTime.getAsLong() - last.nanos <= LIFE_NANOS);
    }
}
