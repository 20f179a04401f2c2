package guidetube.campaign;

import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Rule 9: no visit or permit passes over a skip or a retest that stands before it in the journal. */
final class EditRules {
    /** The note on a visit that is ordered without a look at the job, and so cannot heed it. */
    static final String CARELESS = "careless";

    private static final Rule RULE = Rule.BOOKS_ARE_TRUE;

    private final Set<TubeId> skipped = new HashSet<>();
    private final Map<TubeId, String> retestNotes = new HashMap<>();

    void stored(Entry entry) {
        switch (EntryType.of(entry)) {
            case JOB_OPENED -> {
                skipped.clear();
                retestNotes.clear();
            }
            case TUBE_SKIPPED -> skipped.add(((Entry.TubeSkipped) entry).tube());
            case RETESTS_ADDED -> ((Entry.RetestsAdded) entry).tubes().forEach(this::retest);
            case VISIT_STARTED -> started(((Entry.VisitStarted) entry).tube());
            // A skip ends when the tube's visit is put in doubt, or when the operator asks for a probe by hand.
            case POSITION_CHECKED -> undoSkipsIf(!((Entry.PositionChecked) entry).passed());
            case CONTINUITY_LOST -> undoSkipsIf(true);
            case OPERATOR_ACTED -> {
                var acted = (Entry.OperatorActed) entry;
                undoSkipsIf(acted.stage() == Entry.OperatorActed.Stage.REQUESTED
                        && acted.action().startsWith("Probe "));
            }
            case CALIBRATED,
                    VISIT_ENDED,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    JOB_RESUMED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    SHEET_REVISED,
                    PLUG_MARKED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    GROUP_ENDED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    MANIPULATOR_MOVE,
                    WARNED -> {}
        }
    }

    /** An edit can also come between a visit's start and its permit, and the visit's end would erase it. */
    void permitted(ListedTube tube) {
        RULE.require(
                tube.note().equals(CARELESS) || !skipped.contains(tube.id()),
                "a push is permitted in " + tube.id() + ", which has just been skipped");
    }

    private void retest(ListedTube tube) {
        skipped.remove(tube.id());
        if (!tube.note().isEmpty()) {
            retestNotes.put(tube.id(), tube.note());
        }
    }

    private void started(ListedTube tube) {
        boolean wasSkipped = skipped.remove(tube.id());
        if (!tube.note().equals(CARELESS)) {
            RULE.require(!wasSkipped, "a visit erases the skip of " + tube.id());
            RULE.require(
                    tube.note().equals(retestNotes.getOrDefault(tube.id(), tube.note())),
                    "a visit erases the retest of " + tube.id() + ", without being what it asked for");
        }
    }

    private void undoSkipsIf(boolean undone) {
        if (undone) {
            skipped.clear();
        }
    }
}
