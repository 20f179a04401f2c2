package guidetube.records;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.BadInputException;
import guidetube.journal.EntryType;
import guidetube.journal.Frame;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;

/** Queries on a journal. It refuses a damaged one, because a missing line could make a suspect tube look complete. */
final class LineReader {
    private static final String SELECT_LINES = "SELECT seq, time, operator, provenance, kind, entry, job FROM lines";
    static final int ROWS_A_BATCH = 500;

    /** A line as it is stored, which any thread may parse. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(long seq, String time, String operator, String provenance, String kind, byte[] entry, int job) {}

    private final Connection db;
    private final Path file;

    LineReader(Connection db, Path file) {
        this.db = db;
        this.file = file;
    }

    Ledger ledger() {
        var ledger = new Ledger();
        readAllButMoves(numbered -> ledger.add(numbered.line()));
        return ledger;
    }

    /**
     * Reads the journal as it stands at one moment, and returns the chain's head at that moment. The manipulator's moves
     * are passed over, since they are up to half of the lines and change no result.
     */
    @CanIgnoreReturnValue
    ChainHead readAllButMoves(Consumer<NumberedLine> reader) {
        ChainHead head = head();
        read(0, head.seq(), true, reader);
        return head;
    }

    void read(long afterSeq, long limit, Consumer<NumberedLine> reader) {
        read(afterSeq, limit, false, reader);
    }

    /** Refuses a journal whose lines and chain end in different places. */
    ChainHead head() {
        try {
            ChainHead head = Chain.head(db);
            if (head.seq() > Sqlite.number(db, "SELECT max(seq) FROM lines")) {
                throw damaged(Sqlite.number(db, "SELECT max(seq) FROM lines") + 1, "it is missing");
            }
            long unchained = Sqlite.number(
                    db, "SELECT min(seq) FROM lines WHERE seq > (SELECT coalesce(max(seq), 0) FROM chain)");
            if (unchained != 0) {
                throw damaged(unchained, "it is not in the hash chain");
            }
            return head;
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    /** Another core parses each batch of rows while the reader, on this thread, takes the batch before. */
    private void read(long afterSeq, long limit, boolean skipMoves, Consumer<NumberedLine> reader) {
        try (PreparedStatement query = db.prepareStatement(SELECT_LINES + " WHERE seq > ? ORDER BY seq LIMIT ?")) {
            query.setLong(1, afterSeq);
            query.setLong(2, limit);
            try (ResultSet rows = query.executeQuery()) {
                List<NumberedLine> parsed = List.of();
                long nextSeq = afterSeq + 1;
                List<Row> batch = batch(rows, nextSeq);
                while (!batch.isEmpty()) {
                    ForkJoinTask<List<NumberedLine>> parsing = startParsing(batch, skipMoves);
                    parsed.forEach(reader);
                    nextSeq += batch.size();
                    batch = batch(rows, nextSeq);
                    parsed = parsing.join();
                }
                parsed.forEach(reader);
            }
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    List<NumberedLine> latest(EntryType kind, int limit) {
        try (PreparedStatement query =
                db.prepareStatement(SELECT_LINES + " WHERE kind = ? ORDER BY seq DESC LIMIT ?")) {
            query.setString(1, kind.word());
            query.setInt(2, limit);
            List<NumberedLine> lines = new ArrayList<>();
            try (ResultSet row = query.executeQuery()) {
                while (row.next()) {
                    lines.add(line(row(row)));
                }
            }
            return lines;
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    Optional<Frame> frame(long visit) {
        try (PreparedStatement query = db.prepareStatement("""
                SELECT jpeg FROM lines INDEXED BY visit_starts JOIN frames ON frames.id = lines.frame
                WHERE kind = 'visit-started' AND json_extract(entry, '$.visit') = ? ORDER BY seq LIMIT 1""")) {
            query.setLong(1, visit);
            try (ResultSet row = query.executeQuery()) {
                return row.next() ? Optional.of(new Frame(row.getBytes(1))) : Optional.empty();
            }
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    long number(String query) {
        try {
            return Sqlite.number(db, query);
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    static BadInputException unreadable(Path file, SQLException failure) {
        return new BadInputException("cannot read " + file + ": " + Sqlite.plainly(failure), failure);
    }

    private List<Row> batch(ResultSet rows, long firstSeq) throws SQLException {
        List<Row> batch = new ArrayList<>();
        for (long seq = firstSeq; batch.size() < ROWS_A_BATCH && rows.next(); seq++) {
            Row row = row(rows);
            if (row.seq != seq) {
                throw damaged(seq, "it is missing");
            }
            batch.add(row);
        }
        return batch;
    }

    private ForkJoinTask<List<NumberedLine>> startParsing(List<Row> batch, boolean skipMoves) {
        return ForkJoinTask.adapt(() -> batch.stream()
                        .filter(row -> !(skipMoves && row.kind.equals(EntryType.MANIPULATOR_MOVE.word())))
                        .map(this::line)
                        .toList())
                .fork();
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(
                row.getLong(1), text(row, 2), text(row, 3), text(row, 4), text(row, 5), row.getBytes(6), row.getInt(7));
    }

    private NumberedLine line(Row row) {
        try {
            return new NumberedLine(
                    row.seq,
                    row.kind,
                    new Line(
                            Timestamps.parse(row.time),
                            row.operator.intern(),
                            StoredNames.parse(row.provenance, Provenance.values(), StoredNames::of),
                            EntryReader.read(row.kind, row.entry),
                            row.job));
        } catch (IllegalArgumentException | DateTimeException | BadInputException problem) {
            throw damaged(row.seq, String.valueOf(problem.getMessage()));
        }
    }

    /** Much quicker than the driver's own getString. */
    private static String text(ResultSet row, int column) throws SQLException {
        return new String(row.getBytes(column), StandardCharsets.UTF_8);
    }

    private BadInputException damaged(long seq, String how) {
        return new BadInputException(file + " is damaged at line " + seq + " (" + how
                + "): keep the folder as it is, and use a backup or a new folder");
    }
}
