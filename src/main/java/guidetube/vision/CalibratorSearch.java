package guidetube.vision;

import guidetube.tool.Calibrator;
import guidetube.vision.RidgeScan.Ridges;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.CylinderView.Place;
import guidetube.vision.geometry.Orientation;
import java.util.List;
import java.util.Optional;

/**
 * Looks for the calibrator before the camera's pose is known. Unwrapped from the nominal pose, the grooves come out
 * tilted and bent, so lines of many shapes are tried.
 */
public final class CalibratorSearch {
    static final String NO_CALIBRATOR = "no calibrator in view";

    /** How far a misplaced camera can tilt and bend a groove at the edge of the scan, as shares of the radius. */
    private static final double MOST_TILT = 0.13;

    private static final double MOST_BEND = 0.05;

    private final Calibrator calibrator;
    private final RidgeScan scan;

    record Wedge(Polarity polarity, RidgeLine base, RidgeLine sloped) {
        int strength() {
            return Math.min(base.strength(), sloped.strength());
        }
    }

    CalibratorSearch(CylinderView nominal) {
        calibrator = nominal.calibrator();
        scan = new RidgeScan(nominal);
    }

    /** Why a single frame shows no calibrator, or nothing if it shows one. Needs no fitted mount. */
    public static Optional<String> whyNotSeen(Picture picture, CameraModel camera, Calibrator calibrator) {
        return camera.wrongResolution(picture).or(() -> {
            boolean seen = RoughPose.find(camera, calibrator, List.of(picture), List.of())
                    .isPresent();
            return seen ? Optional.empty() : Optional.of(whyNot(picture, camera, calibrator));
        });
    }

    Optional<Wedge> find(Picture picture) {
        Optional<Wedge> dark = find(picture, Polarity.DARK);
        Optional<Wedge> bright = find(picture, Polarity.BRIGHT);
        return dark.map(Wedge::strength).orElse(0)
                        >= bright.map(Wedge::strength).orElse(0)
                ? dark
                : bright;
    }

    static String whyNot(Picture picture, CameraModel camera, Calibrator calibrator) {
        Ridges ridges = new RidgeScan(Orientation.ALL.get(0).view(camera, calibrator)).scan(picture, Polarity.DARK);
        return GrooveFinder.badExposure(ridges).orElse(NO_CALIBRATOR + ", or one of its lines is hidden");
    }

    private Optional<Wedge> find(Picture picture, Polarity polarity) {
        List<Place> ridges = scan.scan(picture, polarity).places();
        RidgeLine first = strongest(ridges);
        if (!first.found()) {
            return Optional.empty();
        }
        RidgeLine second = strongest(first.others(ridges));
        Wedge wedge = first.heightMm() < second.heightMm()
                ? new Wedge(polarity, first, second)
                : new Wedge(polarity, second, first);
        return Optional.of(wedge).filter(pair -> second.found() && opensToTheRight(pair));
    }

    private boolean opensToTheRight(Wedge wedge) {
        double opening = (wedge.sloped().riseMmPerDeg() - wedge.base().riseMmPerDeg()) / calibrator.gapMmPerDeg();
        return opening > 0.4 && opening < 1.6;
    }

    private RidgeLine strongest(List<Place> ridges) {
        double edgeDeg = RidgeScan.HALF_SPAN_DEG;
        double stepMm = 2 * scan.rowMm();
        double tiltMm = MOST_TILT * calibrator.radiusMm();
        double bendMm = MOST_BEND * calibrator.radiusMm();
        RidgeLine best = new RidgeLine(0, 0, List.of());
        for (double tilt = -tiltMm; tilt <= calibrator.gapMmPerDeg() * edgeDeg + tiltMm; tilt += stepMm) {
            for (double bend = -bendMm; bend <= bendMm; bend += stepMm) {
                var line = RidgeLine.strongest(ridges, tilt / edgeDeg, bend / edgeDeg / edgeDeg, 1.5 * scan.rowMm());
                best = line.strength() > best.strength() ? line : best;
            }
        }
        return best;
    }
}
