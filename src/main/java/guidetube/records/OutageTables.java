package guidetube.records;

import static guidetube.records.ReportTable.rounded;
import static guidetube.records.Timestamps.toSeconds;

import guidetube.journal.Entry;
import guidetube.journal.OutageHeader;
import guidetube.journal.Visit;
import guidetube.records.OutageFolder.FiledJob;
import guidetube.records.OutageFolder.Logged;
import guidetube.records.OutageReport.FiledGroup;
import guidetube.tubesheet.SheetIdentity;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The tables of an outage report. The evidence of each visit stays in its job's report. */
final class OutageTables {
    record OnLeg(SheetIdentity leg, OutageLine line) {}

    /** The examinations of one probe type on one leg. */
    record Share(OutageLeg leg, String probe, Coverage coverage) {}

    private record Filed<R>(OutageFolder folder, R row) {}

    private OutageTables() {}

    static ReportContent content(OutageReport report) {
        return new ReportContent(
                report.finished(),
                report.provenance(),
                summary(report),
                status -> Coverage.count(report.lines(), status),
                List.of(
                        coverage(report),
                        examinations(report),
                        jobs(report),
                        groups(report),
                        SharedTables.probes(report.probes(), report.provenance()),
                        checks(report),
                        overrides(report),
                        byFolder(report, starts -> starts, StartTables::starts),
                        byFolder(report, StartTables::changes, StartTables::settingChanges),
                        byFolder(report, StartTables::first, StartTables::settings)));
    }

    static ReportTable<OnLeg> examinations(OutageReport report) {
        List<OnLeg> rows = report.legs().stream()
                .flatMap(leg -> leg.lines().stream().map(line -> new OnLeg(leg.identity(), line)))
                .toList();
        return new ReportTable<>("examinations", rows)
                .columnsOf(SharedTables.identity(), row -> Optional.of(row.leg))
                .columnsOf(examination(report), row -> Optional.of(row.line));
    }

    static List<Share> shares(OutageReport report) {
        return report.legs().stream()
                .flatMap(leg -> leg.linesByProbeType().stream()
                        .map(lines -> new Share(leg, lines.get(0).listed().probe(), Coverage.of(lines))))
                .toList();
    }

    private static ReportTable<OutageLine> examination(OutageReport report) {
        return new ReportTable<OutageLine>("examination", List.of())
                .column("row", line -> line.listed().id().row())
                .column("col", line -> line.listed().id().col())
                .column("probe", line -> line.listed().probe())
                .column("extent", line -> line.listed().extent())
                .column("status", line -> StoredNames.of(line.status()))
                .column("provenance", line -> StoredNames.of(report.provenance()))
                .column("reason", line -> line.booked().reason())
                .column("excused_by", line -> line.booked().excusedBy())
                .column("note", line -> line.listed().note())
                .column("folder", line -> line.filed().folder().name())
                .column("job", line -> line.filed().job().number())
                .column("attempts", line -> line.booked().visits().size())
                .column(
                        "visit",
                        line -> line.booked().lastVisit().map(Visit::number).orElse(null))
                .columnsOf(SharedTables.probeUsed(), line -> line.booked().lastVisit())
                .column(
                        "override",
                        line -> line.booked()
                                .lastVisit()
                                .map(visit -> visit.evidence().override())
                                .orElse(null))
                .columnsOf(
                        StartTables.governing(),
                        line -> line.booked()
                                .lastVisit()
                                .flatMap(line.filed().folder().starts()::of));
    }

    /** A table that is made from one journal's starts, for all the folders. */
    private static <R> ReportTable<Filed<R>> byFolder(
            OutageReport report, Function<List<Start>, List<R>> rows, Function<List<R>, ReportTable<R>> table) {
        ReportTable<R> columns = table.apply(List.of());
        List<Filed<R>> filed = report.folders().stream()
                .flatMap(folder ->
                        rows.apply(folder.starts(report.provenance())).stream().map(row -> new Filed<>(folder, row)))
                .toList();
        return new ReportTable<>(columns.name(), filed)
                .column("folder", row -> row.folder.name())
                .columnsOf(columns, row -> Optional.of(row.row));
    }

    private static ReportTable<Share> coverage(OutageReport report) {
        return new ReportTable<>("coverage", shares(report))
                .columnsOf(SharedTables.identity(), share -> Optional.of(share.leg.identity()))
                .column("title", share -> share.leg.title())
                .column("probe", Share::probe)
                .column("provenance", share -> StoredNames.of(report.provenance()))
                .columnsOf(counts(), share -> Optional.of(share.coverage));
    }

    private static ReportTable<Coverage> counts() {
        return new ReportTable<Coverage>("counts", List.of())
                .column("planned", Coverage::planned)
                .column("complete", Coverage::complete)
                .column("excused", Coverage::excused)
                .column("open", Coverage::open);
    }

    private static ReportTable<FiledJob> jobs(OutageReport report) {
        return new ReportTable<>("jobs", report.jobs())
                .column("folder", filed -> filed.folder().name())
                .column("job", filed -> filed.job().number())
                .column("name", filed -> filed.job().opened().name())
                .column("provenance", filed -> StoredNames.of(filed.job().provenance()))
                .column("counted", filed -> report.counts(filed.job()))
                .columnsOf(SharedTables.identity(), filed -> Optional.of(OutageLeg.identityOf(filed.job())))
                .column("revision", filed -> filed.job().identity().revision())
                .column("tool", filed -> filed.job().opened().tool())
                .column("opened", filed -> toSeconds(filed.job().openedAt()))
                .column("opened_by", filed -> filed.job().openedBy())
                .column("state", filed -> StoredNames.of(filed.job().state()))
                .column("reason", filed -> filed.job().closingReason())
                .columnsOf(
                        counts(), filed -> Optional.of(Coverage.of(filed.job().totals())))
                .column("awaits_check", filed -> filed.job().awaitsCheck())
                .column("awaits_group", filed -> filed.job().awaitsGroup());
    }

    private static ReportTable<FiledGroup> groups(OutageReport report) {
        return new ReportTable<>("groups", report.groups())
                .column("folder", filed -> filed.folder().name())
                .columnsOf(SharedTables.groups(List.of()), filed -> Optional.of(filed.group()));
    }

    private static ReportTable<Logged<Entry.PositionChecked>> checks(OutageReport report) {
        return logged("position_checks", report.checks())
                .column("result", check -> ReportWording.verdict(check.entry().passed()))
                .column("landmarks", check -> NumberedLine.landmarks(check.entry()));
    }

    private static ReportTable<Logged<Entry.OverrideGranted>> overrides(OutageReport report) {
        return logged("overrides", report.overrides())
                .column("sensor", grant -> grant.entry().sensor())
                .column("name", grant -> grant.entry().name())
                .column("reason", grant -> grant.entry().reason())
                .column("minutes", grant -> rounded(grant.entry().minutes()));
    }

    private static <E extends Entry> ReportTable<Logged<E>> logged(String name, List<Logged<E>> rows) {
        return new ReportTable<>(name, rows)
                .column("folder", row -> row.folder().name())
                .column("job", row -> row.job() == 0 ? null : row.job())
                .column("provenance", row -> StoredNames.of(row.line().provenance()))
                .column("time", row -> toSeconds(row.line().time()))
                .column("operator", row -> row.line().operator());
    }

    private static ReportTable<OutageReport> summary(OutageReport report) {
        OutageHeader header = report.header();
        return new ReportTable<>("summary", List.of(report))
                .column("verdict", OutageReport::verdict)
                .column("version", all -> Report.VERSION)
                .column("provenance", all -> StoredNames.of(all.provenance()))
                .column("outage_finished", OutageReport::finished)
                .column("outage", all -> header.outage())
                .column("utility", all -> header.utility())
                .column("plant", all -> header.plant())
                .column("unit", all -> header.unit())
                .column("vendor", all -> header.vendor())
                .column("procedure", all -> header.procedure())
                .column("work_order", all -> header.workOrder())
                .column("sources", OutageReport::sources)
                .columnsOf(counts(), all -> Optional.of(all.coverage()))
                .columnsOf(Names.columns(), all -> Optional.of(all.names()))
                .columnsOf(StartTables.summary(), all -> Optional.of(all.starts()))
                .column("chain_head", OutageReport::heads);
    }
}
