package guidetube.records;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Objects;

/**
 * The hash chain over a journal's lines and their frames. It hashes what is stored, not what was meant to be, so writing,
 * migrating and verifying share one formula. docs/audit.md gives that formula, and it never changes.
 */
final class Chain {
    private static final String LINES_AFTER = """
            SELECT seq, time, operator, provenance, job, kind, entry, frame, jpeg
              FROM lines LEFT JOIN frames ON frames.id = lines.frame WHERE seq > ? ORDER BY seq""";

    interface LinkAction {
        /** Returns whether to go on to the next line. */
        boolean accept(long seq, byte[] hash) throws SQLException;
    }

    private Chain() {}

    static ChainHead head(Connection db) throws SQLException {
        try (Statement statement = db.createStatement();
                ResultSet row =
                        statement.executeQuery("SELECT seq, lower(hex(hash)) FROM chain ORDER BY seq DESC LIMIT 1")) {
            return row.next() ? new ChainHead(row.getLong(1), row.getString(2)) : ChainHead.START;
        }
    }

    /** Links the lines that follow the head. It belongs in the transaction that wrote them. */
    static void extend(Connection db) throws SQLException {
        try (PreparedStatement insert = db.prepareStatement("INSERT INTO chain (seq, hash) VALUES (?, ?)")) {
            compute(db, head(db), (seq, hash) -> {
                insert.setLong(1, seq);
                insert.setBytes(2, hash);
                insert.executeUpdate();
                return true;
            });
        }
    }

    /** Works out the hash of each line after this one, in order. */
    static void compute(Connection db, ChainHead after, LinkAction action) throws SQLException {
        MessageDigest sha256 = sha256();
        byte[] hash = HexFormat.of().parseHex(after.hash());
        try (PreparedStatement query = db.prepareStatement(LINES_AFTER)) {
            query.setLong(1, after.seq());
            try (ResultSet row = query.executeQuery()) {
                int columns = row.getMetaData().getColumnCount();
                boolean goOn = true;
                while (goOn && row.next()) {
                    sha256.update(hash);
                    for (int column = 1; column <= columns; column++) {
                        byte[] value = Objects.requireNonNullElse(row.getBytes(column), new byte[0]);
                        // With its length, so that no text can pass from one column to the next.
                        sha256.update((value.length + ":").getBytes(StandardCharsets.US_ASCII));
                        sha256.update(value);
                    }
                    hash = sha256.digest();
                    goOn = action.accept(row.getLong(1), hash);
                }
            }
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
