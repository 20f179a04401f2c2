package guidetube.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Shift;
import guidetube.journal.Totals;
import guidetube.journal.Visit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A data folder of schema version 1, with the reports that it gave then. Never regenerate it: it stands for the folders
 * in users' archives. It holds a simulated scan, followed by lines of each kind that a clean scan does not write.
 */
class ReleasedJournalTest {
    private static final int LINES = 51;

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFolder() throws IOException {
        try (InputStream journal = released(Store.FILE)) {
            Files.copy(journal, folder.resolve(Store.FILE));
        }
    }

    @Test
    void everyLineAndFrameCanBeRead() throws IOException {
        try (Records records = Records.open(folder)) {
            List<NumberedLine> lines = records.lines(0, Integer.MAX_VALUE);
            assertThat(lines).hasSize(LINES);
            assertThat(lines.stream().map(NumberedLine::kind).distinct())
                    .containsExactlyInAnyOrder(
                            "job-opened",
                            "retests-added",
                            "tube-skipped",
                            "calibrated",
                            "visit-started",
                            "visit-ended",
                            "position-checked",
                            "faulted",
                            "override-granted",
                            "operator-acted",
                            "warned");
            Job job = records.ledger().job().orElseThrow();
            assertThat(job.opened().sheet().tubes()).hasSize(51);
            assertThat(job.totals()).isEqualTo(new Totals(16, 10, 1, 5, 4, 1, 10, 15));
            for (Visit visit : job.visits()) {
                if (visit.evidence().measuredDeg() != null) {
                    byte[] jpeg = records.frame(visit.number()).orElseThrow().jpeg();
                    assertThat(ImageIO.read(new ByteArrayInputStream(jpeg)).getWidth())
                            .isEqualTo(320);
                }
            }
        }
    }

    @Test
    void itsReportsStillSayWhatTheySaid() throws IOException {
        Report report = Report.of(folder);

        assertSays(report, false, "tubes.csv");
        assertSays(report, true, "visits.csv");
        for (ReportFormat format : ReportFormat.values()) {
            Path file = folder.resolve(report.fileName(format, false));
            report.save(format, false, file);
            assertThat(file).isNotEmptyFile();
        }
    }

    @Test
    void workCanGoOnInIt() throws Exception {
        StoreTest.write(folder, new Shift().then(new Entry.OperatorActed("years later")));

        try (Records records = Records.open(folder)) {
            assertThat(records.lastSeq()).isEqualTo(LINES + 1);
            assertSays(records.report(), true, "visits.csv");
        }
    }

    @Test
    void migratingKeepsACopyThatTheOlderGuidetubeCanOpen() throws Exception {
        Store.open(folder).close();

        Path copy = folder.resolve("journal.sqlite-schema-1");
        try (Connection db = Sqlite.connect(copy, true, 0)) {
            assertThat(new Schema(Schema.CURRENT.scripts().subList(0, 1)).versionOf(db, copy))
                    .isEqualTo(1);
            assertThat(Sqlite.number(db, "SELECT count(*) FROM lines")).isEqualTo(LINES);
        }
    }

    @Test
    void migratingChainsItToTheHeadThatItsReportsHadAlreadyGiven() {
        Verification before = Verification.of(folder, List.of());
        assertThat(before.warnings()).singleElement().asString().contains("no chain yet");
        assertThat(before.chained()).isFalse();

        Store.open(folder).close();

        Verification after = Verification.of(folder, List.of(before.head()));
        assertThat(after.findings()).isEmpty();
        assertThat(after.warnings()).isEmpty();
        assertThat(after.chained()).isTrue();
        assertThat(after.head().seq()).isEqualTo(LINES);
    }

    @Test
    void itsBackupKeepsTheSchemaThatTheOlderGuidetubeReads(@TempDir Path restored) {
        Backup.save(folder, folder.resolve("backup.zip"));

        assertThat(Restore.from(folder.resolve("backup.zip"), restored)
                        .verification()
                        .passed())
                .isTrue();
        try (Records records = Records.open(restored)) {
            assertThat(records.storedVersion()).isEqualTo(1);
        }
    }

    /** Columns may have been added since. */
    private static void assertSays(Report report, boolean visits, String then) throws IOException {
        var now = new ByteArrayOutputStream();
        report.write(ReportFormat.CSV, visits, now);
        try (InputStream expected = released(then)) {
            assertThat(rows(now.toByteArray()))
                    .zipSatisfy(
                            rows(expected.readAllBytes()),
                            (row, old) -> assertThat(row).containsAllEntriesOf(old));
        }
    }

    private static List<Map<String, String>> rows(byte[] text) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(new String(text, UTF_8))) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private static InputStream released(String name) {
        return Objects.requireNonNull(ReleasedJournalTest.class.getResourceAsStream("/records/version-1/" + name));
    }
}
