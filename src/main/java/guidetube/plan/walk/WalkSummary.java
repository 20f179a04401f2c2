package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Figures;
import guidetube.plan.Schedule;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A walker's plan beside its yardsticks, all for the tubes that it reaches.
 *
 * @param greedy makes the fewest shots, always walking to the nearest stance that has any of them left
 * @param lowerBound no plan does better: it has the fewest shots and {@code fewestSteps}, and the arm's travel is free
 */
@Internal
public record WalkSummary(Schedule schedule, WalkPlan plan, WalkPlan greedy, Figures lowerBound, int fewestSteps) {
    static WalkSummary of(WalkSchedule planned, WalkPlan greedy, Workload work, int fewestShots) {
        int[] tubes = work.tubes();
        int mostAtPlacement = 1
                + IntStream.range(0, work.arm.positions())
                        .map(at -> work.arm.partners(at).length)
                        .max()
                        .orElse(0);
        int placements = (tubes.length + mostAtPlacement - 1) / mostAtPlacement;
        int steps =
                fewestSteps(Arrays.stream(tubes).mapToObj(work.stances::tube).toList(), work.arm);
        return new WalkSummary(
                planned.schedule(),
                planned.walk(),
                greedy,
                WalkPlan.figures(planned.walk().figures().tubes(), fewestShots, placements, 0, 0, steps, 0, work.arm),
                steps);
    }

    /** The guides stay within a disc about the pivot. That disc must span the tubes, and sweep over all their area. */
    private static int fewestSteps(List<Tube> tubes, ArmReach arm) {
        if (tubes.size() < 2) {
            return 0;
        }
        Tube outlier = farthest(tubes, tubes.get(0));
        double spanMm = outlier.distanceMm(farthest(tubes, outlier)) - 2 * arm.outermostMm();

        // Each tube has a circle to itself, out to half way to the nearest other.
        var listed = new Tubesheet("", tubes);
        double largestMm = arm.stances.sheet().pitchMm();
        double areaMm2 = tubes.stream()
                .mapToDouble(tube -> Math.min(
                        largestMm,
                        tube.distanceMm(listed.nearest(tube.xMm(), tube.yMm(), 2)
                                        .get(1))
                                / 2))
                .map(radiusMm -> Math.PI * radiusMm * radiusMm)
                .sum();
        double discMm = arm.outermostMm() + largestMm;
        double sweepMm = (areaMm2 - Math.PI * discMm * discMm) / (2 * discMm);
        return (int) Math.ceil(
                Math.max(0, Math.max(spanMm, sweepMm)) / (arm.stances.walker().strideMm() + Walker.ROUNDING));
    }

    private static Tube farthest(List<Tube> tubes, Tube from) {
        return Collections.max(tubes, Comparator.comparingDouble(from::distanceMm));
    }
}
