package guidetube.journal;

import guidetube.tubesheet.ListedTube;
import java.util.ArrayList;
import java.util.List;

/** One tube's visits and status within a job. The status follows the last thing that happened to the tube. */
final class TubeHistory {
    private final List<Visit> visits = new ArrayList<>(1);
    private ListedTube listed;
    private boolean extra;
    private TubeStatus status = TubeStatus.WAITING;
    private String reason = "";

    TubeHistory(ListedTube listed, boolean extra) {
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
        return status;
    }

    JobTube snapshot() {
        return new JobTube(listed, extra, status, reason, List.copyOf(visits));
    }

    /** Retest lists often name tubes alone, so what they leave blank stays as it was. */
    void retest(ListedTube asked, String why) {
        listed = new ListedTube(
                listed.id(),
                or(asked.probe(), listed.probe()),
                or(asked.extent(), listed.extent()),
                or(asked.note(), listed.note()));
        extra = false;
        become(TubeStatus.WAITING, why);
    }

    void skip(String why) {
        if (status != TubeStatus.COMPLETE) {
            become(TubeStatus.SKIPPED, why);
        }
    }

    void start(Visit visit) {
        visits.add(visit);
        become(TubeStatus.INTERRUPTED, "");
    }

    /**
     * Records the end of a visit. A retest requested during the run stays queued, and a tube skipped during the run
     * stays skipped unless the run was complete.
     */
    void end(Visit visit, String note) {
        boolean latest = replace(visit);
        boolean completesSkipped = status == TubeStatus.SKIPPED && visit.status() == TubeStatus.COMPLETE;
        if (latest && (status == TubeStatus.INTERRUPTED || completesSkipped)) {
            become(visit.status(), note);
        }
    }

    /**
     * Marks the tube as suspect. This undoes a skip too, since the reason for skipping may have come from probing the
     * wrong tube.
     */
    void doubt(Visit visit, String why) {
        replace(visit);
        become(TubeStatus.SUSPECT, why);
    }

    /** Replaces the stored visit of the same number, and returns whether it is the tube's latest. */
    boolean replace(Visit visit) {
        int index = visits.size() - 1;
        while (visits.get(index).number() != visit.number()) {
            index--;
        }
        visits.set(index, visit);
        return index == visits.size() - 1;
    }

    private void become(TubeStatus status, String reason) {
        this.status = status;
        this.reason = reason;
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
