package guidetube.control;

import guidetube.Internal;
import guidetube.Text;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The machine that feeds one guide's probe.
 *
 * <p>Each cycle renews the standing order. A permit lapses at the peer when it is not renewed, so a dead host permits
 * nothing. Each grant, request and withdrawal has a new serial, which reports echo: a "clear" that was sent before the peer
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
     * @param request what it is asked to do between shots; the tool stands still for as long as there is one
     */
    record Order(
            long serial,
            @Nullable ListedTube tube,
            @Nullable Request request) {
        public Order(long serial, @Nullable ListedTube tube) {
            this(serial, tube, null);
        }
    }

    /**
     * Something that the next shot, or the end of the work, waits for.
     *
     * @param probe the type to fit; empty for the other tasks
     */
    @Internal
    record Request(Task task, String probe) {
        public static Request to(Task task) {
            return new Request(task, "");
        }

        /** As in "waiting for ...". */
        public String describe(Guide guide) {
            String pusher = "the " + Text.word(guide) + " pusher";
            return switch (task) {
                case GET_READY -> pusher + " to be ready";
                case FIT_PROBE -> "a " + probe + " probe on " + pusher;
                case OPEN_GROUP -> "the opening standard on " + pusher;
                case CLOSE_GROUP -> "the closing standard on " + pusher;
            };
        }
    }

    @Internal
    enum Task {
        /** The pusher has said that it is not ready, and may take its time. */
        GET_READY,
        FIT_PROBE,
        /** Run the reference standard, to open a calibration group. */
        OPEN_GROUP,
        /** Run it again, to close the group. */
        CLOSE_GROUP;

        public boolean runsStandard() {
            return this == OPEN_GROUP || this == CLOSE_GROUP;
        }
    }

    /**
     * What the pusher says of itself.
     *
     * @param serial the latest order that it has seen
     * @param clear its probe is wholly back inside the guide
     * @param result how the run under that order ended, once it has
     * @param stuck its probe is still in the tube, and will not come back without help
     */
    record Report(
            long serial,
            boolean clear,
            @Nullable Result result,
            boolean stuck,
            Readiness readiness,
            @Nullable PeerFault fault) {
        public Report(long serial, boolean clear, @Nullable Result result, boolean stuck, Readiness readiness) {
            this(serial, clear, result, stuck, readiness, null);
        }

        public Report(long serial, boolean clear, @Nullable Result result, boolean stuck) {
            this(serial, clear, result, stuck, Readiness.NOT_REPORTED);
        }

        public Report(long serial, boolean clear, @Nullable Result result) {
            this(serial, clear, result, false);
        }
    }

    /**
     * What a pusher says of its probe, apart from where it is.
     *
     * @param ready false holds the work between shots, and is no fault
     * @param runningStandard its probe is in the reference standard, or about to be, so nothing may move
     * @param group its latest calibration group; null if it keeps none
     */
    @Internal
    record Readiness(
            boolean ready,
            boolean runningStandard,
            Probe probe,
            @Nullable Group group) {
        public static final Readiness NOT_REPORTED = new Readiness(true, false, Probe.NOT_REPORTED, null);
    }

    /**
     * A calibration group, as its pusher sees it.
     *
     * @param label differs from that of the group before it
     */
    @Internal
    record Group(String label, GroupState state) {
        public static final Group NONE = new Group("", GroupState.NONE);
    }

    @Internal
    enum GroupState {
        /** The pusher keeps groups, and has none: it has just started, or has given one up. */
        NONE,
        OPEN,
        CLOSED,
        FAILED
    }

    /**
     * How a run ended.
     *
     * @param tube the pusher's echo of the tube that it ran
     * @param group the label of the pusher's own calibration group, or empty
     * @param extent what the probe really covered, or empty
     */
    record Result(TubeId tube, Outcome outcome, String note, String group, String extent) {
        public Result(TubeId tube, Outcome outcome, String note, String group) {
            this(tube, outcome, note, group, "");
        }
    }
}
