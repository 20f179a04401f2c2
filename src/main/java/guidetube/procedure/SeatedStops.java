package guidetube.procedure;

import guidetube.control.CameraBias;
import guidetube.procedure.ErrorFit.Posture;
import guidetube.procedure.Sweep.Stop;
import guidetube.tool.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A sweep's stops, each with its side of the play, and which of them the errors can be fitted to. */
final class SeatedStops {
    /** A reading's noise, and how well the guide comes back to the same place. */
    static final double REPEATABILITY_DEG = 0.006;

    /** A stop with the side of the play that the guide rested on. */
    record Seated(Stop stop, int side) {}

    private final Setup setup;
    private final List<CameraBias> possibleBiases;
    private final List<Stop> stops;
    private final double roughZeroDeg;
    private final double countDeg;
    private final List<Seated> everyStop = new ArrayList<>();
    private final List<Seated> resting = new ArrayList<>();

    SeatedStops(Setup setup, List<CameraBias> possibleBiases, List<Stop> stops, SweepFit lines, double roughZeroDeg) {
        this.setup = setup;
        this.possibleBiases = possibleBiases;
        this.stops = stops;
        this.roughZeroDeg = roughZeroDeg;
        countDeg = setup.tool().drive().degPerCount();
        seat(lines);
    }

    List<Seated> all() {
        return everyStop;
    }

    /** Those at which the guide lay fully on one side of the play. */
    List<Seated> resting() {
        return resting;
    }

    ErrorFit fit(List<Seated> seated) {
        // With Hall sensors alone, a stop is placed to a fraction of a count.
        return new ErrorFit(setup, possibleBiases, postures(seated).toList(), REPEATABILITY_DEG + countDeg / 10);
    }

    Stream<Posture> postures(List<Seated> seated) {
        return seated.stream()
                .flatMap(one -> one.stop.extendedDeg().isPresent()
                        ? Stream.of(posture(one, false), posture(one, true))
                        : Stream.of(posture(one, false)));
    }

    Posture posture(Seated one, boolean extended) {
        double readingDeg = extended ? one.stop.extendedDeg().orElseThrow() : one.stop.cameraDeg();
        return new Posture(one.stop.motorDeg() - roughZeroDeg, readingDeg, one.side, extended ? seenLift() : 0);
    }

    /** Where the calibrator does not rise, no reading can be corrected for the lift, so nothing is learned of it. */
    double seenLift() {
        return setup.tool().calibrator().risesWithGuides() ? 1 : 0;
    }

    /**
     * Where a load gives way to friction, the guide can stop part-way across the play. That happens next to a change of
     * side, or at an end, where none can be seen. Such a stop counts only if the others predict it.
     */
    private void seat(SweepFit lines) {
        List<Seated> sure = new ArrayList<>();
        for (int i = 0; i < stops.size(); i++) {
            everyStop.add(new Seated(stops.get(i), lines.side(i)));
            if (!mayBeCrossing(lines, i)) {
                sure.add(everyStop.get(i));
            }
        }
        for (Seated seated : onUnseenSide(sure)) {
            if (isFullyAcross(seated, fit(sure))) {
                sure.add(seated);
            }
        }
        ErrorFit fromSure = fit(sure);
        everyStop.stream()
                .filter(seated -> sure.contains(seated) || isFullyAcross(seated, fromSure))
                .forEach(resting::add);
    }

    /**
     * If a load holds the guide on one side nearly everywhere, every stop on the other side may be part-way, and only
     * they can predict each other. Those that lie furthest across come first, as the best measure of the play.
     */
    private List<Seated> onUnseenSide(List<Seated> sure) {
        List<Seated> across = everyStop.stream()
                .filter(one -> sure.stream().noneMatch(other -> other.side == one.side))
                .toList();
        if (across.isEmpty()) {
            return across;
        }
        ErrorFit oneSide = fit(sure);
        return across.stream()
                .sorted(Comparator.comparingDouble(one -> -one.side * oneSide.residualDeg(posture(one, false))))
                .toList();
    }

    private boolean isFullyAcross(Seated seated, ErrorFit others) {
        Posture at = posture(seated, false);
        double allowedDeg = 0.02 + countDeg + 2 * others.uncertaintyDeg(ErrorFit.ALL, at);
        return seated.side * others.residualDeg(at) >= -allowedDeg;
    }

    private boolean mayBeCrossing(SweepFit lines, int i) {
        return i == 0
                || i + 1 == stops.size()
                || stops.get(i + 1).direction() != stops.get(i).direction()
                || lines.side(i + 1) != lines.side(i)
                || lines.side(i - 1) != lines.side(i);
    }
}
