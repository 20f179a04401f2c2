package guidetube.vision;

import guidetube.tool.Calibrator;
import guidetube.vision.CalibratorSearch.Wedge;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Orientation;
import guidetube.vision.geometry.PoseSolver;
import guidetube.vision.geometry.PoseSolver.SeenLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first look at a sweep: which way up the camera is, how the grooves show, and a pose good enough to trace them. */
record RoughPose(CylinderView view, Polarity polarity) {
    /** The search is slow, and so many frames with the guides retracted are enough for it. */
    private static final int FRAMES = 7;

    /** The pictures are in the order of the sweep. */
    static Optional<RoughPose> find(
            CameraModel camera, Calibrator calibrator, List<Picture> retracted, List<Picture> extended) {
        return find(camera, calibrator, retracted, extended, pose -> true);
    }

    /** The first that also passes a further test. */
    static Optional<RoughPose> find(
            CameraModel camera,
            Calibrator calibrator,
            List<Picture> retracted,
            List<Picture> extended,
            Predicate<RoughPose> test) {
        List<Picture> sample = spread(retracted, FRAMES);
        for (Orientation orientation : Orientation.ALL) {
            CylinderView nominal = orientation.view(camera, calibrator);
            var search = new CalibratorSearch(nominal);
            List<Wedge> wedges = wedges(search, sample);
            if (!wedges.isEmpty() && baseStaysPut(wedges, calibrator)) {
                wedges.addAll(wedges(search, spread(extended, 2)));
                RoughPose pose = solve(nominal, wedges);
                if (pose.outsideCalibrator() && sample.stream().anyMatch(pose::showsGrooves) && test.test(pose)) {
                    return Optional.of(pose);
                }
            }
        }
        return Optional.empty();
    }

    /** Lines that were seen the wrong way up can be solved to any pose at all. */
    private boolean outsideCalibrator() {
        return view.pose().distanceMm() > view.calibrator().radiusMm();
    }

    /** With so many ways up to try, a cable or an edge can pass for a line of the wedge. It does not trace like one. */
    private boolean showsGrooves(Picture picture) {
        return new GrooveFinder(view, polarity, CalibratorErrors.NONE).find(picture) instanceof GrooveFinder.Found found
                && tracesWell(found);
    }

    static boolean tracesWell(GrooveFinder.Found found) {
        return found.both().stream().allMatch(trace -> trace.seenDeg() > trace.soughtDeg() / 3);
    }

    /** Nothing, as soon as more than half of the pictures show no wedge. */
    private static List<Wedge> wedges(CalibratorSearch search, List<Picture> pictures) {
        List<Wedge> wedges = new ArrayList<>();
        for (int i = 0; i < pictures.size(); i++) {
            search.find(pictures.get(i)).ifPresent(wedges::add);
            if (2 * (i + 1 - wedges.size()) > pictures.size()) {
                return List.of();
            }
        }
        return wedges;
    }

    /** Seen upside down in a mirror, the two lines also make a wedge, but its lower line moves with the swing. */
    private static boolean baseStaysPut(List<Wedge> wedges, Calibrator calibrator) {
        double[] heights = wedges.stream()
                .mapToDouble(wedge -> wedge.base().heightMm())
                .sorted()
                .toArray();
        int strays = heights.length / 4;
        return heights[heights.length - 1 - strays] - heights[strays] < 2 * calibrator.grooveWidthMm();
    }

    private static RoughPose solve(CylinderView nominal, List<Wedge> wedges) {
        long dark = wedges.stream()
                .filter(wedge -> wedge.polarity() == Polarity.DARK)
                .count();
        Polarity polarity = 2 * dark >= wedges.size() ? Polarity.DARK : Polarity.BRIGHT;
        List<SeenLine> lines = wedges.stream()
                .filter(wedge -> wedge.polarity() == polarity)
                .flatMap(wedge -> Stream.of(
                        seen(nominal, Groove.BASE, wedge.base()), seen(nominal, Groove.SLOPED, wedge.sloped())))
                .toList();
        return new RoughPose(PoseSolver.solve(nominal, lines), polarity);
    }

    private static SeenLine seen(CylinderView view, Groove groove, RidgeLine line) {
        return new SeenLine(
                groove,
                line.places().stream()
                        .map(place -> view.ray(place.bearingDeg(), place.heightMm()))
                        .toList());
    }

    private static List<Picture> spread(List<Picture> pictures, int most) {
        return pictures.size() <= most
                ? pictures
                : IntStream.range(0, most)
                        .mapToObj(i -> pictures.get(i * (pictures.size() - 1) / (most - 1)))
                        .toList();
    }
}
