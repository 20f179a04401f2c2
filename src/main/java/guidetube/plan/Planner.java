package guidetube.plan;

import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns tubes into placements and shots. While a shot takes at least as long as a move, the plan has the fewest shots
 * possible. With a slower manipulator it trades shots for placements. The same tubes give the same plan, in any order.
 */
public final class Planner {
    /**
     * The share of the search spent on leftovers, the tubes with no partner. They lie far apart, so there is little to
     * gain.
     */
    private static final double LEFTOVER_EFFORT = 0.1;

    private final Reach reach;
    private final double effort;

    public Planner(Reach reach) {
        this(reach, 1);
    }

    /** The effort is the share of the usual search to make. It counts steps, not time, so that plans repeat. */
    Planner(Reach reach, double effort) {
        this.reach = reach;
        this.effort = effort;
    }

    /** The guides are those whose probes can run. */
    public Plan plan(Collection<TubeId> tubes, Set<Guide> guides) {
        return plan(tubes, guides, null, 0);
    }

    /** Plans the tubes that remain, starting from where the manipulator and the swing stand. */
    public Plan plan(Collection<TubeId> tubes, Set<Guide> guides, @Nullable Tube from, double fromDeg) {
        return plan(new PlacementCandidates(reach, tubes, guides), from, fromDeg);
    }

    Plan plan(PlacementCandidates options, @Nullable Tube from, double fromDeg) {
        PlanRules rules = reach.rules();
        List<PlacementWork> stops =
                PlacementWork.all(options, rules.moveS() > rules.shotS() ? fewMoves(options) : fewestShots(options));
        List<Placement> placements = PlacementWork.run(Route.through(stops, from, effort), reach, fromDeg);
        return new Plan(placements, options.unreachable(), Figures.of(placements, rules, from, fromDeg));
    }

    /** Pairs first. A leftover runs from a pair's placement if it can, and the others share as few as they can. */
    private int[] fewestShots(PlacementCandidates options) {
        int[] placementOf = Pairing.most(options, (primary, secondary) -> true);
        boolean[] ofPairs = new boolean[options.positions()];
        Arrays.stream(placementOf).filter(at -> at != Pairing.UNPAIRED).forEach(at -> ofPairs[at] = true);
        turnPairsTowardLeftovers(options, placementOf, ofPairs);
        int[] leftovers = place(options, placementOf, ofPairs);
        place(options, placementOf, SetCover.choose(options, reach.rules(), leftovers, effort * LEFTOVER_EFFORT));
        return placementOf;
    }

    /**
     * Where either tube of a pair could be the placement, chooses the one from which an unpaired tube can be reached
     * too.
     */
    private static void turnPairsTowardLeftovers(PlacementCandidates options, int[] placementOf, boolean[] ofPairs) {
        boolean[] needed = new boolean[ofPairs.length];
        for (int leftover = 0; leftover < placementOf.length; leftover++) {
            if (placementOf[leftover] != Pairing.UNPAIRED) {
                continue;
            }
            int[] choices = options.placementsOf(leftover);
            for (int tube : choices) {
                int partner = tube < placementOf.length ? placementOf[tube] : Pairing.UNPAIRED;
                if (partner != Pairing.UNPAIRED
                        && !needed[partner]
                        && options.pairs(tube, partner)
                        && Arrays.stream(choices).noneMatch(placement -> ofPairs[placement])) {
                    placementOf[tube] = tube;
                    placementOf[partner] = tube;
                    ofPairs[tube] = true;
                    ofPairs[partner] = false;
                }
            }
            Arrays.stream(choices).forEach(placement -> needed[placement] |= ofPairs[placement]);
        }
    }

    /** Chooses the fewest placements first, and then pairs as many of their own tubes as possible with another. */
    private int[] fewMoves(PlacementCandidates options) {
        boolean[] chosen = SetCover.choose(options, reach.rules(), options.allTubes(), effort);
        int[] placementOf = Pairing.most(
                options,
                (primary, secondary) -> chosen[primary] && !(chosen[secondary] && options.primaryProbes(secondary)));
        place(options, placementOf, chosen);
        return placementOf;
    }

    /** Gives each tube without a placement the first available one that serves it. Returns those still without. */
    private static int[] place(PlacementCandidates options, int[] placementOf, boolean[] available) {
        for (int tube = 0; tube < placementOf.length; tube++) {
            if (placementOf[tube] == Pairing.UNPAIRED) {
                placementOf[tube] = Arrays.stream(options.placementsOf(tube))
                        .filter(placement -> available[placement])
                        .findFirst()
                        .orElse(Pairing.UNPAIRED);
            }
        }
        return Arrays.stream(options.allTubes())
                .filter(tube -> placementOf[tube] == Pairing.UNPAIRED)
                .toArray();
    }
}
