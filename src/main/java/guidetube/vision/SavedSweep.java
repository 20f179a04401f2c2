package guidetube.vision;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.tool.Calibrator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Fits a mount to saved frames. Where their stated angles prove exact, these have a say in the fit. */
public final class SavedSweep {
    /** Stated angles that scatter more than this about a straight line are an encoder's, and no standard of scale. */
    private static final double EXACT_RMS_DEG = 0.03;
    /** More than any backlash. */
    private static final double MOST_OFF_DEG = 1;
    /** A larger difference in scale is a wrong dimension or gear ratio, which must not be calibrated away. */
    private static final double MOST_SCALE_ERROR = 0.005;

    private static final long MOST_PIXELS = 250_000_000;

    public sealed interface Result {}

    /** The mount is the text of a mount file. The rest are lines for the user. */
    public record Fitted(String mount, List<String> findings, List<String> warnings) implements Result {}

    public record Failed(String reason) implements Result {}

    private record Pair(SweepFile.Row row, SweepFrame frame, double readDeg) {
        double statedDeg() {
            return row.angleDeg();
        }
    }

    private record Line(double scale, double offsetDeg) {
        double offDeg(Pair pair) {
            return scale * pair.readDeg() + offsetDeg - pair.statedDeg();
        }

        double rmsDeg(List<Pair> pairs) {
            return Math.sqrt(mean(pairs, pair -> offDeg(pair) * offDeg(pair)));
        }
    }

    private SavedSweep() {}

    public static Result fit(Path sweepFile, CameraModel camera, Calibrator calibrator) {
        List<SweepFile.Row> rows = SweepFile.read(sweepFile);
        if (rows.size() < MountFitter.LEAST_FRAMES || rows.stream().allMatch(SweepFile.Row::extended)) {
            throw new BadInputException(sweepFile + " must list at least " + MountFitter.LEAST_FRAMES
                    + " frames, some of them with the guides retracted");
        }
        long mostFrames = MOST_PIXELS / camera.width() / camera.height();
        if (rows.size() > mostFrames) {
            throw new BadInputException(
                    sweepFile + " lists too many frames; at this resolution the most is " + mostFrames);
        }
        List<SweepFrame> frames = rows.stream().map(row -> load(row, camera)).toList();
        try {
            return fit(rows, frames, camera, calibrator);
        } catch (MountFitter.NoFit e) {
            return new Failed(e.reason());
        }
    }

    private static Fitted fit(
            List<SweepFile.Row> rows, List<SweepFrame> frames, CameraModel camera, Calibrator calibrator)
            throws MountFitter.NoFit {
        MountFitter.Fit fit = MountFitter.fit(camera, calibrator, frames);
        List<String> warnings = new ArrayList<>();
        List<Pair> pairs = read(fit.mount(), rows, frames, warnings);
        Line best = regression(pairs);
        requireInLine(best, pairs);
        if (best.rmsDeg(pairs) <= EXACT_RMS_DEG) {
            fit = MountFitter.fitToExactAngles(
                    camera, calibrator, pairs.stream().map(Pair::frame).toList());
            pairs = read(fit.mount(), rows, frames, new ArrayList<>());
        } else {
            warnings.add("the readings scatter about the listed angles, so these set the zero alone");
        }
        List<String> findings = new ArrayList<>(List.of(fit.mount().describe()));
        fit.learned().forEach(term -> findings.add(term.describe()));
        findings.add(Text.format("the lines lie %.3f px RMS from the fitted geometry", fit.residualPx()));
        findings.add(Text.format(
                "%d frames agree with their listed angles to %.4f° RMS", pairs.size(), new Line(1, 0).rmsDeg(pairs)));
        return new Fitted(MountFile.text(fit.mount()), List.copyOf(findings), List.copyOf(warnings));
    }

    private static List<Pair> read(
            Mount mount, List<SweepFile.Row> rows, List<SweepFrame> frames, List<String> leftOut) {
        var reader = new Reader(mount);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Sighting sighting = reader.read(frames.get(i).capture()).sighting();
            if (sighting instanceof Sighting.Reading reading) {
                pairs.add(new Pair(rows.get(i), frames.get(i), reading.angleDeg()));
            } else {
                leftOut.add(rows.get(i).image() + " is left out: " + ((Sighting.Refusal) sighting).reason());
            }
        }
        return pairs;
    }

    private static SweepFrame load(SweepFile.Row row, CameraModel camera) {
        Capture capture = ImageDecoder.read(row.image());
        if (capture instanceof Capture.Taken taken) {
            camera.wrongResolution(taken.picture()).ifPresent(reason -> {
                throw new BadInputException(row.image() + ": " + reason);
            });
        }
        return new SweepFrame(capture, row.angleDeg(), row.extended());
    }

    private static void requireInLine(Line best, List<Pair> pairs) throws MountFitter.NoFit {
        Pair worst = Collections.max(pairs, Comparator.comparingDouble(pair -> Math.abs(best.offDeg(pair))));
        if (Math.abs(best.offDeg(worst)) > MOST_OFF_DEG) {
            throw new MountFitter.NoFit(Text.format(
                    "%s is listed at %s°, which is %.1f° out of line with the other frames",
                    worst.row().image(), Text.plain(worst.statedDeg()), Math.abs(best.offDeg(worst))));
        }
        if (Math.abs(best.scale() - 1) > MOST_SCALE_ERROR) {
            throw new MountFitter.NoFit(Text.format(
                    "the listed angles change by %.4f° for each degree that the engraving shows; check their sign and"
                            + " the gear ratio, the camera file and the calibrator's dimensions",
                    best.scale()));
        }
    }

    private static Line regression(List<Pair> pairs) {
        double read = mean(pairs, Pair::readDeg);
        double stated = mean(pairs, Pair::statedDeg);
        double scale = mean(pairs, pair -> (pair.readDeg() - read) * (pair.statedDeg() - stated))
                / mean(pairs, pair -> (pair.readDeg() - read) * (pair.readDeg() - read));
        return new Line(scale, stated - scale * read);
    }

    private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        return pairs.stream().mapToDouble(value).average().orElseThrow();
    }
}
