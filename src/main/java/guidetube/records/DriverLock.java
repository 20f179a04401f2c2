package guidetube.records;

import guidetube.BadInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/**
 * The right to drive from a data folder. It is an operating system lock, so it dies with its process.
 *
 * <p>It is taken as a transaction on an empty database, not through a file channel: on POSIX, closing any channel to a
 * file drops the whole process's locks on it, so a reader that looked would set the lock free. SQLite allows for that.
 */
final class DriverLock implements AutoCloseable {
    static final String FILE = "driver.lock";

    /** Outlasts a reader's look at the lock. */
    private static final int PATIENCE_MS = 500;

    private final Connection holder;

    private DriverLock(Connection holder) {
        this.holder = holder;
    }

    static DriverLock take(Path folder) throws SQLException {
        Connection holder = Sqlite.connect(folder.resolve(FILE), false, PATIENCE_MS);
        try {
            Sqlite.execute(holder, "PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
            return new DriverLock(holder);
        } catch (SQLException failure) {
            Sqlite.release(holder);
            if (Sqlite.code(failure) == SQLiteErrorCode.SQLITE_BUSY) {
                throw new BadInputException(
                        "another guidetube is already using " + folder
                                + ": end it, or choose another folder with --data",
                        failure);
            }
            throw failure;
        }
    }

    static boolean isHeld(Path folder) {
        try (Connection probe = Sqlite.connect(folder.resolve(FILE), true, 0)) {
            Sqlite.number(probe, "PRAGMA schema_version");
            return false;
        } catch (SQLException failure) {
            return Sqlite.code(failure) == SQLiteErrorCode.SQLITE_BUSY;
        }
    }

    @Override
    public void close() {
        Sqlite.release(holder);
    }
}
