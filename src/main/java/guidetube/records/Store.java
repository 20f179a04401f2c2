package guidetube.records;

import guidetube.BadInputException;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Frame;
import guidetube.journal.Journal;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

/** A data folder, held by the one process that drives the tool. Any thread may call it, and every call blocks. */
public final class Store implements Journal, AutoCloseable {
    static final String FILE = "journal.sqlite";

    private final Path file;
    private final DriverLock lock;
    private final Connection db;
    private final long opening;

    private Store(Path file, DriverLock lock, Connection db, long opening) {
        this.file = file;
        this.lock = lock;
        this.db = db;
        this.opening = opening;
    }

    /**
     * Takes the folder, creating or migrating its journal as needed.
     *
     * @throws BadInputException if another process holds it, or its journal is newer, damaged or cannot be written
     */
    public static Store open(Path folder) {
        return open(folder, Schema.CURRENT);
    }

    static Store open(Path folder, Schema schema) {
        try {
            Disk.createFolder(folder);
            DriverLock lock = DriverLock.take(folder);
            try {
                return connect(folder.resolve(FILE), lock, schema);
            } catch (IOException | SQLException | RuntimeException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot keep records in " + folder + ": " + Disk.plainly(failure), failure);
        } catch (SQLException failure) {
            throw new BadInputException("cannot keep records in " + folder + ": " + Sqlite.plainly(failure), failure);
        }
    }

    private static Store connect(Path file, DriverLock lock, Schema schema) throws IOException, SQLException {
        Connection db = Sqlite.connect(file, false, Sqlite.TIMEOUT_MS);
        try {
            int found = schema.versionOf(db, file); // Refuses a file that is not ours before anything is written to it.
            if (found > 0 && found < schema.version()) {
                keepCopy(db, file.resolveSibling(FILE + "-schema-" + found));
            }
            // The log lets readers work beside the writer. FULL syncs it at each commit; macOS needs fullfsync as well.
            Sqlite.execute(db, "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON");
            schema.migrate(db, file);
            Sqlite.execute(db, "INSERT INTO openings (after_seq) SELECT coalesce(max(seq), 0) FROM lines");
            return new Store(file, lock, db, Sqlite.number(db, "SELECT max(id) FROM openings"));
        } catch (IOException | SQLException | RuntimeException failure) {
            Sqlite.release(db);
            throw failure;
        }
    }

    /** Backs up the journal before a migration, since an older guidetube cannot open the migrated one. */
    private static void keepCopy(Connection db, Path copy) throws IOException, SQLException {
        Path draft = copy.resolveSibling(copy.getFileName() + ".tmp");
        try {
            Files.deleteIfExists(draft);
            Sqlite.snapshot(db, draft);
            Disk.commit(draft, copy);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public Path folder() {
        return file.resolveSibling("");
    }

    /** Replays the journal into a new ledger. Later appends do not change it. */
    public synchronized Ledger ledger() {
        return new LineReader(db, file).ledger();
    }

    /** Replays the journal into several new ledgers at once. It is read only once, and they share its values. */
    public synchronized void replayInto(List<Ledger> ledgers) {
        new LineReader(db, file).readAllButMoves(numbered -> ledgers.forEach(ledger -> ledger.add(numbered.line())));
    }

    /**
     * Writes before it returns, so the future is already complete. A failure is an {@link IOException} whose message is
     * for the operator.
     */
    @Override
    public Future<?> append(List<Line> lines) {
        try {
            store(lines);
            return CompletableFuture.completedFuture(null);
        } catch (IOException failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    /**
     * Appends one line, for a caller outside the control loop.
     *
     * @throws BadInputException if it cannot be stored
     */
    public void write(Line line) {
        try {
            store(List.of(line));
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private synchronized void store(List<Line> lines) throws IOException {
        try {
            Sqlite.transaction(db, () -> {
                requireOwnership();
                for (Line line : lines) {
                    insert(line);
                }
                Chain.extend(db);
            });
        } catch (SQLException failure) {
            throw new IOException("cannot write to " + file + ": " + Sqlite.plainly(failure), failure);
        }
    }

    @Override
    public synchronized void close() {
        Sqlite.release(db);
        lock.close();
    }

    /** For tests, which make SQLite itself run out of room. */
    Connection connection() {
        return db;
    }

    /**
     * Checks that the journal and its lock file are still in place. Writes to a deleted journal succeed but are lost,
     * and a deleted lock file would let a second process drive.
     */
    private void requireOwnership() throws SQLException {
        if (!Files.exists(file)) {
            throw new SQLException("the file has been moved or deleted; put it back");
        }
        if (Sqlite.number(db, "SELECT max(id) FROM openings") != opening) {
            throw new SQLException("another guidetube has taken the folder over; end this one");
        }
        // Chaining on from here would vouch for what another program has done.
        if (Sqlite.number(db, "SELECT (SELECT max(seq) FROM lines) IS NOT (SELECT max(seq) FROM chain)") != 0) {
            throw new SQLException("another program has added or removed lines; run guidetube verify");
        }
    }

    private void insert(Line line) throws SQLException {
        boolean framed = false;
        if (line.entry() instanceof Entry.VisitStarted visit && !visit.frame().equals(Frame.NONE)) {
            keep(visit.frame());
            framed = true;
        }

        try (PreparedStatement insert = db.prepareStatement("""
                INSERT INTO lines (time, operator, provenance, kind, entry, frame, job)
                VALUES (?, ?, ?, ?, ?, CASE WHEN ? THEN (SELECT max(id) FROM frames) END, nullif(?, 0))""")) {
            insert.setString(1, line.time().toString());
            insert.setString(2, line.operator());
            insert.setString(3, StoredNames.of(line.provenance()));
            insert.setString(4, EntryType.of(line.entry()).word());
            insert.setString(5, EntryWriter.json(line.entry()));
            insert.setBoolean(6, framed);
            insert.setInt(7, line.job());
            insert.executeUpdate();
        }
    }

    /** Stores the frame, unless it is the one stored last: the two visits of a shot share a frame. */
    private void keep(Frame frame) throws SQLException {
        try (PreparedStatement insert = db.prepareStatement(
                "INSERT INTO frames (jpeg) SELECT ?1 WHERE ?1 IS NOT (SELECT jpeg FROM frames ORDER BY id DESC LIMIT 1)")) {
            insert.setBytes(1, frame.jpeg());
            insert.executeUpdate();
        }
    }
}
