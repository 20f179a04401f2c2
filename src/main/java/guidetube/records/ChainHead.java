package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A journal line's number and its hash, which stands for that line and all before it.
 *
 * @param hash in lower-case hexadecimal. One that a person has typed may be only its beginning.
 */
@Internal
public record ChainHead(long seq, String hash) {
    /** That of an empty journal. */
    static final ChainHead START = new ChainHead(0, "0".repeat(64));

    private static final Pattern TYPED = Pattern.compile("(\\d{1,18}):([0-9a-f]{16,64})[.;]?");

    /** Reads what {@link #toString} gives, or its first 16 digits or more. Spaces and letter case do not matter. */
    public static ChainHead parse(String text) {
        Matcher typed = TYPED.matcher(text.replaceAll("[\\h\\v]", "").toLowerCase(Locale.ROOT));
        if (!typed.matches()) {
            throw new BadInputException("'" + text + "' is not a chain head: copy it from a report, as the line's"
                    + " number, a colon and at least 16 digits of the hash");
        }
        return new ChainHead(Long.parseLong(typed.group(1)), typed.group(2));
    }

    @Override
    public String toString() {
        return seq + ":" + hash;
    }
}
