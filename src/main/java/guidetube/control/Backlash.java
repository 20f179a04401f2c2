package guidetube.control;

import java.util.List;

/**
 * The play between motor and guide, and which side of it the guide rests on. Friction leaves the guide trailing the
 * motor; a load that is stronger than friction keeps it on one side whichever way it came.
 */
public record Backlash(double widthDeg, List<Stop> stops) {
    /** One stop of the sweep. The direction of arrival and the side are +1 or -1. */
    public record Stop(double angleDeg, int direction, int side) {}

    /** The side that the guide rests on after arriving in a direction: that of the sweep's nearest such stop. */
    int side(double angleDeg, int direction) {
        int side = -direction;
        double nearest = Double.POSITIVE_INFINITY;
        for (Stop stop : stops) {
            double distance = Math.abs(stop.angleDeg - angleDeg);
            if (stop.direction == direction && distance < nearest) {
                nearest = distance;
                side = stop.side;
            }
        }
        return side;
    }
}
