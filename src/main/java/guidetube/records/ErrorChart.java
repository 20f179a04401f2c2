package guidetube.records;

import java.util.List;

/** Angle errors against another quantity, as an SVG scatter plot about zero. */
final class ErrorChart {
    private static final double LEFT = 56;
    private static final double WIDTH = 420;
    private static final double MIDDLE = 90;
    private static final double HALF_HEIGHT = 78;

    private ErrorChart() {}

    record Point(double x, double errorDeg) {}

    static void add(Html html, String caption, List<Point> all) {
        List<Point> points = all.stream()
                .filter(point -> Double.isFinite(point.x() + point.errorDeg()))
                .toList();
        if (points.isEmpty()) {
            return;
        }
        var xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        double from = Math.floor(xs.getMin());
        double to = Math.max(Math.ceil(xs.getMax()), from + 1);
        double rangeDeg = roundUp(points.stream()
                .mapToDouble(point -> Math.abs(point.errorDeg()))
                .max()
                .orElseThrow());
        html.add("<figure><svg class=\"chart\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 490 192\">", caption);
        for (int step = -2; step <= 2; step++) {
            double y = MIDDLE - step * HALF_HEIGHT / 2;
            html.add("<path class=\"%s\" d=\"M%.0f %.0fh%.0f\"/>", step == 0 ? "zero" : "grid", LEFT, y, WIDTH);
            html.add(
                    "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"end\">%.3f°</text>",
                    LEFT - 6, y + 4, step * rangeDeg / 2);
        }
        html.add("<text x=\"%.0f\" y=\"186\">%,.0f</text>", LEFT, from);
        html.add("<text x=\"%.0f\" y=\"186\" text-anchor=\"end\">%,.0f</text>", LEFT + WIDTH, to);
        var dots = new StringBuilder();
        for (Point point : points) {
            dots.append('M')
                    .append(Math.round(LEFT + (point.x() - from) / (to - from) * WIDTH))
                    .append(' ')
                    .append(Math.round(10 * (MIDDLE - point.errorDeg() / rangeDeg * HALF_HEIGHT)) / 10.0)
                    .append("h0");
        }
        html.add("<path class=\"dots\" stroke-width=\"%s\" d=\"%s\"/>", points.size() > 1000 ? 1.3 : 3.5, dots);
        html.add("</svg><figcaption>%s</figcaption></figure>", caption);
    }

    /** To 1, 2 or 5 times a power of ten, and to at least a hundredth of a degree. */
    private static double roundUp(double deg) {
        double decade = Math.pow(10, Math.floor(Math.log10(Math.max(deg, 0.01))));
        return decade * (deg <= decade ? 1 : deg <= 2 * decade ? 2 : deg <= 5 * decade ? 5 : 10);
    }
}
