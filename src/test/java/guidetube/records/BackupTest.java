package guidetube.records;

import static guidetube.journal.Shift.EVIDENCE;
import static guidetube.journal.Shift.listed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.journal.Entry;
import guidetube.journal.Frame;
import guidetube.journal.Shift;
import guidetube.journal.TubeStatus;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final Frame FRAME = new Frame(new byte[] {1, 2, 3});

    @TempDir
    static Path site;

    private static Path backup;
    private static ChainHead head;

    @TempDir
    Path desk;

    /** In mid-visit, while the lines are in the write-ahead log alone. */
    @BeforeAll
    static void backUpDuringAScan() throws Exception {
        backup = site.resolve("backup.zip");
        Path data = site.resolve("data");
        try (Store store = Store.open(data)) {
            Files.writeString(data.resolve("uploaded-gauge.csv"), "the table");
            store.append(new Shift()
                            .then(new Entry.Started(
                                    "1.0", "abc", Map.of("work.load_nm", "4.0"), Map.of("camera.yml", "the lens")))
                            .calibrate(1, 0.2)
                            .open(1, 2)
                            .run(1)
                            .start(EVIDENCE, FRAME, listed(2))
                            .lines())
                    .get();
            head = Backup.save(data, backup);
        }
    }

    @Test
    void aBackupFromMidScanRestoresWholeAndVerifies() {
        Verification restored = Restore.from(backup, desk).verification();

        assertThat(restored.findings()).isEmpty();
        assertThat(restored.head()).isEqualTo(head);
        assertThat(desk.resolve("uploaded-gauge.csv")).hasContent("the table");
        assertThat(desk.resolve("configuration/settings.toml")).hasContent("work.load_nm = 4.0");
        assertThat(desk.resolve("configuration/camera.yml")).hasContent("the lens");
        try (Records records = Records.open(desk)) {
            Report report = records.report();
            assertThat(report.visits())
                    .extracting(report::status)
                    .containsExactly(TubeStatus.COMPLETE, TubeStatus.INTERRUPTED);
            assertThat(records.frame(2)).contains(FRAME);
            assertThat(records.ledger().calibrations()).hasSize(1);
        }
    }

    @Test
    void restoreOverwritesNothing() throws IOException {
        for (String name : new String[] {Store.FILE, Store.FILE + "-wal", "uploaded-gauge.csv"}) {
            Path there = Files.writeString(desk.resolve(name), "today's work");

            assertThatThrownBy(() -> Restore.from(backup, desk))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("already holds " + name + ", and restore never overwrites records");
            assertThat(there).hasContent("today's work");
            Files.delete(there);
            assertThat(desk).isEmptyDirectory();
        }
    }

    @Test
    void backupReplacesOnlyAnEarlierBackup() throws IOException {
        Path file = Files.copy(backup, desk.resolve("latest.zip"));
        assertThat(Backup.save(site.resolve("data"), file)).isEqualTo(head);

        Files.writeString(file, "row,col");
        assertThatThrownBy(() -> Backup.save(site.resolve("data"), file)).hasMessageContaining("is not a backup");
        assertThat(file).hasContent("row,col");
    }

    @Test
    void aDamagedOrForeignFileIsRefusedAndLeavesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        assertRefused(file(Arrays.copyOf(whole, whole.length / 2)), "is cut short");
        assertRefused(file(new byte[0]), "is not a guidetube backup");
        assertRefused(site.resolve("data").resolve(Store.FILE), "is not a guidetube backup");
        assertRefused(desk.resolve("none.zip"), "there is no such file");
        whole[200] ^= 1;
        assertRefused(file(whole), "is a damaged backup");

        assertRefused(
                edited("uploaded-gauge.csv", text -> "one table"), "uploaded-gauge.csv does not match its checksum");
        assertRefused(edited("uploaded-gauge.csv", text -> ""), "uploaded-gauge.csv is missing");
        assertRefused(edited(BackupManifest.ENTRY, text -> ""), "a zip file, but not a guidetube backup");
        assertRefused(
                edited(BackupManifest.ENTRY, text -> text.replace("\"version\" : 1", "\"version\" : 2")),
                "use a newer guidetube");
        assertRefused(
                edited(BackupManifest.ENTRY, text -> text.replace("configuration/camera", "../camera")),
                "which no backup holds");
    }

    @Test
    void aJournalThatWasChangedBeforeItsBackupIsRestoredAndSaidToBeChanged() throws Exception {
        Restore.from(backup, desk);
        try (Connection db = Sqlite.connect(desk.resolve(Store.FILE), false, 0)) {
            Sqlite.execute(db, "DROP TRIGGER lines_no_update; UPDATE lines SET operator = 'Chief' WHERE seq = 3");
        }
        Backup.save(desk, desk.resolve("changed.zip"));

        assertThat(Restore.from(desk.resolve("changed.zip"), desk.resolve("again"))
                        .verification()
                        .findings())
                .singleElement()
                .asString()
                .startsWith("Line 3 ");
    }

    private void assertRefused(Path file, String message) throws IOException {
        Path folder = Files.createTempDirectory(desk, "data");
        assertThatThrownBy(() -> Restore.from(file, folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(folder).isEmptyDirectory();
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(desk.resolve("given.zip"), content);
    }

    /** The backup with one entry changed, or removed if nothing is left of it. */
    private Path edited(String entry, UnaryOperator<String> change) throws IOException {
        Path file = file(Files.readAllBytes(backup));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String text = change.apply(Files.readString(zip.getPath(entry)));
            Files.delete(zip.getPath(entry));
            if (!text.isEmpty()) {
                Files.writeString(zip.getPath(entry), text);
            }
        }
        return file;
    }
}
