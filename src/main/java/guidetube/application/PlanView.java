package guidetube.application;

import guidetube.Internal;
import guidetube.plan.Figures;
import guidetube.plan.Plan;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Scheduler;
import guidetube.plan.Shot;
import guidetube.plan.Summary;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkPlanner;
import guidetube.plan.walk.WalkPlanners;
import guidetube.plan.walk.WalkSummary;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plan, with the figures of simpler plans and a lower bound to compare it with. Making one can take seconds.
 *
 * @param rowByRow null for a walker, as is the single probe's: its yardstick is the greedy walk
 */
@Internal
public record PlanView(
        Figures figures,
        Figures lowerBound,
        @Nullable Figures rowByRow,
        @Nullable Figures singleProbe,
        List<Plan.Unreachable> unreachable,
        List<PlacementView> placements,
        @Nullable WalkView walk) {
    public record PlacementView(TubeId tube, List<Shot> shots, double headingDeg) {}

    public record WalkView(int steps, int fewestSteps, Figures greedy, int greedySteps, List<StanceView> route) {}

    /** Where the work would begin, as far as that is known. */
    record Start(
            @Nullable Tube placement,
            double angleDeg,
            @Nullable Stance stance,
            Set<TubeId> badHolds) {
        static final Start UNKNOWN = new Start(null, 0, null, Set.of());

        static Start of(Overview overview) {
            return new Start(
                    overview.placement().orElse(null),
                    overview.swingDeg().orElse(0.0),
                    overview.stance().orElse(null),
                    overview.badHolds());
        }
    }

    static PlanView of(
            Reach reach, List<ListedTube> examinations, Set<Guide> guides, Map<Guide, String> fitted, Start start) {
        if (reach.walker().walks()) {
            WalkPlanner planner = new WalkPlanners().on(reach, start.badHolds);
            Stance from = Optional.ofNullable(start.stance)
                    .flatMap(planner.stances()::named)
                    .orElse(null);
            return of(planner.summarise(examinations, guides, fitted, from));
        }
        Schedule schedule = Scheduler.schedule(reach, examinations, guides, fitted, start.placement, start.angleDeg);
        Plan plan = schedule.asPlan(reach.rules());
        Summary summary = Summary.of(reach, schedule, guides);
        return new PlanView(
                summary.plan(),
                summary.lowerBound(),
                summary.rowByRow(),
                summary.singleProbe(),
                plan.unreachable(),
                placementsOf(plan),
                null);
    }

    private static PlanView of(WalkSummary summary) {
        WalkPlan plan = summary.plan();
        WalkPlan greedy = summary.greedy();
        var walk = new WalkView(
                plan.steps(), summary.fewestSteps(), greedy.figures(), greedy.steps(), StanceView.of(plan.route()));
        return new PlanView(
                plan.figures(), summary.lowerBound(), null, null, plan.unreachable(), placementsOf(plan.plan()), walk);
    }

    private static List<PlacementView> placementsOf(Plan plan) {
        return plan.placements().stream()
                .map(placement -> new PlacementView(placement.tube().id(), placement.shots(), placement.headingDeg()))
                .toList();
    }
}
