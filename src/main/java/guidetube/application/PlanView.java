package guidetube.application;

import guidetube.Internal;
import guidetube.plan.Figures;
import guidetube.plan.Plan;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Scheduler;
import guidetube.plan.Shot;
import guidetube.plan.Summary;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan, with the figures of simpler plans and a lower bound to compare it with. Making one can take seconds. */
@Internal
public record PlanView(
        Figures figures,
        Figures lowerBound,
        Figures rowByRow,
        Figures singleProbe,
        List<Plan.Unreachable> unreachable,
        List<PlacementView> placements) {
    public record PlacementView(TubeId tube, List<Shot> shots) {}

    static PlanView of(
            Reach reach,
            List<ListedTube> examinations,
            Set<Guide> guides,
            Map<Guide, String> fitted,
            @Nullable Tube from,
            double fromDeg) {
        Schedule schedule = Scheduler.schedule(reach, examinations, guides, fitted, from, fromDeg);
        Plan plan = schedule.asPlan(reach.rules());
        Summary summary = Summary.of(reach, schedule, guides);
        List<PlacementView> placements = plan.placements().stream()
                .map(placement -> new PlacementView(placement.tube().id(), placement.shots()))
                .toList();
        return new PlanView(
                summary.plan(),
                summary.lowerBound(),
                summary.rowByRow(),
                summary.singleProbe(),
                plan.unreachable(),
                placements);
    }
}
