package guidetube.recording;

import guidetube.BadInputException;
import guidetube.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** An open recording of a version that this build reads. */
record RecordingReader(Path path, McapReader mcap, Map<String, String> head) implements AutoCloseable {
    static RecordingReader open(Path path) throws IOException {
        return open(path, 0, Long.MAX_VALUE);
    }

    static RecordingReader open(Path path, long fromNanos, long toNanos) throws IOException {
        var mcap = new McapReader(path, fromNanos, toNanos);
        try {
            Map<String, String> head = mcap.begin();
            String version = head.get("version");
            if (version == null || !head.containsKey("run")) {
                throw new BadInputException(path + " is an MCAP file, but holds no recording of guidetube's");
            }
            if (!version.equals(String.valueOf(RecordingFile.VERSION))) {
                throw new BadInputException(path + " is a version " + version
                        + " recording, and this build reads version " + RecordingFile.VERSION);
            }
            return new RecordingReader(path, mcap, head);
        } catch (IOException | RuntimeException e) {
            mcap.close();
            throw e;
        }
    }

    /** Names one life of the program. */
    String run() {
        return head.getOrDefault("run", "");
    }

    boolean startsFrom(RecordingFile.Start start) {
        return Text.word(start).equals(head.get("start"));
    }

    @Override
    public void close() throws IOException {
        mcap.close();
    }
}
