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
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks plans by plain geometry, with none of the planner's code. */
final class Judge {
    static final Set<Guide> BOTH = EnumSet.allOf(Guide.class);

    private Judge() {}

    static Tubesheet plain(Lattice.Pattern pattern, double pitchMm, double radiusMm) {
        return new Lattice(pattern, pitchMm, radiusMm, 20, Lattice.Numbering.STRAIGHT).sheet("test");
    }

    static Reach reach(Tubesheet sheet) {
        return reach(sheet, 52.388, 90, PlanRules.DEFAULT);
    }

    static Reach reach(Tubesheet sheet, double spacingMm, double headingDeg, PlanRules rules) {
        return new Reach(sheet, new Jaw(spacingMm, headingDeg), ToolProfile.DUAL_GUIDE_TUBE.travel(), rules);
    }

    static PlanRules times(double moveS, double shotS) {
        return new PlanRules(0.1, 20, moveS, shotS, 100);
    }

    static List<TubeId> open(Tubesheet sheet) {
        return sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(Tube::id)
                .toList();
    }

    /** Every tube is probed once or declared unreachable, by a shot that is in range, on target and clear. */
    static void assertSound(Plan plan, Reach reach, Collection<TubeId> tubes) {
        List<Tube> obstructions = reach.sheet().tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OBSTRUCTED)
                .toList();
        for (Placement placement : plan.placements()) {
            assertThat(placement.shots()).isNotEmpty();
            for (Shot shot : placement.shots()) {
                Tube secondary = secondary(reach, placement.tube(), shot.angleDeg());
                assertThat(shot.angleDeg())
                        .isBetween(reach.travel().minDeg(), reach.travel().maxDeg());
                assertThat(obstructions)
                        .noneMatch(at -> tooNear(reach, at, placement.tube()) || tooNear(reach, at, secondary));
                assertThat(shot.primary() || shot.secondary() != null).isTrue();
                if (shot.secondary() != null) {
                    assertThat(secondary.distanceMm(reach.sheet().tube(shot.secondary())))
                            .isLessThan(0.12);
                }
            }
        }
        assertThat(plan.tubes()).allMatch(id -> reach.sheet().tube(id).status() == Tube.Status.OPEN);
        List<TubeId> accounted = new ArrayList<>(plan.tubes());
        plan.unreachable().forEach(each -> accounted.add(each.tube()));
        assertThat(accounted.stream().sorted().toList())
                .isEqualTo(tubes.stream().sorted().toList());
    }

    static Tube secondary(Reach reach, Tube placement, double angleDeg) {
        double radians = Math.toRadians(reach.jaw().headingDeg() + angleDeg);
        double mm = reach.jaw().spacingMm();
        return new Tube(
                new TubeId(0, 0),
                placement.xMm() + mm * Math.cos(radians),
                placement.yMm() + mm * Math.sin(radians),
                Tube.Status.OPEN);
    }

    private static boolean tooNear(Reach reach, Tube obstruction, Tube guide) {
        return obstruction.distanceMm(guide) < reach.rules().keepOutMm() - 0.01;
    }

    /** No route through the placements is shorter than their minimum spanning tree. */
    static double spanningTreeMm(Plan plan) {
        Tube[] rest = plan.placements().stream().map(Placement::tube).toArray(Tube[]::new);
        double[] nearest = new double[rest.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        double lengthMm = 0;
        for (int last = rest.length - 1; last > 0; last--) {
            int best = 0;
            for (int i = 0; i < last; i++) {
                nearest[i] = Math.min(nearest[i], rest[i].distanceMm(rest[last]));
                best = nearest[i] < nearest[best] ? i : best;
            }
            lengthMm += nearest[best];
            Tube joined = rest[best];
            rest[best] = rest[last - 1];
            nearest[best] = nearest[last - 1];
            rest[last - 1] = joined;
        }
        return lengthMm;
    }
}
