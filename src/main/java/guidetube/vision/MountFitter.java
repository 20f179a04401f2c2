package guidetube.vision;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.CameraBias;
import guidetube.control.CameraFit;
import guidetube.control.Measurement;
import guidetube.control.Sighting;
import guidetube.tool.Calibrator;
import guidetube.vision.GrooveFinder.Found;
import guidetube.vision.geometry.CylinderView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Fits a mount to a sweep. The pose, the lens's and the calibrator's errors, and with them the scale, come from the
 * shape of the grooves alone. The nominal angles give only the zero, and the retracted frames give the zero of the lift.
 */
final class MountFitter {
    static final int LEAST_FRAMES = 5;

    /** The scale shows in how the lines' bend changes with their height, so they must be seen at several. */
    private static final double LEAST_SPREAD_DEG = 60;

    private static final int ROUNDS = 3;

    /** The reason why a sweep gives no mount. */
    static final class NoFit extends Exception {
        private final transient List<Measurement> learned;

        NoFit(String reason) {
            this(reason, List.of());
        }

        NoFit(String reason, List<Measurement> learned) {
            super(reason);
            this.learned = learned;
        }

        String reason() {
            return String.valueOf(getMessage());
        }

        List<Measurement> learned() {
            return learned;
        }
    }

    record Fit(
            Mount mount,
            double residualPx,
            List<Measurement> learned,
            List<CameraFit.Curve> curves,
            List<CameraBias> possibleBiases) {}

    private record Seen(SweepFrame frame, Found grooves) {}

    private final CameraModel camera;
    private final Calibrator calibrator;
    private final List<SweepFrame> sweep;
    private final boolean anglesAreExact;

    private MountFitter(CameraModel camera, Calibrator calibrator, List<SweepFrame> sweep, boolean anglesAreExact) {
        this.anglesAreExact = anglesAreExact;
        this.camera = camera;
        this.calibrator = calibrator;
        this.sweep = sweep;
    }

    static Fit fit(CameraModel camera, Calibrator calibrator, List<SweepFrame> sweep) throws NoFit {
        return new MountFitter(camera, calibrator, sweep, false).fit();
    }

    /** For a sweep whose angles come from a standard, such as a dividing head, and so constrain the fit. */
    static Fit fitToExactAngles(CameraModel camera, Calibrator calibrator, List<SweepFrame> sweep) throws NoFit {
        return new MountFitter(camera, calibrator, sweep, true).fit();
    }

    private Fit fit() throws NoFit {
        if (sweep.size() < LEAST_FRAMES) {
            throw new NoFit("a sweep needs at least " + LEAST_FRAMES + " frames, and this has " + sweep.size());
        }
        try {
            return solve();
        } catch (BadInputException e) {
            throw mismatch("the lines fit no likely camera (" + e.getMessage() + ")");
        }
    }

    private Fit solve() throws NoFit {
        List<Picture> retracted = pictures(false);
        List<Picture> extended = pictures(true);
        if (retracted.size() + extended.size() < sweep.size() / 2) {
            throw notInView();
        }
        RoughPose rough =
                RoughPose.find(camera, calibrator, retracted, extended).orElseThrow(this::notInView);
        rough.view().pose().requirePlausible(calibrator);
        var solver = new GeometrySolver(rough.view());
        List<Seen> seen = trace(solver, rough.polarity());
        requireSpread(seen);
        solver.zeroLiftAt(restMm(seen));
        for (int round = 0; round < ROUNDS; round++) {
            seen = trace(solver, rough.polarity());
            solver.improve(
                    seen.stream().map(Seen::grooves).toList(),
                    residualMm(seen),
                    anglesAreExact
                            ? seen.stream().map(one -> one.frame().nominalDeg()).toList()
                            : List.of());
        }
        seen = trace(solver, rough.polarity());
        solver.zeroLiftAt(restMm(seen));

        CylinderView view = solver.view();
        double widerMm = median(seen.stream()
                .map(Seen::grooves)
                .mapToDouble(found -> found.sloped().widthMm() - found.base().widthMm()));
        var mount = new Mount(
                view.camera(), view.calibrator(), view.pose(), rough.polarity(), widerMm, 1, 0, solver.errors());
        double liftMm = seen.stream()
                        .mapToDouble(one -> one.grooves().base().heightMm())
                        .max()
                        .orElseThrow()
                - restMm(seen);
        List<Measurement> learned = GeometryBounds.measure(mount, camera, calibrator, liftMm);
        if (!learned.stream().allMatch(Measurement::passed)) {
            throw new NoFit(Measurement.diagnosis(learned), learned);
        }
        double residualPx = residualMm(seen) * view.pixelsPerMm();
        double zeroDeg = zeroDeg(mount, residualPx);
        var swept = swept(seen);
        return new Fit(
                mount.withOffset(zeroDeg),
                residualPx,
                learned,
                solver.curves(swept.getMin(), swept.getMax(), zeroDeg),
                solver.possibleBiases(swept.getMin(), swept.getMax(), liftMm, zeroDeg));
    }

    private List<Seen> trace(GeometrySolver solver, Polarity polarity) throws NoFit {
        var finder = new GrooveFinder(solver.view(), polarity, solver.errors());
        List<Seen> seen = new ArrayList<>();
        for (SweepFrame frame : sweep) {
            if (picture(frame).map(finder::find).orElse(null) instanceof Found found
                    && found.both().stream().allMatch(trace -> trace.seenDeg() > 0)) {
                seen.add(new Seen(frame, found));
            }
        }
        if (seen.size() < sweep.size() / 2) {
            throw mismatch("no pose makes the lines straight");
        }
        if (seen.stream().allMatch(one -> one.frame().extended())) {
            throw new NoFit("the sweep has no readable frame with the guides retracted");
        }
        return seen;
    }

    private DoubleSummaryStatistics swept(List<Seen> seen) {
        return seen.stream()
                .mapToDouble(one -> one.grooves().frontDeg(calibrator))
                .summaryStatistics();
    }

    private void requireSpread(List<Seen> seen) throws NoFit {
        var range = swept(seen);
        if (range.getMax() - range.getMin() < LEAST_SPREAD_DEG) {
            throw new NoFit(Text.format(
                    "the calibrator turned by only %.1f° in the sweep, and a fit needs %.0f°; check that it is fast on the coupling",
                    range.getMax() - range.getMin(), LEAST_SPREAD_DEG));
        }
    }

    /** The mean offset from the nominal angles, which also proves that the reader accepts the sweep's own frames. */
    private double zeroDeg(Mount mount, double residualPx) throws NoFit {
        var reader = new Reader(mount);
        var offsets = new ArrayList<Double>();
        List<String> reasons = new ArrayList<>();
        for (SweepFrame frame : sweep) {
            Sighting sighting = reader.read(frame.capture()).sighting();
            if (sighting instanceof Sighting.Reading reading) {
                offsets.add(frame.nominalDeg() - reading.angleDeg());
            } else {
                reasons.add(((Sighting.Refusal) sighting).reason());
            }
        }
        if (offsets.size() < Math.max(LEAST_FRAMES, sweep.size() * 2 / 3)) {
            throw new NoFit(Text.format(
                    "only %d of %d frames can be read (%s), and the lines lie %.2f px from the best fit; check the"
                            + " focus, that the camera and the calibrator are tight, and the camera file",
                    offsets.size(), sweep.size(), commonest(reasons), residualPx));
        }
        return Math.IEEEremainder(offsets.stream().mapToDouble(d -> d).average().orElseThrow(), 360);
    }

    private NoFit notInView() {
        List<String> reasons = sweep.stream()
                .map(frame -> picture(frame)
                        .map(picture -> CalibratorSearch.whyNot(picture, camera, calibrator))
                        .orElseGet(() -> defect(frame)))
                .toList();
        return new NoFit("most of the " + sweep.size() + " frames do not show the calibrator, any way up: "
                + commonest(reasons));
    }

    private static NoFit mismatch(String symptom) {
        return new NoFit(symptom + "; check the camera file and the calibrator's dimensions");
    }

    /** The base line's height with the guides retracted. */
    private static double restMm(List<Seen> seen) {
        return median(seen.stream()
                .filter(one -> !one.frame().extended())
                .mapToDouble(one -> one.grooves().base().heightMm()));
    }

    private static double residualMm(List<Seen> seen) {
        return Math.sqrt(seen.stream()
                .flatMap(one -> one.grooves().both().stream())
                .flatMapToDouble(trace -> trace.crossings().stream().mapToDouble(c -> c.heightMm() - trace.heightMm()))
                .map(off -> off * off)
                .average()
                .orElseThrow());
    }

    private List<Picture> pictures(boolean extended) {
        return sweep.stream()
                .filter(frame -> frame.extended() == extended)
                .flatMap(frame -> picture(frame).stream())
                .toList();
    }

    private Optional<Picture> picture(SweepFrame frame) {
        return frame.capture() instanceof Capture.Taken taken
                        && camera.wrongResolution(taken.picture()).isEmpty()
                ? Optional.of(taken.picture())
                : Optional.empty();
    }

    /** Why a frame has no picture to search. */
    private String defect(SweepFrame frame) {
        return frame.capture() instanceof Capture.Taken taken
                ? camera.wrongResolution(taken.picture()).orElseThrow()
                : ((Capture.Spoilt) frame.capture()).reason();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static String commonest(List<String> values) {
        Map<String, Long> counts = values.stream().collect(groupingBy(value -> value, TreeMap::new, counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
