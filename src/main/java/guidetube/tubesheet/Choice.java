package guidetube.tubesheet;

/** Which part of a list to take. Each text is empty where nothing is chosen, and is compared without regard to case. */
public record Choice(String generator, String leg, String probe, String worksheet) {
    public static final Choice NONE = new Choice("", "");

    public Choice(String generator, String leg) {
        this(generator, leg, "", "");
    }
}
