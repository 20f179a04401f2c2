package guidetube.plan;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.List;
import java.util.Map;

/**
 * Examinations in running order. Each is in exactly one stage, unless its tube is unreachable.
 *
 * @param probeChanges how often a probe comes off for one of another type
 */
@Internal
public record Schedule(List<Stage> stages, List<Plan.Unreachable> unreachable, int probeChanges) {
    /**
     * Work with no change of probe.
     *
     * @param probes the type on each guide that may run; empty where any will do
     * @param examinations one for each tube of the plan
     */
    @Internal
    public record Stage(Map<Guide, String> probes, List<ListedTube> examinations, Plan plan) {}

    /** The stages end to end, in which a tube comes once for each of its examinations. The hours include the changes. */
    public Plan asPlan(PlanRules rules) {
        List<Placement> placements = stages.stream()
                .flatMap(stage -> stage.plan.placements().stream())
                .toList();
        Figures work = Figures.of(placements, rules, null, 0);
        double hours = work.hours() + probeChanges * rules.probeChangeS() / 3600;
        return new Plan(
                placements,
                unreachable,
                new Figures(work.tubes(), work.shots(), work.placements(), work.travelMm(), work.swingDeg(), hours));
    }
}
