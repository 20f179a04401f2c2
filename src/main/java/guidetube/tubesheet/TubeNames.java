package guidetube.tubesheet;

import guidetube.BadInputException;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tube names as people write them. Inside a name, U+FFFD is a legacy code page's dash or no-break space. */
final class TubeNames {
    private static final String ROW = "(?:row|r)[ .:=#\uFFFD]{0,3}(\\d{1,6})";
    private static final String COL = "(?:column|col|line|c|l)[ .:=#\uFFFD]{0,3}(\\d{1,6})";
    private static final String JOIN = "[\\s,;/_\uFFFD-]{0,6}";

    /**
     * Matches one tube's name. It does not match three numbers in a chain (a date or a serial number), nor a decimal.
     */
    static final Pattern NAME = Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + ROW + JOIN + COL + "|" + COL + JOIN + ROW
            + "|(?<![-/]|\\d[.:])(\\d{1,4}) ?[-\uFFFD] ?(\\d{1,4})(?![-/:]\\d))(?![\\p{L}\\d]|\\.\\d)");

    private static final Pattern PAIR =
            Pattern.compile("[(\"\\s,;|]*+(\\d{1,6})(?:\\.0+)?[\"\\s,;|]++(\\d{1,6})(?:\\.0+)?[)\"\\s,;|]*+");
    private static final Pattern PART_OF_NAME =
            Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + ROW + "|" + COL + ")|(?<![\\d:./-])\\d{1,6}[\\s,;|]{1,20}\\d");

    static final String MONTH = "(?:jan|feb|m[aä]r|apr|ma[yij]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}\\.?";
    private static final Pattern DATE = Pattern.compile("(?i)\\d{1,2}[-./ ]{1,2}" + MONTH + "(?:[-./ ]\\d{2,4})?|"
            + MONTH + "[-./ ]\\d{1,4}|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}\\.?(?:[ T][\\d:]+)?");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    private TubeNames() {}

    static TubeId one(String typed) {
        String text = CellTable.strip(typed);
        return exactly(text).or(() -> bareNumbers(text)).orElseThrow(() -> new BadInputException(whyUnreadable(text)));
    }

    /** Replaces the special dashes, spaces and digits of word processors with plain ones. */
    static String plain(String text) {
        return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
    }

    static Optional<TubeId> exactly(String cell) {
        Matcher name =
                NAME.matcher(plain(CellTable.withoutUnreadableEnd(cell.startsWith("'") ? cell.substring(1) : cell)));
        return name.matches() ? Optional.of(id(name)) : Optional.empty();
    }

    /** Two numbers and nothing else, taken as row and column. */
    static Optional<TubeId> bareNumbers(String text) {
        Matcher pair = PAIR.matcher(plain(text));
        return pair.matches() ? Optional.of(id(pair, 1, 2)) : Optional.empty();
    }

    /** For a match of {@link #NAME}. */
    static TubeId id(MatchResult name) {
        return name.group(1) != null ? id(name, 1, 2) : name.group(3) != null ? id(name, 4, 3) : id(name, 5, 6);
    }

    /** Whether the text holds a tube, or what may be a mistyped one. */
    static boolean suggestsTube(String text) {
        String plain = plain(text);
        return NAME.matcher(plain).find() || PART_OF_NAME.matcher(plain).find();
    }

    static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    static String whyUnreadable(String text) {
        return Problems.quote(text)
                + (isDate(text)
                        ? " is a date, which a spreadsheet probably made of a tube such as 3-1:"
                                + " format the column as text, or write the tube as R3C1"
                        : " is not a tube: write it as R3C60, R3 L60 or 3-60");
    }

    private static TubeId id(MatchResult match, int rowGroup, int colGroup) {
        return new TubeId(Integer.parseInt(match.group(rowGroup)), Integer.parseInt(match.group(colGroup)));
    }
}
