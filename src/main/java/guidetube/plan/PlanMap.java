package guidetube.plan;

import guidetube.Text;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws a plan on its tubesheet, as seen from the tool. One unit is a millimetre, and the map's +y is up. */
public final class PlanMap {
    /** The colours stay distinct for the colour-blind. */
    private enum Mark {
        PRIMARY("primary guide", "#0072b2"),
        SECONDARY("secondary guide", "#8fcdf0"),
        UNREACHABLE("unreachable", "#d55e00"),
        OPEN("not listed", "#e6e6e6"),
        PLUGGED("plugged", "#333333"),
        OBSTRUCTED("obstructed", "#cc79a7");

        final String label;
        final String colour;

        Mark(String label, String colour) {
            this.label = label;
            this.colour = colour;
        }
    }

    private static final String ROUTE_COLOUR = "#e69f00";

    private final StringBuilder svg = new StringBuilder();
    private final Tubesheet sheet;
    private final Plan plan;
    private final List<Tube> route;
    private final double pitchMm;

    private PlanMap(Tubesheet sheet, Plan plan, List<Tube> route) {
        this.route = route;
        this.sheet = sheet;
        this.plan = plan;
        pitchMm = sheet.size() > 1 ? sheet.pitchMm() : 25;
    }

    public static String svg(Reach reach, Plan plan) {
        return svg(reach, plan, plan.placements().stream().map(Placement::tube).toList());
    }

    /** With a route other than the primary guide's, such as that of a walker's pivot. */
    public static String svg(Reach reach, Plan plan, List<Tube> route) {
        return new PlanMap(reach.sheet(), plan, route).draw();
    }

    private String draw() {
        DoubleSummaryStatistics x =
                sheet.tubes().stream().mapToDouble(Tube::xMm).summaryStatistics();
        DoubleSummaryStatistics y =
                sheet.tubes().stream().mapToDouble(Tube::yMm).summaryStatistics();
        double left = x.getMin() - pitchMm;
        double width = x.getMax() - x.getMin() + 2 * pitchMm;
        double em = width / 70;
        double top = -y.getMax() - pitchMm - 3 * em;
        double bottom = -y.getMin() + pitchMm;
        String box = Text.format("%.1f %.1f %.1f %.1f", left, top, width, bottom + 3 * em - top);
        line(Text.format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%s\" style=\"background:#fff\""
                        + " font-family=\"sans-serif\" font-size=\"%.2f\">",
                box, em));
        Figures figures = plan.figures();
        text(
                left + em,
                top + 2 * em,
                Text.format(
                        "%s: %d tubes, %d shots, %d placements, %.2f h",
                        sheet.name(), figures.tubes(), figures.shots(), figures.placements(), figures.hours()));
        jaws();
        tubes();
        route();
        legend(left + em, bottom + 1.5 * em, em);
        line("</svg>");
        return svg.toString();
    }

    private void jaws() {
        svg.append(Text.format("<path stroke=\"#999\" stroke-width=\"%.2f\" d=\"", pitchMm / 25));
        for (Placement placement : plan.placements()) {
            for (Shot shot : placement.shots()) {
                if (shot.secondary() != null) {
                    line("M" + point(placement.tube()) + "L" + point(sheet.tube(shot.secondary())));
                }
            }
        }
        line("\"/>");
    }

    private void tubes() {
        Map<TubeId, Mark> marks = new HashMap<>();
        plan.tubes().forEach(tube -> marks.put(tube, Mark.SECONDARY));
        plan.placements().stream()
                .filter(placement -> placement.shots().stream().anyMatch(Shot::primary))
                .forEach(placement -> marks.put(placement.tube().id(), Mark.PRIMARY));
        plan.unreachable().forEach(each -> marks.put(each.tube(), Mark.UNREACHABLE));
        for (Tube tube : sheet.tubes()) {
            Mark mark = marks.getOrDefault(tube.id(), Mark.valueOf(tube.status().name()));
            circle(tube.xMm(), -tube.yMm(), 0.33 * pitchMm, mark.colour, tube.id() + ": " + mark.label);
        }
    }

    private void route() {
        svg.append(Text.format(
                "<polyline fill=\"none\" pointer-events=\"none\" stroke=\"%s\" stroke-width=\"%.2f\" points=\"",
                ROUTE_COLOUR, pitchMm / 8));
        route.forEach(position -> line(point(position)));
        line("\"/>");
        route.stream()
                .findFirst()
                .ifPresent(start ->
                        circle(start.xMm(), -start.yMm(), 0.22 * pitchMm, ROUTE_COLOUR, start.id() + ": start"));
    }

    private void legend(double left, double y, double em) {
        double x = left;
        for (Mark mark : Mark.values()) {
            circle(x, y, em / 2, mark.colour, mark.label);
            text(x + em, y + em / 3, mark.label);
            x += (3 + 0.5 * mark.label.length()) * em;
        }
        circle(x, y, em / 2, ROUTE_COLOUR, "start and route");
        text(x + em, y + em / 3, "start and route");
    }

    private void circle(double x, double y, double radius, String colour, String title) {
        line(Text.format(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\"><title>%s</title></circle>",
                x, y, radius, colour, title));
    }

    private void text(double x, double y, String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", " ");
        line(Text.format("<text x=\"%.1f\" y=\"%.1f\">%s</text>", x, y, escaped));
    }

    private static String point(Tube tube) {
        return Text.format("%.1f,%.1f", tube.xMm(), -tube.yMm());
    }

    private void line(String text) {
        svg.append(text).append('\n');
    }
}
