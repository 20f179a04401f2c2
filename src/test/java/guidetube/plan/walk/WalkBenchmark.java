package guidetube.plan.walk;

import guidetube.Text;
import guidetube.plan.Reach;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;

/**
 * Plans whole sheets for a walker, beside the greedy walk, and then again after a hold fails and after a restart. Times are the thread's own,
 * so other work on the machine adds little. Memory is the heap that the JVM has claimed by then.
 */
public final class WalkBenchmark {
    private WalkBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println(
                "  tubes  plan s  replan s  restart s  heap MB   shots  fewest   steps  greedy  lower bound  restarted");
        for (int count : List.of(3250, 13_000)) {
            Tubesheet sheet = WalkCases.sheet(WalkCases.PITCH_MM * Math.sqrt(count * 1.03 * Math.sqrt(3) / Math.PI));
            Reach reach = WalkCases.reach(sheet);
            List<ListedTube> tubes = WalkCases.listed(WalkCases.open(sheet));

            double startS = threadS();
            var stances = new Stances(sheet, WalkCases.walker(60, ""));
            WalkSummary summary = new WalkPlanner(stances, reach).summarise(tubes, WalkCases.BOTH, Map.of(), null);
            double plannedS = threadS();
            WalkPlan plan = summary.plan();
            TubeId bad = stances.holds(plan.route().get(1)).get(0).id();
            new WalkPlanner(stances.withBadHolds(List.of(bad)), reach)
                    .replan(tubes, WalkCases.BOTH, Map.of(), plan.route().get(0), plan.legs());
            double replannedS = threadS();
            WalkSchedule restarted = new WalkPlanner(new Stances(sheet, stances.walker()), reach)
                    .replan(tubes, WalkCases.BOTH, Map.of(), plan.route().get(0), List.of());

            System.out.println(Text.format(
                    "%7d%8.1f%10.2f%11.2f%9d%8d%8d%8d%8d%13d%11d",
                    tubes.size(),
                    plannedS - startS,
                    replannedS - plannedS,
                    threadS() - replannedS,
                    Runtime.getRuntime().totalMemory() / 1_000_000,
                    plan.figures().shots(),
                    summary.lowerBound().shots(),
                    plan.steps(),
                    summary.greedy().steps(),
                    summary.fewestSteps(),
                    restarted.walk().steps()));
        }
    }

    private static double threadS() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
