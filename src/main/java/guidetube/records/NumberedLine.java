package guidetube.records;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Line;
import guidetube.journal.MountCalibration;
import java.util.stream.Collectors;

/**
 * A line with its place in the journal, from 1.
 *
 * @param kind the stored name of its kind of entry, such as {@code visit-started}
 */
public record NumberedLine(long seq, String kind, Line line) {
    /** The entry as it is stored. */
    public String json() {
        return EntryWriter.json(line.entry());
    }

    /** The entry in a few words, for a log that people read. */
    public String text() {
        Entry entry = line.entry();
        return switch (EntryType.of(entry)) {
            case JOB_OPENED -> text((Entry.JobOpened) entry);
            case RETESTS_ADDED -> text((Entry.RetestsAdded) entry);
            case TUBE_SKIPPED -> text((Entry.TubeSkipped) entry);
            case JOB_RESUMED -> "Back to job " + ((Entry.JobResumed) entry).job();
            case JOB_CLOSED -> text((Entry.JobClosed) entry);
            case RETEST_CANCELLED -> text((Entry.RetestCancelled) entry);
            case SHEET_REVISED -> text((Entry.SheetRevised) entry);
            case PLUG_MARKED -> text((Entry.PlugMarked) entry);
            case GUIDES_CHOSEN -> ((Entry.GuidesChosen) entry).describe();
            case PROBE_FITTED -> text((Entry.ProbeFitted) entry);
            case GROUP_OPENED -> text((Entry.GroupOpened) entry);
            case GROUP_ENDED -> text((Entry.GroupEnded) entry);
            case CALIBRATED -> text((Entry.Calibrated) entry);
            case VISIT_STARTED -> text((Entry.VisitStarted) entry);
            case VISIT_ENDED -> text((Entry.VisitEnded) entry);
            case POSITION_CHECKED -> text((Entry.PositionChecked) entry);
            case CONTINUITY_LOST ->
                "No position check can vouch for the visits since the last one: "
                        + ((Entry.ContinuityLost) entry).cause();
            case FAULTED -> text((Entry.Faulted) entry);
            case OVERRIDE_GRANTED -> text((Entry.OverrideGranted) entry);
            case OPERATOR_ACTED -> text((Entry.OperatorActed) entry);
            case STARTED -> "Started " + build((Entry.Started) entry);
            case SHUT_DOWN -> "Shut down" + ReportWording.after(" on a failure: ", ((Entry.ShutDown) entry).failure());
            case PEER_CHANGED -> text((Entry.PeerChanged) entry);
            case MANIPULATOR_MOVE -> text((Entry.ManipulatorMove) entry);
            case GRIP_FAILED ->
                "The walker could not grip " + ((Entry.GripFailed) entry).tube() + ", which is now a bad hold";
            case HOLDS_FORGOTTEN -> "The walker may try every hold again";
            case WARNED -> ((Entry.Warned) entry).warning();
        };
    }

    private static String text(Entry.JobOpened job) {
        return "Job " + job.name() + " opened on " + job.sheet().name() + ": "
                + ReportWording.count(job.tubes().size(), "examination");
    }

    private static String text(Entry.RetestsAdded retests) {
        return ReportWording.count(retests.tubes().size(), "retest") + " added"
                + ReportWording.after(": ", retests.reason());
    }

    private static String text(Entry.TubeSkipped skip) {
        return (skip.only() == null ? skip.tube() : skip.only()) + " excused"
                + ReportWording.after(": ", skip.reason());
    }

    private static String text(Entry.JobClosed closed) {
        return "Job " + closed.job() + (closed.abandoned() ? " abandoned" : " closed")
                + ReportWording.after(": ", closed.reason());
    }

    private static String text(Entry.RetestCancelled cancelled) {
        return "Retest of " + cancelled.examination() + " cancelled" + ReportWording.after(": ", cancelled.reason());
    }

    private static String text(Entry.SheetRevised revised) {
        return "Tubesheet revised to " + revised.sheet().name()
                + ReportWording.after(", revision ", revised.sheet().identity().revision())
                + ReportWording.after(": ", revised.reason());
    }

    private static String text(Entry.PlugMarked mark) {
        return mark.tube()
                + (mark.plugged() ? " marked as plugged" : " no longer marked as plugged")
                + ReportWording.after(": ", mark.reason());
    }

    private static String text(Entry.ProbeFitted fitted) {
        return "On the " + StoredNames.of(fitted.guide()) + " guide: " + fitted.probe();
    }

    private static String text(Entry.GroupOpened opened) {
        return "Calibration group " + opened.group() + " opened on the " + StoredNames.of(opened.guide()) + " guide"
                + ReportWording.after(": ", opened.label());
    }

    private static String text(Entry.GroupEnded ended) {
        return "Calibration group " + ended.group() + " "
                + StoredNames.of(ended.state()).replace('-', ' ') + ReportWording.after(": ", ended.note());
    }

    private static String text(Entry.Calibrated made) {
        MountCalibration result = made.calibration();
        return "Calibration " + result.number() + " "
                + (result.isTrim()
                        ? Text.format(
                                "has a net zero trim of %+.3f°",
                                result.figures().get(0).value())
                        : ReportWording.verdict(result.passed()));
    }

    private static String text(Entry.VisitStarted start) {
        return "Visit " + start.visit() + " started: " + start.tube().id() + ", " + StoredNames.of(start.guide())
                + " guide";
    }

    private static String text(Entry.VisitEnded end) {
        return "Visit " + end.visit() + " " + StoredNames.of(end.outcome()) + ReportWording.after(": ", end.note());
    }

    private static String text(Entry.PositionChecked check) {
        return "Position check " + ReportWording.verdict(check.passed()) + ReportWording.after(": ", landmarks(check));
    }

    private static String text(Entry.Faulted fault) {
        return "Held (" + fault.kind() + "): " + fault.cause() + ReportWording.after(" Next step: ", fault.nextStep());
    }

    private static String text(Entry.OverrideGranted grant) {
        return "Override of " + grant.sensor() + " for " + Text.plain(grant.minutes()) + " min by " + grant.name()
                + ReportWording.after(": ", grant.reason());
    }

    private static String text(Entry.OperatorActed acted) {
        return switch (acted.stage()) {
            case NOTED -> acted.action();
            case REQUESTED -> "Requested: " + acted.action();
            case DONE -> "Done: " + acted.action();
            case DECLINED -> "Declined: " + acted.action() + " (" + acted.reason() + ")";
            case HELD -> "Not completed: " + acted.action() + ". " + acted.reason();
        };
    }

    private static String text(Entry.PeerChanged peer) {
        return "The " + peer.role() + ", " + peer.name()
                + (peer.present() ? ", is reporting: " : ", has fallen silent. Its last report: ")
                + peer.report();
    }

    private static String text(Entry.ManipulatorMove move) {
        String kind = move.step() ? "Step" : "Move";
        String place = move.tube() + (move.step() ? ", facing " : ", heading ") + Text.plain(move.headingDeg()) + "°";
        return switch (move.stage()) {
            case PERMITTED -> kind + " permitted to " + place;
            case ARRIVED -> (move.step() ? "Stepped to " : "Arrived at ") + place;
            case WITHDRAWN -> kind + " permit withdrawn with no arrival at " + place;
        };
    }

    static BuildInfo build(Entry.Started started) {
        return new BuildInfo(started.version(), started.commit());
    }

    static String landmarks(Entry.PositionChecked check) {
        return check.sightings().stream()
                .map(seen -> seen.tube() + " " + StoredNames.of(seen.guide()) + (seen.confirmed() ? "" : " WRONG")
                        + (seen.note().isEmpty() ? "" : " (" + seen.note() + ")"))
                .collect(Collectors.joining("; "));
    }
}
