package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Entry;
import guidetube.journal.Outcome;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import org.jspecify.annotations.Nullable;

/** One guide's probe: its push permit, what its pusher says, and the visit that it is on. */
final class ProbeLink {
    private final Guide guide;
    private final Pusher pusher;
    private final Logbook logbook;
    private final Lapse lapse;
    private Pusher.Order order;
    private Pusher.@Nullable Report report;
    private boolean declaredClear;
    private @Nullable Long visit;

    ProbeLink(Guide guide, Pusher pusher, Clock clock, Logbook logbook, long firstSerial) {
        lapse = new Lapse(clock);
        this.guide = guide;
        this.pusher = pusher;
        this.logbook = logbook;
        order = new Pusher.Order(firstSerial, null);
    }

    void update() {
        if (permitted()) {
            lapse.requireUnbroken(order.serial());
        }
        report = pusher.exchange(order).orElse(null);
        if (report != null && !report.clear()) {
            declaredClear = false;
        }
        if (permitted()) {
            lapse.renewed();
        } else if (report != null && report.serial() == order.serial()) {
            lapse.givenUp();
        }
    }

    ProbeState state() {
        if (permitted() || lapse.pending() || (report != null && !report.clear())) {
            return ProbeState.IN;
        }
        if (report != null && report.serial() == order.serial()) {
            return ProbeState.CLEAR;
        }
        return declaredClear ? ProbeState.DECLARED_CLEAR : ProbeState.UNKNOWN;
    }

    boolean clear() {
        ProbeState state = state();
        return state == ProbeState.CLEAR || state == ProbeState.DECLARED_CLEAR;
    }

    /** Holds until the next permit, or until the pusher says otherwise. */
    void declareClear() {
        declaredClear = true;
    }

    boolean permitted() {
        return order.tube() != null;
    }

    void begin(long number) {
        visit = number;
    }

    void permit(ListedTube tube) {
        declaredClear = false;
        order = new Pusher.Order(order.serial() + 1, tube);
        update();
    }

    void check() {
        ListedTube tube = order.tube();
        if (tube == null) {
            return;
        }
        if (report == null) {
            throw Fault.Kind.PUSHER.because(
                    "The " + Text.word(guide) + " pusher is silent, with its probe permitted in " + tube.id() + ".");
        }
        Pusher.Result result = result();
        if (result != null && !result.tube().equals(tube.id())) {
            throw Fault.Kind.WRONG_TUBE.because("The " + Text.word(guide) + " pusher reports a run in " + result.tube()
                    + ", but its guide is under " + tube.id() + ".");
        }
    }

    /** Ends the visit once the pusher has given its result, and says whether the visit is over. */
    boolean collect() {
        Pusher.Result result = result();
        if (result != null) {
            end(result.outcome(), result.note(), result.group());
        }
        return visit == null;
    }

    void abort(String why) {
        end(Outcome.ABORTED, why, "");
    }

    Snapshot.Probe snapshot() {
        ListedTube tube = order.tube();
        return new Snapshot.Probe(state(), tube == null ? null : tube.id());
    }

    private Pusher.@Nullable Result result() {
        return permitted() && report != null && report.serial() == order.serial() ? report.result() : null;
    }

    private void end(Outcome outcome, String note, String group) {
        if (permitted()) {
            order = new Pusher.Order(order.serial() + 1, null);
            update();
        }
        if (visit != null) {
            logbook.write(new Entry.VisitEnded(visit, outcome, note, group));
            visit = null;
        }
    }
}
