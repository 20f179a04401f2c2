package guidetube.records;

import static guidetube.records.Timestamps.toSeconds;

import guidetube.BuildInfo;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Provenance;
import guidetube.journal.Visit;
import guidetube.tubesheet.SheetIdentity;
import java.util.List;

/** The tables and columns that a job's report and an outage's have in common. */
final class SharedTables {
    private SharedTables() {}

    /** For CSV, which has no summary to name the build that wrote it and the journal that it came from. */
    static <R> ReportTable<R> withOrigin(ReportTable<R> table, String chainHead) {
        return table.withFact("software", BuildInfo.current().toString()).withFact("chain_head", chainHead);
    }

    static ReportTable<SheetIdentity> identity() {
        return new ReportTable<SheetIdentity>("identity", List.of())
                .column("plant", SheetIdentity::plant)
                .column("unit", SheetIdentity::unit)
                .column("generator", SheetIdentity::generator)
                .column("leg", SheetIdentity::leg);
    }

    /** What a visit really ran with, beside what its examination asked for. */
    static ReportTable<Visit> probeUsed() {
        return new ReportTable<Visit>("probe_used", List.of())
                .column("probe_used", visit -> ReportWording.type(visit.probe()))
                .column("probe_serial", visit -> visit.probe().serial())
                .column("group_number", visit -> visit.group() == 0 ? null : visit.group())
                .column(
                        "extent_covered",
                        visit -> visit.end() == null ? null : visit.end().extent());
    }

    static ReportTable<CalibrationGroup> groups(List<CalibrationGroup> groups) {
        return new ReportTable<>("groups", groups)
                .column("group_number", CalibrationGroup::number)
                .column("provenance", group -> StoredNames.of(group.provenance()))
                .column("label", CalibrationGroup::label)
                .column("guide", group -> StoredNames.of(group.guide()))
                .column("probe_used", group -> ReportWording.type(group.probe()))
                .column("probe_serial", group -> group.probe().serial())
                .column("opened", group -> toSeconds(group.opened()))
                .column("due", group -> toSeconds(group.due()))
                .column("ended", group -> group.ended() == null ? null : toSeconds(group.ended()))
                .column("state", group -> StoredNames.of(group.state()))
                .column("late", CalibrationGroup::endedLate)
                .column("visits", CalibrationGroup::visits)
                .column("note", CalibrationGroup::note);
    }

    static ReportTable<ProbeUse> probes(List<ProbeUse> probes, Provenance provenance) {
        return new ReportTable<>("probes", probes)
                .column("probe_used", use -> ReportWording.type(use.probe()))
                .column("probe_serial", use -> use.probe().serial())
                .column("provenance", use -> StoredNames.of(provenance))
                .column("visits", ProbeUse::visits)
                .column("complete", ProbeUse::complete)
                .column("first_visit", use -> toSeconds(use.first()))
                .column("last_visit", use -> toSeconds(use.last()));
    }
}
