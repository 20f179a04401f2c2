package guidetube.records;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tool.Gauge;
import guidetube.tool.Travel;
import guidetube.tubesheet.NumberTable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Reads a gauge table. It refuses an implausible one, because the tool's aim is corrected by whatever the table says.
 */
@Internal
public final class GaugeFile {
    private static final String[] COLUMNS = {"angle_deg", "true_deg"};
    private static final int FEWEST_ANGLES = 5;
    private static final int MOST_POINTS = 1000;
    private static final double LARGEST_CORRECTION_DEG = 0.5;

    /** Five times the scatter of an ordinary measurement. */
    private static final double LARGEST_STEP_DEG = 0.15;

    /** How fast a true error may change, in degrees for each degree of swing. */
    private static final double STEEPEST_SLOPE = 0.005;

    /** A mistake in a whole column: how to undo it in true_deg, and what to tell the user. */
    private record Mistake(DoubleUnaryOperator corrected, String advice) {}

    private static final List<Mistake> MISTAKES = List.of(
            new Mistake(deg -> -deg, "has the opposite sign; angles grow counter-clockwise, as seen from the tool"),
            new Mistake(Math::toDegrees, "looks like radians; give degrees"),
            new Mistake(Math::toRadians, "is 57 times angle_deg, which looks like radians; give degrees"),
            new Mistake(gon -> gon * 0.9, "looks like gon, with 400 to the turn; give degrees"));

    private record Reading(int line, double angleDeg, double trueDeg) {
        double errorDeg() {
            return trueDeg - angleDeg;
        }
    }

    private final NumberTable table;
    private final List<Reading> readings;

    private GaugeFile(NumberTable table) {
        this.table = table;
        readings = table.rows().stream()
                .map(row -> new Reading(
                        row.line(), row.values().get(0), row.values().get(1)))
                .sorted(Comparator.comparingDouble(Reading::angleDeg).thenComparingDouble(Reading::trueDeg))
                .toList();
    }

    public static Gauge read(Path file, Travel travel) {
        return new GaugeFile(NumberTable.read(file, COLUMNS)).gauge(String.valueOf(file.getFileName()), travel);
    }

    /** The same for an upload. */
    public static Gauge read(String name, byte[] bytes, Travel travel) {
        return new GaugeFile(NumberTable.read(name, bytes, COLUMNS)).gauge(name, travel);
    }

    /**
     * Runs the checks in order, and stops at the first that fails: the later ones would only report the same mistake
     * again.
     */
    private Gauge gauge(String name, Travel travel) {
        List<Runnable> checks = List.of(
                this::checkCount,
                this::checkColumns,
                () -> checkEachPoint(travel),
                () -> checkSpan(travel),
                this::checkNeighbours);
        for (Runnable check : checks) {
            check.run();
            table.refuseIfAny();
        }
        return new Gauge(
                name,
                readings.stream()
                        .map(reading -> new Gauge.Point(reading.angleDeg, reading.trueDeg))
                        .toList());
    }

    private void checkCount() {
        long angles =
                readings.stream().mapToDouble(Reading::angleDeg).distinct().count();
        if (angles < FEWEST_ANGLES) {
            table.addProblem(0, "a gauge table needs at least " + FEWEST_ANGLES + " different angles, not " + angles);
        } else if (readings.size() > MOST_POINTS) {
            table.addProblem(0, "the table has " + readings.size() + " points, and the limit is " + MOST_POINTS);
        }
    }

    private void checkColumns() {
        Reading worst = readings.stream()
                .max(Comparator.comparingDouble(reading -> Math.abs(reading.errorDeg())))
                .orElseThrow();
        if (Math.abs(worst.errorDeg()) <= LARGEST_CORRECTION_DEG) {
            return;
        }
        String found = "at " + Text.plain(worst.angleDeg) + "°, true_deg is " + Text.plain(worst.trueDeg) + ": it ";
        if (readings.stream().allMatch(reading -> Math.abs(reading.trueDeg) <= LARGEST_CORRECTION_DEG)) {
            table.addProblem(worst.line, found + "looks like the error; give the angle that was found");
        }
        MISTAKES.stream()
                .filter(mistake -> readings.stream()
                        .allMatch(
                                reading -> Math.abs(mistake.corrected.applyAsDouble(reading.trueDeg) - reading.angleDeg)
                                        <= LARGEST_CORRECTION_DEG))
                .findFirst()
                .ifPresent(mistake -> table.addProblem(worst.line, found + mistake.advice));
    }

    private void checkEachPoint(Travel travel) {
        for (Reading reading : readings) {
            if (!travel.reaches(reading.angleDeg)) {
                table.addProblem(
                        reading.line,
                        Text.plain(reading.angleDeg) + "° is outside the tool's travel of " + travel.describeRange());
            } else if (Math.abs(reading.errorDeg()) > LARGEST_CORRECTION_DEG) {
                table.addProblem(
                        reading.line,
                        Text.format(
                                "at %s° the tool is off by %+.3f°, and a table may correct %.1f° at most; check the"
                                        + " figure and the gauge's zero, or else the tool needs repair",
                                Text.plain(reading.angleDeg), reading.errorDeg(), LARGEST_CORRECTION_DEG));
            }
        }
    }

    private void checkSpan(Travel travel) {
        double spanDeg = readings.get(readings.size() - 1).angleDeg - readings.get(0).angleDeg;
        double leastDeg = travel.spanDeg() / 3;
        if (spanDeg < leastDeg) {
            table.addProblem(
                    0,
                    Text.format(
                            "the angles span %.1f°, and must span at least %.0f°, a third of the swing%s",
                            spanDeg, leastDeg, spanDeg <= Math.PI ? "; if they are radians, give degrees" : ""));
        }
    }

    /**
     * Reports a point only if it disagrees with both of its nearest neighbours, so that a good point beside a bad one
     * passes.
     */
    private void checkNeighbours() {
        for (Reading reading : readings) {
            List<Reading> nearest = readings.stream()
                    .filter(other -> other.line != reading.line)
                    .sorted(Comparator.comparingDouble(other -> Math.abs(other.angleDeg - reading.angleDeg)))
                    .limit(2)
                    .toList();
            if (nearest.stream().allMatch(other -> disagree(reading, other))) {
                table.addProblem(
                        reading.line,
                        Text.format(
                                "at %s° the tool is off by %+.3f°, but by %+.3f° and %+.3f° at the nearest angles,"
                                        + " on lines %d and %d; measure this point again",
                                Text.plain(reading.angleDeg),
                                reading.errorDeg(),
                                nearest.get(0).errorDeg(),
                                nearest.get(1).errorDeg(),
                                nearest.get(0).line,
                                nearest.get(1).line));
            }
        }
    }

    private static boolean disagree(Reading one, Reading other) {
        return Math.abs(one.errorDeg() - other.errorDeg())
                > LARGEST_STEP_DEG + STEEPEST_SLOPE * Math.abs(one.angleDeg - other.angleDeg);
    }
}
