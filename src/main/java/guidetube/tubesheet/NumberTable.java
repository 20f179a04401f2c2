package guidetube.tubesheet;

import guidetube.Internal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads named columns of numbers from any file format that a tube list may have. The caller checks the values. */
@Internal
public final class NumberTable {
    /** Saved in a legacy code page, the sign reads as U+FFFD. */
    private static final Pattern DEGREE_SIGN = Pattern.compile("[°\uFFFD]$");

    /** The values are in the order in which the columns were asked for. */
    public record Row(int line, List<Double> values) {}

    private final Problems problems;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    private NumberTable(String file, byte[] bytes, List<String> columns) {
        this.columns = columns;
        problems = new Problems(file);
        List<CellTable> headed =
                CellTable.read(bytes, "", problems, text -> TextTable.headedBy(this::isHeader, text, problems)).stream()
                        .filter(table -> table.lines().stream().anyMatch(line -> isHeader(line.cells())))
                        .toList();
        if (headed.size() != 1) {
            throw problems.fatal(
                    0,
                    headed.isEmpty()
                            ? "the table needs a header with the columns " + String.join(",", columns)
                            : "several worksheets hold such a table: save the right one as a file of its own");
        }
        walk(headed.get(0));
        problems.refuseIfAny();
    }

    public static NumberTable read(Path file, String... columns) {
        return read(file.toString(), CellTable.bytes(file), columns);
    }

    public static NumberTable read(String name, byte[] bytes, String... columns) {
        return new NumberTable(name, bytes, List.of(columns));
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Notes a problem for {@link #refuseIfAny}. Line 0 is the whole file. */
    public void addProblem(int line, String cause) {
        problems.add(line, cause);
    }

    public void refuseIfAny() {
        problems.refuseIfAny();
    }

    private void walk(CellTable table) {
        var prose = new TitleFilter(problems);
        List<String> headings = List.of();
        for (CellTable.Line line : table.lines()) {
            if (isHeader(line.cells())) {
                headings = line.cells().stream().map(NumberTable::spelling).toList();
                requireEachOnce(headings, line);
            } else if (headings.isEmpty()) {
                prose.title(line.text());
            } else if (!TitleFilter.isComment(line.text()) && (hasEveryNumber(line, headings) || !prose.skips(line))) {
                add(line, headings);
            }
        }
    }

    private void requireEachOnce(List<String> headings, CellTable.Line line) {
        for (String column : columns) {
            if (Collections.frequency(headings, spelling(column)) > 1) {
                throw problems.fatal(line.number(), "two columns are named " + column + ": rename or remove one");
            }
        }
    }

    private boolean hasEveryNumber(CellTable.Line line, List<String> headings) {
        return columns.stream()
                .allMatch(column -> number(cell(line, headings, column)).isPresent());
    }

    private void add(CellTable.Line line, List<String> headings) {
        if (line.cells().stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            problems.add(
                    line.number(),
                    "the line has more cells than the header; with decimal commas, put semicolons between the cells");
            return;
        }
        List<Double> values = new ArrayList<>();
        for (String column : columns) {
            String cell = cell(line, headings, column);
            OptionalDouble value = number(cell);
            if (value.isEmpty()) {
                problems.add(
                        line.number(),
                        column + (cell.isEmpty() ? " is missing" : " must be a number, not " + Problems.quote(cell)));
                return;
            }
            values.add(value.getAsDouble());
        }
        rows.add(new Row(line.number(), List.copyOf(values)));
    }

    private boolean isHeader(List<String> cells) {
        List<String> headings = cells.stream().map(NumberTable::spelling).toList();
        return columns.stream().map(NumberTable::spelling).allMatch(headings::contains);
    }

    private static String cell(CellTable.Line line, List<String> headings, String column) {
        return line.cell(headings.indexOf(spelling(column)));
    }

    private static OptionalDouble number(String cell) {
        return Numbers.decimal(DEGREE_SIGN.matcher(cell).replaceFirst(""));
    }

    /** Case, spaces and punctuation do not matter, so "Angle (°)" is angle_deg. */
    private static String spelling(String heading) {
        return ColumnKind.lettersAndDigits(heading.replaceAll("[°\uFFFD]", "deg"));
    }
}
