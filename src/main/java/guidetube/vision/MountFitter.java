package guidetube.vision;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.tool.Calibrator;
import guidetube.vision.CalibratorSearch.Wedge;
import guidetube.vision.GrooveFinder.Found;
import guidetube.vision.PoseSolver.SeenLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Fits a mount to a sweep. The pose, and with it the scale, comes from the shape of the grooves alone. The nominal
 * angles give only the zero, and the retracted frames give the zero of the lift.
 */
final class MountFitter {
    static final int LEAST_FRAMES = 5;
    /** The scale shows in how the lines' bend changes with their height, so they must be seen at several. */
    private static final double LEAST_SPREAD_DEG = 60;

    private static final int REFINEMENTS = 2;

    /** The reason why a sweep gives no mount. */
    static final class NoFit extends Exception {
        NoFit(String reason) {
            super(reason);
        }

        String reason() {
            return String.valueOf(getMessage());
        }
    }

    record Fit(Mount mount, double residualPx) {}

    private record Seen(SweepFrame frame, Found grooves) {}

    private final List<SweepFrame> sweep;
    private View view;

    private MountFitter(CameraModel camera, Calibrator calibrator, List<SweepFrame> sweep) {
        this.sweep = sweep;
        view = new View(camera, calibrator, Pose.nominal(calibrator));
    }

    static Fit fit(CameraModel camera, Calibrator calibrator, List<SweepFrame> sweep) throws NoFit {
        if (sweep.size() < LEAST_FRAMES) {
            throw new NoFit("a sweep needs at least " + LEAST_FRAMES + " frames, and this has " + sweep.size());
        }
        return new MountFitter(camera, calibrator, sweep).fit();
    }

    private Fit fit() throws NoFit {
        Polarity polarity = findRoughPose();
        List<Seen> seen = trace(polarity);
        for (int round = 0; round < REFINEMENTS; round++) {
            solve(traces(seen).map(this::seenLine).toList());
            seen = trace(polarity);
        }
        double baseMm = median(seen.stream()
                .filter(one -> !one.frame().extended())
                .mapToDouble(one -> one.grooves().base().heightMm()));
        double widerMm = median(seen.stream()
                .map(Seen::grooves)
                .mapToDouble(found -> found.sloped().widthMm() - found.base().widthMm()));
        Pose pose = view.pose().withHeight(view.pose().heightMm() - baseMm);
        requirePlausible(pose);
        var mount = new Mount(view.camera(), view.calibrator(), pose, polarity, widerMm, 1, 0);
        return new Fit(mount.corrected(1, zeroDeg(mount, residualPx(seen))), residualPx(seen));
    }

    private Polarity findRoughPose() throws NoFit {
        var search = new CalibratorSearch(view);
        List<Wedge> wedges = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (SweepFrame frame : sweep) {
            Optional<Picture> picture = picture(frame);
            Optional<Wedge> wedge = picture.flatMap(search::find);
            wedge.ifPresentOrElse(
                    wedges::add, () -> reasons.add(picture.map(search::whyNot).orElseGet(() -> defect(frame))));
        }
        if (wedges.size() < sweep.size() / 2) {
            throw new NoFit(Text.format(
                    "the calibrator shows in only %d of %d frames: %s",
                    wedges.size(), sweep.size(), commonest(reasons)));
        }
        Polarity polarity = commonest(wedges.stream().map(Wedge::polarity).toList());
        solve(wedges.stream()
                .filter(wedge -> wedge.polarity() == polarity)
                .flatMap(wedge ->
                        Stream.of(seenLine(Groove.BASE, wedge.base()), seenLine(Groove.SLOPED, wedge.sloped())))
                .toList());
        return polarity;
    }

    private List<Seen> trace(Polarity polarity) throws NoFit {
        var finder = new GrooveFinder(view, polarity);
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

    /** The mean offset from the nominal angles, which also proves that the reader accepts the sweep's own frames. */
    private double zeroDeg(Mount mount, double residualPx) throws NoFit {
        var reader = new Reader(mount);
        var offsets = new ArrayList<Double>();
        var angles = DoubleStream.builder();
        List<String> reasons = new ArrayList<>();
        for (SweepFrame frame : sweep) {
            Sighting sighting = reader.read(frame.capture()).sighting();
            if (sighting instanceof Sighting.Reading reading) {
                offsets.add(frame.nominalDeg() - reading.angleDeg());
                angles.add(reading.angleDeg());
            } else {
                reasons.add(((Sighting.Refusal) sighting).reason());
            }
        }
        if (offsets.size() < Math.max(LEAST_FRAMES, sweep.size() * 2 / 3)) {
            throw mismatch(Text.format(
                    "only %d of %d frames can be read (%s), and the lines lie %.2f px from the best fit",
                    offsets.size(), sweep.size(), commonest(reasons), residualPx));
        }
        var range = angles.build().summaryStatistics();
        if (range.getMax() - range.getMin() < LEAST_SPREAD_DEG) {
            throw new NoFit(Text.format(
                    "the calibrator turned by only %.1f° in the sweep, and a fit needs %.0f°",
                    range.getMax() - range.getMin(), LEAST_SPREAD_DEG));
        }
        return Math.IEEEremainder(offsets.stream().mapToDouble(d -> d).average().orElseThrow(), 360);
    }

    private void solve(List<SeenLine> lines) throws NoFit {
        view = PoseSolver.solve(view, lines);
        requirePlausible(view.pose());
    }

    private void requirePlausible(Pose pose) throws NoFit {
        try {
            pose.requirePlausible(view.calibrator());
        } catch (BadInputException e) {
            throw mismatch("the lines put the camera far from its nominal place");
        }
    }

    private static NoFit mismatch(String symptom) {
        return new NoFit(symptom + "; check the camera file and the calibrator's dimensions");
    }

    private double residualPx(List<Seen> seen) {
        double meanSquare = traces(seen)
                .flatMapToDouble(trace -> trace.crossings().stream().mapToDouble(c -> c.heightMm() - trace.heightMm()))
                .map(off -> off * off)
                .average()
                .orElseThrow();
        return Math.sqrt(meanSquare) * view.pixelsPerMm();
    }

    private SeenLine seenLine(Groove groove, RidgeLine line) {
        return new SeenLine(
                groove,
                line.places().stream()
                        .map(place -> view.ray(place.bearingDeg(), place.heightMm()))
                        .toList());
    }

    private SeenLine seenLine(Trace trace) {
        double rise = trace.groove().riseMmPerDeg(view.calibrator());
        return new SeenLine(
                trace.groove(),
                trace.crossings().stream()
                        .map(c -> view.ray(c.bearingDeg(), c.heightMm() + rise * c.bearingDeg()))
                        .toList());
    }

    private Optional<Picture> picture(SweepFrame frame) {
        return frame.capture() instanceof Capture.Taken taken
                        && view.camera().wrongResolution(taken.picture()).isEmpty()
                ? Optional.of(taken.picture())
                : Optional.empty();
    }

    /** Why a frame has no picture to search. */
    private String defect(SweepFrame frame) {
        return frame.capture() instanceof Capture.Taken taken
                ? view.camera().wrongResolution(taken.picture()).orElseThrow()
                : ((Capture.Spoilt) frame.capture()).reason();
    }

    private static Stream<Trace> traces(List<Seen> seen) {
        return seen.stream().flatMap(one -> one.grooves().both().stream());
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static <T extends Comparable<T>> T commonest(List<T> values) {
        Map<T, Long> counts = values.stream().collect(groupingBy(value -> value, TreeMap::new, counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
