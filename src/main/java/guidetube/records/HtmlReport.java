package guidetube.records;

import static guidetube.records.HtmlCells.decimal;
import static guidetube.records.HtmlCells.time;
import static guidetube.records.HtmlCells.verdict;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.Totals;
import guidetube.journal.Visit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report to read, print and sign: one page, with no script and nothing to fetch. */
final class HtmlReport {
    private final Report report;
    private final Job job;
    private final Html html = new Html();
    private final HtmlParts parts = new HtmlParts(html);

    private HtmlReport(Report report) {
        this.report = report;
        this.job = report.job();
    }

    static void write(Report report, boolean visits, OutputStream out) throws IOException {
        out.write(new HtmlReport(report).page(visits).getBytes(StandardCharsets.UTF_8));
    }

    private String page(boolean visits) {
        parts.head(
                job.provenance(),
                job.legFinished(),
                report.headline(),
                report.grounds(),
                job.opened().name());
        facts();
        totals();
        html.add("<section class=\"whole\"><h2>Tubesheet, as seen from the tool</h2>");
        var map = new SheetMap(job.sheet(), "");
        report.tubes().forEach(tube -> map.mark(tube.id(), report.status(tube)));
        map.addTo(html);
        html.add("</section>");
        new HtmlExceptions(report, html).add();
        parts.probes(ProbeUse.of(report.visits().stream()));
        html.add("<section><h2>Calibration groups</h2>");
        parts.groups(report.groups());
        html.add("</section>");
        checks();
        angleErrors();
        new HtmlCalibrations(report, html).add();
        html.add("<section><h2>%s</h2>", HtmlStarts.TITLE);
        HtmlStarts.add(html, report.starts());
        html.add("</section>");
        parts.signatures(
                report.headline(),
                report.grounds(),
                "Job " + report.number() + ", " + job.opened().name() + ", up to journal line "
                        + report.history().lastSeq() + ". Chain head " + report.head());
        appendix(visits);
        html.add("</body></html>");
        return html.toString();
    }

    private void facts() {
        Entry.JobOpened opened = job.opened();
        html.add("<dl>");
        parts.fact("Job " + report.number(), opened.name());
        parts.fact(
                "Tubesheet",
                job.sheet().name() + ReportWording.after(", ", job.identity().toString()) + ", "
                        + ReportWording.count(job.sheet().tubes().size(), "position"));
        parts.fact("State", ReportWording.state(job));
        parts.fact(
                "Tool",
                opened.tool() + ReportWording.after(": ", StartTables.distinct(report.starts(), Start::nameplate)));
        parts.fact("Jaw", Text.plain(opened.jaw().spacingMm()) + " mm, " + heading(job));
        parts.fact("Opened", time(job.openedAt()) + " UTC" + ReportWording.after(" by ", job.openedBy()));
        parts.fact(
                "Last record",
                time(report.history().lastTime()) + " UTC, journal line "
                        + report.history().lastSeq());
        parts.fact(
                "Work",
                ReportWording.count(job.totals().visits(), "visit") + " in "
                        + ReportWording.count(job.totals().shots(), "shot"));
        parts.fact(
                "Run by",
                String.join(
                        ", ",
                        report.visits().stream()
                                .map(Visit::operator)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .toList()));
        parts.fact("Names", report.names().sentence());
        parts.fact("Settings", HtmlStarts.summary(List.of(report.starts())));
        parts.fact("Report by", BuildInfo.current().toString());
        parts.fact("Chain head", report.head().toString());
        html.add("</dl>");
    }

    private void totals() {
        Totals totals = job.totals();
        parts.totals(
                Coverage.of(totals),
                "listed" + (totals.extras() == 0 ? "" : ", with " + ReportWording.count(totals.extras(), "extra")));
    }

    private void checks() {
        html.add("<section><h2>Position checks</h2>");
        var checks = job.checks();
        if (checks.isEmpty()) {
            html.add("<p>None was made, so the identity of each tube rests on the manipulator alone.</p></section>");
            return;
        }
        html.table(
                List.of("#No.", "Time (UTC)", "Operator", "#After visit", "Result", "#Made suspect", "Landmarks"),
                IntStream.range(0, checks.size()).boxed().toList(),
                i -> {
                    var check = checks.get(i);
                    return List.of(
                            i + 1,
                            time(check.time()),
                            check.operator(),
                            check.afterVisit() == 0 ? "start" : check.afterVisit(),
                            verdict(check.verdict().passed()),
                            check.suspectVisits().isEmpty()
                                    ? ""
                                    : ReportWording.count(check.suspectVisits().size(), "visit"),
                            NumberedLine.landmarks(check.verdict()));
                });
        html.add("</section>");
    }

    private void angleErrors() {
        var errors = new AngleErrors(report.visits());
        var shots = errors.shots();
        html.add("<section class=\"whole\"><h2>Angle errors</h2>");
        html.add(
                "<p>The camera measured %,d of %s. The error is its angle less the target, with the guides extended.</p>",
                shots.size(), ReportWording.count(job.totals().shots(), "shot"));
        errors.worst().ifPresent(worst -> {
            html.table(
                    List.of(
                            "#Mean (°)",
                            "#RMS (°)",
                            "#Largest (°)",
                            "#Largest, at the secondary guide (mm)",
                            "Largest at"),
                    List.of(worst.visit()),
                    visit -> List.of(
                            decimal(errors.meanDeg()),
                            decimal(errors.rmsDeg()),
                            decimal(errors.maxDeg()),
                            decimal(Math.toRadians(errors.maxDeg())
                                    * job.opened().jaw().spacingMm()),
                            "visit " + visit.number() + ", from " + visit.placement()));
            html.add("<div class=\"pair\">");
            ErrorChart.add(
                    html,
                    "Error by visit",
                    shots.stream()
                            .map(shot ->
                                    new ErrorChart.Point((double) shot.visit().number(), shot.errorDeg()))
                            .toList());
            ErrorChart.add(
                    html,
                    "Error by swing angle (°)",
                    shots.stream()
                            .map(shot ->
                                    new ErrorChart.Point(shot.visit().evidence().targetDeg(), shot.errorDeg()))
                            .toList());
            html.add("</div>");
        });
        html.add("</section>");
    }

    /** Collapsed by default, so that it is printed only on request: a whole leg's list runs to hundreds of pages. */
    private void appendix(boolean visits) {
        html.add(
                "<details><summary>Appendix: %s</summary>",
                visits ? "every visit" : "the last visit of each examination");
        List<Visit> rows = visits
                ? report.visits()
                : report.tubes().stream()
                        .map(JobTube::lastVisit)
                        .flatMap(Optional::stream)
                        .toList();
        html.table(
                List.of(
                        "Tube",
                        "#Visit",
                        "Result",
                        "Probe",
                        "Covered",
                        "#Group",
                        "Guide",
                        "From",
                        "#Target (°)",
                        "#Camera (°)",
                        "#Encoder (°)",
                        "#Lift (mm)",
                        "#Cal.",
                        "Started (UTC)"),
                rows,
                visit -> List.of(
                        visit.tube().id(),
                        visit.number(),
                        report.status(visit).label(),
                        visit.probe(),
                        visit.end() == null ? "" : visit.end().extent(),
                        visit.group() == 0 ? "" : visit.group(),
                        StoredNames.of(visit.guide()),
                        visit.placement(),
                        decimal(visit.evidence().targetDeg()),
                        decimal(visit.evidence().measuredDeg()),
                        decimal(visit.evidence().encoderDeg()),
                        decimal(visit.evidence().liftMm()),
                        visit.evidence().calibration(),
                        time(visit.started())));
        html.add("</details>");
    }

    private static String heading(Job job) {
        double fixedDeg = job.opened().jaw().headingDeg();
        return job.visits().stream()
                        .map(visit -> visit.evidence().headingDeg())
                        .allMatch(deg -> deg == null || deg == fixedDeg)
                ? "heading " + Text.plain(fixedDeg) + "°"
                : "with a heading for each visit, which the CSV and JSON reports give";
    }
}
