package guidetube.check;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;

/** Refuses two inputs that cannot both be true, such as a bore wider than its tube. */
@Internal
public final class InputOrder {
    private InputOrder() {}

    public static void below(String key, double value, String otherKey, double other) {
        // NaN passes here, so that the range check can report it under its own key.
        if (value >= other) {
            throw refusal(key, value, "must be less than", otherKey, other);
        }
    }

    public static void atMost(String key, double value, String otherKey, double other) {
        if (value > other) {
            throw refusal(key, value, "must not exceed", otherKey, other);
        }
    }

    private static BadInputException refusal(String key, double value, String rule, String otherKey, double other) {
        return new BadInputException(
                Text.format("%s (%s) %s %s (%s)", key, Text.plain(value), rule, otherKey, Text.plain(other)));
    }
}
