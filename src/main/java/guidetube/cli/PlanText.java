package guidetube.cli;

import guidetube.Text;
import guidetube.plan.Figures;
import guidetube.plan.JawAdvice;
import guidetube.plan.Reach;
import guidetube.plan.Summary;
import guidetube.tool.Jaw;
import guidetube.tubesheet.TubeList;
import java.util.List;
import java.util.StringJoiner;

/** Plans and jaw advice as tables for people. */
final class PlanText {
    private static final String HEADINGS = "   shots  placements  travel m  swing deg     hours";

    private PlanText() {}

    static String of(TubeList list, Reach reach, Summary summary) {
        var text = new StringJoiner("\n");
        text.add(Text.format(
                "%s: %s listed, %d planned, %d unreachable",
                list.title(),
                listed(list),
                summary.plan().tubes(),
                summary.unreachable().size()));
        text.add(Text.format(
                "Sheet %s, jaw %s mm, heading %s deg; %s s a shot, %s s a move\n",
                reach.sheet().name(),
                Text.plain(reach.jaw().spacingMm()),
                Text.plain(reach.jaw().headingDeg()),
                Text.plain(reach.rules().shotS()),
                Text.plain(reach.rules().moveS())));
        text.add("            " + HEADINGS);
        text.add("this plan   " + columns(summary.plan()));
        Figures bound = summary.lowerBound();
        text.add(Text.format(
                "lower bound %8d%12d%10s%11s%10.2f", bound.shots(), bound.placements(), "-", "-", bound.hours()));
        text.add("row by row  " + columns(summary.rowByRow()));
        text.add("single probe" + columns(summary.singleProbe()));
        if (!summary.unreachable().isEmpty()) {
            text.add("\nUnreachable:");
            summary.unreachable().forEach(each -> text.add("  " + each.tube() + " " + each.reason()));
        }
        return text.toString();
    }

    static String of(List<JawAdvice> advice, Jaw present) {
        var text = new StringJoiner("\n");
        text.add("  jaw mm  heading" + HEADINGS + "  unreachable");
        for (JawAdvice each : advice) {
            boolean fitted = present.equals(new Jaw(each.spacingMm(), each.headingDeg()));
            text.add(Text.format(
                    "%8.3f%9s%s%13d%s",
                    each.spacingMm(),
                    Text.plain(each.headingDeg()),
                    columns(each.figures()),
                    each.unreachable(),
                    fitted ? "  (as set)" : ""));
        }
        return text.toString();
    }

    private static String listed(TubeList list) {
        int tubes = list.ids().size();
        return tubes == list.tubes().size()
                ? Integer.toString(tubes)
                : list.tubes().size() + " examinations in " + tubes + " tubes";
    }

    private static String columns(Figures figures) {
        return Text.format(
                "%8d%12d%10.1f%11.0f%10.2f",
                figures.shots(), figures.placements(), figures.travelMm() / 1000, figures.swingDeg(), figures.hours());
    }
}
