package guidetube.journal;

import guidetube.tubesheet.ListedTube;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One examination's visits and status within a job. The status follows the last thing that happened to it. */
final class ExaminationHistory {
    private record Standing(TubeStatus status, String reason, String excusedBy) {
        static final Standing NEW = new Standing(TubeStatus.WAITING, "", "");
    }

    /** What cancelling a retest goes back to. The standing is null if the retest added the examination. */
    private record BeforeRetest(
            ListedTube listed,
            boolean extra,
            @Nullable Instant retested,
            @Nullable Standing standing) {}

    private final List<Visit> visits = new ArrayList<>(1);
    private ListedTube listed;
    private boolean extra;
    private Standing standing = Standing.NEW;
    private @Nullable BeforeRetest beforeRetest;
    private JobSheet.@Nullable Closure closure;
    private @Nullable Instant retested;
    private long askedAfterVisit;

    ExaminationHistory(ListedTube listed, boolean extra) {
        this.listed = listed;
        this.extra = extra;
    }

    ListedTube listed() {
        return listed;
    }

    boolean extra() {
        return extra;
    }

    TubeStatus status() {
        return isClosedOff() ? TubeStatus.SKIPPED : standing.status;
    }

    JobTube snapshot() {
        Standing shown = closure != null && isClosedOff()
                ? new Standing(TubeStatus.SKIPPED, closure.reason(), closure.by())
                : standing;
        return new JobTube(listed, extra, shown.status, shown.reason, List.copyOf(visits), shown.excusedBy, retested);
    }

    /** While its tube is closed, an examination that would be open is excused. Null opens the tube again. */
    void closeOff(JobSheet.@Nullable Closure why) {
        closure = why;
    }

    /** Asks for it again, in these words, or for the first time if it was just {@code added}. */
    void retest(ListedTube asked, String why, boolean added, Instant time, long lastVisit) {
        if (beforeRetest == null && (added || extra || standing.status != TubeStatus.WAITING)) {
            beforeRetest = new BeforeRetest(listed, extra, retested, added ? null : standing);
        }
        listed = asked;
        extra = false;
        retested = time;
        askedAfterVisit = lastVisit;
        become(TubeStatus.WAITING, why);
    }

    boolean hasPendingRetest() {
        return beforeRetest != null;
    }

    /** Whether only a retest that has not been run asks for it. */
    boolean isOnlyARetest() {
        return beforeRetest != null && beforeRetest.standing == null;
    }

    void cancelRetest() {
        if (beforeRetest != null && beforeRetest.standing != null) {
            listed = beforeRetest.listed;
            extra = beforeRetest.extra;
            retested = beforeRetest.retested;
            standing = beforeRetest.standing;
            beforeRetest = null;
        }
    }

    void excuse(String why, String by) {
        if (standing.status != TubeStatus.COMPLETE) {
            standing = new Standing(TubeStatus.SKIPPED, why, by);
        }
    }

    void start(Visit visit) {
        visits.add(visit);
        beforeRetest = null;
        become(TubeStatus.INTERRUPTED, "");
    }

    /**
     * Records the end of a visit. A retest requested during the run stays queued, and an examination excused during the
     * run stays excused unless the run was complete.
     */
    void end(Visit visit, String note) {
        if (!replace(visit)) {
            return;
        }
        boolean completesExcused = standing.status == TubeStatus.SKIPPED && visit.status() == TubeStatus.COMPLETE;
        if (standing.status == TubeStatus.INTERRUPTED || completesExcused) {
            become(visit.status(), note);
        }
        if (beforeRetest != null) {
            beforeRetest = new BeforeRetest(
                    beforeRetest.listed,
                    beforeRetest.extra,
                    beforeRetest.retested,
                    new Standing(visit.status(), note, ""));
        }
    }

    /** Takes a complete visit that was made for another examination and covers this one, unless it predates the request. */
    void credit(Visit visit) {
        if (standing.status != TubeStatus.COMPLETE && visit.number() > askedAfterVisit) {
            start(visit);
            become(TubeStatus.COMPLETE, "covered by visit " + visit.number());
        }
    }

    /** The probe may have been in another tube. That undoes an excuse too, whose reason may be what the probe met there. */
    void doubtPosition(Visit visit, String why) {
        if (replace(visit)) {
            beforeRetest = null;
            become(TubeStatus.SUSPECT, why);
        }
    }

    /** The data is no good, but the tube was the right one: an excuse stands, and a restriction is not rammed again. */
    void doubtData(Visit visit, String why) {
        Visit.End end = visit.end();
        if (replace(visit) && (end == null || end.outcome() != Outcome.RESTRICTED)) {
            beforeRetest = null;
            if (standing.status != TubeStatus.SKIPPED) {
                become(TubeStatus.SUSPECT, why);
            }
        }
    }

    boolean has(Visit visit) {
        return visits.stream().anyMatch(own -> own.number() == visit.number());
    }

    /** Replaces the visit of the same number, if it has one, and returns whether that is its latest. */
    boolean replace(Visit visit) {
        for (int index = visits.size() - 1; index >= 0; index--) {
            if (visits.get(index).number() == visit.number()) {
                visits.set(index, visit);
                return index == visits.size() - 1;
            }
        }
        return false;
    }

    private boolean isClosedOff() {
        return closure != null && standing.status.open();
    }

    private void become(TubeStatus status, String reason) {
        standing = new Standing(status, reason, "");
    }
}
