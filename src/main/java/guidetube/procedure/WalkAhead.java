package guidetube.procedure;

import guidetube.Internal;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a walker is about to go, and the holds that it keeps off.
 *
 * @param from where the steps start, which a walker in mid-step no longer reports
 * @param steps what is left of the walk under way, from the step that has the permit
 * @param later a scan's route after the stance of its next shot, with the way back to the mount
 */
@Internal
public record WalkAhead(@Nullable Stance from, List<Stance> steps, List<Stance> later, Set<TubeId> badHolds) {
    public static final WalkAhead NONE = new WalkAhead(null, List.of(), List.of(), Set.of());
}
