package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Figures;
import guidetube.plan.JawAdvice;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a list would cost a walker with one jaw. The figures come from a shorter search than a plan's. */
@Internal
public record WalkAdvice(double spacingMm, Figures figures, int steps, int unreachable) {
    /** Ranks the present jaw and the smallest ones that fit the sheet: by the tubes left unreached, then by hours. */
    public static List<WalkAdvice> rank(
            Stances stances, Reach present, Map<TubeId, Set<Guide>> tubes, double smallestMm) {
        List<WalkAdvice> advice = new ArrayList<>();
        for (double spacingMm : JawAdvice.spacings(present, smallestMm)) {
            var reach = new Reach(present.sheet(), new Jaw(spacingMm, 0), present.travel(), present.rules());
            WalkPlan plan = new WalkPlanner(stances, reach).estimate(tubes);
            advice.add(new WalkAdvice(
                    spacingMm, plan.figures(), plan.steps(), plan.unreachable().size()));
        }
        advice.sort(Comparator.comparingInt(WalkAdvice::unreachable).thenComparingDouble(each -> each.figures.hours()));
        return List.copyOf(advice);
    }
}
