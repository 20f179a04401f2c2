package guidetube.control;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.stream.Collectors;

/** Something that only the operator can tell. */
public sealed interface Question {
    String YES = "yes";
    String NO = "no";
    /** The one answer to {@link RunProbe} that does not state that the probe is back. */
    String STUCK = "stuck";

    String text();

    default List<String> choices() {
        return List.of(YES, NO);
    }

    record ProbesClear() implements Question {
        @Override
        public String text() {
            return "Are both probes wholly withdrawn into their guides?";
        }
    }

    record ReadyToCalibrate(double jawMm) implements Question {
        @Override
        public String text() {
            return "Is the " + Text.plain(jawMm)
                    + " mm jaw fitted, and the tool parked where nothing obstructs its whole swing?";
        }
    }

    /** The landmark says what makes the position recognisable, such as "a plug with open tubes all round". */
    record AtLandmark(Guide guide, TubeId tube, String landmark) implements Question {
        @Override
        public String text() {
            return "Is the " + Text.word(guide) + " guide under " + tube + " (" + landmark + ")?";
        }
    }

    record Relocated() implements Question {
        @Override
        public String text() {
            return "The position check failed. Has the manipulator been located on the tubesheet again?";
        }
    }

    /** Asked before a position check, if the tool may have been disturbed since visits that await it. */
    @Internal
    record RelocatedSinceCheck(int visits) implements Question {
        @Override
        public String text() {
            return "Since the last position check, has the manipulator been relocated on the tubesheet, or the tool remounted?"
                    + " If so, or if you do not know, answer yes: no check can then vouch for the last "
                    + (visits == 1 ? "visit." : visits + " visits.");
        }
    }

    record MoveManipulator(TubeId tube, boolean armAlone) implements Question {
        public MoveManipulator(TubeId tube) {
            this(tube, false);
        }

        @Override
        public String text() {
            return (armAlone ? "With the walker's arm alone, move" : "Move") + " the primary guide under " + tube
                    + ". Is it there, and the manipulator still?";
        }
    }

    /** With a no, the answer's note names the hold that failed. */
    @Internal
    record StepWalker(Manipulator.StepPermit step) implements Question {
        @Override
        public String text() {
            return "Take the walker one step or turn, to " + step.to() + ", with its feet in "
                    + step.holds().stream().map(hold -> hold.id().toString()).collect(Collectors.joining(", "))
                    + ". Is it there, and still? If a foot will not grip, leave the walker where it stood,"
                    + " answer no, and give that tube as the note.";
        }
    }

    /** With a no, the answer's note names the stance. */
    @Internal
    record WalkerStandsAt(Stance stance) implements Question {
        @Override
        public String text() {
            return "Does the walker stand still with its pivot under " + stance
                    + "? If not, answer no, and give its pivot and its facing as the note, such as \"R9C40 60\".";
        }
    }

    /** The answer's note is the probe's serial number. */
    @Internal
    record FitProbe(Guide guide, String type) implements Question {
        @Override
        public String text() {
            return "Fit a " + type + " probe to the " + Text.word(guide)
                    + " pusher, and give its serial number as the note."
                    + " Is it fitted, and wholly inside its guide?";
        }
    }

    @Internal
    record RunStandard(Guide guide, boolean opensGroup) implements Question {
        @Override
        public String text() {
            return "Run the " + Text.word(guide) + " probe through the reference standard, to "
                    + (opensGroup ? "open a" : "close its")
                    + " calibration group, and withdraw it wholly. Was the run good?";
        }
    }

    record RunProbe(Guide guide, ListedTube tube) implements Question {
        @Override
        public String text() {
            return "Run the " + Text.word(guide) + " probe in " + tube.label()
                    + " and withdraw it wholly. How did the run end? If it is still in the tube, it is stuck.";
        }

        @Override
        public List<String> choices() {
            return List.of("complete", "incomplete", "restricted", "aborted", STUCK);
        }
    }
}
