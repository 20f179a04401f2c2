package guidetube.tubesheet;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as spreadsheets in any locale write them. */
final class Numbers {
    private static final Pattern WHOLE = Pattern.compile("([A-Za-z]?)(\\+?\\d+(?:[.,]\\d*)?(?:[eE][+-]\\d\\d?)?)");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}(?:(?:[ '’]\\d{3})+(?:[.,]\\d*)?|(?:,\\d{3})+\\.\\d*|(?:\\.\\d{3})+,\\d*)");
    private static final Pattern GROUPING = Pattern.compile("[ '’]|[.,](?=.*[.,])");

    /** A spreadsheet keeps a number as text when it is written '012 or ="012". */
    private static final Pattern AS_TEXT = Pattern.compile("^'|^=\"|\"$");

    private static final int LONGEST = 40;
    private static final int LARGEST_WHOLE = 999_999;

    private Numbers() {}

    /** Takes {@code 012} and {@code 12.0}. */
    static OptionalInt whole(String cell) {
        return whole(cell, "");
    }

    /** The number may follow one of these capital letters, in either case. */
    static OptionalInt whole(String cell, String letters) {
        Matcher number = WHOLE.matcher(plain(CellTable.withoutUnreadableEnd(cell)));
        if (!number.matches() || !letters.contains(number.group(1).toUpperCase(Locale.ROOT))) {
            return OptionalInt.empty();
        }
        double value = Double.parseDouble(number.group(2).replace(',', '.'));
        return value == Math.rint(value) && value <= LARGEST_WHOLE ? OptionalInt.of((int) value) : OptionalInt.empty();
    }

    /** A lone comma or point is the decimal mark. */
    static OptionalDouble decimal(String cell) {
        String text = plain(cell).replace('−', '-').replace('–', '-');
        text = text.endsWith("mm") ? text.substring(0, text.length() - 2).strip() : text;
        if (GROUPED.matcher(text).matches()) {
            text = GROUPING.matcher(text).replaceAll("");
        }
        text = text.replace(',', '.');
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    private static String plain(String cell) {
        return cell.length() > LONGEST
                ? ""
                : AS_TEXT.matcher(
                                Normalizer.normalize(cell, Normalizer.Form.NFKC).strip())
                        .replaceAll("");
    }
}
