package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the examination in each line below one header of a list. Columns that it does not understand become notes. */
final class ListColumns {
    private static final Set<ColumnKind> READ_ONCE_OR_MORE = EnumSet.complementOf(
            EnumSet.of(ColumnKind.PROBE, ColumnKind.EXTENT, ColumnKind.X, ColumnKind.Y, ColumnKind.STATUS));

    /** A spreadsheet would take +Point for a formula, so it is written with an apostrophe. */
    private static final Pattern TEXT_MARK = Pattern.compile("^'(?=[-+=@])");

    private final Header header;
    private final int probe;
    private final int extent;
    private final List<Integer> unknown;

    ListColumns(Header header) {
        this.header = header;
        // Of "Probe ID" and "Probe type", the first is a serial number.
        probe = header.all(ColumnKind.PROBE).stream()
                .min(Comparator.comparing(column ->
                        !ColumnKind.lettersAndDigits(header.names().get(column)).matches("probe(type)?")))
                .orElse(-1);
        extent = header.all(ColumnKind.EXTENT).stream().findFirst().orElse(-1);
        Set<Integer> read = new HashSet<>(List.of(probe, extent));
        READ_ONCE_OR_MORE.forEach(kind -> read.addAll(header.all(kind)));
        unknown = IntStream.range(0, header.names().size())
                .filter(column -> !read.contains(column)
                        || (column > 0 && header.names().get(column).isEmpty()))
                .boxed()
                .toList();
    }

    /** Passes on the heading and the text of each filled cell that is not understood. */
    void notUnderstood(CellTable.Line line, BiConsumer<String, String> cell) {
        unknown.stream()
                .filter(column -> !line.cell(column).isEmpty())
                .forEach(column -> cell.accept(heading(column), text(line.cell(column))));
    }

    ListedTube examination(TubeId tube, CellTable.Line line, Problems problems) {
        return new ListedTube(tube, TubeNames.plain(text(line.cell(probe))), extent(line, problems), note(line));
    }

    private String extent(CellTable.Line line, Problems problems) {
        String whole = text(line.cell(extent));
        String begin = header.text(ColumnKind.BEGIN, line);
        String end = header.text(ColumnKind.END, line);
        if (begin.isEmpty() && end.isEmpty()) {
            return whole;
        }
        String ends = begin + " " + end;
        if (begin.isEmpty() || end.isEmpty()) {
            problems.add(line.number(), "the extent has only one of its two ends, " + Problems.quote(ends.strip()));
        } else if (Extent.parse(whole).isPresent() && !Extent.spelling(whole).equals(Extent.spelling(ends))) {
            problems.add(
                    line.number(),
                    "the line gives two extents, " + Problems.quote(whole) + " and " + Problems.quote(ends));
        }
        return ends;
    }

    /** If the note is the last column, any further cells are part of it, split off by an unquoted separator. */
    private String note(CellTable.Line line) {
        List<String> parts = new ArrayList<>();
        header.all(ColumnKind.NOTE).forEach(column -> parts.add(text(line.cell(column))));
        List<String> overflow =
                line.cells().stream().skip(header.names().size()).toList();
        if (!overflow.isEmpty() && !parts.isEmpty()) {
            parts.set(parts.size() - 1, parts.get(parts.size() - 1) + ", " + String.join(", ", overflow));
        }
        notUnderstood(line, (heading, cell) -> parts.add(heading + ": " + cell));
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    private String heading(int column) {
        String name = header.names().get(column);
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    private static String text(String cell) {
        return cell.startsWith("'") ? TEXT_MARK.matcher(cell).replaceFirst("") : cell;
    }
}
