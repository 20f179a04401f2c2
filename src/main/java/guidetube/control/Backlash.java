package guidetube.control;

import java.util.DoubleSummaryStatistics;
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

    /**
     * The same for a tool that has turned on a vertical sheet since its sweep. The weight acts as it did where the sweep
     * had the jaw pointing the same way, and the other way round where it had it pointing the opposite way.
     */
    int side(double angleDeg, int direction, double turnedDeg) {
        double sameDeg = Math.IEEEremainder(angleDeg + turnedDeg, 360);
        double oppositeDeg = Math.IEEEremainder(sameDeg + 180, 360);
        return beyondSweepDeg(sameDeg) <= beyondSweepDeg(oppositeDeg)
                ? side(sameDeg, direction)
                : -side(oppositeDeg, -direction);
    }

    private double beyondSweepDeg(double angleDeg) {
        DoubleSummaryStatistics swept =
                stops.stream().mapToDouble(Stop::angleDeg).summaryStatistics();
        return Math.max(0, Math.max(swept.getMin() - angleDeg, angleDeg - swept.getMax()));
    }
}
