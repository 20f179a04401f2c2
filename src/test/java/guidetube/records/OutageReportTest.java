package guidetube.records;

import static guidetube.journal.Shift.bobbin;
import static guidetube.journal.Shift.plusPoint;
import static guidetube.tool.Guide.PRIMARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.OutageHeader;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import guidetube.journal.WorkedOutage;
import guidetube.tubesheet.ListedTube;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutageReportTest {
    @TempDir
    Path folder;

    private int tools;

    @Test
    void theWorkedOutageBalancesByLegAndProbeType() throws Exception {
        OutageReport report = report(WorkedOutage.after(9));
        JsonNode json = json(report);

        assertThat(report.verdict())
                .isEqualTo("This outage is finished. 59 planned = 57 complete + 2 excused + 0 open.");
        assertThat(rows(json, "coverage", "generator", "leg", "probe", "planned", "complete", "excused", "open"))
                .containsExactly("A hot bobbin 40 38 2 0", "A hot +Point 7 7 0 0", "A cold bobbin 12 12 0 0");
        assertThat(rows(json, "groups", "state", "visits"))
                .containsExactly(
                        "closed 10", "closed 10", "closed 5", "failed 5", "closed 13", "closed 13", "closed 7");
        assertThat(rows(json, "probes", "probe_serial", "visits", "complete"))
                .containsExactly("B-1 28 27", "B-2 15 10", "B-3 13 13", "P-1 7 7");
        assertThat(json.get("plant").asText()).isEqualTo("Riverside");
    }

    @Test
    void thePageHasAMapOfEachLegAndKeepsUsersTextAsText() throws Exception {
        Shift shift = WorkedOutage.after(7)
                .then(new Entry.OverrideGranted("camera", "lead", "<b>fog</b>", 5))
                .check(false);
        String page = text(report(shift), ReportFormat.HTML);

        assertThat(page)
                .contains(
                        "NOT finished",
                        "2R19",
                        "id=\"leg0-suspect\"",
                        "id=\"leg1-suspect\"",
                        "excused by day shift",
                        "&lt;b&gt;fog",
                        "0 passed and 1 failed")
                .doesNotContain("<b>fog", ">skipped");
    }

    @Test
    void anExaminationThatTwoToolsListCountsOnce() throws Exception {
        Shift one = open(bobbin(1), bobbin(2), bobbin(3)).examine(PRIMARY, bobbin(1));
        Shift other = open(bobbin(1), new ListedTube(Shift.tube(2), "Bobbin", "TEC-TEH", ""))
                .examine(PRIMARY, bobbin(2));

        assertThat(rows(json(report(one, other)), "examinations", "col", "status", "probe_used"))
                .containsExactly("1 complete probe not reported", "2 complete probe not reported", "3 waiting null");
    }

    @Test
    void aLaterJobCompletesWhatAClosedOneLeftOnlyWithTheSameProbeOverTheWholeExtent() throws Exception {
        Shift shift = open(bobbin(1), new ListedTube(Shift.tube(2), "bobbin", "TEH 03H", ""))
                .examine(PRIMARY, bobbin(1), Outcome.INCOMPLETE, "")
                .then(new Entry.JobClosed(1, false, "tool swap"))
                .open("next", Shift.sheet("A", "hot"), List.of(plusPoint(1), bobbin(2)), false)
                .examine(PRIMARY, plusPoint(1))
                .examine(PRIMARY, bobbin(2));

        assertThat(rows(json(report(shift)), "examinations", "col", "extent", "status", "job"))
                .containsExactly(
                        "1 TEH TEC incomplete 1",
                        "1 TSH-3 TSH+3 complete 2",
                        "2 TEH 03H complete 2",
                        "2 TEH TEC complete 2");
    }

    @Test
    void aRetestIsOwedUntilAVisitFollowsIt() throws Exception {
        Shift shift = open(bobbin(1))
                .examine(PRIMARY, bobbin(1))
                .open("next", Shift.sheet("A", "hot"), List.of(bobbin(1)), false)
                .retest(1);

        assertThat(report(shift).verdict()).contains("1 planned = 0 complete + 0 excused + 1 open");
        assertThat(report(shift.then(new Entry.JobResumed(1)).examine(PRIMARY, bobbin(1)))
                        .verdict())
                .contains("1 complete");
    }

    @Test
    void rehearsalsNeverCountBesideRealWork() throws Exception {
        Shift rehearsal = new Shift()
                .with(Provenance.DRY_RUN)
                .open("trial", Shift.sheet("A", "hot"), List.of(bobbin(1), bobbin(2)), false)
                .examine(PRIMARY, bobbin(1))
                .examine(PRIMARY, bobbin(2));

        assertThat(report(rehearsal, open(bobbin(1))).verdict())
                .contains("NOT finished", "1 planned = 0 complete", "1 job left out as rehearsal");
        assertThat(report(rehearsal).verdict())
                .startsWith("DRY RUN: not a real inspection")
                .contains("2 complete");
    }

    @Test
    void anAbandonedJobOwesOnlyWhatItTried() throws Exception {
        Shift shift = open(bobbin(1), bobbin(2))
                .examine(PRIMARY, bobbin(1), Outcome.INCOMPLETE, "")
                .then(new Entry.JobClosed(1, true, "wrong list"));

        assertThat(report(shift).verdict()).endsWith("1 planned = 0 complete + 0 excused + 1 open; 1 job abandoned.");
    }

    @Test
    void jobsOnSheetsWithNoIdentityAreJoinedOnlyIfTheirTitlesNameOneLeg() throws Exception {
        Shift shift = new Shift();
        for (String name : List.of("a.csv", "a.csv", "b.csv, generator B, hot leg", "c.csv, generator B, hot leg")) {
            shift.open(name, Shift.sheet(), Shift.listed(1), false);
        }

        assertThat(report(shift).verdict()).contains("3 planned");
    }

    @Test
    void closingAJobDoesNotExcuseItsLastPositionCheck() throws Exception {
        Shift shift = new Shift().open(1).run(1).then(new Entry.JobClosed(1, false, "done"));

        assertThat(report(shift).finished()).isFalse();
        assertThat(report(shift.check(true)).finished()).isTrue();
    }

    @Test
    void aFolderThatIsNamedTwiceIsRefused() {
        assertThatThrownBy(() -> OutageReport.of(List.of(folder, folder.resolve(".")), OutageHeader.NONE))
                .hasMessageContaining("named twice");
    }

    @Test
    void aJobsReportShowsItsProbesAndAGroupThatFailedWhileAnotherJobWasInHand() throws Exception {
        Shift shift = open(bobbin(1))
                .fit(PRIMARY, "bobbin", "B-7")
                .openGroup(PRIMARY)
                .examine(PRIMARY, bobbin(1))
                .open(2)
                .endGroup(PRIMARY, CalibrationGroup.State.FAILED)
                .then(new Entry.JobResumed(1));
        var out = new ByteArrayOutputStream();
        Report.of(stored(shift)).write(ReportFormat.JSON, false, out);
        JsonNode json = new ObjectMapper().readTree(out.toByteArray());

        assertThat(rows(json, "tubes", "status", "probe_serial", "group_number", "extent_covered", "leg"))
                .containsExactly("suspect B-7 1 TEH TEC hot");
        assertThat(rows(json, "groups", "state")).containsExactly("failed");
        assertThat(rows(json, "log", "text")).contains("Calibration group 1 failed");
    }

    private static Shift open(ListedTube... tubes) {
        return new Shift().open("hot", Shift.sheet("A", "hot"), List.of(tubes), false);
    }

    private Path stored(Shift shift) throws Exception {
        Path data = folder.resolve("tool-" + ++tools);
        try (Store store = Store.open(data)) {
            store.append(shift.lines()).get();
        }
        return data;
    }

    private OutageReport report(Shift... shifts) throws Exception {
        List<Path> folders = new ArrayList<>();
        for (Shift shift : shifts) {
            folders.add(stored(shift));
        }
        return OutageReport.of(folders, new OutageHeader("2R19", "", "", "", "", "", ""));
    }

    private static String text(OutageReport report, ReportFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        report.write(format, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static JsonNode json(OutageReport report) throws IOException {
        return new ObjectMapper().readTree(text(report, ReportFormat.JSON));
    }

    private static List<String> rows(JsonNode json, String table, String... columns) {
        return json.get(table)
                .valueStream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
