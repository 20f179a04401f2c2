package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.tool.Gauge;
import guidetube.tool.Travel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The gauge table for the next calibration. At the start it is the one that the settings name, or else the one that was
 * uploaded last, which the data folder keeps.
 */
@Internal
public final class GaugeStore {
    private static final String REAL_FILE = "uploaded-gauge.csv";
    private static final String SIMULATED_FILE = "uploaded-gauge-simulated.csv";
    static final List<String> FILES = List.of(REAL_FILE, SIMULATED_FILE);

    private static final int VERSION = 1;
    private static final Pattern TITLE = Pattern.compile("# guidetube gauge table, version (\\d{1,6}): (.+)");

    private final Path file;
    private final Gauge configured;
    private final Gauge uploadedBefore;
    private volatile Gauge next;

    /** The simulated tool has a file of its own, so that a rehearsal's table never corrects the real one. */
    public GaugeStore(Path folder, boolean simulated, Gauge configured, Travel travel) {
        this.configured = configured;
        file = folder.resolve(simulated ? SIMULATED_FILE : REAL_FILE);
        uploadedBefore = Files.exists(file) ? read(file, travel) : Gauge.NONE;
        next = configured.isNone() ? uploadedBefore : configured;
    }

    public Gauge next() {
        return next;
    }

    /** The one that the settings name. */
    public Gauge configured() {
        return configured;
    }

    /** A message for the start, when the table in force is not evident from the options. */
    public Optional<String> notice() {
        if (uploadedBefore.isNone() || uploadedBefore.points().equals(configured.points())) {
            return Optional.empty();
        }
        return Optional.of(
                configured.isNone()
                        ? "Calibrations use the gauge table " + uploadedBefore.name() + ", which was uploaded to "
                                + file + "."
                        : "warning: calibrations use the gauge table " + configured.name()
                                + " that the settings name, and not " + uploadedBefore.name()
                                + ", which was uploaded to " + file);
    }

    /** Blocks until it is on disk. {@link Gauge#NONE} takes the table away. */
    public synchronized void replace(Gauge gauge) {
        if (gauge.isNone()) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException failure) {
                throw new BadInputException("cannot delete " + file + ": " + Disk.plainly(failure), failure);
            }
        } else {
            Disk.save(file, csv(gauge));
        }
        next = gauge;
    }

    /** An ordinary gauge table, so that it can be named as --gauge for another data folder. */
    public static String csv(Gauge gauge) {
        return "# guidetube gauge table, version " + VERSION + ": " + gauge.name() + "\nangle_deg,true_deg\n"
                + gauge.points().stream()
                        .map(point -> Text.plain(point.angleDeg()) + "," + Text.plain(point.trueDeg()) + "\n")
                        .collect(Collectors.joining());
    }

    private static Gauge read(Path file, Travel travel) {
        Matcher title = TITLE.matcher(firstLine(file));
        if (title.matches() && Integer.parseInt(title.group(1)) > VERSION) {
            throw new BadInputException(file + " is of version " + title.group(1)
                    + ", and this guidetube reads version " + VERSION + ": use a newer guidetube");
        }
        Gauge gauge = GaugeFile.read(file, travel);
        return title.matches() ? new Gauge(title.group(2), gauge.points()) : gauge;
    }

    private static String firstLine(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + file + ": " + Disk.plainly(failure), failure);
        }
    }
}
