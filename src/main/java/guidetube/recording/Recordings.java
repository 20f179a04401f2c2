package guidetube.recording;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.control.Sighting;
import guidetube.loop.LoopStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a folder of recordings, also while one is being written. Its methods wait for the disk. */
@Internal
public final class Recordings {
    /** What each peer answered in a cycle; null where it was silent or not asked. */
    public record Peers(
            Manipulator.@Nullable Report manipulator,
            Pusher.@Nullable Report primary,
            Pusher.@Nullable Report secondary) {}

    /** The status at the end of one cycle. The time is on the journal's clock. */
    public record Cycle(Instant time, LoopStatus status, Peers peers) {}

    /**
     * A frame that was kept around a fault, without loss.
     *
     * @param sighting what was read from it then; null for a frame of a calibration's sweep
     * @param mount the text of the mount file that it was read with; empty if there was none
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, and never compared.
    public record KeptFrame(
            Instant time, byte[] png, @Nullable Sighting sighting, String mount) {}

    /** What one run of the program recorded in a span of time, and the files that hold it. All are oldest first. */
    public record Window(List<Cycle> cycles, List<KeptFrame> frames, List<Path> files) {}

    private final Path folder;

    public Recordings(Path folder) {
        this.folder = folder;
    }

    public static Path folderIn(Path dataFolder) {
        return dataFolder.resolve("recordings");
    }

    /** Oldest first. */
    public List<Path> files() {
        return list().stream().map(RecordingFolder.Listed::path).toList();
    }

    /** The files in which a fault or a stop was latched, oldest first. */
    public List<Path> faultFiles() {
        return list().stream()
                .filter(RecordingFolder.Listed::fault)
                .map(RecordingFolder.Listed::path)
                .toList();
    }

    /**
     * The span around a moment, such as the time of a fault's line in the journal; empty if none of it is kept. Simulated
     * runs can overlap in time, so it is taken from the one run that has a cycle nearest to the moment.
     */
    public Optional<Window> around(Instant moment, Duration before, Duration after) {
        long from = RecordingFile.epochNanos(moment.minus(before));
        long to = RecordingFile.epochNanos(moment.plus(after));
        Map<String, Window> runs = new LinkedHashMap<>();
        for (Path file : files()) {
            try (var reader = RecordingReader.open(file, from, to)) {
                read(reader, runs.computeIfAbsent(reader.run(), run -> emptyWindow()));
            } catch (NoSuchFileException | BadInputException e) {
                // Just deleted, just begun or damaged. The other files may still show the moment.
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return runs.values().stream()
                .filter(window -> !window.cycles.isEmpty())
                .min(Comparator.comparing(window -> distance(window, moment)));
    }

    /** The frames in one file. */
    public static List<KeptFrame> frames(Path file) throws IOException {
        List<KeptFrame> frames = new ArrayList<>();
        try (var reader = RecordingReader.open(file)) {
            for (var message = reader.mcap().next();
                    message != null;
                    message = reader.mcap().next()) {
                if (message.topic().equals(Topic.FRAMES.path())) {
                    frames.add(frame(message));
                }
            }
        }
        return frames;
    }

    private List<RecordingFolder.Listed> list() {
        try {
            return RecordingFolder.list(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Window emptyWindow() {
        return new Window(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private static Duration distance(Window window, Instant moment) {
        return window.cycles.stream()
                .map(cycle -> Duration.between(moment, cycle.time).abs())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static void read(RecordingReader reader, Window window) throws IOException {
        Peers peers = window.cycles.isEmpty()
                ? new Peers(null, null, null)
                : window.cycles.get(window.cycles.size() - 1).peers;
        for (var message = reader.mcap().next();
                message != null;
                message = reader.mcap().next()) {
            if (message.topic().equals(Topic.CALLS.path())) {
                peers = peers(Codec.JSON.readTree(message.json()).path("calls"), peers);
            } else if (message.topic().equals(Topic.STATUS.path())) {
                add(
                        window.cycles,
                        new Cycle(
                                time(message),
                                Codecs.read(LoopStatus.class, Codec.JSON.readTree(message.json())),
                                peers));
            } else if (message.topic().equals(Topic.FRAMES.path())) {
                window.frames.add(frame(message));
            }
            if (!window.files.contains(reader.path())) {
                window.files.add(reader.path());
            }
        }
    }

    /** A cycle publishes again when a fault or a command's end changes its status. The last word stands. */
    private static void add(List<Cycle> cycles, Cycle cycle) {
        int last = cycles.size() - 1;
        if (last >= 0
                && cycles.get(last).status.machine().cycle()
                        == cycle.status.machine().cycle()) {
            cycles.remove(last);
        }
        cycles.add(cycle);
    }

    private static Peers peers(JsonNode calls, Peers before) throws IOException {
        return new Peers(
                report(calls, "manipulator", Manipulator.Report.class, before.manipulator),
                report(calls, "primary", Pusher.Report.class, before.primary),
                report(calls, "secondary", Pusher.Report.class, before.secondary));
    }

    private static <R> @Nullable R report(JsonNode calls, String peer, Class<R> type, @Nullable R before)
            throws IOException {
        R report = before;
        for (JsonNode call : calls) {
            if (call.path(Call.NAME).asText().equals(peer + ".exchange")) {
                report = type.cast(Codecs.of(type).read(call.path(Call.RESULT)));
            }
        }
        return report;
    }

    private static KeptFrame frame(McapReader.Message message) throws IOException {
        Topic.Image image = Codecs.read(Topic.Image.class, Codec.JSON.readTree(message.json()));
        return new KeptFrame(time(message), image.data(), image.sighting(), image.mount());
    }

    private static Instant time(McapReader.Message message) {
        return Instant.EPOCH.plusNanos(message.epochNanos());
    }
}
