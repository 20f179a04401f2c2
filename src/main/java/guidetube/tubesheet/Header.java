package guidetube.tubesheet;

import guidetube.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which cells of a line hold what. */
final class Header {
    /** A line such as "Tube, Alloy 690" is a header only in a file that has none with a row and a column. */
    static final List<Predicate<Header>> BEST_FIRST = List.of(Header::hasRowAndCol, header -> true);

    private static final Pattern SWALLOWED =
            Pattern.compile("(^|[,;|\\t])\\d+[,;|\\t]\\d+[,;|\\t]|^R\\d+C\\d+[,;|\\t]");

    private final List<String> names;
    private final Map<Heading, List<Integer>> columns = new EnumMap<>(Heading.class);

    private Header(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            Heading.of(names.get(i))
                    .ifPresent(heading -> columns.computeIfAbsent(heading, unused -> new ArrayList<>())
                            .add(column));
        }
    }

    /** A header names a row and a column, or else a tube and something more. Its only numbers are years. */
    static Optional<Header> of(List<String> cells) {
        if (cells.stream().filter(cell -> !cell.isBlank()).count() < 2
                || cells.stream().anyMatch(cell -> Numbers.whole(cell).isPresent() && !cell.matches("\\d{4}"))) {
            return Optional.empty();
        }
        var header = new Header(cells);
        return header.hasRowAndCol() || header.has(Heading.TUBE) ? Optional.of(header) : Optional.empty();
    }

    boolean has(Heading heading) {
        return columns.containsKey(heading);
    }

    int knownHeadings() {
        return columns.size();
    }

    private int width() {
        return names.size();
    }

    boolean tubeComesFirst() {
        return hasRowAndCol() ? first(Heading.ROW) + first(Heading.COL) == 1 : first(Heading.TUBE) == 0;
    }

    /** Why the header cannot be used, if two of its columns claim the same thing. Notes and the like may repeat. */
    Optional<String> ambiguity() {
        return columns.entrySet().stream()
                .filter(each -> each.getValue().size() > 1)
                .filter(each ->
                        !List.of(Heading.NOTE, Heading.PROBE, Heading.EXTENT).contains(each.getKey()))
                .filter(each -> each.getKey() != Heading.TUBE || !hasRowAndCol())
                .map(each -> "it is ambiguous which of "
                        + each.getValue().stream()
                                .map(column -> Problems.quote(names.get(column)))
                                .collect(Collectors.joining(" and "))
                        + " gives the " + (each.getKey() == Heading.COL ? "column" : Text.word(each.getKey()))
                        + ": rename or remove one")
                .findFirst();
    }

    /** Empty if there is no such column. */
    String text(Heading heading, CellTable.Line line) {
        List<Integer> found = columns.getOrDefault(heading, List.of());
        return found.size() < 2
                ? line.cell(first(heading))
                : found.stream().map(line::cell).filter(cell -> !cell.isEmpty()).collect(Collectors.joining("; "));
    }

    Optional<TubeId> tube(CellTable.Line line) {
        if (!hasRowAndCol()) {
            return TubeNames.exactly(text(Heading.TUBE, line));
        }
        OptionalInt row = Numbers.whole(text(Heading.ROW, line), "R");
        OptionalInt col = Numbers.whole(text(Heading.COL, line), "CL");
        return row.isPresent() && col.isPresent()
                ? Optional.of(new TubeId(row.getAsInt(), col.getAsInt()))
                : Optional.empty();
    }

    /** Why a line that gives a tube cannot be trusted all the same. */
    Optional<String> doubt(TubeId tube, CellTable.Line line) {
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (column >= width() && !cell.isEmpty() && !endsWithNote()) {
                return Optional.of(Problems.quote(cell) + " has no heading: the line has more cells than the header");
            }
            if (column == first(Heading.TUBE)
                    && !TubeNames.exactly(cell).orElse(tube).equals(tube)) {
                return Optional.of("the line names both " + tube + " and " + Problems.quote(cell));
            }
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(SWALLOWED.asPredicate())) {
                return Optional.of("a quoted cell runs on over lines that look like tubes: check its quotes");
            }
        }
        return Optional.empty();
    }

    /** A note in the last column takes the cells after it, which an unquoted separator split off. */
    String note(CellTable.Line line) {
        Stream<String> overflow = line.cells().stream().skip(width());
        return Stream.concat(Stream.of(text(Heading.NOTE, line)), overflow)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** For a line that gives no {@link #tube}. */
    String whyNoTube(CellTable.Line line) {
        if (!hasRowAndCol()) {
            String name = text(Heading.TUBE, line);
            return name.isEmpty() ? "the tube is missing" : TubeNames.whyUnreadable(name);
        }
        if (line.cells().size() == 1 && Numbers.whole(line.cell(0)).isEmpty() && !TubeNames.isDate(line.cell(0))) {
            return Problems.quote(line.cell(0)) + " does not give a row and a column in the way that the header does";
        }
        boolean rowIsGood = Numbers.whole(text(Heading.ROW, line), "R").isPresent();
        String what = rowIsGood ? "column" : "row";
        String cell = text(rowIsGood ? Heading.COL : Heading.ROW, line);
        if (cell.isEmpty()) {
            return "the " + what + " is missing";
        }
        return TubeNames.isDate(cell)
                ? TubeNames.whyUnreadable(cell)
                : "the " + what + " " + Problems.quote(cell) + " is not a whole number";
    }

    boolean hasRowAndCol() {
        return has(Heading.ROW) && has(Heading.COL);
    }

    boolean endsWithNote() {
        return columns.getOrDefault(Heading.NOTE, List.of()).contains(width() - 1);
    }

    private int first(Heading heading) {
        List<Integer> found = columns.get(heading);
        return found == null ? -1 : found.get(0);
    }
}
