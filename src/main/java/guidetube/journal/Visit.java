package guidetube.journal;

import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One probe's attempt at one tube.
 *
 * @param end null if none was recorded
 * @param suspect whether the first position check after it failed, or the check that it needs can no longer be made
 */
public record Visit(
        long number,
        long shot,
        ListedTube tube,
        Guide guide,
        TubeId placement,
        Evidence evidence,
        String operator,
        Provenance provenance,
        Instant started,
        @Nullable End end,
        boolean suspect) {

    /** What the pusher reported. */
    public record End(Instant time, Outcome outcome, String note, String group) {}

    public TubeStatus status() {
        if (suspect) {
            return TubeStatus.SUSPECT;
        }
        if (end == null) {
            return TubeStatus.INTERRUPTED;
        }
        return switch (end.outcome()) {
            case COMPLETE -> TubeStatus.COMPLETE;
            case INCOMPLETE -> TubeStatus.INCOMPLETE;
            case RESTRICTED -> TubeStatus.RESTRICTED;
            case ABORTED -> TubeStatus.ABORTED;
        };
    }

    static Visit of(Line line, Entry.VisitStarted start) {
        return new Visit(
                start.visit(),
                start.shot(),
                start.tube(),
                start.guide(),
                start.placement(),
                start.evidence(),
                line.operator(),
                line.provenance(),
                line.time(),
                null,
                false);
    }

    Visit with(@Nullable End end, boolean suspect) {
        return new Visit(number, shot, tube, guide, placement, evidence, operator, provenance, started, end, suspect);
    }

    Visit markedWith(String override) {
        Evidence marked = evidence.markedWith(override);
        return new Visit(number, shot, tube, guide, placement, marked, operator, provenance, started, end, suspect);
    }
}
