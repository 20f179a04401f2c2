package guidetube.records;

import guidetube.BadInputException;
import guidetube.Remedy;
import guidetube.journal.EntryType;
import guidetube.journal.Frame;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** A data folder opened for reading, also while a scan writes to it. It never changes the journal. For one thread. */
public final class Records implements AutoCloseable {
    private static final Set<SQLiteErrorCode> UNWRITABLE =
            Set.of(SQLiteErrorCode.SQLITE_READONLY, SQLiteErrorCode.SQLITE_CANTOPEN, SQLiteErrorCode.SQLITE_IOERR);

    private final Path folder;
    private final Connection db;
    private final LineReader reader;
    private final @Nullable WorkingCopy copy;

    private Records(Path folder, Connection db, @Nullable WorkingCopy copy) {
        this.folder = folder;
        this.db = db;
        this.reader = new LineReader(db, folder.resolve(Store.FILE));
        this.copy = copy;
    }

    /**
     * Opens the folder's journal.
     *
     * @throws BadInputException if there is none, or it is newer or damaged
     */
    public static Records open(Path folder) {
        return open(folder, Schema.CURRENT);
    }

    static Records open(Path folder, Schema schema) {
        Path file = folder.resolve(Store.FILE);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(
                    Remedy.CHOOSE_DATA_FOLDER,
                    "there are no records in " + folder + ": name the folder that holds " + Store.FILE);
        }
        try {
            return connect(folder, file, schema);
        } catch (SQLException failure) {
            throw LineReader.unreadable(file, failure);
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + file + ": " + Disk.plainly(failure), failure);
        }
    }

    /**
     * Opens a temporary copy when reading would need a write: to migrate, or to index the write-ahead log in a
     * read-only folder.
     */
    private static Records connect(Path folder, Path file, Schema schema) throws IOException, SQLException {
        Connection db = Sqlite.connect(file, true, Sqlite.TIMEOUT_MS);
        boolean inPlace = false;
        try {
            int version = schema.versionOf(db, file);
            inPlace = version == schema.version();
            return inPlace ? new Records(folder, db, null) : on(folder, WorkingCopy.ofSnapshot(db, file, schema));
        } catch (SQLException failure) {
            if (!UNWRITABLE.contains(Sqlite.code(failure))) {
                throw failure;
            }
        } finally {
            if (!inPlace) {
                Sqlite.release(db);
            }
        }
        return on(folder, WorkingCopy.ofFiles(file, schema));
    }

    private static Records on(Path folder, WorkingCopy copy) {
        return new Records(folder, copy.db(), copy);
    }

    public Ledger ledger() {
        return reader.ledger();
    }

    /** The lines after a sequence number, in order. Their visits come without frames: see {@link #frame}. */
    public List<NumberedLine> lines(long afterSeq, int limit) {
        List<NumberedLine> lines = new ArrayList<>();
        reader.read(Math.max(afterSeq, 0), Math.max(limit, 0), lines::add);
        return lines;
    }

    /** The last lines of one kind, newest first. */
    public List<NumberedLine> latest(EntryType kind, int limit) {
        return reader.latest(kind, Math.max(limit, 0));
    }

    /** 0 for an empty journal. */
    public long lastSeq() {
        return reader.number("SELECT max(seq) FROM lines");
    }

    /** The frame that confirmed a visit, if it has one. */
    public Optional<Frame> frame(long visit) {
        return reader.frame(visit);
    }

    /** Writes a visit's frame to a JPEG file. */
    public void saveFrame(long visit, Path file) {
        Frame frame =
                frame(visit).orElseThrow(() -> new BadInputException(folder + " holds no frame for visit " + visit));
        Disk.save(file, out -> out.write(frame.jpeg()));
    }

    /** The report of the job in hand, as it stands now. */
    public Report report() {
        Report last = upTo(Integer.MAX_VALUE);
        int inHand = last.history().inHand();
        return inHand == last.number() ? last : upTo(inHand);
    }

    /** The report of a job, by its place in the journal, from 1. */
    public Report report(int job) {
        Report report = upTo(job < 1 ? Integer.MAX_VALUE : job);
        if (report.number() != job) {
            throw new BadInputException(
                    "there is no job " + job + ": " + folder + " holds " + ReportWording.count(report.number(), "job"));
        }
        return report;
    }

    /** Empty if the journal has fewer jobs. */
    public Optional<Report> findReport(int job) {
        return Optional.of(upTo(job)).filter(report -> report.number() == job);
    }

    private Report upTo(int job) {
        var history = new JobHistory(job, liveShot());
        var starts = new Starts();
        ChainHead head = forEachLine(numbered -> {
            history.add(numbered);
            starts.follow(numbered);
        });
        Job found = history.job()
                .orElseThrow(() -> new BadInputException("there is no job in " + folder + " yet: run a scan first"));
        return new Report(found, history, starts, head);
    }

    /** The schema of the journal in the folder, which is read as if it were the current one; 0 for an empty file. */
    int storedVersion() {
        return copy == null ? Schema.CURRENT.version() : copy.storedVersion();
    }

    Connection connection() {
        return db;
    }

    /** Copies the journal as it stands, in its own schema if it can, so that the guidetube that wrote it can read the copy. */
    void snapshot(Path target) throws SQLException {
        try (Connection original = Sqlite.connect(folder.resolve(Store.FILE), true, Sqlite.TIMEOUT_MS)) {
            Sqlite.snapshot(original, target);
        } catch (SQLException failure) {
            if (copy == null || !UNWRITABLE.contains(Sqlite.code(failure))) {
                throw failure;
            }
            Sqlite.snapshot(db, target);
        }
    }

    LiveShot liveShot() {
        return new LiveShot(folder, reader.number("SELECT max(after_seq) FROM openings"));
    }

    /** Leaves out the manipulator's moves, and returns the head of what it has read. */
    ChainHead forEachLine(Consumer<NumberedLine> action) {
        return reader.readAllButMoves(action);
    }

    @Override
    public void close() {
        Sqlite.release(db);
        if (copy != null) {
            copy.folder().close();
        }
    }
}
