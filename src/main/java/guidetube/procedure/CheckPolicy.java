package guidetube.procedure;

/**
 * When a scan stops for a position check, besides at its start and end: after so many shots or so much time.
 *
 * @param groupMinutes the longest that a calibration group may stay open
 */
public record CheckPolicy(boolean required, int everyShots, double everyMinutes, double groupMinutes) {
    public static final double USUAL_GROUP_MINUTES = 240;

    /** For a bench, which has no tubesheet to look at. */
    public static final CheckPolicy NONE = new CheckPolicy(false, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);

    public CheckPolicy(boolean required, int everyShots, double everyMinutes) {
        this(required, everyShots, everyMinutes, USUAL_GROUP_MINUTES);
    }
}
