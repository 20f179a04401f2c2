package guidetube.journal;

import guidetube.BadInputException;
import guidetube.Internal;
import java.util.Locale;

/**
 * How a name stands in the journal. One that a password has verified carries a mark, which no typed name may hold. The
 * mark is part of the name, so that it goes wherever the name is quoted: into an override, an answer or a row of a CSV file.
 */
@Internal
public final class Signature {
    private static final String MARK = "(verified)";

    private Signature() {}

    public static String verified(String name) {
        return name + " " + MARK;
    }

    /** A name with no account behind it. */
    public static String typed(String name) {
        if (name.toLowerCase(Locale.ROOT).contains(MARK)) {
            throw new BadInputException("a name may not hold " + MARK + ", which the journal adds after a sign-in");
        }
        return name;
    }

    public static boolean isVerified(String signature) {
        return signature.endsWith(" " + MARK);
    }
}
