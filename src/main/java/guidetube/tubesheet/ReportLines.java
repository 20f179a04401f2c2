package guidetube.tubesheet;

import guidetube.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns one of our own reports, of a job or of an outage, into a plain list of some of its examinations. */
final class ReportLines {
    enum Part {
        /** What is still owed. */
        OPEN,
        /** The examinations of those tubes in which every one is complete. */
        COVERED
    }

    private static final List<String> SIGNATURE = List.of("row", "col", "status", "provenance");
    private static final List<String> LIST_COLUMNS =
            List.of("row", "col", "plant", "unit", "generator", "leg", "probe", "extent", "note");
    private static final Set<String> SETTLED = Set.of("complete", "skipped", "excused");
    private static final Set<String> OPEN =
            Set.of("waiting", "running", "interrupted", "aborted", "suspect", "incomplete", "restricted");

    /** The quote that our CSV puts before text such as +Point, which a spreadsheet would take for a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("(^|[;\\t\\r\\n])'(?=[ \"]*[=+@-])");

    private final CellTable table;
    private final CellTable.Line header;
    private final List<CellTable.Line> rows;

    private ReportLines(CellTable table, int headerIndex) {
        this.table = table;
        header = table.lines().get(headerIndex);
        rows = table.lines().subList(headerIndex + 1, table.lines().size());
    }

    /** A report's part as one table, or else the tables of any other file. Either way without our CSV's formula guards. */
    static List<CellTable> of(List<CellTable> tables, Part part, Problems problems) {
        List<ReportLines> reports =
                tables.stream().flatMap(table -> find(table).stream()).toList();
        if (reports.isEmpty()) {
            return tables.stream().map(ReportLines::unguarded).toList();
        }
        ReportLines report = reports.stream()
                .filter(found -> found.header.cells().contains("attempts"))
                .findFirst()
                .orElseThrow(() -> problems.fatal(
                        0,
                        "this report lists visits, which do not say what is still open: use the report of tubes",
                        Remedy.USE_REPORT_OF_TUBES,
                        List.of()));
        return List.of(unguarded(report.asList(part, problems)));
    }

    private static Optional<ReportLines> find(CellTable table) {
        for (int i = 0; i < Math.min(table.lines().size(), InputLimits.LINES_BEFORE_HEADER); i++) {
            if (table.lines().get(i).cells().containsAll(SIGNATURE)) {
                return Optional.of(new ReportLines(table, i));
            }
        }
        return Optional.empty();
    }

    private CellTable asList(Part part, Problems problems) {
        rows.stream()
                .filter(row -> !SETTLED.contains(status(row)) && !OPEN.contains(status(row)))
                .forEach(row ->
                        problems.add(row.number(), Problems.quote(status(row)) + " is not a status of a report"));
        problems.refuseIfAny();
        List<CellTable.Line> kept = rows.stream()
                .filter(part == Part.OPEN ? row -> OPEN.contains(status(row)) : isCovered())
                .toList();
        if (kept.isEmpty()) {
            throw problems.fatal(
                    0,
                    part == Part.OPEN
                            ? "it is a report in which nothing is open"
                            : "it is a report in which no tube is complete");
        }
        rows.stream()
                .map(row -> cell(row, "provenance"))
                .filter(work -> !work.equals("real"))
                .findFirst()
                .ifPresent(work -> problems.warn(
                        0, "it reports " + work + " work: what it calls complete has not been inspected"));
        if (part == Part.OPEN) {
            problems.warn(0, "it is a report: only its " + kept.size() + " open lines of " + rows.size() + " are read");
            kept.stream()
                    .filter(row -> status(row).equals("restricted"))
                    .forEach(row -> problems.warn(
                            row.number(),
                            "this probe did not pass last time, and will be sent in again unless you excuse it"));
        }

        List<String> columns = LIST_COLUMNS.stream()
                .filter(name -> kept.stream().anyMatch(row -> !cell(row, name).isEmpty()))
                .toList();
        List<CellTable.Line> lines = new ArrayList<>(List.of(new CellTable.Line(header.number(), columns)));
        kept.forEach(row -> lines.add(new CellTable.Line(row.number(), cells(row, columns))));
        return new CellTable(table.name(), lines);
    }

    private Predicate<CellTable.Line> isCovered() {
        List<String> tube = List.of("generator", "leg", "row", "col");
        Set<List<String>> unfinished = rows.stream()
                .filter(row -> !status(row).equals("complete"))
                .map(row -> cells(row, tube))
                .collect(Collectors.toSet());
        return row -> !unfinished.contains(cells(row, tube));
    }

    private String status(CellTable.Line row) {
        return cell(row, "status").toLowerCase(Locale.ROOT);
    }

    private List<String> cells(CellTable.Line row, List<String> columns) {
        return columns.stream().map(name -> cell(row, name)).toList();
    }

    private String cell(CellTable.Line row, String column) {
        return row.cell(header.cells().indexOf(column));
    }

    private static CellTable unguarded(CellTable table) {
        return new CellTable(
                table.name(),
                table.lines().stream()
                        .map(line -> new CellTable.Line(
                                line.number(),
                                line.cells().stream()
                                        .map(cell -> cell.indexOf('\'') < 0
                                                ? cell
                                                : FORMULA_GUARD.matcher(cell).replaceAll("$1"))
                                        .toList()))
                        .toList());
    }
}
