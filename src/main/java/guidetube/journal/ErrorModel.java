package guidetube.journal;

import guidetube.Internal;
import guidetube.tool.Gauge;
import java.util.List;

/**
 * What a mount calibration learned about the tool's repeating errors, and the accuracy that it vouches for.
 *
 * @param curves each error that is corrected, over the swing
 * @param budget what is left after the corrections, by source
 * @param unseen in words, what no sensor of the tool can see, and the budget therefore leaves out
 * @param gauge the outside reference in force
 */
@Internal
public record ErrorModel(List<Curve> curves, List<Source> budget, List<String> unseen, Gauge gauge) {
    /** For a calibration that gave up early, or that an earlier release made. */
    public static final ErrorModel NONE = new ErrorModel(List.of(), List.of(), List.of(), Gauge.NONE);

    /** The key is stable; the label is for people. */
    public record Curve(String key, String label, List<Point> points) {}

    public record Point(double angleDeg, double errorDeg) {}

    /** One independent source of error, at two standard deviations, where over the swing it is largest. */
    public record Source(String key, String label, double deg) {}

    /** The true error of at least 95 % of shots is within this. It means nothing while the budget is empty. */
    public double accuracyDeg() {
        return Math.sqrt(
                budget.stream().mapToDouble(source -> source.deg * source.deg).sum());
    }
}
