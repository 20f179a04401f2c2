package guidetube.plan;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The planner against exhaustive search, on small sheets with any lattice, jaw, heading and tool. */
class BruteForceTest {
    private record Job(Reach reach, List<TubeId> tubes) {}

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void noPlanHasFewerShots(@ForAll long seed) {
        Job job = job(seed, 14, Judge.times(4, 40));
        Plan plan = new Planner(job.reach).plan(job.tubes, Judge.BOTH);

        Judge.assertSound(plan, job.reach, job.tubes);
        assertThat(plan.unreachable()).isEmpty();
        assertThat(plan.figures().shots()).isEqualTo(fewestShots(job.reach, job.tubes));
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void plansForASlowManipulatorAreSoundAndNeverBeatTheLowerBound(@ForAll long seed) {
        Job job = job(seed, 25, Judge.times(60, 15));
        for (Set<Guide> guides : List.of(Judge.BOTH, Set.of(Guide.PRIMARY), Set.of(Guide.SECONDARY))) {
            Plan plan = new Planner(job.reach).plan(job.tubes, guides);
            Summary summary = Summary.of(job.reach, plan, guides);

            Judge.assertSound(plan, job.reach, job.tubes);
            assertThat(plan.figures().shots())
                    .isGreaterThanOrEqualTo(summary.lowerBound().shots());
            assertThat(plan.figures().placements())
                    .isBetween(
                            summary.lowerBound().placements(),
                            summary.singleProbe().placements());
        }
    }

    private static Job job(long seed, int most, PlanRules rules) {
        var random = new Random(seed);
        boolean square = random.nextBoolean();
        double pitchMm = 21 + 12 * random.nextDouble();
        int[] squaredPitches = square ? new int[] {1, 2, 4, 5} : new int[] {1, 3, 4, 7};
        List<Tube> positions = new ArrayList<>();
        for (Tube tube : Judge.plain(
                        square ? Lattice.Pattern.SQUARE : Lattice.Pattern.TRIANGULAR, pitchMm, 4.5 * pitchMm)
                .tubes()) {
            int draw = random.nextInt(25);
            Tube.Status status = draw == 0 ? Tube.Status.OBSTRUCTED : draw < 3 ? Tube.Status.PLUGGED : Tube.Status.OPEN;
            positions.add(new Tube(tube.id(), tube.xMm(), tube.yMm(), status));
        }
        var sheet = new Tubesheet("random", positions);
        var jaw = new Jaw(pitchMm * Math.sqrt(squaredPitches[random.nextInt(4)]), 15 * random.nextInt(24));
        ToolProfile tool = ToolProfile.named(random.nextBoolean() ? "dual-guide-tube" : "guide-tube");
        List<TubeId> tubes = new ArrayList<>(Judge.open(sheet));
        Collections.shuffle(tubes, random);
        return new Job(new Reach(sheet, jaw, tool.travel(), rules), tubes.subList(0, Math.min(most, tubes.size())));
    }

    private static int fewestShots(Reach reach, List<TubeId> tubes) {
        if (tubes.isEmpty()) {
            return 0;
        }
        Tube first = reach.sheet().tube(tubes.get(0));
        List<TubeId> rest = tubes.subList(1, tubes.size());
        int fewest = fewestShots(reach, rest);
        for (TubeId id : rest) {
            Tube other = reach.sheet().tube(id);
            if (pairs(reach, first, other) || pairs(reach, other, first)) {
                List<TubeId> without = new ArrayList<>(rest);
                without.remove(id);
                fewest = Math.min(fewest, fewestShots(reach, without));
            }
        }
        return 1 + fewest;
    }

    /** The pitch is larger than the keep-out, so no obstruction is near an open tube. */
    private static boolean pairs(Reach reach, Tube primary, Tube secondary) {
        double heading = Math.toRadians(reach.jaw().headingDeg());
        double mm = primary.distanceMm(secondary);
        double aheadMm = (secondary.xMm() - primary.xMm()) * Math.cos(heading)
                + (secondary.yMm() - primary.yMm()) * Math.sin(heading);
        return Math.abs(mm - reach.jaw().spacingMm()) <= 0.1
                && aheadMm / mm >= Math.cos(Math.toRadians(reach.travel().rangeDeg() + 0.01));
    }
}
