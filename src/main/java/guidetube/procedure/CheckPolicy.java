package guidetube.procedure;

import guidetube.tubesheet.LandmarkOrder;

/**
 * When a scan stops for a position check, besides at its start and end: after so many shots or so much time.
 *
 * @param groupMinutes the longest that a calibration group may stay open
 * @param tubeLandmarks the order by which a new job checks that a run covered its extent
 */
public record CheckPolicy(
        boolean required, int everyShots, double everyMinutes, double groupMinutes, LandmarkOrder tubeLandmarks) {
    public static final double USUAL_GROUP_MINUTES = 240;

    /** For a bench, which has no tubesheet to look at. */
    public static final CheckPolicy NONE = new CheckPolicy(false, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);

    public CheckPolicy(boolean required, int everyShots, double everyMinutes) {
        this(required, everyShots, everyMinutes, USUAL_GROUP_MINUTES);
    }

    public CheckPolicy(boolean required, int everyShots, double everyMinutes, double groupMinutes) {
        this(required, everyShots, everyMinutes, groupMinutes, LandmarkOrder.DEFAULT);
    }

    public CheckPolicy with(LandmarkOrder order) {
        return new CheckPolicy(required, everyShots, everyMinutes, groupMinutes, order);
    }
}
