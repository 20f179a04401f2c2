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
     * are passed over, since they are a third of the lines and change no result.
     */
    @CanIgnoreReturnValue
    ChainHead readAllButMoves(Consumer<NumberedLine> reader) {
        try {
            ChainHead head = Chain.head(db);
            requireLines(0, head.seq());
            long unchained = Sqlite.number(
                    db, "SELECT min(seq) FROM lines WHERE seq > (SELECT coalesce(max(seq), 0) FROM chain)");
            if (unchained != 0) {
                throw damaged(unchained, "it is not in the hash chain");
            }
            read(0, head.seq(), EntryType.MANIPULATOR_MOVE.word(), reader);
            return head;
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    void read(long afterSeq, int limit, Consumer<NumberedLine> reader) {
        try {
            long last = Sqlite.number(db, "SELECT max(seq) FROM lines");
            if (afterSeq < last) {
                long upToSeq = Math.min(last, afterSeq + limit);
                requireLines(afterSeq, upToSeq);
                read(afterSeq, upToSeq, "", reader);
            }
        } catch (SQLException failure) {
            throw unreadable(file, failure);
        }
    }

    /** Another core parses each batch of rows while the reader, on this thread, takes the batch before. */
    private void read(long afterSeq, long upToSeq, String kindLeftOut, Consumer<NumberedLine> reader)
            throws SQLException {
        try (PreparedStatement query =
                db.prepareStatement(SELECT_LINES + " WHERE seq > ? AND seq <= ? AND kind <> ? ORDER BY seq")) {
            query.setLong(1, afterSeq);
            query.setLong(2, upToSeq);
            query.setString(3, kindLeftOut);
            try (ResultSet rows = query.executeQuery()) {
                List<NumberedLine> parsed = List.of();
                for (List<Row> batch = batch(rows); !batch.isEmpty(); ) {
                    ForkJoinTask<List<NumberedLine>> parsing = startParsing(batch);
                    parsed.forEach(reader);
                    batch = batch(rows);
                    parsed = parsing.join();
                }
                parsed.forEach(reader);
            }
        }
    }

    private void requireLines(long afterSeq, long upToSeq) throws SQLException {
        String range = " FROM lines WHERE seq > " + afterSeq + " AND seq <= " + upToSeq;
        if (Sqlite.number(db, "SELECT count(*)" + range) != upToSeq - afterSeq) {
            long beforeGap = Sqlite.number(
                    db,
                    "SELECT min(seq) FROM (SELECT " + afterSeq + " AS seq UNION ALL SELECT seq" + range
                            + ") WHERE seq + 1 NOT IN (SELECT seq FROM lines)");
            throw damaged(beforeGap + 1, "it is missing");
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

    private static List<Row> batch(ResultSet rows) throws SQLException {
        List<Row> batch = new ArrayList<>();
        while (batch.size() < ROWS_A_BATCH && rows.next()) {
            batch.add(row(rows));
        }
        return batch;
    }

    private ForkJoinTask<List<NumberedLine>> startParsing(List<Row> batch) {
        return ForkJoinTask.adapt(() -> batch.stream().map(this::line).toList()).fork();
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
