package guidetube.records;

import static guidetube.journal.Shift.listed;
import static guidetube.journal.Shift.tube;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tubesheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @TempDir
    Path folder;

    private static Shift troubled() {
        return new Shift()
                .calibrate(1, 0.2)
                .open(6, 5, 4, 3, 2, 1)
                .check(true)
                .start(1, 3)
                .end(Outcome.COMPLETE, Outcome.RESTRICTED)
                .check(true)
                .run(2)
                .check(false)
                .check(true)
                .start(new Evidence(-30, -30.01, null, null, 1, "camera, by shift lead"), Frame.NONE, listed(2))
                .end(Outcome.COMPLETE)
                .skip(4)
                .start(5);
    }

    @Test
    void csvHasALineForEachTubeOrForEachAttempt() throws Exception {
        Report report = report(troubled());

        assertThat(columns(
                        report,
                        false,
                        "col",
                        "guide",
                        "status",
                        "target_deg",
                        "measured_deg",
                        "error_deg",
                        "attempts",
                        "next_check"))
                .containsExactly(
                        "1|primary|complete|30.0000|30.0200|0.0200|1|passed",
                        "2|primary|complete|-30.0000|||2|none",
                        "3|secondary|restricted|30.0000|30.0200|0.0200|1|passed",
                        "4||skipped||||0|",
                        "5|primary|interrupted|30.0000|30.0200|0.0200|1|none",
                        "6||waiting||||0|");
        assertThat(columns(report, true, "visit", "col", "status", "outcome", "next_check"))
                .containsExactly(
                        "1|1|complete|complete|passed",
                        "2|3|restricted|restricted|passed",
                        "3|2|suspect|complete|failed",
                        "4|2|complete|complete|none",
                        "5|5|interrupted||none");
    }

    @Test
    void theOtherFormatsKeepTheSameBooks() throws Exception {
        Report report = report(troubled());
        String books = "6 listed = 2 complete + 1 excused + 3 open";

        JsonNode json = new ObjectMapper().readTree(bytes(report, ReportFormat.JSON));
        assertThat(json.get("verdict").asText()).startsWith("This leg is NOT finished. " + books);
        assertThat(json.get("tubes").findValuesAsText("status")).isEqualTo(columns(report, false, "status"));
        assertThat(json.get("measured_shots").asInt())
                .as("a pair is one measurement")
                .isEqualTo(3);
        assertThat(json.get("error_rms_deg").asDouble()).isEqualTo(0.02);
        assertThat(json.at("/position_checks/2/suspect_visits").asInt()).isEqualTo(1);
        assertThat(json.at("/calibrations/0/value").asDouble()).isEqualTo(0.2);

        assertThat(sheet(report, "summary").get(0).getCellText(0)).contains(books);
        assertThat(sheet(report, "tubes").stream().skip(1).map(row -> row.getCellText(3)))
                .isEqualTo(columns(report, false, "status"));
        assertThat(sheet(report, "visits").get(1).getCell(5).asNumber()).isEqualByComparingTo("30");

        assertThat(text(report, ReportFormat.HTML))
                .contains(
                        "<h1>This leg is NOT finished.</h1><p>" + books,
                        "R1C2, visit 3; now complete",
                        "stopped at the third support",
                        "to be plugged",
                        "camera, by shift lead",
                        "one column out",
                        "Backlash",
                        "<title>R1C20 plugged</title>",
                        "<title>R1C5 interrupted</title>")
                .doesNotContain("://", "<script", "src=", "SIMULATED");
    }

    @Test
    void aZeroTrimIsReportedUnderTheCalibrationThatItAmends() throws Exception {
        Shift shift = new Shift().calibrate(1, 0.2).open(1);
        var trim = shift.ledger().calibrations().get(0).trimmed("Net zero trim", -0.2, 0.5);
        shift.then(new Entry.Calibrated(trim)).run(1);

        assertThat(text(report(shift), ReportFormat.HTML))
                .contains("Calibration 1 was trimmed", "Net zero trim: -0.2")
                .containsOnlyOnce("<h3>Calibration");
    }

    @Test
    void theFirstLineSaysWhetherTheLegIsFinished() throws Exception {
        Shift shift = new Shift().open(1).run(1);
        assertThat(report(shift).verdict())
                .startsWith("This leg is NOT finished.")
                .endsWith("no good position check follows the last 1 shot.");
        assertThat(report(shift.check(true)).verdict()).startsWith("This leg is finished.");
    }

    @ParameterizedTest
    @CsvSource({"SIMULATED, simulated, SIMULATED", "DRY_RUN, dry-run, DRY RUN"})
    void aRehearsalIsMarkedEverywhereAndNeverFinishesTheLeg(Provenance provenance, String word, String mark)
            throws Exception {
        Report report = report(new Shift()
                .with(provenance)
                .calibrate(1, 0.2)
                .open(1, 2)
                .run(1)
                .skip(2)
                .check(true));

        assertThat(columns(report, false, "provenance")).containsExactly(word, word);
        assertThat(columns(report, true, "provenance")).containsExactly(word);
        JsonNode json = new ObjectMapper().readTree(bytes(report, ReportFormat.JSON));
        assertThat(json.findValuesAsText("provenance")).containsOnly(word);
        assertThat(json.get("job_finished").asBoolean()).isTrue();
        assertThat(json.get("leg_finished").asBoolean()).isFalse();
        assertThat(sheet(report, "summary").get(0).getCellText(0)).startsWith(mark);
        for (String name : List.of("tubes", "visits", "position_checks", "calibrations", "log")) {
            assertThat(sheet(report, name).stream().skip(1))
                    .isNotEmpty()
                    .allMatch(row -> row.stream()
                            .anyMatch(cell -> cell != null && cell.getText().equals(word)));
        }
        assertThat(text(report, ReportFormat.HTML))
                .contains("<h1>" + mark, mark + "</div>")
                .doesNotContain("leg is finished");
        assertThat(report.fileName(ReportFormat.CSV, true))
                .isEqualTo(mark.replace(' ', '-') + "-job-1-bobbin-visits.csv");
    }

    @Test
    void aVisitIsRunningOnlyWhileTheProcessThatBeganItLives() throws Exception {
        Shift shift = new Shift().open(1, 2, 3).start(1);
        try (Store store = Store.open(folder)) {
            store.append(shift.lines()).get();
            assertThat(columns(Report.of(folder), false, "status")).containsExactly("running", "waiting", "waiting");
        }
        assertThat(columns(Report.of(folder), true, "status")).containsExactly("interrupted");
        try (Store store = Store.open(folder)) {
            assertThat(columns(Report.of(folder), true, "status")).containsExactly("interrupted");
            store.append(shift.start(2, 3).lines().subList(2, 4)).get();
            assertThat(columns(Report.of(folder), false, "status"))
                    .containsExactly("interrupted", "running", "running");
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        String hostile = "=1+1 <img onerror='x'> \"Čađa\" %s\r\n../;@SUM(A1)";
        Report report = report(new Shift()
                .by(hostile)
                .open(
                        hostile,
                        new Tubesheet(hostile, Shift.sheet().tubes()),
                        List.of(new ListedTube(tube(1), hostile, "-2", "\0" + "x".repeat(40_000))),
                        true)
                .then(new Entry.TubeSkipped(tube(1), hostile))
                .then(new Entry.Faulted(hostile, hostile, hostile))
                .calibrate(1, Double.NaN)
                .check(true));

        assertThat(columns(report, false, "probe", "extent"))
                .containsExactly("'" + hostile.replace(";@", ";'@") + "|'-2");
        assertThat(text(report, ReportFormat.HTML))
                .doesNotContain("<img")
                .contains("&lt;img onerror=&#39;x&#39;&gt; &quot;Čađa&quot; %s");
        assertThat(new ObjectMapper()
                        .readTree(bytes(report, ReportFormat.JSON))
                        .at("/tubes/0/probe")
                        .asText())
                .isEqualTo(hostile);
        List<Cell> cells = sheet(report, "tubes").get(1).stream()
                .filter(cell -> cell != null)
                .toList();
        assertThat(cells)
                .noneMatch(cell ->
                        cell.getType() == CellType.FORMULA || cell.getText().length() > 32_767)
                .anyMatch(cell -> cell.getText().startsWith("=1+1 <img"));
        assertThat(report.fileName(ReportFormat.HTML, false)).matches("[A-Za-z0-9-]+\\.html");
    }

    @Test
    void aJobWithNothingDoneYetReportsInEveryFormat() throws Exception {
        Report report = report(new Shift().open(1));

        assertThat(columns(report, true, "row")).isEmpty();
        assertThat(sheet(report, "visits")).hasSize(1);
        assertThat(new ObjectMapper()
                        .readTree(bytes(report, ReportFormat.JSON))
                        .get("error_rms_deg")
                        .isNull())
                .isTrue();
        assertThat(text(report, ReportFormat.HTML)).contains("never tried (1)").doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-02T06:00:00Z",
        "2026-12-31T23:59:59.120Z",
        "1969-01-01T00:01:00.000000001Z",
        "+12026-01-01T00:00:07Z"
    })
    void timesAreReadAndWrittenAsTheJdkWould(String text) {
        Instant time = Instant.parse(text);

        assertThat(Timestamps.parse(text)).isEqualTo(time);
        assertThat(Timestamps.toSeconds(time))
                .isEqualTo(time.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    /** Writing a shift again only repeats its earlier lines. */
    private Report report(Shift shift) throws Exception {
        StoreTest.write(folder, shift);
        return Report.of(folder);
    }

    private static List<String> columns(Report report, boolean visits, String... names) throws IOException {
        var out = new ByteArrayOutputStream();
        report.write(ReportFormat.CSV, visits, out);
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(out.toString(UTF_8))) {
            return csv.stream()
                    .map(line -> String.join(
                            "|", List.of(names).stream().map(line::getField).toList()))
                    .toList();
        }
    }

    private static List<Row> sheet(Report report, String name) throws IOException {
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes(report, ReportFormat.XLSX)))) {
            return book.findSheet(name).orElseThrow().read();
        }
    }

    private static String text(Report report, ReportFormat format) throws IOException {
        return new String(bytes(report, format), UTF_8);
    }

    private static byte[] bytes(Report report, ReportFormat format) throws IOException {
        var out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("the stream is the caller's to close");
            }
        };
        report.write(format, false, out);
        return out.toByteArray();
    }
}
