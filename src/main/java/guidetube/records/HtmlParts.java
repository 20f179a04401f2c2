package guidetube.records;

import static guidetube.records.HtmlCells.time;

import guidetube.journal.CalibrationGroup;
import guidetube.journal.Provenance;
import guidetube.tubesheet.ListedTube;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The parts that a job's page and an outage's have in common. */
final class HtmlParts {
    private final Html html;

    HtmlParts(Html html) {
        this.html = html;
    }

    void head(Provenance provenance, boolean finished, String headline, String grounds, String name) {
        boolean real = provenance == Provenance.REAL;
        html.add(
                "<!DOCTYPE html><html lang=\"en\" class=\"%s\"><head><meta charset=\"utf-8\"><title>%s %s</title>",
                StoredNames.of(provenance), headline, name);
        html.add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        html.add(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
        html.add("<meta name=\"generator\" content=\"guidetube report, version %d\">", Report.VERSION);
        html.stylesheet("report.css");
        html.add(
                "</head><body><header class=\"%s\"><h1>%s</h1><p>%s</p></header>",
                !real ? "rehearsal" : finished ? "yes" : "no", headline, grounds);
        if (!real) {
            html.add("<div class=\"watermark\" aria-hidden=\"true\">%s</div>", ReportWording.mark(provenance));
        }
    }

    void fact(String name, String value) {
        html.add("<dt>%s</dt><dd>%s</dd>", name, value);
    }

    /** The label says what the first number counts. */
    void totals(Coverage totals, String label) {
        html.add(
                "<p class=\"totals\"><span><b>%,d</b> %s</span> = <span><b>%,d</b> complete</span> + <span><b>%,d</b> excused</span> + <span class=\"%s\"><b>%,d</b> open</span></p>",
                totals.planned(),
                label,
                totals.complete(),
                totals.excused(),
                totals.open() == 0 ? "" : "bad",
                totals.open());
    }

    /** Lists examinations by row, as there may be thousands. */
    void byRow(List<ListedTube> examinations) {
        record Row(int number, String probe, String extent) {}
        Map<Row, String> rows = examinations.stream()
                .collect(Collectors.groupingBy(
                        listed -> new Row(listed.id().row(), listed.probe(), listed.extent()),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                listed -> Integer.toString(listed.id().col()), Collectors.joining(", "))));
        html.table(
                List.of("Probe", "Extent", "Row", "Columns"),
                List.copyOf(rows.entrySet()),
                row -> List.of(row.getKey().probe, row.getKey().extent, "R" + row.getKey().number, row.getValue()));
    }

    void probes(List<ProbeUse> probes) {
        html.add("<section><h2>Probes</h2>");
        if (probes.isEmpty()) {
            html.add("<p>None has run yet.</p>");
        } else {
            html.table(
                    List.of("Type", "Serial", "#Visits", "#Complete", "First visit (UTC)", "Last visit (UTC)"),
                    probes,
                    use -> List.of(
                            ReportWording.type(use.probe()),
                            use.probe().serial(),
                            use.visits(),
                            use.complete(),
                            time(use.first()),
                            time(use.last())));
        }
        html.add("</section>");
    }

    void groups(List<CalibrationGroup> groups) {
        if (groups.isEmpty()) {
            html.add("<p>None was reported.</p>");
            return;
        }
        html.table(
                List.of("#No.", "Label", "Guide", "Probe", "Opened (UTC)", "Ended (UTC)", "#Visits", "Result"),
                groups,
                group -> List.of(
                        group.number(),
                        group.label(),
                        StoredNames.of(group.guide()),
                        group.probe(),
                        time(group.opened()),
                        group.ended() == null ? "" : time(group.ended()),
                        group.visits(),
                        result(group)));
    }

    /** The scope says which records the signatures are for. */
    void signatures(String headline, String grounds, String scope) {
        html.add("<section class=\"whole\"><h2>Sign-off</h2><p><b>%s</b> %s</p>", headline, grounds);
        html.add(
                "<p>%s. This report shows where the guides were and what the pushers reported; it does not judge the probes' data.</p>",
                scope);
        html.add("<div class=\"signatures\">");
        for (String role : List.of("Prepared by", "Reviewed by")) {
            html.add("<span>%s</span><span>Signature</span><span>Date</span>", role);
        }
        html.add("</div></section>");
    }

    private static Html.Styled result(CalibrationGroup group) {
        boolean good = group.state() == CalibrationGroup.State.CLOSED && !group.endedLate();
        return new Html.Styled(
                good ? "good" : "bad",
                StoredNames.of(group.state()).replace('-', ' ')
                        + (group.endedLate() ? ", past its time limit" : "")
                        + ReportWording.after(": ", group.note()));
    }
}
