package guidetube.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * A temporary copy of a journal, brought up to date, for when the original cannot be read as it stands.
 *
 * @param storedVersion the original's schema
 */
record WorkingCopy(ScratchFolder folder, Connection db, int storedVersion) {
    /** After a crash, the newest lines are in the write-ahead log alone. */
    private static final List<String> PARTS = List.of("", "-wal", "-journal");

    /** Copies an older journal, which an older guidetube may still be writing to. */
    static WorkingCopy ofSnapshot(Connection original, Path file, Schema schema) throws IOException, SQLException {
        return of(file, schema, copy -> Sqlite.snapshot(original, copy));
    }

    /** Copies the files of a journal that SQLite cannot open in place, because its folder is read-only. */
    static WorkingCopy ofFiles(Path file, Schema schema) throws IOException, SQLException {
        return of(file, schema, copy -> {
            for (String suffix : PARTS) {
                Path part = file.resolveSibling(Store.FILE + suffix);
                if (Files.exists(part)) {
                    // As a stream, so that the copy does not inherit read-only permissions.
                    try (var in = Files.newInputStream(part)) {
                        Files.copy(in, copy.resolveSibling(Store.FILE + suffix));
                    }
                }
            }
        });
    }

    private static WorkingCopy of(Path file, Schema schema, Copying copying) throws IOException, SQLException {
        var folder = new ScratchFolder();
        try {
            Path copy = folder.path().resolve(Store.FILE);
            copying.to(copy);
            Connection db = Sqlite.connect(copy, false, Sqlite.TIMEOUT_MS);
            try {
                int storedVersion = schema.versionOf(db, file);
                schema.migrate(db, file);
                return new WorkingCopy(folder, db, storedVersion);
            } catch (SQLException | RuntimeException failure) {
                Sqlite.release(db);
                throw failure;
            }
        } catch (IOException | SQLException | RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }

    private interface Copying {
        void to(Path copy) throws IOException, SQLException;
    }
}
