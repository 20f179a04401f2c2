package guidetube.plan.walk;

import guidetube.plan.Plan;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tubes to be probed in one walk, each with the guides that may probe it, and the searches that plan that walk. */
final class WalkRequest {
    /** A shot wears a probe, so even a slow walker adds no more than this share to the fewest shots to save steps. */
    private static final double SPARE_SHOTS = 0.004;

    private static final int TRIALS_PER_STANCE = 1500;
    private static final int QUICK_TRIALS_PER_STANCE = 100;
    private static final int MOST_REPAIR_TRIALS = 10_000;

    /** With more tubes, the greedy walk would take half of a quick search's time, and lanes serve them well. */
    private static final int MOST_FOR_QUICK_GREEDY = 3000;

    /** As shares of the width that the guides span. */
    private static final List<Double> LANE_WIDTHS = List.of(0.45, 0.6, 0.75);

    final Workload work;

    private final Stances stances;
    private final ArmReach arm;
    private final Map<TubeId, Set<Guide>> tubes;
    /** The stance to start from, if one is given. */
    private final List<Integer> start;
    /** The stance to end in, or {@link Stances#NONE}. */
    private final int end;

    private @Nullable Mates mostPairs;

    /** Without a stance to start from, it starts at the mounting stance, or else wherever is best. */
    WalkRequest(ArmReach arm, Map<TubeId, Set<Guide>> tubes, @Nullable Stance from) {
        this(arm, tubes, startAt(from, arm.stances), null, true);
    }

    private WalkRequest(
            ArmReach arm, Map<TubeId, Set<Guide>> tubes, List<Integer> start, @Nullable Workload within, boolean last) {
        this.arm = arm;
        this.tubes = tubes;
        this.start = start;
        stances = arm.stances;
        work = within == null ? PartChoice.best(arm, tubes, start) : within.with(tubes);
        end = stances.mount()
                .filter(unused -> last && stances.walker().returnToMount())
                .map(stances::number)
                .filter(work::canStand)
                .orElse(Stances.NONE);
    }

    private static List<Integer> startAt(@Nullable Stance from, Stances stances) {
        if (from == null) {
            stances.requireMountHolds();
        }
        return Optional.ofNullable(from).or(stances::mount).map(stances::number).stream()
                .toList();
    }

    /** Some of this request's work, in the same part of the stances. Only the last stage returns to the mount. */
    WalkRequest stage(Map<TubeId, Set<Guide>> offer, @Nullable Stance from, boolean last) {
        return new WalkRequest(arm, offer, from == null ? start : List.of(stances.number(from)), work, last);
    }

    /** What one guide alone could do of it. */
    Workload workFor(Guide guide) {
        return work.with(WalkPlanner.forGuides(tubes.keySet(), Set.of(guide)));
    }

    boolean stranded() {
        return stances.walker().returnToMount() && end == Stances.NONE;
    }

    Set<TubeId> paired() {
        return Arrays.stream(work.tubes())
                .filter(position -> mostPairs().of(position) != Stances.NONE)
                .mapToObj(position -> stances.tube(position).id())
                .collect(Collectors.toSet());
    }

    List<Plan.Unreachable> unreachable() {
        return tubes.entrySet().stream()
                .filter(each -> !work.isPossible(stances.position(each.getKey())))
                .sorted(Map.Entry.comparingByKey())
                .map(each -> new Plan.Unreachable(
                        each.getKey(),
                        UnreachableReason.of(arm, arm.reach.sheet().tube(each.getKey()), each.getValue())))
                .toList();
    }

    WalkPlan quick() {
        return finished(bestOfLanes(List.of(0)));
    }

    WalkPlan thorough() {
        WalkSearch search = bestOfLanes(List.of(0, 90, 180, 270));
        return finished(search.anneal((long) TRIALS_PER_STANCE * search.walk().size(), 1));
    }

    WalkPlan greedy() {
        return layOut(mostPairs(), ended(new FirstWalk(work, mostPairs(), start).greedy()));
    }

    /**
     * Keeps what is still good of the legs in hand, and takes from that list those that it has used. A tube that none of
     * them has comes last.
     */
    WalkPlan repaired(List<WalkPlan.Leg> inHand) {
        List<WalkPlan.Leg> kept = takeLegs(inHand);
        if (kept.isEmpty()) {
            return quick();
        }
        Mates former = Mates.none(arm);
        List<Integer> walk = new ArrayList<>(start);
        var paths = new PathFinder(stances, work::canStand);
        for (WalkPlan.Leg leg : kept) {
            int primary = stances.position(leg.placement().tube().id());
            for (Shot shot : leg.placement().shots()) {
                int secondary = shot.secondary() == null ? Stances.NONE : stances.position(shot.secondary());
                if (shot.primary()
                        && secondary != Stances.NONE
                        && former.of(primary) == Stances.NONE
                        && former.of(secondary) == Stances.NONE) {
                    former.join(primary, secondary);
                }
            }
            walkToOrBeside(stances.number(leg.stance()), walk, paths);
        }
        var served = new BitSet();
        walk.forEach(stance -> Arrays.stream(work.tasksAt(stance)).forEach(served::set));
        mostPairs = former.most(served::get).most(work::isPossible);
        WalkSearch search = search(new FirstWalk(work, mostPairs(), walk).greedy());
        return finished(search.anneal(
                Math.min(
                        MOST_REPAIR_TRIALS,
                        (long) TRIALS_PER_STANCE * search.walk().size()),
                0));
    }

    /** The first leg that probes each of the tubes. Later ones belong to later stages. */
    private List<WalkPlan.Leg> takeLegs(List<WalkPlan.Leg> inHand) {
        Set<TubeId> wanted = new HashSet<>(tubes.keySet());
        Map<Boolean, List<WalkPlan.Leg>> used = inHand.stream()
                .filter(leg -> stances.has(leg))
                .collect(Collectors.partitioningBy(leg -> wanted.removeAll(leg.tubes())));
        inHand.clear();
        inHand.addAll(used.getOrDefault(false, List.of()));
        return used.getOrDefault(true, List.of());
    }

    /** A stance that has lost a hold is replaced by the one beside it that does the most of its work. */
    private void walkToOrBeside(int stance, List<Integer> walk, PathFinder paths) {
        int goal = stance;
        if (!work.canStand(stance)) {
            var lost = new BitSet();
            arm.forEachShot(stance, (primary, partner) -> lost.set(partner == null ? primary : partner.pair()));
            goal = PathFinder.best(Arrays.stream(stances.next(stance)), next ->
                    (int) Arrays.stream(work.tasksAt(next)).filter(lost::get).count());
        }
        if (goal != Stances.NONE) {
            paths.extendTo(walk, goal);
        }
    }

    int fewestShots() {
        return work.tubes().length - mostPairs().pairs();
    }

    /** The greedy walk competes too, as it suits a few scattered tubes better than lanes do. */
    private WalkSearch bestOfLanes(List<Integer> directionsDeg) {
        List<List<Integer>> walks = new ArrayList<>();
        if (directionsDeg.size() > 1 || work.tubes().length <= MOST_FOR_QUICK_GREEDY) {
            walks.add(new FirstWalk(work, mostPairs(), start).greedy());
        }
        for (int directionDeg : directionsDeg) {
            LANE_WIDTHS.forEach(share -> walks.add(
                    new FirstWalk(work, mostPairs(), start).alongLanes(directionDeg, share * 2 * arm.outermostMm())));
        }
        return walks.stream()
                .sorted(Comparator.comparingInt(List::size))
                .limit(directionsDeg.size())
                .map(walk -> search(walk).anneal((long) QUICK_TRIALS_PER_STANCE * walk.size(), 0))
                .min(Comparator.comparingDouble(WalkSearch::cost))
                .orElseThrow();
    }

    private WalkPlan finished(WalkSearch search) {
        return layOut(search.bestMates(), search.walk());
    }

    private WalkSearch search(List<Integer> walk) {
        return new WalkSearch(work, mostPairs(), ended(walk), !start.isEmpty(), end != Stances.NONE, (int)
                (SPARE_SHOTS * fewestShots()));
    }

    private List<Integer> ended(List<Integer> walk) {
        if (end != Stances.NONE) {
            new PathFinder(stances, work::canStand).extendTo(walk, end);
        }
        return walk;
    }

    private Mates mostPairs() {
        if (mostPairs == null) {
            mostPairs = Mates.none(arm).most(work::isPossible);
        }
        return mostPairs;
    }

    private WalkPlan layOut(Mates mates, List<Integer> walk) {
        return new ShotLayout(work, mates, walk).plan(unreachable(), end != Stances.NONE);
    }
}
