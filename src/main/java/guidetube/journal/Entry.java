package guidetube.journal;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;

/** Something that happened. Each kind has an {@link EntryType}. Entries about tubes belong to their {@link Line}'s job. */
public sealed interface Entry {
    /** A job begins. With position checks required, it is not finished until a good check follows its last visit. */
    record JobOpened(String name, Tubesheet sheet, List<ListedTube> tubes, String tool, Jaw jaw, boolean checksRequired)
            implements Entry {}

    /** Tubes to run again, or for the first time. */
    record RetestsAdded(List<ListedTube> tubes, String reason) implements Entry {}

    /** The operator excuses a tube. */
    record TubeSkipped(TubeId tube, String reason) implements Entry {}

    record Calibrated(MountCalibration calibration) implements Entry {}

    /**
     * On disk before the push is permitted, so that a crash leaves the visit as interrupted.
     *
     * @param visit counts the visits in one journal, from 1
     * @param shot the number of the first visit of the same shot
     */
    record VisitStarted(
            long visit, long shot, ListedTube tube, Guide guide, TubeId placement, Evidence evidence, Frame frame)
            implements Entry {}

    /** The group is the label of the pusher's own calibration group. */
    record VisitEnded(long visit, Outcome outcome, String note, String group) implements Entry {}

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

    /** A command, a statement or an answer of the operator's. */
    record OperatorActed(String action) implements Entry {}

    /** Something worth knowing that stopped nothing, such as a jump of the wall clock. */
    record Warned(String warning) implements Entry {}
}
