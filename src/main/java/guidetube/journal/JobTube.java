package guidetube.journal;

import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An examination of a job, as it stands.
 *
 * @param listed with the probe, extent and note that were asked for last
 * @param extra whether the operator chose it by hand, and no list names it
 * @param reason why it was excused or is to be run again, or the pusher's note on its last visit; may be empty
 * @param visits oldest first, with any that was made for another examination and covered this one
 * @param excusedBy who excused it; empty unless it is excused
 * @param retested when a retest of it was last asked for; null if never
 */
public record JobTube(
        ListedTube listed,
        boolean extra,
        TubeStatus status,
        String reason,
        List<Visit> visits,
        String excusedBy,
        @Nullable Instant retested) {
    public JobTube(ListedTube listed, boolean extra, TubeStatus status, String reason, List<Visit> visits) {
        this(listed, extra, status, reason, visits, "", null);
    }

    public TubeId id() {
        return listed.id();
    }

    public Optional<Visit> lastVisit() {
        return visits.isEmpty() ? Optional.empty() : Optional.of(visits.get(visits.size() - 1));
    }
}
