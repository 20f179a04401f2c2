package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Figures;
import guidetube.plan.Placement;
import guidetube.plan.Plan;
import guidetube.plan.ProbedTubes;
import guidetube.plan.Shot;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A plan for a walker, in running order. Each tube asked for is in exactly one shot, or is unreachable.
 *
 * @param wayBack the stances from the last leg's to the mounting stance, if the walker is to return and can
 * @param figures its travel is the arm's, and its hours include the steps
 * @param steps strides and turns
 */
@Internal
public record WalkPlan(
        List<Leg> legs, List<Stance> wayBack, List<Plan.Unreachable> unreachable, Figures figures, int steps) {
    /**
     * A placement, and the way to it.
     *
     * @param walk the stances to go through first, which is empty if the walker stays. A plan's first walk begins with the
     *     stance that it starts in, which is no step.
     * @param stance the one that the placement is made from
     */
    @Internal
    public record Leg(List<Stance> walk, Stance stance, Placement placement) {
        Set<TubeId> tubes() {
            Set<TubeId> tubes = new HashSet<>();
            ProbedTubes.forEach(placement, (guide, tube) -> tubes.add(tube));
            return tubes;
        }
    }

    /** Every stance in order, from the first to the end of the way back. */
    public List<Stance> route() {
        return Stream.concat(legs.stream().flatMap(leg -> leg.walk.stream()), wayBack.stream())
                .toList();
    }

    /** The same work, without the walking. */
    public Plan plan() {
        return new Plan(legs.stream().map(Leg::placement).toList(), unreachable, figures);
    }

    static WalkPlan priced(
            List<Leg> legs, List<Stance> wayBack, List<Plan.Unreachable> unreachable, int probeChanges, ArmReach arm) {
        int tubes = 0;
        int shots = 0;
        int stances = wayBack.size();
        double travelMm = 0;
        double swingDeg = 0;
        double atDeg = 0;
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            stances += leg.walk.size();
            travelMm += leg.walk.isEmpty()
                    ? leg.placement.tube().distanceMm(legs.get(i - 1).placement.tube())
                    : 0;
            for (Shot shot : leg.placement.shots()) {
                shots++;
                tubes += shot.primary() && shot.secondary() != null ? 2 : 1;
                swingDeg += Math.abs(shot.angleDeg() - atDeg);
                atDeg = shot.angleDeg();
            }
        }
        int steps = Math.max(0, stances - 1);
        return new WalkPlan(
                List.copyOf(legs),
                List.copyOf(wayBack),
                unreachable,
                figures(tubes, shots, legs.size(), travelMm, swingDeg, steps, probeChanges, arm),
                steps);
    }

    static Figures figures(
            int tubes,
            int shots,
            int placements,
            double travelMm,
            double swingDeg,
            int steps,
            int probeChanges,
            ArmReach arm) {
        double hours = Figures.priced(tubes, shots, placements, travelMm, swingDeg, arm.reach.rules())
                .hours();
        return new Figures(
                tubes,
                shots,
                placements,
                travelMm,
                swingDeg,
                hours
                        + (steps * arm.stances.walker().stepS()
                                        + probeChanges * arm.reach.rules().probeChangeS())
                                / 3600);
    }
}
