package guidetube.tubesheet;

/**
 * Which part of a list to take, and how to read it. Each text is empty where nothing is chosen, and is compared without
 * regard to case.
 *
 * @param table the number of one of several titled tables, a part of its title, or {@code all}
 * @param encoding of a text file that is not Unicode, such as {@code windows-1252}
 */
public record Choice(String generator, String leg, String probe, String worksheet, String table, String encoding) {
    public static final Choice NONE = new Choice("", "");

    public Choice(String generator, String leg) {
        this(generator, leg, "", "");
    }

    public Choice(String generator, String leg, String probe, String worksheet) {
        this(generator, leg, probe, worksheet, "", "");
    }

    /** With this encoding, unless one is chosen already. */
    public Choice orEncoding(String fallback) {
        return new Choice(generator, leg, probe, worksheet, table, encoding.isEmpty() ? fallback : encoding);
    }

    SheetIdentity identity() {
        return new SheetIdentity("", "", generator, leg, "");
    }
}
