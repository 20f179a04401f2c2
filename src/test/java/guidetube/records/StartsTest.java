package guidetube.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.BuildInfo;
import guidetube.journal.Entry;
import guidetube.journal.OutageHeader;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reports say governed each visit. */
class StartsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void record() throws Exception {
        StoreTest.write(
                folder,
                new Shift()
                        .open(1, 2, 3)
                        .run(1)
                        .then(started("1.0", "0.1", "lens"))
                        .run(2)
                        .then(new Entry.ShutDown(""))
                        .with(Provenance.SIMULATED)
                        .then(started("1.0", "9.9", "lens"))
                        .with(Provenance.REAL)
                        .then(started("1.0", "0.5", "lens"))
                        .then(started("1.1", "0.5", "another lens"))
                        .run(3)
                        .check(true)
                        .then(started("1.1", "0.2", "another lens"))
                        .open(4));
    }

    @Test
    void eachVisitNamesItsStartAndItsTool() throws IOException {
        JsonNode report = json(job(ReportFormat.JSON));

        assertThat(rows(report, "visits", "col", "start_number", "tool_name", "tool_serial"))
                .containsExactly("1 null null null", "2 1 <\"DGT\"> 0417", "3 4 <\"DGT\"> 0417");
        assertThat(rows(report, "starts", "start_number", "software_version", "first_visit"))
                .containsExactly("1 1.0 2", "3 1.0 null", "4 1.1 3");
        assertThat(report.at("/starts/0/shut_down").isTextual()).isTrue();
        assertThat(report.at("/starts/1/shut_down").isNull()).isTrue();
    }

    @Test
    void aCsvFileNamesTheBuildThatWroteIt() throws IOException {
        assertThat(job(ReportFormat.CSV)).containsOnlyOnce(BuildInfo.current().toString());
        assertThat(outage(ReportFormat.CSV))
                .containsOnlyOnce(BuildInfo.current().toString());
    }

    @Test
    void aJobListsEveryChangeWhileItWasOpenAndAnOutageAllOfThem() throws IOException {
        JsonNode job = json(job(ReportFormat.JSON));
        assertThat(rows(job, "setting_changes", "start_number", "setting"))
                .containsExactly("3 tolerance_deg", "4 guidetube version", "4 contents of camera.yml");
        assertThat(rows(job, "settings", "setting", "value")).contains("tolerance_deg 0.1");

        assertThat(rows(json(outage(ReportFormat.JSON)), "setting_changes", "start_number", "before", "after"))
                .hasSize(4)
                .contains("3 0.1 0.5", "5 0.5 0.2");
        assertThat(job(ReportFormat.HTML))
                .contains("&lt;&quot;DGT&quot;&gt;, serial 0417", "3 starts, 3 changes")
                .contains("<td>tolerance_deg</td><td>0.1</td><td>0.5</td>");
    }

    @Test
    void everyReportPrintsTheHeadThatVerifyFinds() throws IOException {
        String head = Verification.of(folder, List.of()).head().toString();

        for (ReportFormat format : List.of(ReportFormat.CSV, ReportFormat.JSON, ReportFormat.HTML)) {
            assertThat(job(format)).contains(head);
            assertThat(outage(format)).contains(head);
        }
    }

    private static Entry started(String version, String toleranceDeg, String camera) {
        return new Entry.Started(
                version,
                "abc1234",
                Map.of(
                        "tolerance_deg",
                        toleranceDeg,
                        "nameplate.name",
                        "\"<\\\"DGT\\\">\"",
                        "nameplate.serial",
                        "\"0417\""),
                Map.of("camera.yml", camera));
    }

    private static String job(ReportFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        try (Records records = Records.open(folder)) {
            records.report(1).write(format, false, out);
        }
        return out.toString(UTF_8);
    }

    private static String outage(ReportFormat format) throws IOException {
        var out = new ByteArrayOutputStream();
        OutageReport.of(List.of(folder), OutageHeader.NONE).write(format, out);
        return out.toString(UTF_8);
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    private static List<String> rows(JsonNode report, String table, String... columns) {
        return report.get(table)
                .valueStream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.get(column).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
