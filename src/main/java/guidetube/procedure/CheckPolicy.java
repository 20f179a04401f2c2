package guidetube.procedure;

/** When a scan stops for a position check, besides at its start and end: after so many shots or so much time. */
public record CheckPolicy(boolean required, int everyShots, double everyMinutes) {
    /** For a bench, which has no tubesheet to look at. */
    public static final CheckPolicy NONE = new CheckPolicy(false, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
}
