package guidetube.application;

import guidetube.Internal;
import guidetube.control.RefusalCode;
import guidetube.plan.Reach;
import guidetube.plan.walk.WalkPlanner;
import guidetube.plan.walk.WalkPlanners;
import guidetube.procedure.TubePreconditions;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells what going to a tube would do. A walker's way there is searched for on a worker. */
@Internal
public final class Previews {
    private final Overview overview;
    private final Workers workers;
    private final WalkPlanners planners = new WalkPlanners();

    Previews(Overview overview, Workers workers) {
        this.overview = overview;
        this.workers = workers;
    }

    public Future<MovePreview> of(Tube tube, Guide guide) {
        Reach reach = overview.reach();
        TubePreconditions here = MovePreview.fromHere(overview);
        if (!reach.walker().walks()) {
            return Future.succeededFuture(
                    MovePreview.of(overview, tube, guide, here.placementFor(tube.id(), guide), List.of()));
        }
        here.requireRoomAt(tube.id());
        Optional<Stance> stance = overview.stance();
        Set<TubeId> badHolds = overview.badHolds();
        return workers.run(() -> {
                    WalkPlanner planner = planners.on(reach, badHolds);
                    Stance from = stance.flatMap(planner.stances()::named)
                            .orElseThrow(() -> RefusalCode.STANCE_UNKNOWN.because(
                                    "the walker's stance is not known, so the way there cannot be shown"));
                    return planner.shortest()
                            .toShot(tube.id(), guide, from, here.angleDeg())
                            .orElseThrow(() -> TubePreconditions.outOfReach(tube.id(), guide));
                })
                .map(leg -> MovePreview.of(overview, tube, guide, leg.placement(), leg.walk()));
    }
}
