package guidetube.records;

import static guidetube.records.ReportTable.rounded;
import static guidetube.records.Timestamps.toSeconds;

import guidetube.journal.Check;
import guidetube.journal.Entry;
import guidetube.journal.JobTube;
import guidetube.journal.MountCalibration;
import guidetube.journal.Provenance;
import guidetube.journal.Visit;
import guidetube.tubesheet.SheetIdentity;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables of a report. Each row names its provenance, since rows get copied out one at a time. */
final class ReportTables {
    private ReportTables() {}

    static ReportContent content(Report report) {
        Provenance provenance = report.job().provenance();
        return new ReportContent(
                report.job().legFinished(),
                provenance,
                summary(report),
                report::count,
                List.of(
                        tubes(report),
                        visits(report),
                        checks(report),
                        calibrations(report),
                        log(report),
                        SharedTables.groups(report.groups()),
                        SharedTables.probes(ProbeUse.of(report.visits().stream()), provenance),
                        StartTables.starts(report.starts()),
                        StartTables.settingChanges(StartTables.changes(report.starts())),
                        StartTables.settings(StartTables.first(report.starts()))));
    }

    /** A row for each examination, with the evidence of its last visit. */
    static ReportTable<JobTube> tubes(Report report) {
        Optional<SheetIdentity> identity = Optional.of(OutageLeg.identityOf(report.job()));
        return new ReportTable<>("tubes", report.tubes())
                .column("row", tube -> tube.id().row())
                .column("col", tube -> tube.id().col())
                .column(
                        "guide",
                        tube -> tube.lastVisit()
                                .map(visit -> StoredNames.of(visit.guide()))
                                .orElse(null))
                .column("status", tube -> StoredNames.of(report.status(tube)))
                .column("provenance", tube -> StoredNames.of(report.job().provenance()))
                .columnsOf(evidence(report), JobTube::lastVisit)
                .column("attempts", tube -> tube.visits().size())
                .column("extra", JobTube::extra)
                .column("reason", JobTube::reason)
                .column("probe", tube -> tube.listed().probe())
                .column("extent", tube -> tube.listed().extent())
                .column("note", tube -> tube.listed().note())
                .columnsOf(SharedTables.probeUsed(), JobTube::lastVisit)
                .column("excused_by", JobTube::excusedBy)
                .columnsOf(SharedTables.identity(), tube -> identity)
                .columnsOf(StartTables.governing(), tube -> tube.lastVisit().flatMap(report::startOf))
                .columnsOf(heading(report), JobTube::lastVisit);
    }

    static ReportTable<Visit> visits(Report report) {
        return new ReportTable<>("visits", report.visits())
                .column("row", visit -> visit.tube().id().row())
                .column("col", visit -> visit.tube().id().col())
                .column("guide", visit -> StoredNames.of(visit.guide()))
                .column("status", visit -> StoredNames.of(report.status(visit)))
                .column("provenance", visit -> StoredNames.of(report.job().provenance()))
                .columnsOf(evidence(report), Optional::of)
                .column(
                        "outcome",
                        visit -> end(visit)
                                .map(end -> StoredNames.of(end.outcome()))
                                .orElse(null))
                .column("reason", visit -> end(visit).map(ReportWording::remark).orElse(null))
                .column("probe", visit -> visit.tube().probe())
                .column("extent", visit -> visit.tube().extent())
                .column("note", visit -> visit.tube().note())
                .columnsOf(SharedTables.probeUsed(), Optional::of)
                .columnsOf(StartTables.governing(), report::startOf)
                .columnsOf(heading(report), Optional::of);
    }

    /** A visit that was stored without a heading had its job's. */
    private static ReportTable<Visit> heading(Report report) {
        double jobsDeg = report.job().opened().jaw().headingDeg();
        return new ReportTable<Visit>("heading", List.of())
                .column(
                        "heading_deg",
                        visit -> rounded(
                                Objects.requireNonNullElse(visit.evidence().headingDeg(), jobsDeg)));
    }

    private static ReportTable<Visit> evidence(Report report) {
        return new ReportTable<Visit>("evidence", List.of())
                .column("target_deg", visit -> rounded(visit.evidence().targetDeg()))
                .column("measured_deg", visit -> rounded(visit.evidence().measuredDeg()))
                .column("error_deg", visit -> rounded(AngleErrors.of(visit)))
                .column("encoder_deg", visit -> rounded(visit.evidence().encoderDeg()))
                .column("lift_mm", visit -> rounded(visit.evidence().liftMm()))
                .column("placement_row", visit -> visit.placement().row())
                .column("placement_col", visit -> visit.placement().col())
                .column(
                        "next_check",
                        visit -> report.job()
                                .nextCheck(visit)
                                .map(check ->
                                        ReportWording.verdict(check.verdict().passed()))
                                .orElse("none"))
                .column("visit", Visit::number)
                .column("shot", Visit::shot)
                .column("calibration", visit -> visit.evidence().calibration())
                .column("operator", Visit::operator)
                .column("started", visit -> toSeconds(visit.started()))
                .column(
                        "ended",
                        visit -> end(visit).map(end -> toSeconds(end.time())).orElse(null))
                .column("group", visit -> end(visit).map(Visit.End::group).orElse(null))
                .column("override", visit -> visit.evidence().override());
    }

    static ReportTable<Integer> checks(Report report) {
        List<Check> checks = report.job().checks();
        return new ReportTable<>(
                        "position_checks",
                        IntStream.range(0, checks.size()).boxed().toList())
                .column("check", i -> i + 1)
                .column("provenance", i -> StoredNames.of(report.job().provenance()))
                .column("time", i -> toSeconds(checks.get(i).time()))
                .column("operator", i -> checks.get(i).operator())
                .column(
                        "result",
                        i -> ReportWording.verdict(checks.get(i).verdict().passed()))
                .column("after_visit", i -> checks.get(i).afterVisit())
                .column("suspect_visits", i -> checks.get(i).suspectVisits().size())
                .column("landmarks", i -> NumberedLine.landmarks(checks.get(i).verdict()));
    }

    /** A row for each figure; a calibration that gave up before its first still has one. */
    static ReportTable<Measured> calibrations(Report report) {
        List<Measured> rows = report.history().calibrations(report.visits()).stream()
                .flatMap(made -> Measured.of(made).stream())
                .toList();
        ReportTable<MountCalibration.Figure> figures = new ReportTable<MountCalibration.Figure>("figures", List.of())
                .column("key", MountCalibration.Figure::key)
                .column("label", MountCalibration.Figure::label)
                .column("value", figure -> rounded(figure.value()))
                .column("limit", figure -> rounded(figure.limit()))
                .column("unit", MountCalibration.Figure::unit)
                .column("within_limit", MountCalibration.Figure::passed);
        return new ReportTable<>("calibrations", rows)
                .column("calibration", row -> row.made().result().number())
                .column(
                        "provenance",
                        row -> StoredNames.of(row.made().at().line().provenance()))
                .column("time", row -> toSeconds(row.made().at().line().time()))
                .column("operator", row -> row.made().at().line().operator())
                .column("tool", row -> row.made().result().tool())
                .column("jaw_mm", row -> rounded(row.made().result().jawMm()))
                .column(
                        "result",
                        row -> ReportWording.verdict(row.made().result().passed()))
                .columnsOf(figures, Measured::figure)
                .column(
                        "accuracy_deg",
                        row -> row.made().result().statesAccuracy()
                                ? rounded(row.made().result().errors().accuracyDeg())
                                : null)
                .column("gauge", row -> row.made().result().errors().gauge().name());
    }

    record Measured(JobHistory.Calibration made, Optional<MountCalibration.Figure> figure) {
        static List<Measured> of(JobHistory.Calibration made) {
            return made.result().figures().isEmpty()
                    ? List.of(new Measured(made, Optional.empty()))
                    : made.result().figures().stream()
                            .map(figure -> new Measured(made, Optional.of(figure)))
                            .toList();
        }
    }

    static ReportTable<NumberedLine> log(Report report) {
        return new ReportTable<>("log", report.history().log())
                .column("seq", NumberedLine::seq)
                .column("provenance", numbered -> StoredNames.of(numbered.line().provenance()))
                .column("time", numbered -> toSeconds(numbered.line().time()))
                .column("operator", numbered -> numbered.line().operator())
                .column("kind", NumberedLine::kind)
                .column("text", NumberedLine::text);
    }

    /** The facts about the whole job, as one row. */
    static ReportTable<Report> summary(Report report) {
        Entry.JobOpened opened = report.job().opened();
        var totals = report.job().totals();
        var errors = new AngleErrors(report.visits());
        return new ReportTable<>("summary", List.of(report))
                .column("verdict", Report::verdict)
                .column("version", all -> Report.VERSION)
                .column("provenance", all -> StoredNames.of(all.job().provenance()))
                .column("leg_finished", all -> all.job().legFinished())
                .column("job_finished", all -> all.job().finished())
                .column("job", Report::number)
                .column("name", all -> opened.name())
                .column("sheet", all -> all.job().sheet().name())
                .columnsOf(SharedTables.identity(), all -> Optional.of(OutageLeg.identityOf(all.job())))
                .column("revision", all -> all.job().identity().revision())
                .column("state", all -> StoredNames.of(all.job().state()))
                .column("closing_reason", all -> all.job().closingReason())
                .column("tool", all -> opened.tool())
                .column("spacing_mm", all -> rounded(opened.jaw().spacingMm()))
                .column("heading_deg", all -> rounded(opened.jaw().headingDeg()))
                .column("opened", all -> toSeconds(all.job().openedAt()))
                .column("opened_by", all -> all.job().openedBy())
                .column("last_seq", all -> all.history().lastSeq())
                .column("last_time", all -> toSeconds(all.history().lastTime()))
                .column("listed", all -> totals.listed())
                .column("complete", all -> totals.complete())
                .column("excused", all -> totals.excused())
                .column("open", all -> totals.open())
                .column("extras", all -> totals.extras())
                .column("shots", all -> totals.shots())
                .column("attempts", all -> totals.visits())
                .column("checks_required", all -> opened.checksRequired())
                .column("shots_since_good_check", all -> all.job().shotsSinceGoodCheck())
                .column("measured_shots", all -> errors.shots().size())
                .column("error_mean_deg", all -> rounded(errors.meanDeg()))
                .column("error_rms_deg", all -> rounded(errors.rmsDeg()))
                .column("error_max_deg", all -> rounded(errors.maxDeg()))
                .columnsOf(Names.columns(), all -> Optional.of(all.names()))
                .columnsOf(StartTables.summary(), all -> Optional.of(all.starts()))
                .column("chain_head", all -> all.head().toString());
    }

    private static Optional<Visit.End> end(Visit visit) {
        return Optional.ofNullable(visit.end());
    }
}
