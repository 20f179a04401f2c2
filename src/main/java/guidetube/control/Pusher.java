package guidetube.control;

import guidetube.journal.Outcome;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The machine that feeds one guide's probe.
 *
 * <p>Each cycle renews the standing order. A permit lapses at the peer when it is not renewed, so a dead host permits
 * nothing. Each grant and each withdrawal has a new serial, which reports echo: a "clear" that was sent before the peer
 * saw the withdrawal does not count.
 */
public interface Pusher {
    /** How long a push or move permit outlives its last renewal. */
    Duration PERMIT_LIFE = Duration.ofSeconds(1);

    /** Renews the order, and returns the latest report, or nothing when the peer is silent. Never waits. */
    Optional<Report> exchange(Order order);

    /** Whether its reports only repeat what a person has said. They then end as any statement does. */
    default boolean manual() {
        return false;
    }

    /**
     * What the pusher may do now.
     *
     * @param tube the push permit, good for one run; null means do not feed. Withdrawing a probe is always allowed.
     */
    record Order(long serial, @Nullable ListedTube tube) {}

    /**
     * What the pusher says of itself.
     *
     * @param serial the latest order that it has seen
     * @param clear its probe is wholly back inside the guide
     * @param result how the run under that order ended, once it has
     * @param stuck its probe is still in the tube, and will not come back without help
     */
    record Report(long serial, boolean clear, @Nullable Result result, boolean stuck) {
        public Report(long serial, boolean clear, @Nullable Result result) {
            this(serial, clear, result, false);
        }
    }

    /**
     * How a run ended.
     *
     * @param tube the pusher's echo of the tube that it ran
     * @param group the label of the pusher's own calibration group, or empty
     */
    record Result(TubeId tube, Outcome outcome, String note, String group) {}
}
