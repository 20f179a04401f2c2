package guidetube.records;

import static guidetube.journal.Shift.EVIDENCE;
import static guidetube.journal.Shift.listed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.cli.Run;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import guidetube.journal.TubeStatus;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path folder;

    @Test
    void everyKindOfEntryComesBackAsItWasWritten() throws Exception {
        Shift shift = new Shift()
                .calibrate(1, Double.NaN)
                .calibrate(2, 0.1 + 0.2)
                .open(1, 2, 3)
                .check(true)
                .by("noćna smjena'); DROP TABLE lines;--")
                .with(Provenance.DRY_RUN)
                .start(new Evidence(-30, -30.1, null, null, 2, "camera"), Frame.NONE, listed(1, 2))
                .end(Outcome.COMPLETE, Outcome.RESTRICTED)
                .retest(2)
                .skip(3)
                .then(new Entry.Faulted("link-lost", "no answer", "check the cable"))
                .then(new Entry.OverrideGranted("camera", "shift lead", "lens \"fogged\"\n", 7.5, List.of(1L, 2L)))
                .then(new Entry.ContinuityLost("the tool was released"))
                .then(new Entry.GripFailed(new TubeId(3, 4)))
                .then(new Entry.HoldsForgotten())
                .then(new Entry.OperatorActed("probes clear 🔧"))
                .then(new Entry.OperatorActed("Swing to 170.00°", Entry.OperatorActed.Stage.DECLINED, "too far"))
                .then(new Entry.Started(
                        "1.0", "abc1234", Map.of("work.load_nm", "4.0"), Map.of("camera.yml", "a: 1\n")))
                .then(new Entry.PeerChanged("manipulator", "ZR-100", false, "moving"))
                .then(new Entry.ManipulatorMove(Entry.ManipulatorMove.Stage.ARRIVED, true, Shift.tube(3), 270))
                .then(new Entry.ShutDown("out of memory"))
                .then(new Entry.Warned("the clock jumped"))
                .open("cold", Shift.sheet("A", "cold"), List.of(Shift.bobbin(1)), true)
                .fit(Guide.PRIMARY, "bobbin", "B-1")
                .openGroup(Guide.PRIMARY)
                .examine(Guide.PRIMARY, Shift.bobbin(1), Outcome.COMPLETE, "TEC 03H")
                .endGroup(Guide.PRIMARY, CalibrationGroup.State.NEVER_CLOSED)
                .then(new Entry.TubeSkipped(Shift.bobbin(1).examination(), "dented"))
                .then(new Entry.RetestCancelled(Shift.plusPoint(2).examination(), "typo"))
                .then(new Entry.SheetRevised(Shift.sheet("A", "cold"), "new plugs"))
                .then(new Entry.PlugMarked(Shift.tube(3), true, "wear"))
                .then(new Entry.GuidesChosen(Guide.SECONDARY))
                .then(new Entry.GuidesChosen(null))
                .then(new Entry.JobClosed(2, true, "wrong list"))
                .then(new Entry.JobResumed(1));
        Path awkward = folder.resolve("new folder?mode=ro#100%");
        write(awkward, shift);

        try (Records records = Records.open(awkward)) {
            List<Line> read =
                    records.lines(0, 100).stream().map(NumberedLine::line).toList();
            assertThat(read)
                    .usingRecursiveComparison()
                    .withComparatorForType(Double::compare, Double.class)
                    .isEqualTo(shift.lines());
            assertThat(read.stream().<Class<?>>map(line -> line.entry().getClass()))
                    .containsAll(Arrays.asList(Entry.class.getPermittedSubclasses()));
            assertThat(records.lines(3, 2)).extracting(NumberedLine::seq).containsExactly(4L, 5L);
            assertThat(records.lastSeq()).isEqualTo(read.size());
        }
        try (Store store = Store.open(awkward)) {
            assertThat(store.ledger().job().orElseThrow().tubes())
                    .isEqualTo(shift.job().tubes());
        }
    }

    @Test
    void theVisitsOfAShotShareOneFrame() throws Exception {
        var first = new Frame(new byte[] {1, 2});
        var second = new Frame(new byte[] {3});
        write(
                folder,
                new Shift()
                        .open(1, 2, 3, 4)
                        .start(EVIDENCE, first, listed(1, 2))
                        .start(3)
                        .start(EVIDENCE, second, listed(4)));

        try (Records records = Records.open(folder)) {
            assertThat(Stream.of(1, 2, 3, 4, 5)
                            .map(visit -> records.frame(visit).orElse(Frame.NONE)))
                    .containsExactly(first, first, Frame.NONE, second, Frame.NONE);
        }
        assertThat(query("SELECT count(*) FROM frames")).isEqualTo(2);
    }

    @Test
    void theDatabaseItselfRefusesToRewriteHistory() throws Exception {
        write(folder, new Shift().open(1).start(EVIDENCE, new Frame(new byte[1]), listed(1)));

        for (String table : List.of("lines", "frames", "openings", "chain")) {
            for (String change :
                    List.of("DELETE FROM @", "UPDATE @ SET rowid = rowid + 9", "REPLACE INTO @ SELECT * FROM @")) {
                assertThatThrownBy(() -> execute(change.replace("@", table))).hasMessageContaining("append-only");
            }
        }
    }

    @Test
    void aFullDiskTakesNoneOfABatchAndAllOfItOnceThereIsRoom() throws Exception {
        List<Line> lines = new Shift()
                .open(1)
                .start(EVIDENCE, new Frame(new byte[100_000]), listed(1))
                .lines();
        try (Store store = Store.open(folder)) {
            Sqlite.number(store.connection(), "PRAGMA max_page_count = 20");
            assertThatThrownBy(() -> store.append(lines).get())
                    .cause()
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("the disk is full");
            assertThat(store.ledger().job()).isEmpty();

            Sqlite.number(store.connection(), "PRAGMA max_page_count = 1000");
            store.append(lines).get();
            assertThat(store.ledger().lastVisit()).isEqualTo(1);
            assertThat(Sqlite.number(store.connection(), "PRAGMA synchronous"))
                    .as("each commit is synced")
                    .isEqualTo(2);
        }
    }

    @Test
    void aFolderHasOneDriverHoweverOftenReadersLook() throws Exception {
        try (Store store = Store.open(folder)) {
            store.append(new Shift().open(1).lines()).get();
            assertThat(Report.of(folder).job().totals().listed()).isEqualTo(1);

            assertThatThrownBy(() -> Store.open(folder))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("another guidetube is already using");
        }
        Store.open(folder).close();
    }

    @Test
    void aDriverStopsWritingWhenItsFilesAreDeleted() throws Exception {
        List<Line> lines = new Shift().open(1).lines();
        try (Store first = Store.open(folder)) {
            Files.delete(folder.resolve(DriverLock.FILE));
            try (Store second = Store.open(folder)) {
                assertThatThrownBy(() -> first.append(lines).get()).hasMessageContaining("taken the folder over");
                Files.delete(folder.resolve(Store.FILE));
                assertThatThrownBy(() -> second.append(lines).get()).hasMessageContaining("moved or deleted");
            }
        }
    }

    @Test
    void aReadOnlyCopyTakenDuringAScanIsReadWhole(@TempDir Path copy) throws Exception {
        try (Store store = Store.open(folder)) {
            store.append(new Shift().open(1, 2).run(1).lines()).get();
            for (String part : List.of(Store.FILE, Store.FILE + "-wal")) {
                Files.copy(folder.resolve(part), copy.resolve(part)).toFile().setReadOnly();
            }
        }
        // Permissions do not bind root, so SQLite is also denied the name of its index.
        Files.createSymbolicLink(copy.resolve(Store.FILE + "-shm"), copy.resolve("nowhere/shm"));
        copy.toFile().setReadOnly();

        assertThat(Report.of(copy).job().totals().complete()).isEqualTo(1);
        assertThat(Backup.save(copy, folder.resolve("backup.zip")))
                .isEqualTo(Verification.of(folder, List.of()).head());
    }

    @Test
    void aLogTornAtAnyPointByAPowerCutKeepsWholeBatches(@TempDir Path copy) throws Exception {
        List<Line> lines = new Shift()
                .open(1, 2)
                .start(EVIDENCE, new Frame(new byte[9000]), listed(1, 2))
                .end(Outcome.COMPLETE, Outcome.COMPLETE)
                .lines();
        Path log = folder.resolve(Store.FILE + "-wal");
        try (Store store = Store.open(folder)) {
            store.append(lines.subList(0, 1)).get();
            long opened = Files.size(log);
            store.append(lines.subList(1, 3)).get();
            long started = Files.size(log);
            store.append(lines.subList(3, 5)).get();
            byte[] whole = Files.readAllBytes(log);

            for (int length = whole.length; length >= opened; length -= 2111) {
                Path cut = Files.createDirectory(copy.resolve("cut-" + length));
                Files.copy(folder.resolve(Store.FILE), cut.resolve(Store.FILE));
                Files.write(cut.resolve(log.getFileName()), Arrays.copyOf(whole, length));
                try (Store recovered = Store.open(cut)) {
                    var totals = recovered.ledger().job().orElseThrow().totals();
                    assertThat(totals.visits()).isEqualTo(length >= started ? 2 : 0);
                    assertThat(totals.complete()).isEqualTo(length == whole.length ? 2 : 0);
                }
            }
        }
    }

    @Test
    void anotherProcessIsRefused(@TempDir Path scratch) throws Exception {
        try (Store store = Store.open(folder)) {
            store.append(new Shift().open(1).start(1).lines()).get();
            assertThat(Report.of(folder).verdict())
                    .as("a reader in the driver's process must not free the lock")
                    .isNotEmpty();

            assertThat(output(scratch, "scan", "--resume", "--data", folder))
                    .contains("another guidetube is already using");
        }
    }

    @Test
    void anOlderJournalIsMigratedByADriverAndLeftAloneByAReader() throws Exception {
        write(folder, new Shift().open(1).run(1));
        Schema next = after("ALTER TABLE lines ADD COLUMN station TEXT");

        try (Records records = Records.open(folder, next)) {
            assertThat(records.ledger().lastVisit()).isEqualTo(1);
        }
        assertThat(query("PRAGMA user_version")).isEqualTo(Schema.CURRENT.version());
        try (Store store = Store.open(folder, next)) {
            assertThat(store.ledger().lastVisit()).isEqualTo(1);
        }
        assertThat(query("SELECT count(*) FROM lines WHERE station IS NULL")).isEqualTo(3);
        assertRefused("has schema version " + next.version());
    }

    @Test
    void anOlderJournalIsReadWhileItsOwnGuidetubeWritesToIt() throws Exception {
        try (Store store = Store.open(folder)) {
            store.append(new Shift().open(1, 2).run(1).start(2).lines()).get();

            try (Records records = Records.open(folder, after("ALTER TABLE lines ADD COLUMN station TEXT"))) {
                Report report = records.report();
                assertThat(report.visits())
                        .extracting(report::status)
                        .containsExactly(TubeStatus.COMPLETE, TubeStatus.RUNNING);
            }
        }
    }

    @Test
    void nothingIsMigratedUnlessACopyCanBeKept() throws Exception {
        write(folder, new Shift().open(1));
        Files.createDirectories(folder.resolve(Store.FILE + "-schema-" + Schema.CURRENT.version() + "/in the way"));

        assertThatThrownBy(() -> Store.open(folder, after("CREATE TABLE more (things)")))
                .isInstanceOf(BadInputException.class);
        assertThat(query("PRAGMA user_version")).isEqualTo(Schema.CURRENT.version());
    }

    @Test
    void aMigrationThatFailsChangesNothing() throws Exception {
        write(folder, new Shift().open(1));

        assertThatThrownBy(() -> Store.open(folder, after("CREATE TABLE half (way); nonsense")))
                .isInstanceOf(BadInputException.class);

        assertThat(query("SELECT count(*) FROM sqlite_master WHERE name = 'half'"))
                .isZero();
        Store.open(folder).close();
    }

    @Test
    void otherFilesAreRefusedUntouched() throws Exception {
        execute("CREATE TABLE recipes (name)");
        assertRefused("another program's database");

        Files.writeString(folder.resolve(Store.FILE), "row,col\n".repeat(100));
        assertRefused("damaged, or is not a journal");

        assertThatThrownBy(() -> Store.open(folder.resolve(Store.FILE)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a file, not a folder");
    }

    @Test
    void aMissingOrGarbledLineIsNamedAndNeverSkipped() throws Exception {
        write(folder, new Shift().open(1).run(1).check(false).check(true));

        execute("DROP TRIGGER lines_no_delete; DELETE FROM lines WHERE seq = 4");
        assertThatThrownBy(() -> Report.of(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 4 (it is missing)");

        execute(
                "INSERT INTO lines SELECT 4, time, operator, provenance, kind, '{}', NULL, job FROM lines WHERE seq = 5");
        assertThatThrownBy(() -> Report.of(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 4 ('passed' is missing");
    }

    @Test
    void plainSqlShowsEachVisitOnceWithItsOutcomeAndCheck() throws Exception {
        Shift shift = new Shift()
                .open(1, 2, 3)
                .run(1)
                .check(true)
                .run(2)
                .check(false)
                .start(3)
                .open(1, 4)
                .check(true)
                .run(4)
                .then(new Entry.ContinuityLost("the tool was released"))
                .check(true);
        try (Store store = Store.open(folder)) {
            for (Line line : shift.lines()) {
                store.append(List.of(line, line)).get();
            }
        }

        assertThat(query("""
                SELECT group_concat(col || ' ' || coalesce(outcome, '-') || ' ' || coalesce(check_passed, '-'), ', ')
                    = '1 complete 1, 2 complete 0, 3 - 1, 4 complete -' FROM visits""")).isEqualTo(1);
    }

    static void write(Path folder, Shift shift) throws Exception {
        try (Store store = Store.open(folder)) {
            store.append(shift.lines()).get();
        }
    }

    private static String output(Path scratch, Object... command) throws IOException {
        Process process =
                Run.process(scratch, command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static Schema after(String script) {
        return new Schema(Stream.concat(Schema.CURRENT.scripts().stream(), Stream.of(script))
                .toList());
    }

    private void assertRefused(String message) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(Store.FILE));
        assertThatThrownBy(() -> Store.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> Records.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(folder.resolve(Store.FILE)).hasBinaryContent(before);
    }

    private long query(String sql) throws SQLException {
        try (Connection db = Sqlite.connect(folder.resolve(Store.FILE), true, 0)) {
            return Sqlite.number(db, sql);
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection db = Sqlite.connect(folder.resolve(Store.FILE), false, 0)) {
            Sqlite.execute(db, sql);
        }
    }
}
