package guidetube.records;

import static guidetube.records.HtmlCells.time;
import static guidetube.records.HtmlCells.verdict;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.journal.Job;
import guidetube.journal.OutageHeader;
import guidetube.journal.TubeStatus;
import guidetube.records.OutageReport.FiledGroup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The outage report to read, print and sign. */
final class HtmlOutage {
    private final OutageReport report;
    private final Html html = new Html();
    private final HtmlParts parts = new HtmlParts(html);

    private HtmlOutage(OutageReport report) {
        this.report = report;
    }

    static void write(OutageReport report, OutputStream out) throws IOException {
        out.write(new HtmlOutage(report).page().getBytes(StandardCharsets.UTF_8));
    }

    private String page() {
        parts.head(
                report.provenance(),
                report.finished(),
                report.headline(),
                report.grounds(),
                report.header().outage());
        header();
        parts.totals(report.coverage(), "examinations planned");
        coverage();
        jobs();
        for (int i = 0; i < report.legs().size(); i++) {
            leg(report.legs().get(i), "leg" + i + "-");
        }
        parts.probes(report.probes());
        groups();
        checks();
        overrides();
        starts();
        parts.signatures(
                report.headline(), report.grounds(), "From " + report.sources() + ". Chain head " + report.heads());
        html.add("</body></html>");
        return html.toString();
    }

    private void header() {
        OutageHeader header = report.header();
        html.add("<dl>");
        field("Outage", header.outage());
        field("Utility", header.utility());
        field("Plant", header.plant());
        field("Unit", header.unit());
        field("Vendor", header.vendor());
        field("Procedure", header.procedure());
        field("Work order", header.workOrder());
        field("Records", report.sources());
        field("Names", report.names().sentence());
        field("Tools", StartTables.distinct(report.starts(), Start::nameplate));
        field(
                "Settings",
                HtmlStarts.summary(report.folders().stream()
                        .map(folder -> folder.starts(report.provenance()))
                        .toList()));
        field("Report by", BuildInfo.current().toString());
        field("Chain head", report.heads());
        html.add("</dl>");
    }

    private void field(String name, String value) {
        parts.fact(name, value.isEmpty() ? "–" : value);
    }

    private void coverage() {
        html.add("<section><h2>By generator, leg and probe type</h2>");
        html.table(
                List.of("Leg", "Probe", "#Planned", "#Complete", "#Excused", "#Open"),
                OutageTables.shares(report),
                share -> List.of(
                        share.leg().title(),
                        share.probe().isEmpty() ? "not named" : share.probe(),
                        number(share.coverage().planned()),
                        number(share.coverage().complete()),
                        number(share.coverage().excused()),
                        open(share.coverage().open())));
        if (report.legs().size() > 1
                && report.legs().stream().anyMatch(leg -> !leg.identity().namesLeg())) {
            html.add(
                    "<p>A job that names no generator and leg is counted by itself, even where another lists the same tubes.</p>");
        }
        html.add("</section>");
    }

    private void jobs() {
        html.add("<section><h2>Jobs</h2>");
        html.table(
                List.of("Folder", "#Job", "Name", "Opened (UTC)", "State", "#Listed", "#Complete", "#Excused", "#Open"),
                report.jobs(),
                filed -> {
                    Job job = filed.job();
                    Coverage totals = Coverage.of(job.totals());
                    return List.of(
                            filed.folder().name(),
                            job.number(),
                            job.opened().name(),
                            time(job.openedAt()),
                            report.counts(job)
                                    ? ReportWording.state(job)
                                    : ReportWording.mark(job.provenance()) + ", not counted",
                            number(totals.planned()),
                            number(totals.complete()),
                            number(totals.excused()),
                            number(totals.open()));
                });
        html.add("</section>");
    }

    private void leg(OutageLeg leg, String idPrefix) {
        html.add(
                "<section><div class=\"whole\"><h2>Coverage: %s</h2><p>%s. As seen from the tool.</p>",
                leg.title(), Coverage.of(leg.lines()));
        var map = new SheetMap(leg.sheet(), idPrefix);
        leg.lines().forEach(line -> map.mark(line.listed().id(), line.status()));
        map.addTo(html);
        html.add("</div>");
        examinations("Open, and tried", leg, line -> line.status().open() && !HtmlExceptions.untried(line.booked()));
        var untried = leg.lines().stream()
                .filter(line -> HtmlExceptions.untried(line.booked()))
                .map(OutageLine::listed)
                .toList();
        if (!untried.isEmpty()) {
            html.add("<h3>Open, and never tried (%,d)</h3>", untried.size());
            parts.byRow(untried);
        }
        examinations("Excused", leg, line -> line.status() == TubeStatus.SKIPPED);
        html.add("</section>");
    }

    private void examinations(String title, OutageLeg leg, Predicate<OutageLine> which) {
        List<OutageLine> lines = leg.lines().stream().filter(which).toList();
        if (!lines.isEmpty()) {
            html.add("<h3>%s (%,d)</h3>", title, lines.size());
            html.table(
                    List.of("Tube", "Probe", "Extent", "Status", "Reason", "Folder", "#Job"),
                    lines,
                    line -> List.of(
                            line.listed().id(),
                            line.listed().probe(),
                            line.listed().extent(),
                            line.status().label()
                                    + ReportWording.after(" by ", line.booked().excusedBy()),
                            line.booked().reason(),
                            line.filed().folder().name(),
                            line.filed().job().number()));
        }
    }

    private void groups() {
        html.add("<section><h2>Calibration groups</h2>");
        var byFolder = report.groups().stream()
                .collect(Collectors.groupingBy(
                        filed -> filed.folder().name(),
                        LinkedHashMap::new,
                        Collectors.mapping(FiledGroup::group, Collectors.toList())));
        if (byFolder.isEmpty()) {
            parts.groups(List.of());
        }
        byFolder.forEach((folder, groups) -> {
            html.add("<h3>In %s</h3>", folder);
            parts.groups(groups);
        });
        html.add("</section>");
    }

    /** An outage has hundreds of good checks, so only the failed ones are listed. */
    private void checks() {
        var checks = report.checks();
        var failed = checks.stream().filter(check -> !check.entry().passed()).toList();
        html.add("<section><h2>Position checks</h2>");
        if (checks.isEmpty()) {
            html.add("<p>None was made, so the identity of each tube rests on the manipulator alone.</p>");
        } else {
            html.add(
                    "<p>%,d passed and %,d failed. Each job's own report lists them all.</p>",
                    checks.size() - failed.size(), failed.size());
        }
        if (!failed.isEmpty()) {
            html.table(
                    List.of("Folder", "#Job", "Time (UTC)", "Operator", "Result", "Landmarks"),
                    failed,
                    check -> List.of(
                            check.folder().name(),
                            check.job(),
                            time(check.line().time()),
                            check.line().operator(),
                            verdict(false),
                            NumberedLine.landmarks(check.entry())));
        }
        html.add("</section>");
    }

    private void overrides() {
        html.add("<section><h2>Overrides</h2>");
        var overrides = report.overrides();
        if (overrides.isEmpty()) {
            html.add("<p>None.</p>");
        } else {
            html.table(
                    List.of("Folder", "#Job", "Time (UTC)", "Sensor", "#Minutes", "By", "Reason"),
                    overrides,
                    grant -> List.of(
                            grant.folder().name(),
                            grant.job(),
                            time(grant.line().time()),
                            grant.entry().sensor(),
                            Text.plain(grant.entry().minutes()),
                            grant.entry().name(),
                            grant.entry().reason()));
        }
        html.add("</section>");
    }

    private void starts() {
        html.add("<section><h2>%s</h2>", HtmlStarts.TITLE);
        for (OutageFolder folder : report.folders()) {
            html.add("<h3>In %s</h3>", folder.name());
            HtmlStarts.add(html, folder.starts(report.provenance()));
        }
        html.add("</section>");
    }

    private static String number(int count) {
        return Text.format("%,d", count);
    }

    private static Html.Styled open(int count) {
        return new Html.Styled(count == 0 ? "n" : "n bad", number(count));
    }
}
