package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The columns of a printed report, or of a table typed with spaces. */
final class SpacedColumns {
    private static final Pattern WORD = Pattern.compile("[^\\h\\s]+");
    private static final Pattern HEADING =
            Pattern.compile("(?i)[^\\h\\s]+(?: (?:no\\.?|nr\\.?|number|id|type|#|[(\\[]?mm[)\\]]?)(?![^\\h\\s]))?");

    private static final Pattern TITLE_WORD =
            Pattern.compile("(?i)\\b(?:row|col|column|line)s? (?:and|&) (?:row|col|line)");

    private final List<MatchResult> headings;
    private final Header header;

    private SpacedColumns(List<MatchResult> headings, Header header) {
        this.headings = headings;
        this.header = header;
    }

    /** The columns that this line heads, if it is a header and not a title or a tube such as "Row 12 Line 34". */
    static Optional<SpacedColumns> of(String line) {
        List<MatchResult> headings =
                HEADING.matcher(line).results().limit(InputLimits.COLUMNS).toList();
        List<String> names = headings.stream().map(MatchResult::group).toList();
        if (names.stream().anyMatch(name -> Character.isDigit(name.charAt(0)))
                || TubeNames.suggestsTube(line)
                || TITLE_WORD.matcher(line).find()) {
            return Optional.empty();
        }
        return Header.of(names)
                .filter(header -> header.has(ColumnKind.ROW) || header.knownHeadings() * 2 > names.size())
                .map(header -> new SpacedColumns(headings, header));
    }

    Header header() {
        return header;
    }

    /** A line that does not fit the columns stays whole, as one cell. */
    static List<CellTable.Line> split(List<CellTable.Line> lines, Problems problems) {
        List<CellTable.Line> split = new ArrayList<>();
        SpacedColumns columns = null;
        for (CellTable.Line line : lines) {
            String text = line.cell(0).replace("\f", "");
            List<String> cells = columns == null ? List.of() : columns.cells(text, line.number(), problems);
            if (cells.isEmpty()) {
                Optional<SpacedColumns> next = of(text);
                columns = next.orElse(columns);
                cells = next.map(found ->
                                found.headings.stream().map(MatchResult::group).toList())
                        .orElse(List.of(CellTable.strip(text)));
            }
            if (!CellTable.strip(text).isEmpty()) {
                split.add(new CellTable.Line(line.number(), cells));
            }
        }
        return split;
    }

    /**
     * Splits a line into cells. Words that line up under the headings go to those columns, which allows empty cells.
     * Otherwise the words fill the columns in order. The result is empty if neither way gives a tube.
     */
    private List<String> cells(String text, int number, Problems problems) {
        List<MatchResult> words =
                WORD.matcher(text).results().limit(InputLimits.COLUMNS + 1L).toList();
        if (words.size() > InputLimits.COLUMNS) {
            throw problems.fatal(number, InputLimits.TOO_MANY_COLUMNS);
        }
        var aligned = new CellTable.Line(number, aligned(words));
        var inOrder = new CellTable.Line(number, inOrder(words));
        Optional<TubeId> byPlace = header.tube(aligned);
        Optional<TubeId> byOrder = header.tube(inOrder);
        boolean padded = text.startsWith(" ") || text.strip().contains("  ");
        if (byPlace.isPresent() && byOrder.isPresent() && !byPlace.equals(byOrder)) {
            throw problems.fatal(
                    number,
                    "the cells are not under their headings: the tube could be " + byPlace.get() + " or "
                            + byOrder.get());
        }
        if (byPlace.isPresent() && (byOrder.isEmpty() || (padded && words.size() != headings.size()))) {
            return aligned.cells();
        }
        // A word too many or too few may have shifted the tube's cells, unless a note at the end accounts for it.
        boolean noteVaries = header.endsWithNote()
                && words.size() >= headings.size() - 1
                && !inOrder.cell(headings.size() - 1).matches("\\d.*");
        boolean safe =
                words.size() == headings.size() || noteVaries || header.tubeComesFirst() || byOrder.equals(byPlace);
        boolean mayBeNumbered = words.size() > headings.size()
                && header.tube(new CellTable.Line(number, inOrder(words.subList(1, words.size()))))
                        .isPresent();
        return byOrder.isPresent() && safe && !mayBeNumbered ? inOrder.cells() : List.of();
    }

    private List<String> aligned(List<MatchResult> words) {
        String[] cells = emptyCells();
        for (MatchResult word : words) {
            int column = 0;
            while (column + 1 < cells.length
                    && word.end() > headings.get(column + 1).start()
                    && word.start() >= headings.get(column).end()) {
                column++;
            }
            cells[column] = (cells[column] + " " + word.group()).strip();
        }
        return Arrays.asList(cells);
    }

    private List<String> inOrder(List<MatchResult> words) {
        String[] cells = emptyCells();
        for (int i = 0; i < words.size(); i++) {
            int column = Math.min(i, cells.length - 1);
            cells[column] = (cells[column] + " " + words.get(i).group()).strip();
        }
        return Arrays.asList(cells);
    }

    private String[] emptyCells() {
        String[] cells = new String[headings.size()];
        Arrays.fill(cells, "");
        return cells;
    }
}
