package guidetube.vision;

import guidetube.tool.Calibrator;
import guidetube.vision.RidgeScan.Ridges;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import java.util.List;
import java.util.Optional;

/** Finds both grooves in a frame taken from a known pose: coarsely by a vote among ridges, then finely by tracing. */
final class GrooveFinder {
    /** Further round, the surface is too oblique to trust. */
    private static final double HALF_SPAN_DEG = 55;
    /** Grooves closer than this many widths disturb each other's edges. */
    private static final double LEAST_GAP_WIDTHS = 3.5;
    /** The grooves may stop short of the sector's ends. */
    private static final double END_MARGIN_DEG = 5;
    /** A second line this strong, as a share of the first, leaves it open which of them is the groove. */
    private static final double RIVAL_SHARE = 0.7;

    private final CylinderView view;
    private final CalibratorErrors errors;
    private final Calibrator calibrator;
    private final Polarity polarity;
    private final RidgeScan scan;
    private final GrooveTracer tracer;

    sealed interface Result {}

    record Found(GrooveTrace base, GrooveTrace sloped) implements Result {
        List<GrooveTrace> both() {
            return List.of(base, sloped);
        }

        /** The engraving's angle straight in front of the camera. */
        double frontDeg(Calibrator calibrator) {
            return calibrator.apexDeg() + (sloped.heightMm() - base.heightMm()) / calibrator.gapMmPerDeg();
        }
    }

    record NotFound(String reason) implements Result {}

    GrooveFinder(CylinderView view, Polarity polarity, CalibratorErrors errors) {
        this.view = view;
        this.errors = errors;
        this.calibrator = view.calibrator();
        this.polarity = polarity;
        scan = new RidgeScan(view);
        tracer = new GrooveTracer(view, polarity);
    }

    Result find(Picture picture) {
        Ridges ridges = scan.scan(picture, polarity);
        RidgeLine base = strongest(ridges.places(), Groove.BASE);
        List<CylinderView.Place> rest = base.found() ? base.others(ridges.places()) : ridges.places();
        RidgeLine sloped = strongest(rest, Groove.SLOPED);
        if (!base.found() || !sloped.found()) {
            String missing = base.found() || sloped.found()
                    ? (base.found() ? Groove.SLOPED : Groove.BASE).label + " is hidden"
                    : CalibratorSearch.NO_CALIBRATOR;
            return new NotFound(badExposure(ridges).orElse(missing));
        }
        rest = sloped.others(rest);
        if (strongest(rest, Groove.BASE).strength() > RIVAL_SHARE * base.strength()
                || strongest(rest, Groove.SLOPED).strength() > RIVAL_SHARE * sloped.strength()) {
            return new NotFound(badExposure(ridges).orElse("more than one line looks like a groove"));
        }

        double fromApexDeg = (sloped.heightMm() - base.heightMm()) / calibrator.gapMmPerDeg();
        double frontDeg = calibrator.apexDeg() + fromApexDeg;
        if (fromApexDeg < crowdedDeg(calibrator) || frontDeg > calibrator.halfSpanDeg()) {
            return new NotFound("the lines in view do not make the calibrator's wedge");
        }
        double fromDeg = firstBearingDeg(calibrator, frontDeg);
        double toDeg = lastBearingDeg(calibrator, frontDeg);
        return new Found(
                tracer.trace(
                        picture,
                        Groove.BASE,
                        base.heightMm(),
                        fromDeg,
                        toDeg,
                        errors.apparentRiseMm(view, Groove.BASE, frontDeg, base.heightMm())),
                tracer.trace(
                        picture,
                        Groove.SLOPED,
                        sloped.heightMm(),
                        fromDeg,
                        toDeg,
                        errors.apparentRiseMm(view, Groove.SLOPED, frontDeg, base.heightMm())));
    }

    /** Where tracing begins, when this angle of the engraving faces the camera. */
    static double firstBearingDeg(Calibrator calibrator, double frontDeg) {
        return Math.max(-HALF_SPAN_DEG, calibrator.apexDeg() + crowdedDeg(calibrator) - frontDeg);
    }

    static double lastBearingDeg(Calibrator calibrator, double frontDeg) {
        return Math.min(HALF_SPAN_DEG, calibrator.halfSpanDeg() - END_MARGIN_DEG - frontDeg);
    }

    private static double crowdedDeg(Calibrator calibrator) {
        return LEAST_GAP_WIDTHS * calibrator.grooveWidthMm() / calibrator.gapMmPerDeg();
    }

    /** Exposure never refuses a frame by itself. It is the likeliest cause once the lines have failed to show. */
    static Optional<String> badExposure(Ridges ridges) {
        if (ridges.saturatedShare() > 0.25) {
            return Optional.of("overexposed");
        }
        return ridges.brightShare() < 0.03 ? Optional.of("too dark") : Optional.empty();
    }

    private RidgeLine strongest(List<CylinderView.Place> ridges, Groove groove) {
        return RidgeLine.strongest(ridges, groove.riseMmPerDeg(calibrator), 0, scan.rowMm());
    }
}
