package guidetube.campaign;

import guidetube.control.Pusher;
import guidetube.journal.Entry;
import guidetube.tool.Guide;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Rules 2 to 4 on the wire to the pushers: what the host must make of their reports, and when it may permit. */
final class PeerRules {
    private final PlantObserver now;
    private final EditRules edits;
    private final PlantObserver.Stopwatch unlatched;
    /** Reported stuck, and the operator has not seen it out since. */
    private final Set<Guide> stuck = EnumSet.noneOf(Guide.class);
    /** Its pusher has answered the latest withdrawal with "clear". */
    private final Set<Guide> home = EnumSet.noneOf(Guide.class);

    private final Set<Guide> feeding = EnumSet.noneOf(Guide.class);
    private final Set<Guide> permitted = EnumSet.noneOf(Guide.class);
    private final Set<Guide> standard = EnumSet.noneOf(Guide.class);
    private final PlantObserver.Stopwatch movingInStandard;
    private boolean located;

    PeerRules(PlantObserver now, EditRules edits) {
        this.now = now;
        this.edits = edits;
        unlatched = now.stopwatch();
        movingInStandard = now.stopwatch();
    }

    /** An order as the host gave it, and the report as the host got it. */
    void exchanged(Guide guide, Pusher.Order order, Optional<Pusher.Report> heard) {
        if (order.tube() == null) {
            permitted.remove(guide);
        } else if (permitted.add(guide)) {
            home.remove(guide);
            edits.permitted(order.tube());
            Rule.CONFIRMED_TO_PUSH.require(
                    located || !now.scenario.checks().required(),
                    "a push is permitted where no position check vouches for the manipulator");
        }
        now.pushOffered = !permitted.isEmpty();
        feeding.remove(guide);
        standard.remove(guide);
        if (order.request() != null && order.request().task() != Pusher.Task.GET_READY) {
            home.remove(guide);
        }
        heard.ifPresent(report -> {
            if (report.stuck()) {
                stuck.add(guide);
                located = false;
            } else if (report.readiness().runningStandard()) {
                standard.add(guide);
            } else if (!report.clear() && home.contains(guide)) {
                feeding.add(guide);
            } else if (report.clear()
                    && order.tube() == null
                    && order.request() == null
                    && report.serial() == order.serial()) {
                home.add(guide);
            }
        });
    }

    void stored(Entry entry) {
        if (entry instanceof Entry.PositionChecked check) {
            located = check.passed();
        }
    }

    void seenOut() {
        stuck.clear();
    }

    void hostDied() {
        stuck.clear();
        home.clear();
        feeding.clear();
        standard.clear();
        permitted.clear();
        now.pushOffered = false;
        located = false;
    }

    void check() {
        Rule.PROBES_CLEAR_TO_MOVE.require(
                !movingInStandard.outlastsReaction(!standard.isEmpty() && now.movePermit),
                "the manipulator is permitted to move while a probe runs the standard");
        boolean alarm = !stuck.isEmpty() || !feeding.isEmpty();
        if (unlatched.outlastsReaction(alarm && !now.actions.latched())) {
            throw Rule.FAULT_HOLDS.broken(
                    stuck.isEmpty()
                            ? "a probe feeds with no permit, and no fault is latched"
                            : "a probe is stuck, and no fault is latched");
        }
    }
}
