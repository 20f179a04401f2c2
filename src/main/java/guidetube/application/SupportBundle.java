package guidetube.application;

import guidetube.BadInputException;
import guidetube.BuildInfo;
import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Fault;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.log.OperationalLog;
import guidetube.recording.Recordings;
import guidetube.records.Disk;
import guidetube.records.NumberedLine;
import guidetube.records.Records;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One zip of what a maintainer needs from a data folder. It only reads the folder, so it works beside a running
 * service. It is wanted most when something is broken, so a part that cannot be read is named in about.txt and left out.
 */
@Internal
public final class SupportBundle {
    /** Two files that each run leaves beside its log. */
    public static final String SETTINGS = "settings.toml";

    public static final String CONTROLLER = "controller.txt";

    private static final int FAULTS = 5;
    /** Stops are counted apart, since a few of them after a fault must not push that fault out. */
    private static final int STOPS = 2;

    private static final int LINES_SEARCHED = 1000;
    private static final Duration BEFORE = Duration.ofSeconds(60);
    private static final Duration AFTER = Duration.ofSeconds(10);
    private static final DateTimeFormatter FILE_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path data;
    private final ZipOutputStream zip;
    private final Recordings recordings;
    private final Set<String> names = new HashSet<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    private SupportBundle(Path data, ZipOutputStream zip) {
        this.data = data;
        this.zip = zip;
        recordings = new Recordings(Recordings.folderIn(data));
    }

    public static String fileName() {
        return "guidetube-support-" + FILE_TIME.format(Instant.now()) + ".zip";
    }

    /**
     * Writes the zip, and returns what it lacks, in words.
     *
     * @param givenSettings stand in if no run has left its own
     */
    public static List<String> save(Path data, @Nullable String givenSettings, Path file) {
        List<String> missing = new ArrayList<>();
        Disk.save(file, out -> {
            try (var zip = new ZipOutputStream(out)) {
                // The control loop may be running beside this.
                zip.setLevel(Deflater.BEST_SPEED);
                missing.addAll(new SupportBundle(data, zip).write(givenSettings));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
        return missing;
    }

    private List<String> write(@Nullable String givenSettings) throws IOException {
        Path logs = OperationalLog.folderIn(data);
        if (givenSettings != null && !Files.exists(logs.resolve(SETTINGS))) {
            add(SETTINGS, "# As given to the support command: no run has left its own\n" + givenSettings);
        } else {
            copy(SETTINGS, logs.resolve(SETTINGS));
        }
        copy(CONTROLLER, logs.resolve(CONTROLLER));
        addLogs(logs);
        try (Records records = Records.open(data)) {
            addCalibration(records);
            for (NumberedLine fault : lastFaults(records)) {
                addFault(fault);
            }
        } catch (BadInputException e) {
            missing.add("the calibration and the list of faults: " + e.getMessage());
            addRecordings(last(FAULTS, recordings.faultFiles()));
        }
        // Trouble that latched no fault is most likely in the newest.
        addRecordings(last(1, recordings.files()));
        add("about.txt", about());
        return missing;
    }

    private void addLogs(Path logs) throws IOException {
        List<Path> files = OperationalLog.filesIn(logs);
        if (files.isEmpty()) {
            missing.add("the log: there is none in " + logs);
        }
        for (Path file : files) {
            copy("logs/" + file.getFileName(), file);
        }
    }

    private void addCalibration(Records records) throws IOException {
        List<NumberedLine> latest = records.latest(EntryType.CALIBRATED, 1);
        if (latest.isEmpty()) {
            missing.add("the calibration: none has been made");
        } else {
            add("calibration.json", latest.get(0).json());
        }
    }

    private static List<NumberedLine> lastFaults(Records records) {
        List<NumberedLine> held = records.latest(EntryType.FAULTED, LINES_SEARCHED);
        return Stream.concat(
                        held.stream().filter(line -> !isStop(line)).limit(FAULTS),
                        held.stream().filter(SupportBundle::isStop).limit(STOPS))
                .toList();
    }

    private static boolean isStop(NumberedLine line) {
        return ((Entry.Faulted) line.line().entry()).kind().equals(Text.word(Fault.Kind.STOPPED));
    }

    private void addFault(NumberedLine fault) throws IOException {
        List<Path> files = Incident.recordingOf(fault, recordings, BEFORE, AFTER)
                .map(Recordings.Window::files)
                .orElse(List.of());
        faults.add(Text.format(
                "Journal line %d, %s, %s. %s",
                fault.seq(), fault.line().time(), Text.word(fault.line().provenance()), fault.text()));
        files.forEach(file -> faults.add("    " + nameOf(file)));
        if (files.isEmpty()) {
            missing.add("the recording of journal line " + fault.seq() + ": it is not kept");
        }
        addRecordings(files);
    }

    private void addRecordings(List<Path> files) throws IOException {
        for (Path file : files) {
            copy(nameOf(file), file);
        }
    }

    private String about() {
        List<String> lines = new ArrayList<>(List.of(
                "Support file, version 1",
                "Made by " + BuildInfo.current() + " at " + Instant.now(),
                "",
                faults.isEmpty() ? "No faults are listed." : "The last faults and then the last stops, newest first:"));
        lines.addAll(faults);
        lines.add("");
        missing.forEach(part -> lines.add("Left out: " + part));
        return String.join("\n", lines) + "\n";
    }

    private void add(String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private void copy(String name, Path file) throws IOException {
        if (!names.add(name)) {
            return;
        }
        try (InputStream content = Files.newInputStream(file)) {
            zip.putNextEntry(new ZipEntry(name));
            content.transferTo(zip);
        } catch (FileSystemException e) {
            missing.add(name + ": " + file + (Files.exists(file) ? " cannot be read" : " does not exist"));
        }
    }

    private static String nameOf(Path recording) {
        return "recordings/" + recording.getFileName();
    }

    private static List<Path> last(int count, List<Path> files) {
        return files.subList(Math.max(0, files.size() - count), files.size());
    }
}
