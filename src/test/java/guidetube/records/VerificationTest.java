package guidetube.records;

import static guidetube.journal.Shift.EVIDENCE;
import static guidetube.journal.Shift.listed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.journal.Entry;
import guidetube.journal.Frame;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationTest {
    @TempDir
    static Path original;

    @TempDir
    Path folder;

    /** Six lines: a job, two visits with a frame each and their ends, and a position check. */
    @BeforeAll
    static void record() throws Exception {
        StoreTest.write(
                original,
                new Shift()
                        .open(1, 2)
                        .start(EVIDENCE, new Frame(new byte[] {1}), listed(1))
                        .end(Outcome.RESTRICTED)
                        .start(EVIDENCE, new Frame(new byte[] {2}), listed(2))
                        .end(Outcome.COMPLETE)
                        .check(false));
    }

    @BeforeEach
    void copy() throws Exception {
        Files.copy(original.resolve(Store.FILE), folder.resolve(Store.FILE));
    }

    @Test
    void anUntouchedJournalVerifiesAndLeadsToEachOfItsEarlierHeads() throws Exception {
        ChainHead earlier = verify().head();
        StoreTest.write(folder, new Shift().then(new Entry.Warned("later")));

        Verification now = verify(
                earlier,
                ChainHead.parse(" 6: " + earlier.hash().substring(0, 16).toUpperCase(Locale.ROOT)));

        assertThat(now.findings()).isEmpty();
        assertThat(now.warnings()).isEmpty();
        assertThat(now.contents()).isEqualTo("7 lines and 2 frames");
        assertThatThrownBy(() -> ChainHead.parse("6:abc")).hasMessageContaining("at least 16 digits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE lines SET entry = replace(entry, 'restricted', 'complete')      | Line 3 \\(visit-ended, .*\\) has been changed.
            UPDATE lines SET operator = 'Chief' WHERE seq >= 5                     | Line 5 .* has been changed.
            UPDATE lines SET time = '2020-01-01T00:00:00Z' WHERE seq = 1           | Line 1 .* has been changed.
            UPDATE lines SET provenance = 'dry-run' WHERE seq = 6                  | Line 6 .* has been changed.
            UPDATE lines SET job = 2 WHERE seq = 3                                 | Line 3 .* has been changed.
            UPDATE lines SET kind = 'warned' WHERE seq = 6                         | Line 6 .* has been changed.
            UPDATE lines SET frame = 1 WHERE seq = 4                               | Line 4 .*, or its frame, has been changed.
            UPDATE frames SET jpeg = x'03' WHERE id = 2                            | Line 4 .*, or its frame, has been changed.
            DELETE FROM frames WHERE id = 1                                        | Line 2 .*, or its frame, has been changed.
            DELETE FROM lines WHERE seq = 3; DELETE FROM chain WHERE seq = 3       | Line 3 has been removed.
            DELETE FROM lines WHERE seq > 4                                        | Line 5 has been removed, .* had reached line 6.
            DELETE FROM lines WHERE seq > 3; DELETE FROM chain WHERE seq > 3       | Line 4 has been removed, .* frame is still there.
            DELETE FROM chain                                                      | Line 1 .* has no hash.*
            INSERT INTO lines SELECT 7, time, '', provenance, kind, entry, frame, job FROM lines WHERE seq = 6 | Line 7 .* has no hash.*
            INSERT INTO lines SELECT 0, time, '', provenance, kind, entry, frame, job FROM lines WHERE seq = 5 | A line has been added before line 1.
            DROP VIEW visits; CREATE VIEW visits AS SELECT 'complete' AS outcome   | The view visits has been changed.
            DROP TABLE chain                                                       | The journal is damaged: .*no such table: chain.*
            PRAGMA user_version = 2                                                | The journal is damaged: .*
            """)
    void theFirstChangeIsNamed(String change, String finding) throws Exception {
        tamper(change);

        assertThat(verify().findings()).singleElement().asString().matches(finding);
    }

    @Test
    void onlyAnEarlierHeadShowsAChainThatWasCutShortOrMadeAnew() throws Exception {
        ChainHead reported = verify().head();

        tamper("DELETE FROM lines WHERE seq = 6; DELETE FROM chain WHERE seq = 6");
        assertThat(verify().passed()).isTrue();
        assertThat(verify(reported).findings()).singleElement().asString().startsWith("Line 6 is missing");

        StoreTest.write(folder, new Shift().check(true));
        assertThat(verify().passed()).isTrue();
        assertThat(verify(reported).findings()).singleElement().asString().contains("does not lead to the head 6:");
    }

    @Test
    void neitherAReportNorMoreWorkCoversUpARemovedEnd() throws Exception {
        tamper("DELETE FROM lines WHERE seq = 6");

        assertThatThrownBy(() -> Report.of(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 6 (it is missing)");
        assertThatThrownBy(() -> StoreTest.write(folder, new Shift().check(true)))
                .hasMessageContaining("run guidetube verify");
    }

    @Test
    void aFileThatIsEmptyOrNoDatabaseFails() throws Exception {
        Files.writeString(folder.resolve(Store.FILE), "");
        assertThat(verify().findings()).singleElement().asString().contains("empty file");

        Files.writeString(folder.resolve(Store.FILE), "row,col\n".repeat(100));
        assertThat(verify().findings()).singleElement().asString().contains("damaged");
    }

    /** Heads stand in signed reports, so the formula must never change. */
    @Test
    void aHashIsAsTheManualSays(@TempDir Path own) {
        try (Store store = Store.open(own)) {
            store.write(new Line(
                    Instant.parse("2026-03-01T06:00:00Z"), "Željka", Provenance.REAL, new Entry.Warned("hot")));
        }
        String hashed = "\0".repeat(32) + "1:1" + "20:2026-03-01T06:00:00Z" + "7:Željka" + "4:real" + "0:" + "6:warned"
                + "17:{\"warning\":\"hot\"}" + "0:" + "0:";

        assertThat(Verification.of(own, List.of()).head())
                .hasToString("1:" + HexFormat.of().formatHex(Chain.sha256().digest(hashed.getBytes(UTF_8))));
    }

    private Verification verify(ChainHead... earlier) {
        return Verification.of(folder, List.of(earlier));
    }

    private void tamper(String sql) throws SQLException {
        try (Connection db = Sqlite.connect(folder.resolve(Store.FILE), false, 0)) {
            Sqlite.execute(db, "PRAGMA synchronous = OFF");
            for (String table : List.of("lines", "frames", "chain")) {
                Sqlite.execute(db, "DROP TRIGGER @_no_update; DROP TRIGGER @_no_delete".replace("@", table));
            }
            Sqlite.execute(db, sql);
        }
    }
}
