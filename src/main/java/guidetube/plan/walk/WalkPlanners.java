package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Reach;
import guidetube.tubesheet.TubeId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the latest planner, since finding a large sheet's stances takes far longer than finding a walk. Any thread may ask. */
@Internal
public final class WalkPlanners {
    private record Latest(Reach reach, Stances whole, Set<TubeId> badHolds, WalkPlanner planner) {}

    private @Nullable Latest latest;

    /** For the reach's own walker. Bad holds that are not on its sheet are ignored. */
    public synchronized WalkPlanner on(Reach reach, Set<TubeId> badHolds) {
        Latest known = latest != null && sameGround(latest.reach, reach) ? latest : null;
        if (known == null || !known.badHolds.equals(badHolds)) {
            Stances whole = known == null ? new Stances(reach.sheet(), reach.walker()) : known.whole;
            Stances left = badHolds.isEmpty()
                    ? whole
                    : whole.withBadHolds(badHolds.stream()
                            .filter(hold -> reach.sheet().find(hold).isPresent())
                            .toList());
            known = new Latest(reach, whole, Set.copyOf(badHolds), new WalkPlanner(left, reach));
            latest = known;
        }
        return known.planner;
    }

    private static boolean sameGround(Reach one, Reach other) {
        return one.sheet().equals(other.sheet())
                && one.walker().equals(other.walker())
                && one.jaw().equals(other.jaw())
                && one.travel().equals(other.travel())
                && one.rules().equals(other.rules());
    }
}
