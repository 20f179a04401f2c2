package guidetube.vision;

/** How the grooves show against the metal. */
enum Polarity {
    DARK(-1),
    BRIGHT(1);

    /** Multiplying grey levels by this makes a groove a ridge. */
    final int sign;

    Polarity(int sign) {
        this.sign = sign;
    }
}
