package guidetube.tubesheet;

import guidetube.Internal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a tube between two places, in either direction: {@code TEH TEC}, {@code TEH-TEC}, {@code TEHTEC}, {@code TSH-3 TSH+3}. */
@Internal
public record Extent(Place from, Place to) {
    /** A landmark's name has a letter in it, which tells {@code TEH-03H} from an offset. */
    static final String LANDMARK = "\\d{0,3}[A-Z][A-Z0-9]{0,7}+";

    private static final String PLACE = "(" + LANDMARK + ")(?: ?([+-]) ?(\\d{1,4}(?:\\.\\d{1,4})?|\\.\\d{1,4})\"?)?";
    private static final Pattern FORM = Pattern.compile(PLACE + "(?: TO | ?[-–/] ?| )" + PLACE);
    private static final Pattern RUN_TOGETHER = Pattern.compile("^([A-Z0-9]{2}[HC])([A-Z0-9]{2}[HC])$");
    private static final Pattern SPACES = Pattern.compile("\\h+");

    /** A landmark, and how many inches above it (or below, if negative). */
    public record Place(String landmark, double offsetIn) {
        @Override
        public String toString() {
            String inches = BigDecimal.valueOf(offsetIn).stripTrailingZeros().toPlainString();
            return offsetIn == 0 ? landmark : landmark + (offsetIn > 0 ? "+" : "") + inches;
        }
    }

    /** Empty if the text is not two places. */
    public static Optional<Extent> parse(String typed) {
        Matcher form = FORM.matcher(tidy(typed));
        return form.matches() ? Optional.of(new Extent(place(form, 1), place(form, 4))) : Optional.empty();
    }

    /** One text for all the ways to write an extent, whichever end comes first. */
    static String spelling(String typed) {
        return parse(typed).map(Extent::sorted).map(Extent::toString).orElseGet(() -> tidy(typed));
    }

    @Override
    public String toString() {
        return from + " " + to;
    }

    /** The hot leg's names end in H, so sorting backwards mostly puts the hot end first, as people write it. */
    private Extent sorted() {
        int order = to.landmark.compareTo(from.landmark);
        return order < 0 || (order == 0 && from.offsetIn <= to.offsetIn) ? this : new Extent(to, from);
    }

    private static String tidy(String typed) {
        String text = SPACES.matcher(typed).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
        return RUN_TOGETHER.matcher(text).replaceFirst("$1 $2");
    }

    private static Place place(Matcher form, int group) {
        String sign = form.group(group + 1);
        return new Place(form.group(group), sign == null ? 0 : Double.parseDouble(sign + form.group(group + 2)) + 0.0);
    }
}
