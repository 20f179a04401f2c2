package guidetube.plan.walk;

import guidetube.plan.Plan;
import guidetube.plan.Schedule;
import guidetube.plan.Scheduler;
import guidetube.plan.StagePlanner;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins the walks of a schedule's stages into one, which stays in the part of the stances that suits the whole list. */
final class WalkStages implements StagePlanner {
    private final WalkRequest whole;
    private final Function<WalkRequest, WalkPlan> search;
    private final Map<Guide, Workload> reachOfGuide = new EnumMap<>(Guide.class);
    private final List<WalkPlan.Leg> legs = new ArrayList<>();
    private List<Stance> wayBack = List.of();

    /** The request has every tube of the list. */
    WalkStages(WalkRequest whole, Function<WalkRequest, WalkPlan> search) {
        this.whole = whole;
        this.search = search;
    }

    WalkSchedule schedule(List<ListedTube> examinations, Set<Guide> guides, Map<Guide, String> fitted) {
        ArmReach arm = whole.work.arm;
        Schedule schedule = Scheduler.schedule(this, arm.reach.rules(), examinations, guides, fitted);
        if (legs.isEmpty()) {
            next(Map.of(), true);
        }
        return new WalkSchedule(
                schedule,
                WalkPlan.priced(legs, wayBack, schedule.unreachable(), schedule.probeChanges(), arm),
                whole.stranded());
    }

    @Override
    public List<Plan.Unreachable> unreachable(List<TubeId> tubes, Set<Guide> guides) {
        return whole.unreachable();
    }

    @Override
    public boolean reaches(Guide guide, TubeId tube) {
        return reachOfGuide
                .computeIfAbsent(guide, unused -> whole.workFor(guide))
                .isPossible(whole.work.stances.position(tube));
    }

    @Override
    public Set<TubeId> paired(Map<TubeId, Set<Guide>> offer) {
        return whole.stage(offer, null, false).paired();
    }

    @Override
    public Plan next(Map<TubeId, Set<Guide>> offer, boolean last) {
        Stance from = legs.isEmpty() ? null : legs.get(legs.size() - 1).stance();
        WalkPlan plan = search.apply(whole.stage(offer, from, last));
        for (WalkPlan.Leg leg : plan.legs()) {
            legs.add(new WalkPlan.Leg(after(leg.walk()), leg.stance(), leg.placement()));
        }
        wayBack = after(plan.wayBack());
        return plan.plan();
    }

    /** A stage's walk begins with the stance that the walker is in already. */
    private List<Stance> after(List<Stance> walk) {
        @Nullable Stance at = legs.isEmpty() ? null : legs.get(legs.size() - 1).stance();
        return !walk.isEmpty() && walk.get(0).equals(at) ? List.copyOf(walk.subList(1, walk.size())) : walk;
    }
}
