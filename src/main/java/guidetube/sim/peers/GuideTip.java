package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.mechanics.SwingMechanism;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Tube;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where one guide really points on the tubesheet. */
@Internal
public final class GuideTip {
    /** A probe finds its way into a tube from this far off its centre. */
    private static final double CAPTURE_MM = 2;

    final Guide guide;

    private final Jaw jaw;
    private final TubeFinder tubes;
    private final SimManipulator manipulator;
    private final SwingMechanism swing;
    private final PlantFaults faults;

    // The campaign's judge asks at every step, so the sheet is searched only after the guide has moved.
    private double searchedXMm = Double.NaN;
    private double searchedYMm;
    private @Nullable Tube nearest;

    public GuideTip(
            Guide guide,
            Jaw jaw,
            TubeFinder tubes,
            SimManipulator manipulator,
            SwingMechanism swing,
            PlantFaults faults) {
        this.guide = guide;
        this.jaw = jaw;
        this.tubes = tubes;
        this.manipulator = manipulator;
        this.swing = swing;
        this.faults = faults;
    }

    /** From the swing's axis. */
    public double radiusMm() {
        return guide == Guide.PRIMARY ? 0 : jaw.spacingMm() + faults.magnitude(Fault.WRONG_JAW);
    }

    double swingDeg() {
        return swing.angleDeg();
    }

    private double bearing() {
        return Math.toRadians(manipulator.headingDeg() + swingDeg() + faults.magnitude(Fault.BENT_GUIDE));
    }

    public double xMm() {
        return manipulator.xMm() + radiusMm() * Math.cos(bearing());
    }

    public double yMm() {
        return manipulator.yMm() + radiusMm() * Math.sin(bearing());
    }

    public void sheetChanged() {
        searchedXMm = Double.NaN;
    }

    /** From the nearest tube's centre; infinite on a bench with no tubesheet. */
    double offMm() {
        double x = xMm();
        double y = yMm();
        if (x != searchedXMm || y != searchedYMm) {
            searchedXMm = x;
            searchedYMm = y;
            nearest = tubes.nearest(x, y);
        }
        return nearest == null ? Double.POSITIVE_INFINITY : Math.hypot(nearest.xMm() - x, nearest.yMm() - y);
    }

    public Optional<Tube> tube() {
        return offMm() <= CAPTURE_MM ? Optional.ofNullable(nearest) : Optional.empty();
    }

    /** Whether a probe would meet the sheet or a plug. */
    boolean blocked() {
        return Double.isFinite(offMm())
                && tube().filter(tube -> tube.status() == Tube.Status.OPEN).isEmpty();
    }
}
