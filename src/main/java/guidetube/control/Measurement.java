package guidetube.control;

import guidetube.Internal;
import guidetube.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One thing that a calibration measures, and the most that it may be.
 *
 * @param key stable, for the records
 * @param remedy what to do at the bench when it is past the limit, as a sentence
 */
@Internal
public record Measurement(String key, String label, double value, double limit, String unit, String remedy) {
    public boolean passed() {
        return value <= limit;
    }

    /** Each measurement that is past its limit, with its remedy. Empty when all have passed. */
    public static String diagnosis(List<Measurement> measurements) {
        return measurements.stream()
                .filter(measurement -> !measurement.passed())
                .map(failed -> failed.describe() + ". " + failed.remedy)
                .collect(Collectors.joining(" "));
    }

    public String describe() {
        return Text.format("%s is %.3f %s, and the limit is %.3f %s", label, value, unit, limit, unit)
                .replace(" °", "°");
    }
}
