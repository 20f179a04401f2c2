package guidetube.tubesheet;

import guidetube.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table's header line: which column holds the row, the column, the note and so on. */
final class Header {
    /**
     * The tests for a header, strongest first. A line such as "Tube, Alloy 690" counts as the header only if no line
     * names both a row and a column.
     */
    static final List<Predicate<Header>> BEST_FIRST = List.of(Header::hasRowAndCol, header -> true);

    private static final Pattern SWALLOWED =
            Pattern.compile("(^|[,;|\\t])\\d+[,;|\\t]\\d+[,;|\\t]|^R\\d+C\\d+[,;|\\t]");

    private static final Set<ColumnKind> MAY_REPEAT =
            EnumSet.of(ColumnKind.NOTE, ColumnKind.PROBE, ColumnKind.EXTENT, ColumnKind.SEQUENCE, ColumnKind.UNIT);

    private static final Pattern NO_VALUE = Pattern.compile("#[A-Z/0]+[!?]|#N/A");
    private static final String SHIFTED =
            "the line has more cells than the header, so it is ambiguous which heading is whose: if the first cell numbers the lines, give it a heading";

    private final List<String> names;
    private final Map<ColumnKind, List<Integer>> columns = new EnumMap<>(ColumnKind.class);

    private Header(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            ColumnKind.of(names.get(i))
                    .ifPresent(heading -> columns.computeIfAbsent(heading, unused -> new ArrayList<>())
                            .add(column));
        }
    }

    /** A header names a row and a column, or else a tube and one more column. It holds no number other than a year. */
    static Optional<Header> of(List<String> cells) {
        if (cells.stream().filter(cell -> !cell.isBlank()).count() < 2
                || cells.stream().anyMatch(cell -> Numbers.whole(cell).isPresent() && !cell.matches("\\d{4}"))) {
            return Optional.empty();
        }
        var header = new Header(cells);
        return header.hasRowAndCol() || header.has(ColumnKind.TUBE) ? Optional.of(header) : Optional.empty();
    }

    boolean has(ColumnKind heading) {
        return columns.containsKey(heading);
    }

    int knownHeadings() {
        return columns.size() - (has(ColumnKind.SEQUENCE) ? 1 : 0);
    }

    private int width() {
        return names.size();
    }

    boolean tubeComesFirst() {
        return hasRowAndCol() ? first(ColumnKind.ROW) + first(ColumnKind.COL) == 1 : first(ColumnKind.TUBE) == 0;
    }

    /** Why the header cannot be used, if two of its columns claim the same thing. Notes and the like may repeat. */
    Optional<String> ambiguity() {
        return columns.entrySet().stream()
                .filter(each -> each.getValue().size() > 1)
                .filter(each -> !MAY_REPEAT.contains(each.getKey()))
                .filter(each -> each.getKey() != ColumnKind.TUBE || !hasRowAndCol())
                .map(
                        each -> "it is ambiguous which of "
                                + each.getValue().stream()
                                        .map(column -> Problems.quote(names.get(column)))
                                        .collect(Collectors.joining(" and "))
                                + " gives the "
                                + (each.getKey() == ColumnKind.COL ? "column" : Text.word(each.getKey()))
                                + ": rename or remove one. If these are tables side by side, as for two generators, put one below the other")
                .findFirst()
                .or(this::generatorsAsColumns);
    }

    private Optional<String> generatorsAsColumns() {
        List<String> named = names.stream()
                .filter(name -> !GeneratorLeg.in(name).generator().isEmpty())
                .toList();
        return named.stream()
                                .map(name -> GeneratorLeg.in(name).generator())
                                .distinct()
                                .count()
                        < 2
                ? Optional.empty()
                : Optional.of("the columns " + Problems.quote(named.get(0)) + " and " + Problems.quote(named.get(1))
                        + " are for different generators: give each tube a line, with its generator in one column");
    }

    /** Empty if there is no such column. */
    String text(ColumnKind heading, CellTable.Line line) {
        return line.cell(first(heading));
    }

    List<String> names() {
        return names;
    }

    List<Integer> all(ColumnKind heading) {
        return columns.getOrDefault(heading, List.of());
    }

    /** What the line's own cells name, and otherwise its titles. A unit that is no number is one of measurement. */
    SheetIdentity scope(CellTable.Line line, SheetIdentity titled) {
        if (Stream.of(ColumnKind.PLANT, ColumnKind.UNIT, ColumnKind.GENERATOR, ColumnKind.LEG)
                .noneMatch(this::has)) {
            return titled;
        }
        OptionalInt unit = Numbers.whole(text(ColumnKind.UNIT, line), "U");
        return new SheetIdentity(
                has(ColumnKind.PLANT) ? text(ColumnKind.PLANT, line) : titled.plant(),
                unit.isPresent() ? Integer.toString(unit.getAsInt()) : titled.unit(),
                has(ColumnKind.GENERATOR) ? text(ColumnKind.GENERATOR, line) : titled.generator(),
                has(ColumnKind.LEG) ? text(ColumnKind.LEG, line) : titled.leg(),
                titled.revision());
    }

    Optional<TubeId> tube(CellTable.Line line) {
        if (!hasRowAndCol()) {
            // Beside a row, a plain number under "Tube" counts the tubes of that row.
            return TubeNames.exactly(text(ColumnKind.TUBE, line)).or(() -> numbered(line, ColumnKind.TUBE));
        }
        return numbered(line, ColumnKind.COL);
    }

    private Optional<TubeId> numbered(CellTable.Line line, ColumnKind column) {
        OptionalInt row = Numbers.whole(text(ColumnKind.ROW, line), "R");
        OptionalInt col = Numbers.whole(text(column, line), "CL");
        return row.isPresent() && col.isPresent()
                ? Optional.of(new TubeId(row.getAsInt(), col.getAsInt()))
                : Optional.empty();
    }

    /** Why a line cannot be trusted although it gives a tube, such as having more cells than the header. */
    Optional<String> doubt(TubeId tube, CellTable.Line line) {
        if (Numbers.whole(text(ColumnKind.ROW, line), "R").orElse(tube.row()) != tube.row()) {
            return Optional.of(
                    "the line names both " + tube + " and the row " + Problems.quote(text(ColumnKind.ROW, line)));
        }
        for (ColumnKind kind : columns.keySet()) {
            if (kind != ColumnKind.NOTE
                    && kind != ColumnKind.SEQUENCE
                    && NO_VALUE.matcher(text(kind, line)).matches()) {
                return Optional.of(
                        Problems.quote(names.get(first(kind))) + " holds " + text(kind, line) + " in place of a value");
            }
        }
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (column >= width() && !cell.isEmpty() && !endsWithNote()) {
                return Optional.of(Problems.quote(cell) + " has no heading: the line has more cells than the header");
            }
            if (column == first(ColumnKind.TUBE)
                    && !TubeNames.exactly(cell).orElse(tube).equals(tube)) {
                return Optional.of("the line names both " + tube + " and " + Problems.quote(cell));
            }
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(SWALLOWED.asPredicate())) {
                return Optional.of("a quoted cell runs on over lines that look like tubes: check its quotes");
            }
        }
        return mayBeShifted(line) ? Optional.of(SHIFTED) : Optional.empty();
    }

    /** Explains why {@link #tube} found no tube in the line. */
    String whyNoTube(CellTable.Line line) {
        if (mayBeShifted(line)) {
            return SHIFTED;
        }
        if (!hasRowAndCol()) {
            String name = text(ColumnKind.TUBE, line);
            return name.isEmpty() ? "the tube is missing" : TubeNames.whyUnreadable(name);
        }
        if (line.cells().size() == 1 && Numbers.whole(line.cell(0)).isEmpty() && !TubeNames.isDate(line.cell(0))) {
            return Problems.quote(line.cell(0))
                    + " does not give a row and a column in the way that the header does; if it is a title, as for another generator, repeat the header below it";
        }
        boolean rowIsGood = Numbers.whole(text(ColumnKind.ROW, line), "R").isPresent();
        String what = rowIsGood ? "column" : "row";
        String cell = text(rowIsGood ? ColumnKind.COL : ColumnKind.ROW, line);
        if (cell.isEmpty()) {
            return "the " + what + " is missing";
        }
        return TubeNames.isDate(cell)
                ? TubeNames.whyUnreadable(cell)
                : "the " + what + " " + Problems.quote(cell) + " is not a whole number";
    }

    /** R and other programs write a name before each line, and no heading for it. */
    private boolean mayBeShifted(CellTable.Line line) {
        return line.cells().size() > width() && tube(line.shiftedLeft()).isPresent();
    }

    boolean hasRowAndCol() {
        return has(ColumnKind.ROW) && has(ColumnKind.COL);
    }

    boolean endsWithNote() {
        return columns.getOrDefault(ColumnKind.NOTE, List.of()).contains(width() - 1);
    }

    private int first(ColumnKind heading) {
        List<Integer> found = columns.get(heading);
        return found == null ? -1 : found.get(0);
    }
}
