package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a list that has no header: tube names, one a line or several, perhaps with a note after them. U+FFFD, which stands for any character of a legacy code page beyond ASCII, may be a bullet or a letter of a word. */
final class TypedList {
    private static final Pattern BULLET = Pattern.compile("^(?:[-*•\uFFFD]|\\d{1,6}[.)])\\s+");
    private static final Pattern BETWEEN = Pattern.compile("(?i)(?:[\\s,;|\"'&+]|[.:](?!\\S)|\\band\\b)*+");
    private static final Pattern REMARK = Pattern.compile("(?:#|//|\\(|- (?=\\p{L}{2}))\\s*(.*?)\\)?", Pattern.DOTALL);

    /** Text after a tube that starts like this may be more tubes or a range. Reading it as a note would lose tubes. */
    private static final Pattern NOT_A_NOTE = Pattern.compile(
            "(?i)[^\\p{L}\uFFFD]|\uFFFD[\\s\uFFFD]{0,2}\\d|(?:to|thru|through|until|or)\\b.*\\d|[\\p{L}\uFFFD]{1,2}\\d");

    private static final Pattern TWO_NUMBERS = Pattern.compile("(?<![\\p{L}\\d])\\d{1,6}[\\s,;|\"]{1,20}\\d");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\uFFFD]{2}");
    private static final Pattern COLUMN_FIRST = Pattern.compile("(?i)\\W*(?:c|l|col|column|line)\\W+r(?:ow)?\\W*");

    private static final String SEVERAL_GENERATORS =
            "the title names several generators, and it is ambiguous which each of these tubes is in";

    private final Problems problems;
    private final TitleFilter prose;
    private final List<ListEntry> entries = new ArrayList<>();
    private final Sections sections;
    private CellTable.@Nullable Line titleAbove;
    private @Nullable TubeColumns columns;
    private boolean underSeveralGenerators;
    private boolean saidHowNumbersAreRead;

    private TypedList(CellTable table, Problems problems) {
        this.problems = problems;
        prose = new TitleFilter(problems);
        sections = new Sections(table);
    }

    static List<ListEntry> entries(CellTable table, Problems problems) {
        var list = new TypedList(table, problems);
        for (int i = 0; i < table.lines().size(); i++) {
            list.read(
                    table.lines().get(i), table.lines().subList(i, table.lines().size()));
        }
        return list.entries;
    }

    private void read(CellTable.Line line, List<CellTable.Line> fromHere) {
        String text = TubeNames.plain(line.text());
        if (text.contains(CellTable.UNCALCULATED) && !TitleFilter.isFooter(text)) {
            problems.add(line.number(), "cannot read " + CellTable.UNCALCULATED);
            return;
        }
        if (!TitleFilter.isComment(text)
                && (readColumns(line, fromHere)
                        || readNames(line.number(), text)
                        || readNumbers(line.number(), text))) {
            titleAbove = null;
            return;
        }
        if (COLUMN_FIRST.matcher(text).matches()) {
            problems.add(line.number(), "3-60 is read as row 3, column 60: give the column and the row a column each");
        } else if (entries.isEmpty() && isTitle(text)) {
            prose.title(line.text());
        } else if (!prose.skips(new CellTable.Line(line.number(), List.of(line.text())))) {
            problems.add(line.number(), underSeveralGenerators ? SEVERAL_GENERATORS : whyUnreadable(text));
        }
        sections.prose(line);
        if (!TitleFilter.isFooter(text)) {
            titleAbove = line;
            underSeveralGenerators = GeneratorLeg.namesSeveralGenerators(text);
        }
    }

    private boolean readColumns(CellTable.Line line, List<CellTable.Line> fromHere) {
        if (titleAbove != null && !TitleFilter.isFooter(line.text())) {
            List<CellTable.Line> below = fromHere.stream()
                    .takeWhile(each -> TubeNames.suggestsTube(each.text()))
                    .limit(InputLimits.LINES_BEFORE_HEADER)
                    .toList();
            columns = below.isEmpty() ? null : TubeColumns.of(titleAbove, below).orElse(null);
        }
        if (columns == null || !TubeNames.suggestsTube(line.text())) {
            return false;
        }
        List<String> cells = columns.split(line).orElse(List.of());
        if (cells.isEmpty()) {
            problems.add(
                    line.number(),
                    "the columns may be for different generators, and it is ambiguous which of them "
                            + Problems.quote(line.text())
                            + " is in: give each tube a cell of its own, and separate the cells with commas");
        }
        for (int i = 0; i < cells.size(); i++) {
            String title = columns.titles().get(i);
            TubeNames.exactly(cells.get(i))
                    .ifPresent(tube -> entries.add(new ListEntry(
                            line.number(),
                            ListedTube.of(tube),
                            TitleIdentity.in(title).or(sections.scope()),
                            sections.titled(List.of(title)))));
        }
        return true;
    }

    private static boolean isTitle(String text) {
        return (WORD.matcher(text).find() || !GeneratorLeg.removedFrom(text).equals(text))
                && !TubeNames.suggestsTube(text)
                && !TubeNames.isDate(trimmed(text));
    }

    private boolean readNames(int line, String whole) {
        String text = BULLET.matcher(whole).replaceFirst("");
        List<TubeId> tubes = new ArrayList<>();
        Matcher name = TubeNames.NAME.matcher(text);
        int end = 0;
        while (name.find() && isSeparator(text.substring(end, name.start()), tubes.isEmpty())) {
            tubes.add(TubeNames.id(name));
            end = name.end();
            if (entries.size() + tubes.size() > InputLimits.TUBES) {
                throw problems.fatal(line, "the list has " + InputLimits.TOO_MANY_TUBES);
            }
        }
        Optional<String> note = note(trimmed(text.substring(end)));
        if (tubes.isEmpty() || note.isEmpty()) {
            return false;
        }
        GeneratorLeg own = GeneratorLeg.in(text.split("#", 2)[0]);
        if (underSeveralGenerators && tubes.size() > 1 && own.generator().isEmpty()) {
            problems.add(line, SEVERAL_GENERATORS);
        }
        SheetIdentity scope = new SheetIdentity("", "", own.generator(), own.leg(), "").or(sections.scope());
        Sections.Section table = sections.ofNextTube();
        tubes.forEach(tube -> entries.add(new ListEntry(line, new ListedTube(tube, "", "", note.get()), scope, table)));
        return true;
    }

    private static boolean isSeparator(String text, boolean leading) {
        return BETWEEN.matcher(leading && !text.isEmpty() ? GeneratorLeg.removedFrom(text) : text)
                .matches();
    }

    private static Optional<String> note(String rest) {
        Matcher remark = REMARK.matcher(rest);
        if (remark.matches() && (!rest.startsWith("(") || rest.endsWith(")"))) {
            return Optional.of(remark.group(1)).filter(note -> !rest.startsWith("-") || !TubeNames.suggestsTube(note));
        }
        boolean doubtful =
                NOT_A_NOTE.matcher(rest).lookingAt() || TubeNames.suggestsTube(rest) || TubeNames.isDate(rest);
        return doubtful ? Optional.empty() : Optional.of(rest);
    }

    private boolean readNumbers(int line, String text) {
        Optional<TubeId> tube = TubeNames.bareNumbers(text);
        if (tube.isPresent() && !saidHowNumbersAreRead) {
            problems.warn(line, "with no header, two numbers are read as row and then column: " + tube.get());
            saidHowNumbersAreRead = true;
        }
        tube.ifPresent(
                id -> entries.add(new ListEntry(line, ListedTube.of(id), sections.scope(), sections.ofNextTube())));
        return tube.isPresent();
    }

    private static String whyUnreadable(String text) {
        String trimmed = trimmed(text);
        if (TWO_NUMBERS.matcher(trimmed).find()
                && !TubeNames.NAME.matcher(trimmed).find()) {
            return Problems.quote(trimmed) + " has more than two columns and there is no header, so row and column"
                    + " are ambiguous: add a header line that names Row and Col";
        }
        return TubeNames.NAME.matcher(trimmed).find()
                ? "cannot read all of " + Problems.quote(trimmed)
                        + ": write each tube in full, as in R3C60, and start a remark with #"
                : TubeNames.whyUnreadable(trimmed);
    }

    /** Without the separators and quotes that a spreadsheet puts round a lone cell. */
    private static String trimmed(String text) {
        Matcher lead = BETWEEN.matcher(text);
        int from = lead.lookingAt() ? lead.end() : 0;
        int to = text.length();
        while (to > from && " \t,;|\"".indexOf(text.charAt(to - 1)) >= 0) {
            to--;
        }
        return text.substring(from, to);
    }
}
