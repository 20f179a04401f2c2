package guidetube.control;

import guidetube.Text;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.CalibrationGroup.State;
import guidetube.journal.Entry;
import guidetube.journal.Ledger;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The probe on one pusher, and its calibration group. Each change is journalled here, and counts at once: the interlocks
 * cannot wait for the disk. A group's time runs on the monotonic clock, so that setting the date does not stretch it.
 */
final class FittedProbe {
    /** The share of a group's time that is left when the operator is warned, and when it takes no more shots. */
    private static final double WARNING_SHARE = 1.0 / 8;

    private static final double CLOSING_SHARE = 1.0 / 16;

    private record OpenGroup(int number, String label, long dueNanos, long limitNanos) {}

    private final Guide guide;
    private final Clock clock;
    private final Logbook logbook;
    private Probe probe;
    private Duration limit = Duration.ofHours(4);
    private @Nullable OpenGroup group;
    /** Of the latest group, open or not. It is empty if the operator opened that one, and null before the first. */
    private @Nullable String latestLabel;

    private boolean warned;

    FittedProbe(Guide guide, Clock clock, Logbook logbook) {
        this.guide = guide;
        this.clock = clock;
        this.logbook = logbook;
        Ledger ledger = logbook.ledger();
        probe = ledger.probe(logbook.provenance(), guide);
        for (CalibrationGroup earlier : ledger.groups()) {
            if (earlier.guide() == guide && earlier.provenance() == logbook.provenance()) {
                latestLabel = earlier.label();
            }
        }
        ledger.openGroup(logbook.provenance(), guide).ifPresent(this::carryOn);
    }

    /** Holds from the next group on. */
    void limitGroupsTo(Duration time) {
        limit = time;
    }

    Probe probe() {
        return probe;
    }

    /** The number of the open group, or 0. */
    int groupNumber() {
        return group == null ? 0 : group.number;
    }

    /** Once the operator has opened a group, all later visits need one. */
    boolean groupsKeptByOperator() {
        return "".equals(latestLabel);
    }

    /** Whether the open group's time is so short that the closing run must come before another shot. */
    boolean dueToClose() {
        return hasLessLeftThan(CLOSING_SHARE);
    }

    /** Whether a pusher's report would change neither the probe nor the open group. */
    boolean agreesWith(Pusher.Readiness said) {
        return (!said.probe().reported() || said.probe().equals(probe))
                && (said.group() == null
                        || group == null
                        || said.group().equals(new Pusher.Group(group.label, Pusher.GroupState.OPEN)));
    }

    /** One report can close a group, change the probe and open the next, as after an outage of the link. */
    void follow(Pusher.Readiness said) {
        Pusher.Group theirs = said.group();
        if (theirs != null && group != null) {
            switch (theirs.label().equals(group.label) ? theirs.state() : Pusher.GroupState.NONE) {
                case OPEN -> {}
                case CLOSED -> endGroup(State.CLOSED, "");
                case FAILED -> endGroup(State.FAILED, "");
                case NONE -> endGroup(State.NEVER_CLOSED, "its pusher no longer has it open");
            }
        }
        if (said.probe().reported()) {
            fit(said.probe());
        }
        if (theirs != null
                && theirs.state() == Pusher.GroupState.OPEN
                && !theirs.label().equals(latestLabel)) {
            openGroup(theirs.label());
        }
    }

    void watchTheTime() {
        if (hasLessLeftThan(0)) {
            endGroup(State.NEVER_CLOSED, "its time ran out");
        } else if (group != null && !warned && hasLessLeftThan(WARNING_SHARE)) {
            warned = true;
            logbook.write(new Entry.Warned(Text.format(
                    "calibration group %d, of the %s probe, must be closed within %.0f minutes",
                    group.number, Text.word(guide), Nanos.toSeconds(group.dueNanos - clock.nanos()) / 60)));
        }
    }

    void fit(Probe next) {
        if (!next.equals(probe)) {
            endGroup(State.NEVER_CLOSED, "its probe was replaced");
            probe = next;
            logbook.write(new Entry.ProbeFitted(guide, next));
        }
    }

    void openGroup(String label) {
        group = new OpenGroup(logbook.nextGroup(), label, clock.nanos() + limit.toNanos(), limit.toNanos());
        latestLabel = label;
        warned = false;
        logbook.write(new Entry.GroupOpened(group.number, guide, label, limit));
    }

    /** Does nothing if none is open. */
    void endGroup(State end, String note) {
        if (group == null) {
            return;
        }
        logbook.write(new Entry.GroupEnded(group.number, end, note));
        if (end.voidsVisits()) {
            logbook.write(new Entry.Warned(Text.format(
                    "calibration group %d, of the %s probe, %s%s; its examinations must be run again",
                    group.number,
                    Text.word(guide),
                    end == State.FAILED ? "failed" : "was never closed",
                    note.isEmpty() ? "" : " (" + note + ")")));
        }
        group = null;
    }

    Snapshot.@Nullable Group snapshot() {
        return group == null ? null : new Snapshot.Group(group.number, group.label, group.dueNanos, warned);
    }

    /** Across a restart only the wall clock can tell the group's age. */
    private void carryOn(CalibrationGroup open) {
        long limitNanos = open.limit().toNanos();
        long leftS = Duration.between(clock.now(), open.due()).toSeconds();
        long leftNanos = Duration.ofSeconds(
                        Math.max(-1, Math.min(leftS, open.limit().toSeconds())))
                .toNanos();
        group = new OpenGroup(open.number(), open.label(), clock.nanos() + leftNanos, limitNanos);
    }

    private boolean hasLessLeftThan(double share) {
        return group != null && group.dueNanos - clock.nanos() < share * group.limitNanos;
    }
}
