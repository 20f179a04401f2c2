package guidetube.procedure;

import guidetube.Text;
import guidetube.journal.MountCalibration;
import guidetube.journal.MountCalibration.Figure;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Wear shows across calibrations before it fails one. */
public final class Trends {
    private static final Set<String> WATCHED = Set.of("backlash", "current", "extend_time", "retract_time");
    private static final double NEAR_LIMIT = 0.85;
    private static final int RISING_RUN = 3;
    private static final int LOOK_AHEAD = 3;

    private Trends() {}

    /** Warnings about the latest calibration, in the light of the earlier ones of the same tool. */
    public static List<String> warnings(List<MountCalibration> withTrims) {
        List<MountCalibration> calibrations =
                withTrims.stream().filter(each -> !each.isTrim()).toList();
        if (calibrations.isEmpty()) {
            return List.of();
        }
        MountCalibration latest = calibrations.get(calibrations.size() - 1);
        return latest.figures().stream()
                .filter(figure -> WATCHED.contains(figure.key()) && figure.passed())
                .flatMap(figure -> warning(figure, history(calibrations, latest.tool(), figure)).stream())
                .toList();
    }

    /** A figure with another limit was taken under another load or profile, and does not compare. */
    private static double[] history(List<MountCalibration> calibrations, String tool, Figure like) {
        return calibrations.stream()
                .filter(calibration -> calibration.tool().equals(tool))
                .flatMap(calibration -> calibration.figures().stream())
                .filter(figure -> figure.key().equals(like.key()) && figure.limit() == like.limit())
                .mapToDouble(Figure::value)
                .toArray();
    }

    private static Optional<String> warning(Figure figure, double[] history) {
        String state = Text.format(
                        "%s is %.2f %s against a limit of %.2f %s",
                        figure.label(), figure.value(), figure.unit(), figure.limit(), figure.unit())
                .replace(" °", "°");
        if (figure.value() + LOOK_AHEAD * steadyRise(history) > figure.limit()) {
            return Optional.of(
                    state + ", and at its present rate will pass it within " + LOOK_AHEAD + " calibrations.");
        }
        return figure.value() > NEAR_LIMIT * figure.limit() ? Optional.of(state + ".") : Optional.empty();
    }

    /** The mean rise over the last few values, or 0 unless each was above the one before. */
    private static double steadyRise(double[] history) {
        int first = history.length - RISING_RUN;
        if (first < 0) {
            return 0;
        }
        for (int i = first + 1; i < history.length; i++) {
            if (history[i] <= history[i - 1]) {
                return 0;
            }
        }
        return (history[history.length - 1] - history[first]) / (RISING_RUN - 1);
    }
}
