package guidetube.check;

import guidetube.BadInputException;
import guidetube.Text;

/** Refuses two inputs that cannot both be true, such as a bore wider than its tube. */
final class Order {
    private Order() {}

    static void below(String key, double value, String otherKey, double other) {
        // A value that is not a number is left to its own range, which names it alone.
        if (value >= other) {
            throw refusal(key, value, "must be less than", otherKey, other);
        }
    }

    static void atMost(String key, double value, String otherKey, double other) {
        if (value > other) {
            throw refusal(key, value, "must not exceed", otherKey, other);
        }
    }

    private static BadInputException refusal(String key, double value, String rule, String otherKey, double other) {
        return new BadInputException(
                Text.format("%s (%s) %s %s (%s)", key, Text.plain(value), rule, otherKey, Text.plain(other)));
    }
}
