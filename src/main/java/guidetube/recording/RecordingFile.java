package guidetube.recording;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.journal.Line;
import guidetube.loop.LoopStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** The recording that is being written. */
final class RecordingFile {
    /** Of the topics' forms. A field that is added to a record does not change it. */
    static final int VERSION = 1;

    private static final int CHUNK_BYTES = 1 << 20;

    /** An outage's ledger as one message would take hundreds of megabytes to encode. */
    static final int LINES_A_MESSAGE = 500;

    /** What a file's first cycle follows on from. */
    enum Start {
        CHECKPOINT,
        /** That grew too large during a step that allows no checkpoint. */
        PREVIOUS_FILE,
        /** Cycles were dropped. */
        GAP
    }

    private final McapWriter mcap;
    private Path path;

    RecordingFile(Path path, OutputStream out) {
        this.path = path;
        mcap = new McapWriter(out);
    }

    static long epochNanos(Instant time) {
        return Math.max(0, ChronoUnit.NANOS.between(Instant.EPOCH, time));
    }

    void writeHead(String run, Start start) throws IOException {
        String build = BuildInfo.current().toString();
        mcap.begin(
                build,
                "guidetube",
                Map.of("version", String.valueOf(VERSION), "build", build, "run", run, "start", Text.word(start)));
        for (Topic topic : Topic.values()) {
            mcap.channel(
                    topic.channel(), topic.path(), topic.schemaName(), Codec.JSON.writeValueAsBytes(topic.schema()));
        }
    }

    void write(Topic.Checkpoint checkpoint, List<Line> ledger, Instant time) throws IOException {
        write(Topic.CHECKPOINT, time, Codecs.of(Topic.Checkpoint.class).bytes(checkpoint));
        for (int from = 0; from < ledger.size(); from += LINES_A_MESSAGE) {
            var lines = new Topic.Lines(ledger.subList(from, Math.min(from + LINES_A_MESSAGE, ledger.size())));
            write(Topic.JOURNAL, time, Codecs.of(Topic.Lines.class).bytes(lines));
            flushFullChunk();
        }
        flush();
    }

    void write(RecordingWriter.Cycle cycle) throws IOException {
        write(Topic.CALLS, cycle.time(), Call.message(cycle.number(), cycle.calls()));
        if (cycle.status() != null) {
            write(Topic.STATUS, cycle.time(), Codecs.of(LoopStatus.class).bytes(cycle.status()));
        }
        if (cycle.newFault()) {
            flush();
            path = RecordingFolder.markFault(path);
        }
        for (FaultFrames.Seen frame : cycle.frames()) {
            var stamp = Topic.Stamp.of(frame.time());
            var image = new Topic.Image(stamp, "camera", frame.picture().png(), "png", frame.sighting(), frame.mount());
            write(Topic.FRAMES, frame.time(), Codecs.of(Topic.Image.class).bytes(image));
            flush();
        }
        flushFullChunk();
    }

    void flush() throws IOException {
        mcap.flush();
    }

    long bytes() {
        return mcap.bytesWritten();
    }

    void finish() throws IOException {
        mcap.finish();
        mcap.close();
    }

    /** After a failure. What has been written still opens, as after a kill. */
    void abandon() {
        try {
            mcap.close();
            if (bytes() == 0) {
                Files.delete(path);
            }
        } catch (IOException e) {
            // The failure that came first has been reported.
        }
    }

    private void flushFullChunk() throws IOException {
        if (mcap.bytesPending() >= CHUNK_BYTES) {
            flush();
        }
    }

    private void write(Topic topic, Instant time, byte[] json) {
        mcap.message(topic.channel(), epochNanos(time), json);
    }
}
