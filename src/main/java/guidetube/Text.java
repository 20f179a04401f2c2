package guidetube;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Text for people and files that is the same in every locale. */
public final class Text {
    private Text() {}

    @FormatMethod
    public static String format(String pattern, @Nullable Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** A number as a person would type it: 4, not 4.0. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** A constant as it is written in files and options: {@code DRY_RUN} is {@code dry-run}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Line breaks and other control characters become spaces, so that the text cannot forge a line of the journal. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    /** The candidate that a mistyped word most likely meant. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        var edits = LevenshteinDistance.getDefaultInstance();
        return candidates.stream().min(Comparator.comparingInt(candidate -> edits.apply(word, candidate)));
    }
}
