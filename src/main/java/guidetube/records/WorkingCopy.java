package guidetube.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** A temporary copy of a journal, brought up to date, for when the original cannot be read as it stands. */
record WorkingCopy(Path folder, Connection db) {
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
        Path folder = Files.createTempDirectory("guidetube-records");
        try {
            copying.to(folder.resolve(Store.FILE));
            Connection db = Sqlite.connect(folder.resolve(Store.FILE), false, Sqlite.TIMEOUT_MS);
            try {
                schema.migrate(db, file);
            } catch (SQLException | RuntimeException failure) {
                Sqlite.release(db);
                throw failure;
            }
            return new WorkingCopy(folder, db);
        } catch (IOException | SQLException | RuntimeException failure) {
            delete(folder);
            throw failure;
        }
    }

    void delete() {
        delete(folder);
    }

    private static void delete(Path folder) {
        try {
            try (var files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        } catch (IOException ignored) {
            // It stays among the system's temporary files, where it does no harm.
        }
    }

    private interface Copying {
        void to(Path copy) throws IOException, SQLException;
    }
}
