package guidetube.journal;

import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Optional;

/**
 * A tube of a job, as it stands.
 *
 * @param listed with the probe, extent and note that were asked for last
 * @param extra whether the operator chose it by hand, and no list names it
 * @param reason why it was skipped or is to be run again, or the pusher's note on its last visit; may be empty
 * @param visits oldest first
 */
public record JobTube(ListedTube listed, boolean extra, TubeStatus status, String reason, List<Visit> visits) {
    public TubeId id() {
        return listed.id();
    }

    public Optional<Visit> lastVisit() {
        return visits.isEmpty() ? Optional.empty() : Optional.of(visits.get(visits.size() - 1));
    }
}
