package guidetube.journal;

import guidetube.Internal;

/**
 * The kinds of {@link Entry}. Code that must answer for every kind switches on this with no default, so that a new kind
 * does not compile until it is handled there.
 */
@Internal
public enum EntryType {
    JOB_OPENED(Entry.JobOpened.class, "job-opened"),
    RETESTS_ADDED(Entry.RetestsAdded.class, "retests-added"),
    TUBE_SKIPPED(Entry.TubeSkipped.class, "tube-skipped"),
    JOB_RESUMED(Entry.JobResumed.class, "job-resumed"),
    JOB_CLOSED(Entry.JobClosed.class, "job-closed"),
    RETEST_CANCELLED(Entry.RetestCancelled.class, "retest-cancelled"),
    SHEET_REVISED(Entry.SheetRevised.class, "sheet-revised"),
    PLUG_MARKED(Entry.PlugMarked.class, "plug-marked"),
    GUIDES_CHOSEN(Entry.GuidesChosen.class, "guides-chosen"),
    PROBE_FITTED(Entry.ProbeFitted.class, "probe-fitted"),
    GROUP_OPENED(Entry.GroupOpened.class, "group-opened"),
    GROUP_ENDED(Entry.GroupEnded.class, "group-ended"),
    CALIBRATED(Entry.Calibrated.class, "calibrated"),
    VISIT_STARTED(Entry.VisitStarted.class, "visit-started"),
    VISIT_ENDED(Entry.VisitEnded.class, "visit-ended"),
    POSITION_CHECKED(Entry.PositionChecked.class, "position-checked"),
    CONTINUITY_LOST(Entry.ContinuityLost.class, "continuity-lost"),
    GRIP_FAILED(Entry.GripFailed.class, "grip-failed"),
    HOLDS_FORGOTTEN(Entry.HoldsForgotten.class, "holds-forgotten"),
    FAULTED(Entry.Faulted.class, "faulted"),
    OVERRIDE_GRANTED(Entry.OverrideGranted.class, "override-granted"),
    OPERATOR_ACTED(Entry.OperatorActed.class, "operator-acted"),
    STARTED(Entry.Started.class, "started"),
    SHUT_DOWN(Entry.ShutDown.class, "shut-down"),
    PEER_CHANGED(Entry.PeerChanged.class, "peer-changed"),
    MANIPULATOR_MOVE(Entry.ManipulatorMove.class, "manipulator-move"),
    WARNED(Entry.Warned.class, "warned");

    private static final EntryType[] ALL = values();

    private final Class<? extends Entry> form;
    private final String word;

    EntryType(Class<? extends Entry> form, String word) {
        this.form = form;
        this.word = word;
    }

    public static EntryType of(Entry entry) {
        for (EntryType type : ALL) {
            if (type.form == entry.getClass()) {
                return type;
            }
        }
        throw new IllegalStateException(entry.getClass() + " has no EntryType");
    }

    /** As journals store it. */
    public String word() {
        return word;
    }
}
