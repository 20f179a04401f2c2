package guidetube.plan;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the {@link Scheduler} asks about one kind of manipulator. An offer is a map of tubes, with the guides that may
 * probe each.
 */
@Internal
public interface StagePlanner {
    List<Plan.Unreachable> unreachable(List<TubeId> tubes, Set<Guide> guides);

    boolean reaches(Guide guide, TubeId tube);

    /** The tubes that share a shot when the offer is paired as far as it can be. */
    Set<TubeId> paired(Map<TubeId, Set<Guide>> offer);

    /** Plans one stage, from where the one before it ended. The last is the one that leaves no work. */
    Plan next(Map<TubeId, Set<Guide>> offer, boolean last);
}
