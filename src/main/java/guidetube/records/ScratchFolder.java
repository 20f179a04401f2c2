package guidetube.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

/** A new folder that is deleted, with all that it holds, when it is closed. */
record ScratchFolder(Path path) implements AutoCloseable {
    private static final String PREFIX = "guidetube-records";

    /** Among the system's temporary files. */
    ScratchFolder() throws IOException {
        this(Files.createTempDirectory(PREFIX));
    }

    /** For files that are to be moved into the parent once they are whole. */
    static ScratchFolder in(Path parent) throws IOException {
        return new ScratchFolder(Files.createTempDirectory(parent, PREFIX));
    }

    @Override
    public void close() {
        try (var files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException ignored) {
            // Nothing reads what is left, so it does no harm.
        }
    }
}
