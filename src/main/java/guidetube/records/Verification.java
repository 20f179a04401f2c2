package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sqlite.SQLiteErrorCode;

/** A check of a journal against its hash chain, against its schema, and against heads that were noted earlier. */
@Internal
public final class Verification {
    /** Errors that speak of the file's contents, unlike a lock or a missing permission. */
    private static final Set<SQLiteErrorCode> DAMAGE =
            Set.of(SQLiteErrorCode.SQLITE_CORRUPT, SQLiteErrorCode.SQLITE_NOTADB, SQLiteErrorCode.SQLITE_ERROR);

    private final List<ChainHead> earlierHeads;
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private ChainHead head = ChainHead.START;
    private long frames;
    private boolean chained;

    private Verification(List<ChainHead> earlierHeads) {
        this.earlierHeads = earlierHeads;
    }

    /**
     * Changes nothing, and works while a scan runs.
     *
     * @throws BadInputException if the folder has no journal, or one that is newer or out of reach
     */
    public static Verification of(Path folder, List<ChainHead> earlierHeads) {
        var verification = new Verification(earlierHeads);
        try (Records records = Records.open(folder)) {
            verification.check(records);
        } catch (SQLException failure) {
            verification.unreadable(LineReader.unreadable(folder.resolve(Store.FILE), failure));
        } catch (BadInputException failure) {
            verification.unreadable(failure);
        }
        return verification;
    }

    public boolean passed() {
        return findings.isEmpty();
    }

    /** What is wrong, as sentences. Of the lines, only the first that is wrong is named: those after it are unproven. */
    public List<String> findings() {
        return List.copyOf(findings);
    }

    /** What limits the result, and is no change to a record. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** False for a journal of an older schema, whose lines have no stored hashes to be compared with. */
    public boolean chained() {
        return chained;
    }

    /** Of the lines that hold. */
    public ChainHead head() {
        return head;
    }

    public String contents() {
        return ReportWording.count(head.seq(), "line") + " and " + ReportWording.count(frames, "frame");
    }

    private void unreadable(BadInputException failure) {
        if (!(failure.getCause() instanceof SQLException cause) || !DAMAGE.contains(Sqlite.code(cause))) {
            throw failure;
        }
        findings.add("The journal is damaged: " + cause.getMessage());
    }

    private void check(Records records) throws SQLException {
        if (records.storedVersion() == 0) {
            findings.add("The journal is an empty file. A copy made while guidetube runs can be: use backup instead.");
            return;
        }
        chained = records.storedVersion() >= Schema.CHAINED;
        if (!chained) {
            warnings.add("this journal has schema " + records.storedVersion()
                    + ", and no chain yet, so only a head noted earlier can"
                    + " show a change in it. It gets this same chain when it is next opened to drive the tool.");
        }
        Connection db = records.connection();
        // One transaction, so that all the checks see the journal at one moment. Closing the records ends it.
        Sqlite.execute(db, "BEGIN");
        frames = Sqlite.number(db, "SELECT count(*) FROM frames");
        checkEarlierHeads();
        checkLines(db);
        if (passed()) {
            checkEnds(db);
        }
        checkLayout(db);
        String integrity = Sqlite.text(db, "PRAGMA integrity_check(1)");
        if (!integrity.equals("ok")) {
            findings.add("The journal's file or one of its indexes is damaged: " + integrity);
        }
    }

    private void checkLines(Connection db) throws SQLException {
        try (PreparedStatement stored = db.prepareStatement("SELECT hash = ? FROM chain WHERE seq = ?")) {
            Chain.compute(db, ChainHead.START, (seq, hash) -> {
                if (seq != head.seq() + 1) {
                    findings.add("Line " + (head.seq() + 1) + " has been removed.");
                    return false;
                }
                stored.setBytes(1, hash);
                stored.setLong(2, seq);
                try (ResultSet link = stored.executeQuery()) {
                    if (!link.next()) {
                        findings.add(named(db, seq)
                                + " has no hash: it was added by another program, or its hash was removed.");
                    } else if (!link.getBoolean(1)) {
                        boolean framed =
                                Sqlite.number(db, "SELECT frame IS NOT NULL FROM lines WHERE seq = " + seq) != 0;
                        findings.add(named(db, seq) + (framed ? ", or its frame," : "") + " has been changed.");
                    } else {
                        head = new ChainHead(seq, HexFormat.of().formatHex(hash));
                        checkEarlierHeads();
                    }
                }
                return passed();
            });
        }
    }

    private void checkEarlierHeads() {
        for (ChainHead earlier : earlierHeads) {
            if (earlier.seq() == head.seq() && !head.hash().startsWith(earlier.hash())) {
                findings.add(Text.format(
                        "The journal does not lead to the head %s: a line up to %d has been changed and the chain made"
                                + " anew, or that head is another journal's, or it is mistyped.",
                        earlier, earlier.seq()));
            }
        }
    }

    /** A chain that is cut short is still a good chain, so this looks for anything that shows that it went further. */
    private void checkEnds(Connection db) throws SQLException {
        long reached = Math.max(
                Sqlite.number(db, "SELECT max(seq) FROM chain"),
                Sqlite.number(db, "SELECT max(after_seq) FROM openings"));
        long noted = earlierHeads.stream().mapToLong(ChainHead::seq).max().orElse(0);
        String next = "Line " + (head.seq() + 1);
        if (reached > head.seq()) {
            findings.add(next + " has been removed, with all that followed it: the journal had reached line " + reached
                    + ".");
        } else if (Sqlite.number(db, "SELECT max(id) FROM frames")
                > Sqlite.number(db, "SELECT max(frame) FROM lines")) {
            findings.add(next + " has been removed, with all that followed it: a later line's frame is still there.");
        } else if (noted > head.seq()) {
            findings.add(next + " is missing, though the given head is that of line " + noted
                    + ": the journal's end has been removed, or this is an older copy or another journal.");
        }
        if (Sqlite.number(db, "SELECT count(*) FROM lines WHERE seq < 1") > 0) {
            findings.add("A line has been added before line 1.");
        }
    }

    /** A changed view or index would mislead whoever reads the journal in SQL. */
    private void checkLayout(Connection db) throws SQLException {
        Map<String, String> found = definitions(db);
        try (Connection fresh = Sqlite.inMemory()) {
            Schema.CURRENT.migrate(fresh, Path.of(Store.FILE));
            definitions(fresh).forEach((part, sql) -> {
                if (sql.equals(found.get(part))) {
                    return;
                }
                String what = part + " has been " + (found.containsKey(part) ? "changed" : "removed");
                if (part.startsWith("trigger")) {
                    warnings.add("the " + what + "; it guards against changes by mistake");
                } else {
                    findings.add("The " + what + ".");
                }
            });
        }
    }

    /** By such names as "view visits". */
    private static Map<String, String> definitions(Connection db) throws SQLException {
        Map<String, String> definitions = new LinkedHashMap<>();
        try (Statement statement = db.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT type || ' ' || name, replace(sql, char(13), '') FROM sqlite_master WHERE sql IS NOT NULL")) {
            while (row.next()) {
                definitions.put(row.getString(1), row.getString(2));
            }
        }
        return definitions;
    }

    private static String named(Connection db, long seq) throws SQLException {
        return "Line " + seq + " (" + Sqlite.text(db, "SELECT kind || ', ' || time FROM lines WHERE seq = " + seq)
                + ")";
    }
}
