package guidetube.tubesheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists that stand side by side, each a column of tube names under a title of its own: {@code SG A,SG B}. */
record TubeColumns(List<String> titles, Pattern separator) {
    private static final List<Pattern> SEPARATORS =
            Stream.of("\t", ";", "\\|", ",", "\\h{2,}").map(Pattern::compile).toList();

    /** The columns, if the line above these lines of tubes titles them one by one. */
    static Optional<TubeColumns> of(CellTable.Line above, List<CellTable.Line> below) {
        return SEPARATORS.stream()
                .map(separator -> new TubeColumns(cells(above, separator), separator))
                .filter(columns -> columns.filledTitles().count() > 1)
                .findFirst()
                .filter(columns ->
                        columns.titlesAreAlike() || (!above.text().contains(", ") && columns.areFilledBy(below)))
                .filter(columns -> TubeNames.NAME
                        .matcher(TubeNames.plain(below.get(0).text()))
                        .find());
    }

    /** The line's cells, if each is empty or a tube under a title. Spaces cannot show which cell is the empty one. */
    Optional<List<String>> split(CellTable.Line line) {
        List<String> cells = cells(line, separator);
        boolean spaced = line.cells().size() == 1 && separator.matcher("  ").matches();
        boolean fits = spaced ? cells.size() == titles.size() : cells.size() <= titles.size();
        for (int i = 0; fits && i < cells.size(); i++) {
            fits = cells.get(i).isEmpty()
                    || (!titles.get(i).isEmpty()
                            && TubeNames.exactly(cells.get(i)).isPresent());
        }
        return fits ? Optional.of(cells) : Optional.empty();
    }

    private boolean titlesAreAlike() {
        return filledTitles().map(TitleFilter::wording).distinct().count() == 1
                || filledTitles()
                        .allMatch(title -> !GeneratorLeg.in(title).generator().isEmpty())
                || filledTitles()
                        .allMatch(title -> !GeneratorLeg.in(title).leg().isEmpty());
    }

    /** "SG A;hot leg" is one title in two cells, however many tubes stand below it. */
    private boolean areFilledBy(List<CellTable.Line> lines) {
        return filledTitles().allMatch(title -> TitleIdentity.in(title).equals(SheetIdentity.NONE))
                && lines.stream().allMatch(line -> split(line).isPresent())
                && lines.stream()
                        .anyMatch(
                                line -> cells(line, separator).stream().skip(1).anyMatch(cell -> !cell.isEmpty()));
    }

    private Stream<String> filledTitles() {
        return titles.stream().filter(Predicate.not(String::isEmpty));
    }

    private static List<String> cells(CellTable.Line line, Pattern separator) {
        return line.cells().size() > 1
                ? line.cells()
                : Stream.of(separator.split(line.cell(0)))
                        .map(cell -> CellTable.strip(cell.replace("\"", "")))
                        .toList();
    }
}
