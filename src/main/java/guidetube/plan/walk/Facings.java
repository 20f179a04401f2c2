package guidetube.plan.walk;

import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the directions in which a walker's feet fit a sheet. They need be neither whole degrees nor a turn apart. */
final class Facings {
    /** A lattice has a few dozen at most. An irregular sheet could have one for each position. */
    private static final int MOST = 72;

    private static final int SAMPLES = 400;

    private final Tubesheet sheet;
    private final Walker walker;
    private final List<Tube> pivots;
    private final List<Double> found = new ArrayList<>();

    private Facings(Tubesheet sheet, Walker walker) {
        this.sheet = sheet;
        this.walker = walker;
        int samples = Math.min(SAMPLES, sheet.size());
        pivots = IntStream.range(0, samples)
                .mapToObj(i -> sheet.tubes().get(i * sheet.size() / samples))
                .toList();
    }

    /** In rising order, from 0 to 360 degrees. Plugs are ignored, so that a new one changes no facing. */
    static double[] of(Tubesheet sheet, Walker walker) {
        var facings = new Facings(sheet, walker);
        facings.pivots.forEach(facings::lookAround);
        return facings.found.stream().mapToDouble(deg -> deg).sorted().toArray();
    }

    /** Tries the outermost foot in each tube at its distance from the pivot. */
    private void lookAround(Tube pivot) {
        List<Double> foot = Collections.max(
                walker.feetMm(), Comparator.comparingDouble(each -> Math.hypot(each.get(0), each.get(1))));
        double footMm = Math.hypot(foot.get(0), foot.get(1));
        double footDeg = Math.toDegrees(Math.atan2(foot.get(1), foot.get(0)));
        double playDeg = Math.toDegrees(Walker.GRIP_MM / footMm);
        for (Tube hold : sheet.within(pivot.xMm(), pivot.yMm(), footMm + Walker.GRIP_MM)) {
            double aimedDeg = new Stance(pivot, 0).poseAt(hold).headingDeg() - footDeg;
            if (hold.distanceMm(pivot) >= footMm - Walker.GRIP_MM && !isKnown(aimedDeg, 2 * playDeg)) {
                // A whole degree is the likeliest. Otherwise the other feet may need some of this one's play.
                DoubleStream.concat(
                                DoubleStream.of(Math.rint(aimedDeg)),
                                IntStream.of(0, 1, -1, 2, -2, 3, -3, 4, -4)
                                        .mapToDouble(fifths -> aimedDeg + fifths * playDeg / 5))
                        .filter(deg -> fits(pivot, deg))
                        .findFirst()
                        .ifPresent(this::addWithTurns);
            }
        }
    }

    private void addWithTurns(double facingDeg) {
        double deg = Math.floorMod(Math.round(facingDeg * 1000), 360_000L) / 1000.0;
        if (found.size() < MOST
                && !isKnown(deg, Walker.ROUNDING)
                && pivots.stream().anyMatch(pivot -> fits(pivot, deg))) {
            found.add(deg);
            addWithTurns(deg + walker.turnDeg());
            addWithTurns(deg - walker.turnDeg());
        }
    }

    private boolean isKnown(double deg, double withinDeg) {
        return found.stream().anyMatch(known -> Walker.apartDeg(known, deg) <= withinDeg);
    }

    private boolean fits(Tube pivot, double deg) {
        return walker.feetAt(new Stance(pivot, deg)).stream()
                .noneMatch(foot ->
                        sheet.within(foot.xMm(), foot.yMm(), Walker.GRIP_MM).isEmpty());
    }
}
