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

/**
 * Fits a mount to saved frames. Where their stated angles prove exact, these also correct the scale, which takes out
 * what an error in the engraving or the camera file has left.
 */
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

    private record Pair(Path image, double statedDeg, double readDeg) {}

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
        MountFitter.Fit fit;
        try {
            fit = MountFitter.fit(camera, calibrator, frames);
        } catch (MountFitter.NoFit e) {
            return new Failed(e.reason());
        }

        var reader = new Reader(fit.mount());
        List<Pair> pairs = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            SweepFile.Row row = rows.get(i);
            Sighting sighting = reader.read(frames.get(i).capture()).sighting();
            if (sighting instanceof Sighting.Reading reading) {
                pairs.add(new Pair(row.image(), row.angleDeg(), reading.angleDeg()));
            } else {
                warnings.add(row.image() + " is left out: " + ((Sighting.Refusal) sighting).reason());
            }
        }
        return compare(fit, pairs, warnings);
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

    private static Result compare(MountFitter.Fit fit, List<Pair> pairs, List<String> warnings) {
        Line best = regression(pairs);
        Pair worst = Collections.max(pairs, Comparator.comparingDouble(pair -> Math.abs(best.offDeg(pair))));
        if (Math.abs(best.offDeg(worst)) > MOST_OFF_DEG) {
            return new Failed(Text.format(
                    "%s is listed at %s°, which is %.1f° out of line with the other frames",
                    worst.image(), Text.plain(worst.statedDeg()), Math.abs(best.offDeg(worst))));
        }
        if (Math.abs(best.scale() - 1) > MOST_SCALE_ERROR) {
            return new Failed(Text.format(
                    "the listed angles change by %.4f° for each degree that the engraving shows; check their sign and"
                            + " the gear ratio, the camera file and the calibrator's dimensions",
                    best.scale()));
        }
        boolean exact = best.rmsDeg(pairs) <= EXACT_RMS_DEG;
        if (!exact) {
            warnings.add("the readings scatter about the listed angles, so these set the zero alone;"
                    + " if the angles are exact, the camera file is not");
        }
        Line used = exact ? best : new Line(1, 0);
        Mount mount =
                fit.mount().corrected(used.scale(), used.scale() * fit.mount().angleOffsetDeg() + used.offsetDeg());
        List<String> findings = List.of(
                mount.describe(),
                Text.format("the lines lie %.3f px RMS from the fitted geometry", fit.residualPx()),
                Text.format(
                        "%d frames agree with their listed angles to %.4f° RMS, with the scale corrected by %+.3f %%",
                        pairs.size(), used.rmsDeg(pairs), 100 * (used.scale() - 1)));
        return new Fitted(MountFile.text(mount), findings, List.copyOf(warnings));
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
