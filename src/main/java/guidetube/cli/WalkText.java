package guidetube.cli;

import guidetube.Text;
import guidetube.plan.Figures;
import guidetube.plan.Reach;
import guidetube.plan.walk.WalkAdvice;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkSummary;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Walker;
import java.util.List;
import java.util.StringJoiner;

/** A walker's plans and jaw advice as tables for people. */
final class WalkText {
    private static final String HEADINGS = "   steps   shots  placements     hours";

    private WalkText() {}

    static String of(TubeList list, Reach reach, Walker walker, WalkSummary summary) {
        WalkPlan plan = summary.plan();
        var text = new StringJoiner("\n");
        text.add(Text.format(
                "%s: %d listed, %d planned, %d unreachable",
                list.title(),
                list.tubes().size(),
                plan.figures().tubes(),
                plan.unreachable().size()));
        text.add(Text.format(
                "Sheet %s, jaw %s mm; %s s a shot, %s s a move, %s s a step",
                reach.sheet().name(),
                Text.plain(reach.jaw().spacingMm()),
                Text.plain(reach.rules().shotS()),
                Text.plain(reach.rules().moveS()),
                Text.plain(walker.stepS())));
        List<Stance> route = plan.route();
        if (!route.isEmpty()) {
            text.add("The walk starts at " + route.get(0) + ", and ends at " + route.get(route.size() - 1));
        }
        text.add("\n           " + HEADINGS);
        text.add("this plan  " + columns(plan.steps(), plan.figures()));
        text.add("lower bound" + columns(summary.fewestSteps(), summary.lowerBound()));
        text.add("greedy walk"
                + columns(summary.greedy().steps(), summary.greedy().figures()));
        if (summary.schedule().probeChanges() > 0) {
            text.add("\nProbe changes: " + summary.schedule().probeChanges());
        }
        if (!plan.unreachable().isEmpty()) {
            text.add("\nUnreachable:");
            plan.unreachable().forEach(each -> text.add("  " + each.tube() + " " + each.reason()));
        }
        return text.toString();
    }

    static String of(List<WalkAdvice> advice, double presentMm) {
        var text = new StringJoiner("\n");
        text.add("  jaw mm" + HEADINGS + "  unreachable");
        advice.forEach(each -> text.add(Text.format(
                "%8.3f%s%13d%s",
                each.spacingMm(),
                columns(each.steps(), each.figures()),
                each.unreachable(),
                each.spacingMm() == presentMm ? "  (as set)" : "")));
        return text.toString();
    }

    private static String columns(int steps, Figures figures) {
        return Text.format("%8d%8d%12d%10.2f", steps, figures.shots(), figures.placements(), figures.hours());
    }
}
