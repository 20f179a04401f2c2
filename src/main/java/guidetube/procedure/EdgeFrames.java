package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Sighting.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The camera's readings while the guide creeps through the edge of the end switch. They give the angle of the edge only
 * if they show that steady creep. A fall or a stale picture gives a wrong angle, and the same one at every crossing.
 */
final class EdgeFrames {
    private static final double HALF_A_FRAME_S = 1.0 / 60;

    /** What noise and a misjudged latency can put between two frames of a steady creep. */
    private static final double STEADY_DEG = 0.05;

    /** The switch closed at this time, give or take so much. */
    private record Closing(long nanos, double doubtS) {}

    private final double degPerS;
    private final double latencyS;
    private final double allowedDeg;
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable Closing closing;

    /** The speed has the sign of the creep. */
    EdgeFrames(double degPerS, double latencyS, double countDeg) {
        this.degPerS = degPerS;
        this.latencyS = latencyS;
        allowedDeg = STEADY_DEG + countDeg / 2;
    }

    /** A stretch of the creep must be so long for a standing picture to show. */
    double stretchDeg() {
        return 2 * allowedDeg;
    }

    /** A frame may come more than once. */
    void add(Reading reading) {
        if (readings.isEmpty() || reading.arrivedNanos() != last().arrivedNanos()) {
            readings.add(reading);
        }
    }

    void switchClosed(long nanos, double doubtS) {
        closing = new Closing(nanos, doubtS);
    }

    /**
     * Whether the creep can end. A guide whose load has just given way to friction stands while the motor crosses the play.
     * So if the stretch before the edge does not prove the picture live, the one after it is watched too.
     */
    boolean enough() {
        return firstAfter()
                .filter(after -> steady(readings.get(0), after) || farApart(after, last()))
                .isPresent();
    }

    /** The camera's angle at the edge, or nothing if it was not watched for long enough on both sides. */
    Optional<Double> edgeDeg() {
        Reading after = firstAfter()
                .orElseThrow(
                        () -> Fault.Kind.CAMERA.because("The camera did not read the calibrator at the end switch."));
        Reading before = lastBefore().orElse(null);
        if (before == null || !enough()) {
            return Optional.empty();
        }
        if (aheadDeg(before, after) > allowedDeg) {
            throw Fault.Kind.CALIBRATION.because(Text.format(
                    "The guide fell %.2f° across its play just as the end switch closed, so zero cannot be taken. The load"
                            + " only just overcomes friction there: shift the conduits, so that they pull a little more or less.",
                    aheadDeg(before, after)));
        }
        boolean liveThroughEdge = readings.subList(readings.indexOf(after), readings.size()).stream()
                .anyMatch(later -> steady(readings.get(0), later));
        if (!liveThroughEdge && !steady(after, last())) {
            throw Fault.Kind.CAMERA.because(
                    "The picture did not follow the creep through the end switch: the feed is stale.");
        }
        return Optional.of(after.angleDeg() - degPerS * sinceEdgeS(after));
    }

    /** Exposed while the switch was surely still open. */
    private Optional<Reading> lastBefore() {
        return readings.stream().filter(one -> sinceEdgeS(one) < -marginS()).reduce((earlier, later) -> later);
    }

    /** Exposed when it had surely closed. */
    private Optional<Reading> firstAfter() {
        return closing == null
                ? Optional.empty()
                : readings.stream().filter(one -> sinceEdgeS(one) > marginS()).findFirst();
    }

    private boolean steady(Reading from, Reading to) {
        return farApart(from, to) && Math.abs(aheadDeg(from, to)) <= allowedDeg;
    }

    private boolean farApart(Reading from, Reading to) {
        return Math.abs(creptDeg(from, to)) >= stretchDeg();
    }

    /** How much further the guide was seen to go than the motor crept. */
    private double aheadDeg(Reading from, Reading to) {
        return Math.signum(degPerS) * (to.angleDeg() - from.angleDeg() - creptDeg(from, to));
    }

    private double creptDeg(Reading from, Reading to) {
        return degPerS * Nanos.toSeconds(to.arrivedNanos() - from.arrivedNanos());
    }

    private double sinceEdgeS(Reading reading) {
        return Nanos.toSeconds(reading.arrivedNanos() - Objects.requireNonNull(closing).nanos) - latencyS;
    }

    private double marginS() {
        return Objects.requireNonNull(closing).doubtS + HALF_A_FRAME_S;
    }

    private Reading last() {
        return readings.get(readings.size() - 1);
    }
}
