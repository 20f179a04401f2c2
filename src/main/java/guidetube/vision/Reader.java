package guidetube.vision;

import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.tool.Calibrator;
import guidetube.vision.GrooveFinder.Found;
import guidetube.vision.GrooveFinder.NotFound;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the angle and the lift from frames of one mount, or refuses. Each frame is read alone, on any thread. */
public final class Reader {
    /** A quarter of the 0.1° by which no accepted reading may be off. */
    private static final double MOST_UNCERTAINTY_DEG = 0.04;
    /** Less of a line than this could be a scratch. */
    private static final double LEAST_SEEN_SHARE = 0.4;

    private static final double LEAST_SEEN_DEG = 28;

    private final Mount mount;
    private final View view;
    private final GrooveFinder finder;

    Reader(Mount mount) {
        this.mount = mount;
        view = mount.view();
        finder = new GrooveFinder(view, mount.grooves());
    }

    /** The reader for a mount file. */
    public static Reader of(Path mountFile) {
        return new Reader(MountFile.read(mountFile));
    }

    public Observation read(Capture capture) {
        if (!(capture instanceof Capture.Taken taken)) {
            return Observation.refused(capture, ((Capture.Spoilt) capture).reason());
        }
        GrooveFinder.Result result = mount.camera()
                .wrongResolution(taken.picture())
                .<GrooveFinder.Result>map(NotFound::new)
                .orElseGet(() -> finder.find(taken.picture()));
        if (!(result instanceof Found found)) {
            return Observation.refused(capture, ((NotFound) result).reason());
        }
        Sighting sighting = doubt(found)
                .<Sighting>map(reason -> new Sighting.Refusal(capture.arrivedNanos(), reason))
                .orElseGet(() -> reading(found, capture.arrivedNanos()));
        return new Observation(capture, sighting, view, found.both());
    }

    private Sighting reading(Found found, long arrivedNanos) {
        Calibrator calibrator = mount.calibrator();
        double gapMm = found.sloped().heightMm() - found.base().heightMm();
        double engravedDeg = calibrator.apexDeg() + gapMm / calibrator.gapMmPerDeg();
        double angleDeg = mount.angleScale() * engravedDeg + mount.angleOffsetDeg();
        return new Sighting.Reading(arrivedNanos, angleDeg, found.base().heightMm(), uncertaintyDeg(found));
    }

    private Optional<String> doubt(Found found) {
        for (Trace trace : found.both()) {
            if (trace.seenDeg() < Math.max(LEAST_SEEN_DEG, LEAST_SEEN_SHARE * trace.soughtDeg())) {
                return Optional.of("too much of " + trace.groove().label + " is hidden");
            }
        }
        if (uncertaintyDeg(found) > MOST_UNCERTAINTY_DEG) {
            return Optional.of(Text.format(
                    "the lines are too uncertain (%.3f°): the picture is poor, or the camera has moved since the fit",
                    uncertaintyDeg(found)));
        }
        return Optional.empty();
    }

    private double uncertaintyDeg(Found found) {
        return Math.hypot(found.base().uncertaintyMm(), found.sloped().uncertaintyMm())
                / mount.calibrator().gapMmPerDeg();
    }
}
