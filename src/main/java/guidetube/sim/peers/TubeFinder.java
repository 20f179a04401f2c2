package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what really lies at a point of the tubesheet. */
@Internal
public final class TubeFinder {
    private Tubesheet sheet;
    private List<Tube> tubes;
    private List<Tube> obstructions;
    private double middleXMm;
    private double middleYMm;
    private double pitchXMm;
    private double pitchYMm;

    public TubeFinder(Tubesheet sheet) {
        use(sheet);
    }

    public void use(Tubesheet other) {
        sheet = other;
        tubes = other.tubes();
        obstructions = tubes.stream()
                .filter(tube -> tube.status() == Tube.Status.OBSTRUCTED)
                .toList();
        middleXMm = middle(tubes.stream().mapToDouble(Tube::xMm).summaryStatistics());
        middleYMm = middle(tubes.stream().mapToDouble(Tube::yMm).summaryStatistics());
        Tube from = tubes.isEmpty() ? null : tubes.get(tubes.size() / 2);
        Tube neighbour = from == null ? null : search(from.xMm(), from.yMm(), from);
        pitchXMm = from == null || neighbour == null ? 0 : neighbour.xMm() - from.xMm();
        pitchYMm = from == null || neighbour == null ? 0 : neighbour.yMm() - from.yMm();
    }

    private static double middle(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    }

    public Tubesheet sheet() {
        return sheet;
    }

    public Optional<Tube> find(TubeId id) {
        return sheet.find(id);
    }

    Optional<Tube> gripped(Walker.Foot foot) {
        return sheet.within(foot.xMm(), foot.yMm(), Walker.GRIP_MM + Walker.ROUNDING).stream()
                .findFirst();
    }

    /** Null on a bench with no tubesheet. */
    @Nullable
    Tube nearest(double xMm, double yMm) {
        return search(xMm, yMm, null);
    }

    private @Nullable Tube search(double xMm, double yMm, @Nullable Tube except) {
        Tube nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Tube tube : tubes) {
            double squared = (tube.xMm() - xMm) * (tube.xMm() - xMm) + (tube.yMm() - yMm) * (tube.yMm() - yMm);
            if (squared < least && !tube.equals(except)) {
                least = squared;
                nearest = tube;
            }
        }
        return nearest;
    }

    public List<Tube> obstructions() {
        return obstructions;
    }

    /** The line about which the two legs mirror each other. */
    public double middleXMm() {
        return middleXMm;
    }

    public double middleYMm() {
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
