package guidetube.plan;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Chooses few placements from which all the given tubes can be reached, by simulated annealing. This is the set cover
 * problem, except that a placement also saves a shot when its own tube is probed together with another.
 *
 * <p>At every step the cost is that of a plan that could be run. A tube that no chosen placement covers costs a move of
 * its own. A placement is credited with a saved shot only if it is the sole cover of some other tube.
 */
final class SetCover {
    /**
     * The annealing's first and last temperatures, as fractions of a move's time. Nearly all of the gain comes between
     * them.
     */
    private static final double FIRST_TEMPERATURE = 0.3;

    private static final double LAST_TEMPERATURE = 0.08;

    // The search runs in sweeps of one step for each tube. Its length is about this many steps, but less for a tiny job
    // and more for a huge one.
    private static final int STEPS = 8_000_000;
    private static final int FEWEST_SWEEPS = 600;
    private static final int SWEEPS_PER_TUBE = 20;

    /** A small cost for each placement, so that one which saves nothing is dropped. */
    private static final double TIE_BREAK_S = 1e-3;

    private final PlacementCandidates options;
    private final PlanRules rules;
    private final int[] tubes;
    private final int[][] served;
    private final boolean[] primaryProbes;
    private final SplittableRandom random = new SplittableRandom(1);

    private final boolean[] chosen;
    /** For each tube, how many chosen placements cover it. */
    private final int[] covers;
    /**
     * For each tube, the XOR of the numbers of the placements that cover it. When only one does, this is its number.
     */
    private final int[] coverer;
    /** For each placement, how many other tubes it alone covers. */
    private final int[] dependants;

    private SetCover(PlacementCandidates options, PlanRules rules, int[] tubes) {
        this.options = options;
        this.rules = rules;
        this.tubes = tubes;
        served = options.tubesByPlacement(tubes);
        primaryProbes = new boolean[options.positions()];
        Arrays.stream(tubes).forEach(tube -> primaryProbes[tube] = options.primaryProbes(tube));
        chosen = new boolean[options.positions()];
        covers = new int[options.tubes()];
        coverer = new int[options.tubes()];
        dependants = new int[options.positions()];
    }

    /** Returns a flag for each position: true for the placements chosen to cover these tubes. */
    static boolean[] choose(PlacementCandidates options, PlanRules rules, int[] tubes, double effort) {
        var covering = new SetCover(options, rules, tubes);
        covering.anneal(effort);
        for (int tube : tubes) {
            if (covering.covers[tube] == 0) {
                covering.flip(options.placementsOf(tube)[0]);
            }
        }
        return covering.chosen;
    }

    private void anneal(double effort) {
        int affordable = Math.max(FEWEST_SWEEPS, STEPS / Math.max(1, tubes.length));
        int sweeps = (int) (effort * Math.min(affordable, SWEEPS_PER_TUBE * tubes.length));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double progress = (double) sweep / sweeps;
            double temperature =
                    rules.moveS() * (FIRST_TEMPERATURE + progress * (LAST_TEMPERATURE - FIRST_TEMPERATURE));
            for (int tube : tubes) {
                step(tube, temperature);
            }
        }
        quench();
    }

    /** Tries another placement for a tube. If just one placement covers the tube now, the new one replaces it. */
    private void step(int tube, double temperature) {
        int[] choices = options.placementsOf(tube);
        int placement = choices[random.nextInt(choices.length)];
        int replaced = covers[tube] == 1 && coverer[tube] != placement ? coverer[tube] : -1;
        double loss = flip(placement) + (replaced < 0 ? 0 : flip(replaced));
        if (loss > 0 && loss > -temperature * Math.log(random.nextDouble())) {
            flip(placement);
            if (replaced >= 0) {
                flip(replaced);
            }
        }
    }

    /** Makes every single change that gains, until none is left. */
    private void quench() {
        for (boolean gained = true; gained; ) {
            gained = false;
            for (int placement = 0; placement < chosen.length; placement++) {
                if (flip(placement) < -TIE_BREAK_S / 2) {
                    gained = true;
                } else {
                    flip(placement);
                }
            }
        }
    }

    /** Chooses a placement or gives it up, and returns the seconds that this adds. */
    private double flip(int placement) {
        chosen[placement] = !chosen[placement];
        int change = chosen[placement] ? 1 : -1;
        int moves = change;
        int savedShots = 0;
        for (int tube : served[placement]) {
            if (covers[tube] == 0) {
                moves--;
            } else if (covers[tube] == 1) {
                savedShots += depend(tube, -1);
            }
            covers[tube] += change;
            coverer[tube] ^= placement;
            if (covers[tube] == 0) {
                moves++;
            } else if (covers[tube] == 1) {
                savedShots += depend(tube, 1);
            }
        }
        return moves * rules.moveS() - savedShots * rules.shotS() + change * TIE_BREAK_S;
    }

    /** Counts a tube in or out of those that its placement alone covers, and returns the change in the shots saved. */
    private int depend(int tube, int change) {
        int placement = coverer[tube];
        if (placement == tube || !primaryProbes[placement]) {
            return 0;
        }
        int before = Math.min(dependants[placement], 1);
        dependants[placement] += change;
        return Math.min(dependants[placement], 1) - before;
    }
}
