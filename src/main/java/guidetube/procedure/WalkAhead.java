package guidetube.procedure;

import guidetube.Internal;
import guidetube.tubesheet.Stance;
import java.util.List;

/**
 * Where a walker is about to go.
 *
 * @param steps what is left of the walk under way, from the step that has the permit
 * @param later a scan's route after the stance of its next shot, with the way back to the mount
 */
@Internal
public record WalkAhead(List<Stance> steps, List<Stance> later) {
    public static final WalkAhead NONE = new WalkAhead(List.of(), List.of());
}
