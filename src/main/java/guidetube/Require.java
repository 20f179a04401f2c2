package guidetube;

/** Checks on values that come from a user. Each takes the name under which the user knows the value. */
public final class Require {
    private Require() {}

    public static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInputException(name + " must be greater than 0, not " + Text.plain(value));
        }
    }

    public static void atLeast(String name, double value, double least) {
        if (!(value >= least && Double.isFinite(value))) {
            throw new BadInputException(name + " must be at least " + Text.plain(least) + ", not " + Text.plain(value));
        }
    }

    public static void between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(name + " must be from " + Text.plain(least) + " to " + Text.plain(most)
                    + ", not " + Text.plain(value));
        }
    }
}
