package guidetube.journal;

import guidetube.Internal;
import guidetube.tool.Guide;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The visits of one probe between two runs of the reference standard, as it stands. It may span jobs.
 *
 * @param number counts the groups in one journal, from 1
 * @param label the pusher's own name for it; may be empty
 * @param ended null while it is open
 * @param note why it ended as it did; may be empty
 */
@Internal
public record CalibrationGroup(
        int number,
        String label,
        Guide guide,
        Probe probe,
        Provenance provenance,
        Instant opened,
        Duration limit,
        State state,
        @Nullable Instant ended,
        String note,
        int visits) {

    public enum State {
        OPEN,
        /** The closing run of the standard was good. */
        CLOSED,
        FAILED,
        /** It ended with no closing run, as when its probe was replaced. */
        NEVER_CLOSED;

        /** Whether the group's visits count for nothing. */
        public boolean voidsVisits() {
            return this == FAILED || this == NEVER_CLOSED;
        }
    }

    /** When the closing run is due. */
    public Instant due() {
        return opened.plus(limit);
    }

    public boolean endedLate() {
        return ended != null && ended.isAfter(due());
    }

    CalibrationGroup withVisit() {
        return new CalibrationGroup(
                number, label, guide, probe, provenance, opened, limit, state, ended, note, visits + 1);
    }

    CalibrationGroup endedAs(State end, Instant time, String why) {
        return new CalibrationGroup(number, label, guide, probe, provenance, opened, limit, end, time, why, visits);
    }
}
