package guidetube.accounts;

import guidetube.Internal;
import guidetube.Text;
import guidetube.procedure.CommandName;

/** What an account may do. A stop needs no role. */
@Internal
public enum Role {
    /** Looks at everything. */
    VIEWER,
    /** Also takes control, and works the tool. */
    OPERATOR,
    /** Also overrides sensors, and decides that a tube goes without its examination. */
    LEAD,
    /** A manipulator's or a pusher's program. No person's role includes it, so no person can report a probe as clear in its place. */
    PEER;

    public static Role neededFor(CommandName command) {
        return switch (command) {
            // A revision of the sheet plugs tubes, and abandoning a job excuses all that it left untried.
            case OVERRIDE, SKIP, MARK_PLUGGED, REVISE_SHEET, CLOSE_JOB -> LEAD;
            default -> OPERATOR;
        };
    }

    public boolean includes(Role other) {
        return (this == PEER || other == PEER) ? this == other : compareTo(other) >= 0;
    }

    /** As it stands in a sentence: "an operator". */
    public String withArticle() {
        return (this == OPERATOR ? "an " : "a ") + Text.word(this);
    }
}
