package guidetube.application;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Snapshot;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.procedure.TubePreconditions;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What going to a tube would do, from where the tool stands.
 *
 * @param travelMm how far the manipulator would move; null while its place is not known
 * @param walk the stances that a walker would go through first
 */
@Internal
public record MovePreview(
        TubeId tube,
        Guide guide,
        TubeId placement,
        double angleDeg,
        @Nullable TubeId secondaryAt,
        @Nullable Double travelMm,
        List<String> steps,
        double headingDeg,
        List<StanceView> walk) {
    public static TubePreconditions fromHere(Overview overview) {
        return new TubePreconditions(
                overview.reach(),
                overview.pose().orElse(null),
                overview.swingDeg().orElse(0.0));
    }

    static MovePreview of(Overview overview, Tube tube, Guide guide, Placement placement, List<Stance> walk) {
        Reach reach = overview.reach();
        TubePreconditions here = fromHere(overview);
        Tube from = overview.placement().orElse(null);
        double fromDeg = here.angleDeg();
        Tube to = placement.tube();
        double angleDeg = placement.shots().get(0).angleDeg();
        List<String> steps = new ArrayList<>();
        if (overview.machine().guides() != Snapshot.Guides.RETRACTED) {
            steps.add("Retract the guides.");
        }
        if (!walk.isEmpty()) {
            steps.add(Text.format(
                    "Walk %d %s, to %s.", walk.size(), walk.size() == 1 ? "step" : "steps", walk.get(walk.size() - 1)));
        }
        if (!to.equals(from) || !walk.isEmpty()) {
            steps.add((reach.walker().walks() ? "Move the arm to " : "Move the manipulator to ") + to.id() + ".");
        }
        if (overview.swingDeg().isEmpty() || Math.abs(angleDeg - fromDeg) >= 0.005) {
            steps.add(Text.format("Swing to %.2f°.", angleDeg));
        }
        steps.add("Stand retracted, with the " + Text.word(guide) + " guide under " + tube.id() + ".");
        return new MovePreview(
                tube.id(),
                guide,
                to.id(),
                angleDeg,
                reach.underSecondary(placement.pose(), angleDeg).map(Tube::id).orElse(null),
                from == null ? null : from.distanceMm(to),
                steps,
                placement.headingDeg(),
                StanceView.of(walk));
    }
}
