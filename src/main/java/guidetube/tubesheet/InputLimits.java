package guidetube.tubesheet;

import guidetube.Text;

/** The most that a tubesheet or a list may hold. The largest steam generators have about 15,000 tubes. */
public final class InputLimits {
    public static final int TUBES = 250_000;
    public static final int FILE_BYTES = 32 << 20;

    static final int UNPACKED_BYTES = 128 << 20;
    /** Leaves room for titles and page headers. Blank lines do not count. */
    static final int LINES = 300_000;

    static final int COLUMNS = 256;
    static final int LINES_BEFORE_HEADER = 200;

    static final String TOO_MANY_TUBES = Text.format("more than the limit of %,d tubes", TUBES);
    static final String TOO_MANY_LINES = Text.format("more than the limit of %,d lines (%,d tubes)", LINES, TUBES);
    static final String TOO_MANY_COLUMNS = "the line has more than the limit of " + COLUMNS + " columns";

    private InputLimits() {}
}
