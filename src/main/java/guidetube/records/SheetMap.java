package guidetube.records;

import guidetube.journal.TubeStatus;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** The tubesheet by status, as SVG. Each status has its own shape as well as its own colour, for monochrome print. */
final class SheetMap {
    private static final String UNLISTED = "unlisted";

    /** The length of the drawing's longer side, in its own units. */
    private static final double SIZE = 1000;

    /** More complete tubes than this are drawn as one path, without their names, which keeps an outage's page small. */
    private static final int MOST_NAMED_DOTS = 2000;

    private static final double LABEL = 12;
    private static final double MARGIN = 60;

    private static final String DISC = "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0";
    private static final String RING = "M-.8 0a.8 .8 0 1 0 1.6 0a.8 .8 0 1 0-1.6 0";
    private static final String CROSS = "M-.8-.8L.8 .8M-.8 .8L.8-.8";

    private final List<Tube> positions;
    private final String idPrefix;
    private final Map<TubeId, TubeStatus> marks = new HashMap<>();
    private final DoubleSummaryStatistics xMm;
    private final DoubleSummaryStatistics yMm;
    private final double scale;
    private final double pitchMm;

    /** The prefix keeps the shapes of several maps on one page apart. */
    SheetMap(Tubesheet sheet, String idPrefix) {
        this.idPrefix = idPrefix;
        positions = sheet.tubes();
        pitchMm = positions.size() > 1 ? sheet.pitchMm() : 1;
        xMm = positions.stream().mapToDouble(Tube::xMm).summaryStatistics();
        yMm = positions.stream().mapToDouble(Tube::yMm).summaryStatistics();
        scale = SIZE / Math.max(1, Math.max(xMm.getMax() - xMm.getMin(), yMm.getMax() - yMm.getMin()));
    }

    /** A tube with several examinations shows the one that most needs attention. */
    void mark(TubeId tube, TubeStatus status) {
        marks.merge(tube, status, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** In drawing order: what needs attention goes on top. */
    private Map<String, List<Tube>> byStatus() {
        Map<String, List<Tube>> byStatus = new LinkedHashMap<>();
        List.of(UNLISTED, "plugged", "obstructed").forEach(status -> byStatus.put(status, new ArrayList<>()));
        for (TubeStatus status : TubeStatus.values()) {
            byStatus.put(StoredNames.of(status), new ArrayList<>());
        }
        for (Tube tube : positions) {
            TubeStatus mark = marks.get(tube.id());
            String otherwise = tube.status() == Tube.Status.OPEN ? UNLISTED : StoredNames.of(tube.status());
            byStatus.computeIfAbsent(mark == null ? otherwise : StoredNames.of(mark), status -> new ArrayList<>())
                    .add(tube);
        }
        byStatus.values().removeIf(List::isEmpty);
        return byStatus;
    }

    void addTo(Html html) {
        if (positions.isEmpty()) {
            return;
        }
        Map<String, List<Tube>> byStatus = byStatus();
        double radius = Math.min(0.42 * pitchMm * scale, 16);
        html.add(
                "<svg class=\"map\" role=\"img\" aria-label=\"The tubesheet by status\" viewBox=\"%.0f -20 %.0f %.0f\">",
                -MARGIN,
                (xMm.getMax() - xMm.getMin()) * scale + 2 * MARGIN,
                (yMm.getMax() - yMm.getMin()) * scale + MARGIN + 10);
        byStatus.forEach((status, tubes) -> {
            if (status.equals("complete") && tubes.size() > MOST_NAMED_DOTS) {
                addDots(html, tubes, radius);
            } else {
                addShapes(html, status, tubes, radius);
            }
        });
        labelRows(html, radius);
        labelColumns(html, radius);
        html.add("</svg><ul class=\"legend\">");
        byStatus.forEach((status, tubes) -> html.add(
                "<li><svg viewBox=\"-1.4 -1.4 2.8 2.8\" class=\"mark %s\"><path d=\"%s\"/></svg>%s <b>%,d</b></li>",
                status, shape(status), label(status), tubes.size()));
        html.add("</ul>");
    }

    private void addShapes(Html html, String status, List<Tube> tubes, double radius) {
        String id = idPrefix + status;
        html.add(
                "<defs><path id=\"%s\" d=\"%s\" transform=\"scale(%.2f)\"/></defs>",
                id, shape(status), radius * emphasis(status, radius));
        html.add("<g class=\"mark %s\">", status);
        for (Tube tube : tubes) {
            html.add(
                    "<use href=\"#%s\" x=\"%s\" y=\"%s\"><title>%s %s</title></use>",
                    id, tenths(x(tube)), tenths(y(tube)), tube.id(), label(status));
        }
        html.add("</g>");
    }

    private void addDots(Html html, List<Tube> tubes, double radius) {
        String dots = tubes.stream()
                .map(tube -> "M" + tenths(x(tube)) + " " + tenths(y(tube)) + "h0")
                .collect(Collectors.joining());
        html.add("<path class=\"complete-dots\" stroke-width=\"%.2f\" d=\"%s\"/>", 2 * radius, dots);
    }

    private static String label(String status) {
        return switch (status) {
            case UNLISTED -> "not listed";
            case "skipped" -> TubeStatus.SKIPPED.label();
            default -> status;
        };
    }

    /** Beside the leftmost tube of each row that has room for a label. */
    private void labelRows(Html html, double radius) {
        double lastY = Double.NEGATIVE_INFINITY;
        for (List<Tube> row : rows().values()) {
            Tube end = row.stream().min(Comparator.comparingDouble(Tube::xMm)).orElseThrow();
            if (Math.abs(y(end) - lastY) >= 3 * LABEL) {
                html.add(
                        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"end\">R%d</text>",
                        x(end) - radius - LABEL / 2,
                        y(end) + LABEL / 3,
                        end.id().row());
                lastY = y(end);
            }
        }
    }

    /** Under the sheet, for the tubes of its longest row. */
    private void labelColumns(Html html, double radius) {
        double lastX = Double.NEGATIVE_INFINITY;
        double below = (yMm.getMax() - yMm.getMin()) * scale + radius + 1.4 * LABEL;
        for (Tube tube : rows().values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow()) {
            if (Math.abs(x(tube) - lastX) >= 5 * LABEL) {
                html.add(
                        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">C%d</text>",
                        x(tube), below, tube.id().col());
                lastX = x(tube);
            }
        }
    }

    private Map<Integer, List<Tube>> rows() {
        return positions.stream()
                .collect(Collectors.groupingBy(tube -> tube.id().row(), TreeMap::new, Collectors.toList()));
    }

    private double x(Tube tube) {
        return (tube.xMm() - xMm.getMin()) * scale;
    }

    private double y(Tube tube) {
        return (yMm.getMax() - tube.yMm()) * scale;
    }

    /** On a crowded sheet, the few tubes that need attention are drawn over their neighbours, so that they show. */
    private static double emphasis(String status, double radius) {
        return radius > 4
                        || Set.of(UNLISTED, "plugged", "obstructed", "complete", "waiting")
                                .contains(status)
                ? 1
                : 1.7;
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }

    private static String shape(String status) {
        return switch (status) {
            case "complete" -> DISC;
            case "waiting" -> RING;
            case "running" -> "M-.9-1.1L1.2 0L-.9 1.1z";
            case "skipped" -> "M-1.1-.5h2.2v1h-2.2z";
            case "incomplete" -> "M0-1.2L1.2 1H-1.2z";
            case "restricted" -> "M0 1.2L1.2-1H-1.2z";
            case "aborted" -> "M-1-1h2v2h-2z";
            case "interrupted" -> "M-1-1h2L-1 1h2z";
            case "suspect" -> "M0-1.3L1.3 0L0 1.3L-1.3 0z";
            case "plugged" -> CROSS;
            case "obstructed" -> CROSS + "M-.8-.8h1.6v1.6h-1.6z";
            default -> "M-.4 0a.4 .4 0 1 0 .8 0a.4 .4 0 1 0-.8 0";
        };
    }
}
