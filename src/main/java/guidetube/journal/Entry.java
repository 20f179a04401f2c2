package guidetube.journal;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that happened. Each kind has an {@link EntryType}. Entries about tubes belong to their {@link Line}'s job. */
public sealed interface Entry {
    /**
     * A job begins, and is in hand. With position checks required, it is not finished until a good check follows its last visit.
     *
     * @param landmarks kept with the job, so that a change of settings alters no result; none in a job of schema 1
     */
    record JobOpened(
            String name,
            Tubesheet sheet,
            List<ListedTube> tubes,
            String tool,
            Jaw jaw,
            boolean checksRequired,
            LandmarkOrder landmarks)
            implements Entry {
        public JobOpened(
                String name, Tubesheet sheet, List<ListedTube> tubes, String tool, Jaw jaw, boolean checksRequired) {
            this(name, sheet, tubes, tool, jaw, checksRequired, LandmarkOrder.DEFAULT);
        }
    }

    /** An earlier job is in hand again, and open if it had been closed or abandoned. */
    @Internal
    record JobResumed(int job) implements Entry {}

    /** No more work is meant for a job, which need not be the one in hand. See {@link JobState}. */
    @Internal
    record JobClosed(int job, boolean abandoned, String reason) implements Entry {}

    /**
     * Examinations to run again, or for the first time.
     *
     * @param byTube true for retests stored under schema 1, which replaced the probe and extent of a tube's one line
     */
    record RetestsAdded(List<ListedTube> tubes, String reason, boolean byTube) implements Entry {
        public RetestsAdded(List<ListedTube> tubes, String reason) {
            this(tubes, reason, false);
        }
    }

    /** Takes back a retest that has not been run: the examination stands as before, or leaves the job if the retest added it. */
    @Internal
    record RetestCancelled(Examination examination, String reason) implements Entry {}

    /**
     * The operator excuses what is not complete in a tube.
     *
     * @param only the one examination to excuse; null for all of the tube's
     */
    record TubeSkipped(TubeId tube, String reason, @Nullable Examination only) implements Entry {
        public TubeSkipped(TubeId tube, String reason) {
            this(tube, reason, null);
        }

        public TubeSkipped(Examination only, String reason) {
            this(only.tube(), reason, only);
        }
    }

    /** A new revision of the job's tubesheet is in force. */
    @Internal
    record SheetRevised(Tubesheet sheet, String reason) implements Entry {}

    /** One tube is marked as plugged, or such a mark is taken back. */
    @Internal
    record PlugMarked(TubeId tube, boolean plugged, String reason) implements Entry {}

    /** The job goes on with one guide's probe alone, as when a pusher is out; or with both, if that is null. */
    @Internal
    record GuidesChosen(@Nullable Guide only) implements Entry {
        public static GuidesChosen of(Set<Guide> guides) {
            return new GuidesChosen(guides.size() == 1 ? guides.iterator().next() : null);
        }

        public String describe() {
            return only == null ? "Run both probes" : "Run the " + Text.word(only) + " probe alone";
        }
    }

    /** The probe that a guide's pusher has from now on. */
    @Internal
    record ProbeFitted(Guide guide, Probe probe) implements Entry {}

    /**
     * A good run of the reference standard opens a calibration group for the probe that is fitted.
     *
     * @param group counts the groups in one journal, from 1
     * @param label the pusher's own name for it; may be empty
     */
    @Internal
    record GroupOpened(int group, Guide guide, String label, Duration limit) implements Entry {}

    /** A calibration group is closed, has failed, or will never be closed. */
    @Internal
    record GroupEnded(int group, CalibrationGroup.State state, String note) implements Entry {
        public GroupEnded {
            if (state == CalibrationGroup.State.OPEN) {
                throw new IllegalArgumentException("a group cannot end as open");
            }
        }
    }

    record Calibrated(MountCalibration calibration) implements Entry {}

    /**
     * On disk before the push is permitted, so that a crash leaves the visit as interrupted.
     *
     * @param visit counts the visits in one journal, from 1
     * @param shot the number of the first visit of the same shot
     * @param probe the one really fitted, whatever the examination asks for
     * @param group the number of its calibration group; 0 if the pusher reports none
     */
    record VisitStarted(
            long visit,
            long shot,
            ListedTube tube,
            Guide guide,
            TubeId placement,
            Evidence evidence,
            Frame frame,
            Probe probe,
            int group)
            implements Entry {
        public VisitStarted(
                long visit, long shot, ListedTube tube, Guide guide, TubeId placement, Evidence evidence, Frame frame) {
            this(visit, shot, tube, guide, placement, evidence, frame, Probe.NOT_REPORTED, 0);
        }
    }

    /**
     * What the pusher reported.
     *
     * @param group the pusher's own label for its calibration group
     * @param extent what the probe really covered; empty if the pusher did not say
     */
    record VisitEnded(long visit, Outcome outcome, String note, String group, String extent) implements Entry {
        public VisitEnded(long visit, Outcome outcome, String note, String group) {
            this(visit, outcome, note, group, "");
        }
    }

    /**
     * The operator's verdict on a round of landmarks. A failure makes every visit since the last check suspect.
     *
     * @param sightings the landmarks looked at; the round ends at the first that is wrong
     * @param allJobs false for a check stored under schema 1, which spoke for its own job alone
     */
    record PositionChecked(boolean passed, List<LandmarkSighting> sightings, boolean allJobs) implements Entry {
        public PositionChecked(boolean passed, List<LandmarkSighting> sightings) {
            this(passed, sightings, true);
        }
    }

    /**
     * The setup of the tool or the manipulator has changed, so a later position check cannot confirm an earlier visit.
     * The visits that still await a check become suspect.
     *
     * @param cause a clause, such as "the tool was released"
     */
    @Internal
    record ContinuityLost(String cause) implements Entry {}

    /** A walker's foot could not grip this tube, so no walk uses it as a hold again. It may still be probed. */
    @Internal
    record GripFailed(TubeId tube) implements Entry {}

    /** The operator lets a walker try every hold again. */
    @Internal
    record HoldsForgotten() implements Entry {}

    /** One landmark of a position check. */
    record LandmarkSighting(TubeId tube, Guide guide, boolean confirmed, String note) {}

    /** A latched fault or stop. */
    record Faulted(String kind, String cause, String nextStep) implements Entry {}

    /**
     * A sensor is overridden. Visits that begin later carry the mark in their own evidence.
     *
     * @param name that of the person who answers for it
     * @param visits those under way, which it marks
     */
    record OverrideGranted(String sensor, String name, String reason, double minutes, List<Long> visits)
            implements Entry {
        public OverrideGranted(String sensor, String name, String reason, double minutes) {
            this(sensor, name, reason, minutes, List.of());
        }

        /** As {@link Evidence#override} has it. */
        public String mark() {
            return sensor + " overridden by " + name + ": " + reason;
        }
    }

    /**
     * A command, a statement or an answer of the operator's. A command that takes time has two lines: one when it is asked
     * for, and one for how it ended.
     *
     * @param reason why it was declined or cut short; otherwise empty
     */
    record OperatorActed(String action, OperatorActed.Stage stage, String reason) implements Entry {
        @Internal
        public enum Stage {
            /** It took effect at once. Before schema 3 every command was stored so, whatever came of it. */
            NOTED,
            REQUESTED,
            DONE,
            DECLINED,
            /** A stop or a fault ended it. */
            HELD
        }

        public OperatorActed(String action) {
            this(action, OperatorActed.Stage.NOTED, "");
        }
    }

    /**
     * A process begins to drive the tool. What it started with governs every visit until the next such line.
     *
     * @param settings each dotted key with its value as TOML, without secrets
     * @param files the text of the files that the settings name, by a name to save each under
     */
    @Internal
    record Started(String version, String commit, Map<String, String> settings, Map<String, String> files)
            implements Entry {}

    /**
     * That process ends. One that is killed, or loses its power, leaves no such line.
     *
     * @param failure empty unless a failure ended it
     */
    @Internal
    record ShutDown(String failure) implements Entry {}

    /**
     * A peer on the network has begun to report, or has fallen silent.
     *
     * @param role such as "primary pusher"
     * @param name the peer's own
     * @param report in words: its first if it is present, and otherwise its last
     */
    @Internal
    record PeerChanged(String role, String name, boolean present, String report) implements Entry {}

    /**
     * A move permit is given, or has ended.
     *
     * @param step whether it is for a walker's step; the tube is then the walker's pivot, and the heading its facing
     */
    @Internal
    record ManipulatorMove(ManipulatorMove.Stage stage, boolean step, TubeId tube, double headingDeg) implements Entry {
        @Internal
        public enum Stage {
            PERMITTED,
            ARRIVED,
            /** The permit ended with no confirmed arrival. */
            WITHDRAWN
        }
    }

    /** Something worth knowing that stopped nothing, such as a jump of the wall clock. */
    record Warned(String warning) implements Entry {}
}
