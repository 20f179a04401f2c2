package guidetube.control;

/** What one frame showed. */
public sealed interface Sighting {
    long arrivedNanos();

    /**
     * The angle as the engraving's geometry gives it. Its zero is only as good as the sweep's nominal angles.
     *
     * @param uncertaintyDeg one standard deviation
     */
    record Reading(long arrivedNanos, double angleDeg, double liftMm, double uncertaintyDeg) implements Sighting {}

    /** The reason is in plain words, such as "too dark" or "the feed is frozen". */
    record Refusal(long arrivedNanos, String reason) implements Sighting {}
}
