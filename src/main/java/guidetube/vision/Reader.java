package guidetube.vision;

import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.vision.GrooveFinder.Found;
import guidetube.vision.GrooveFinder.NotFound;
import guidetube.vision.geometry.CylinderView;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the angle and the lift from frames of one mount, or refuses. Each frame is read alone, on any thread. */
public final class Reader {
    /** Under a third of the 0.1° by which no accepted reading may be off. */
    private static final double MOST_UNCERTAINTY_DEG = 0.03;
    /** Less of a line than this could be a scratch. */
    private static final double LEAST_SEEN_SHARE = 0.4;

    private static final double LEAST_SEEN_DEG = 28;

    /** A deposit beside a groove pulls at that edge, so the metal on its two sides must look much the same.   */
    private static final double MOST_IMBALANCE = 0.13;

    /** The grooves are cut alike and lit alike, so a line that is much bolder than the other is something else. */
    private static final double MOST_CONTRAST_RATIO = 1.5;

    // How far the grooves' widths may differ, in degrees' worth of gap. Noise and blur make a width less certain.
    private static final double WIDTH_ALLOWANCE_DEG = 0.06;
    private static final double WIDTH_ALLOWANCE_SIGMAS = 4;
    private static final double WIDTH_ALLOWANCE_OF_BLUR = 0.08;

    private final Mount mount;
    private final CylinderView view;
    private final GrooveFinder finder;

    Reader(Mount mount) {
        this.mount = mount;
        view = mount.view();
        finder = new GrooveFinder(view, mount.grooves(), mount.errors());
    }

    /** The reader for a mount file. */
    public static Reader of(Path mountFile) {
        return new Reader(MountFile.read(mountFile));
    }

    /** The reader for the text of a mount file, which errors call by the given name. */
    public static Reader of(String mount, String name) {
        return new Reader(MountFile.parse(mount, name));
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
        double angleDeg = mount.angleScale() * found.frontDeg(mount.calibrator()) + mount.angleOffsetDeg();
        return new Sighting.Reading(arrivedNanos, angleDeg, found.base().heightMm(), uncertaintyDeg(found));
    }

    private Optional<String> doubt(Found found) {
        for (GrooveTrace trace : found.both()) {
            if (trace.seenDeg() < Math.max(LEAST_SEEN_DEG, LEAST_SEEN_SHARE * trace.soughtDeg())) {
                return Optional.of("too much of " + trace.groove().label + " is hidden");
            }
        }
        if (uncertaintyDeg(found) > MOST_UNCERTAINTY_DEG) {
            return Optional.of(Text.format(
                    "the lines are too uncertain (%.3f°): the picture is poor, or the camera has moved since the fit",
                    uncertaintyDeg(found)));
        }
        double contrasts = found.base().contrast() / found.sloped().contrast();
        if (Math.max(contrasts, 1 / contrasts) > MOST_CONTRAST_RATIO) {
            return Optional.of("the two lines do not look alike");
        }
        return balanced(found.base()) && balanced(found.sloped()) && widthsAgree(found)
                ? Optional.empty()
                : Optional.of("something lies along the edge of a line");
    }

    /** Defocus makes a groove shallower as it widens it, and so the metal's own marks count for more. */
    private boolean balanced(GrooveTrace trace) {
        return Math.abs(trace.imbalance())
                <= MOST_IMBALANCE * trace.widthMm() / mount.calibrator().grooveWidthMm();
    }

    /**
     * Whatever runs along one edge of a groove moves its centre with no sign of scatter, by half of what it does to its
     * width. The other groove shows what the width should be in this light and focus.
     */
    private boolean widthsAgree(Found found) {
        double offMm = found.sloped().widthMm() - found.base().widthMm() - mount.widthDifferenceMm();
        double narrowerMm = Math.min(found.base().widthMm(), found.sloped().widthMm());
        double blurMm = Math.max(0, narrowerMm - mount.calibrator().grooveWidthMm());
        double noiseMm = Math.hypot(found.base().noiseMm(), found.sloped().noiseMm());
        return Math.abs(offMm)
                <= WIDTH_ALLOWANCE_DEG * mount.calibrator().gapMmPerDeg()
                        + WIDTH_ALLOWANCE_SIGMAS * noiseMm
                        + WIDTH_ALLOWANCE_OF_BLUR * blurMm;
    }

    private double uncertaintyDeg(Found found) {
        return Math.hypot(found.base().uncertaintyMm(), found.sloped().uncertaintyMm())
                / mount.calibrator().gapMmPerDeg();
    }
}
