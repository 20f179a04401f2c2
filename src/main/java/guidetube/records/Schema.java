package guidetube.records;

import guidetube.BadInputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/**
 * The journal's layout, as the scripts that build it: script n takes version n - 1 to version n. A script that has been
 * released never changes. A new kind of entry or field needs a new version too, so that older programs refuse it by name.
 */
record Schema(List<String> scripts) {
    static final Schema CURRENT = new Schema(
            List.of(Resources.text("schema-1.sql"), Resources.text("schema-2.sql"), Resources.text("schema-3.sql")));

    /** The first version with a hash chain. */
    static final int CHAINED = 3;

    /** "GTUB", in the header field that SQLite keeps for telling one program's files from another's. */
    private static final int APPLICATION_ID = 0x47545542;

    int version() {
        return scripts.size();
    }

    /** The version of a journal that this schema can use; 0 for an empty file. */
    int versionOf(Connection db, Path file) throws SQLException {
        if (Sqlite.number(db, "SELECT count(*) FROM sqlite_master") == 0) {
            return 0;
        }
        long found = Sqlite.number(db, "PRAGMA user_version");
        if (Sqlite.number(db, "PRAGMA application_id") != APPLICATION_ID || found < 1) {
            throw new BadInputException(file + " is another program's database: choose another data folder");
        }
        if (found > version()) {
            throw new BadInputException(file + " has schema version " + found + ", and this guidetube reads up to "
                    + version() + ": use a newer guidetube");
        }
        return (int) found;
    }

    /** Brings a journal up to this version, in one transaction. */
    void migrate(Connection db, Path file) throws SQLException {
        int found = versionOf(db, file);
        if (found < version()) {
            Sqlite.transaction(db, () -> {
                for (String script : scripts.subList(found, version())) {
                    Sqlite.execute(db, script);
                }
                if (found < CHAINED && version() >= CHAINED) {
                    Chain.extend(db);
                }
                Sqlite.execute(db, "PRAGMA application_id = " + APPLICATION_ID);
                Sqlite.execute(db, "PRAGMA user_version = " + version());
            });
        }
    }
}
