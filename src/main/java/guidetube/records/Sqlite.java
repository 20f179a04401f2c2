package guidetube.records;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The few ways in which this package talks to SQLite. */
final class Sqlite {
    static final int TIMEOUT_MS = 5000;

    private Sqlite() {}

    static Connection connect(Path file, boolean readOnly, int patienceMs) throws SQLException {
        var config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(patienceMs);
        config.setGetGeneratedKeys(false);
        // As a URI, so that a question mark in a folder's name is not taken for the start of options.
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    }

    static Connection inMemory() throws SQLException {
        return new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
    }

    static void execute(Connection db, String script) throws SQLException {
        try (Statement statement = db.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    /** The first value that a query gives; 0 for null. */
    static long number(Connection db, String query) throws SQLException {
        try (Statement statement = db.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? row.getLong(1) : 0;
        }
    }

    /** The first value that a query gives; empty for none. */
    static String text(Connection db, String query) throws SQLException {
        try (Statement statement = db.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            return row.next() ? Objects.requireNonNullElse(row.getString(1), "") : "";
        }
    }

    /** Copies the database as it stands at one moment, log included, to a new file. Another process may be writing. */
    static void snapshot(Connection db, Path copy) throws SQLException {
        try (PreparedStatement vacuum = db.prepareStatement("VACUUM INTO ?")) {
            vacuum.setString(1, copy.toAbsolutePath().toString());
            vacuum.executeUpdate();
        }
    }

    /** Does all of the work or none of it. */
    static void transaction(Connection db, Work work) throws SQLException {
        try {
            execute(db, "BEGIN IMMEDIATE");
            work.run();
            execute(db, "COMMIT");
        } catch (SQLException | RuntimeException failure) {
            try {
                execute(db, "ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                failure.addSuppressed(alreadyRolledBack);
            }
            throw failure;
        }
    }

    /** Closes a connection that has nothing uncommitted, where a failure to do so can lose nothing. */
    static void release(Connection db) {
        try {
            db.close();
        } catch (SQLException ignored) {
            // What was committed is in the write-ahead log, which the next opening reads.
        }
    }

    static SQLiteErrorCode code(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
    }

    /** The cause and the remedy, for an operator. */
    static String plainly(SQLException failure) {
        return switch (code(failure)) {
            case SQLITE_FULL -> "the disk is full; free some space on it";
            case SQLITE_IOERR -> "the disk reports an error; check that it is connected and has room";
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                "access is denied; check the folder's permissions, and that its disk is writable and has room";
            case SQLITE_BUSY, SQLITE_LOCKED -> "another program has locked the journal; close that program";
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                "the journal is damaged, or is not a journal; keep the folder as it is, and use a backup or a new folder";
            default -> String.valueOf(failure.getMessage());
        };
    }

    interface Work {
        void run() throws SQLException;
    }
}
