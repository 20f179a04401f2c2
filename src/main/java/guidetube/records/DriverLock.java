package guidetube.records;

import guidetube.BadInputException;
import guidetube.Remedy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/**
 * Lets only one process drive the tool from a data folder. It is an operating system lock, so it ends with its process.
 *
 * <p>It is held as a transaction on an empty SQLite database. A file channel would not do: on POSIX, closing any
 * channel to a file releases all of the process's locks on it, so merely testing the lock would free it. SQLite works
 * around that.
 */
final class DriverLock implements AutoCloseable {
    static final String FILE = "driver.lock";

    /** How long to wait for the lock. A reader that tests it holds it for less than this. */
    private static final int TIMEOUT_MS = 500;

    private final Connection holder;

    private DriverLock(Connection holder) {
        this.holder = holder;
    }

    static DriverLock take(Path folder) throws SQLException {
        Connection holder = Sqlite.connect(folder.resolve(FILE), false, TIMEOUT_MS);
        try {
            Sqlite.execute(holder, "PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
            return new DriverLock(holder);
        } catch (SQLException failure) {
            Sqlite.release(holder);
            if (Sqlite.code(failure) == SQLiteErrorCode.SQLITE_BUSY) {
                throw new BadInputException(
                        Remedy.CHOOSE_DATA_FOLDER,
                        "another guidetube is already using " + folder + ": end it, or choose another folder");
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
