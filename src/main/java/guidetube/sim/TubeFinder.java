package guidetube.sim;

import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what really lies at a point of the tubesheet. */
final class TubeFinder {
    private final Tube[] all;
    private final double middleXMm;
    private final double middleYMm;
    private final double pitchXMm;
    private final double pitchYMm;

    TubeFinder(Tubesheet sheet) {
        List<Tube> tubes = sheet.tubes();
        all = tubes.toArray(Tube[]::new);
        middleXMm = middle(tubes.stream().mapToDouble(Tube::xMm).summaryStatistics());
        middleYMm = middle(tubes.stream().mapToDouble(Tube::yMm).summaryStatistics());
        Tube from = tubes.isEmpty() ? null : tubes.get(tubes.size() / 2);
        Tube neighbour = from == null ? null : nearest(from.xMm(), from.yMm(), from);
        pitchXMm = from == null || neighbour == null ? 0 : neighbour.xMm() - from.xMm();
        pitchYMm = from == null || neighbour == null ? 0 : neighbour.yMm() - from.yMm();
    }

    private static double middle(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    }

    @Nullable
    Tube nearest(double xMm, double yMm, @Nullable Tube except) {
        Tube nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Tube tube : all) {
            double squared = (tube.xMm() - xMm) * (tube.xMm() - xMm) + (tube.yMm() - yMm) * (tube.yMm() - yMm);
            if (squared < least && !tube.equals(except)) {
                least = squared;
                nearest = tube;
            }
        }
        return nearest;
    }

    /** The line about which the two legs mirror each other. */
    double middleXMm() {
        return middleXMm;
    }

    double middleYMm() {
        return middleYMm;
    }

    /** From a tube to its nearest neighbour. */
    double pitchXMm() {
        return pitchXMm;
    }

    double pitchYMm() {
        return pitchYMm;
    }
}
