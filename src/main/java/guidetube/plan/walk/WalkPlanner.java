package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a walker's stances, steps, pairs and guides together. The searches count trials, not time, so the same
 * examinations give the same plan. Without a stance to start from, a walk starts at the mounting stance, or else wherever
 * is best.
 */
@Internal
public final class WalkPlanner {
    private final ArmReach arm;

    /** The reach's heading is not used. */
    public WalkPlanner(Stances stances, Reach reach) {
        arm = new ArmReach(stances, reach);
    }

    public Stances stances() {
        return arm.stances;
    }

    public ShortestWalks shortest() {
        return new ShortestWalks(arm);
    }

    /** For tubes that the same guides may all probe. */
    public static Map<TubeId, Set<Guide>> forGuides(Collection<TubeId> tubes, Set<Guide> guides) {
        return tubes.stream().distinct().collect(Collectors.toMap(tube -> tube, tube -> guides));
    }

    /** The guides and the fitted probes are as the {@link guidetube.plan.Scheduler} takes them. */
    public WalkSchedule plan(
            List<ListedTube> examinations, Set<Guide> guides, Map<Guide, String> fitted, @Nullable Stance from) {
        return new WalkStages(whole(examinations, guides, from), WalkRequest::thorough)
                .schedule(examinations, guides, fitted);
    }

    /** The same with a short search, which keeps what is still good of the legs in hand. There need be none. */
    public WalkSchedule replan(
            List<ListedTube> examinations,
            Set<Guide> guides,
            Map<Guide, String> fitted,
            Stance from,
            List<WalkPlan.Leg> inHand) {
        List<WalkPlan.Leg> unused = new ArrayList<>(inHand);
        return new WalkStages(whole(examinations, guides, from), stage -> stage.repaired(unused))
                .schedule(examinations, guides, fitted);
    }

    /** The plan beside its yardsticks. */
    public WalkSummary summarise(
            List<ListedTube> examinations, Set<Guide> guides, Map<Guide, String> fitted, @Nullable Stance from) {
        WalkRequest whole = whole(examinations, guides, from);
        WalkSchedule plan = new WalkStages(whole, WalkRequest::thorough).schedule(examinations, guides, fitted);
        WalkSchedule greedy = new WalkStages(whole, WalkRequest::greedy).schedule(examinations, guides, fitted);
        // With one examination a tube, the pairs that the tubes allow set the bound.
        int runs = plan.walk().figures().tubes();
        int fewestShots =
                runs == whole.work.tubes().length ? whole.fewestShots() : (runs + guides.size() - 1) / guides.size();
        return WalkSummary.of(plan, greedy.walk(), whole.work, fewestShots);
    }

    /** A plan from a much shorter search, for comparing jaws. */
    WalkPlan estimate(Map<TubeId, Set<Guide>> tubes) {
        return new WalkRequest(arm, tubes, null).quick();
    }

    private WalkRequest whole(List<ListedTube> examinations, Set<Guide> guides, @Nullable Stance from) {
        return new WalkRequest(
                arm, forGuides(examinations.stream().map(ListedTube::id).toList(), guides), from);
    }
}
