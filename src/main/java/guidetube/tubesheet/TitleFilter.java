package guidetube.tubesheet;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the titles, page headers and footers of one table from lines that were meant to give a tube. */
final class TitleFilter {
    private static final Pattern PAGE_LAYOUT =
            Pattern.compile("(?i)[^\\p{L}\\d\uFFFD]*+(?:$|(?:page|totals?|subtotal|sum|count"
                    + "|end|printed|generated|exported|continued)\\b|\\d+ (?:tubes|rows|records)\\b)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\uFFFD]{2,}");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub-?)?totals?:?|sum:?");
    private static final Pattern UNITS = Pattern.compile("(?:[-\\s()\\[\\]]|mm)++");
    private static final Pattern FOOTER = Pattern.compile(
            "(?i)\\W*+(?:(?:sub)?totals?\\b|(?:sum|count)\\W*+\\d|end(?: of\\b|\\W*+$)|(?:printed|generated|exported)\\b|\\d+ (?:tubes|rows|records)\\W*+$)");
    private static final Pattern FIRST_WORD = Pattern.compile("[\\W\\d]*+\\p{L}{2}");
    private static final Pattern NUMBER =
            Pattern.compile("(?:[\\d\\s]|\\(?\\b(?i:cont(?:inued|'?d)?)\\b\\.?\\)?|\\b[A-Z]\\b)++");

    private final Problems problems;
    private final Set<String> titles = new HashSet<>();

    TitleFilter(Problems problems) {
        this.problems = problems;
    }

    static boolean isComment(String text) {
        return text.startsWith("//") || (text.startsWith("#") && !text.matches("#[A-Z/0]+[!?]?(\\s.*)?"));
    }

    /** A spreadsheet sums the rows and columns too, and the sums may name a tube. */
    static boolean isTotal(CellTable.Line line) {
        return TOTAL.matcher(line.cell(0)).matches();
    }

    /** A rule, a total or the like, which belongs to no title. */
    static boolean isFooter(String text) {
        return FOOTER.matcher(text).lookingAt() || UNITS.matcher(text).matches();
    }

    /** Whether a line that gives no tube is worded as a title is, and not as a mistyped line of the table. */
    static boolean startsWithWord(String text) {
        return FIRST_WORD.matcher(text).lookingAt();
    }

    /** What is left of a title without the numbers and single letters that may name a generator. */
    static String wording(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.joining(" "));
    }

    /** Remembers a line from the top of the file, which may come again on every page with other numbers in it. */
    void title(String text) {
        if (WORD.matcher(text).find()) {
            titles.add(withoutNumbers(text));
        }
    }

    /**
     * Whether to skip a line that stands among the tubes. Skipping gives a warning, unless the line is clearly page
     * layout.
     */
    boolean skips(CellTable.Line line) {
        String text = line.text();
        if (titles.contains(withoutNumbers(text)) || UNITS.matcher(text).matches()) {
            return true;
        }
        boolean layout = isComment(text) || PAGE_LAYOUT.matcher(text).lookingAt();
        boolean tube = TubeNames.suggestsTube(text);
        boolean words = line.filled() == 1 && !tube && !TubeNames.isDate(text);
        if ((layout && !tube && (line.filled() <= 2 || !WORD.matcher(text).find()))
                || (words && !GeneratorLeg.in(text).equals(GeneratorLeg.NONE))) {
            return true;
        }
        boolean sentence = words && WORD.matcher(text).results().limit(2).count() == 2;
        if (sentence
                || isComment(text)
                || (layout && !TubeNames.NAME.matcher(text).find())) {
            problems.warn(line.number(), "passed over " + Problems.quote(text));
            return true;
        }
        return false;
    }

    private static String withoutNumbers(String text) {
        return NUMBER.matcher(text).replaceAll(" ").strip();
    }
}
