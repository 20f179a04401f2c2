package guidetube.records;

import static guidetube.records.HtmlCells.decimal;
import static guidetube.records.HtmlCells.time;
import static guidetube.records.HtmlCells.verdict;

import guidetube.Text;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import java.util.List;

/** The part of the page that shows the mount calibrations, with their figures, accuracy and zero trims. */
final class HtmlCalibrations {
    private final Report report;
    private final Html html;

    HtmlCalibrations(Report report, Html html) {
        this.report = report;
        this.html = html;
    }

    void add() {
        html.add("<section><h2>Mount calibrations</h2>");
        var calibrations = report.history().calibrations(report.visits());
        if (calibrations.isEmpty()) {
            html.add("<p>None yet.</p>");
        }
        for (JobHistory.Calibration made : calibrations) {
            MountCalibration result = made.result();
            if (result.isTrim()) {
                zeroTrim(made);
                continue;
            }
            long uses = report.visits().stream()
                    .filter(visit -> visit.evidence().calibration() == result.number())
                    .count();
            html.add(
                    "<div class=\"whole\"><h3>Calibration %d: <span class=\"%s\">%s</span></h3>",
                    result.number(), verdict(result.passed()).style(), verdict(result.passed()));
            html.add(
                    "<p>%s UTC%s; %s, jaw %s mm; took %.0f s; in force for %s.</p><div class=\"pair\">",
                    time(made.at().line().time()),
                    ReportWording.after(" by ", made.at().line().operator()),
                    result.tool(),
                    Text.plain(result.jawMm()),
                    result.durationS(),
                    ReportWording.count(uses, "visit"));
            html.table(
                    List.of("Figure", "#Value", "#Limit", "Unit", "Result"),
                    result.figures(),
                    figure -> List.of(
                            figure.label(),
                            decimal(figure.value()),
                            decimal(figure.limit()),
                            figure.unit(),
                            verdict(figure.passed())));
            ErrorChart.add(
                    html,
                    "Residual by swing angle (°)",
                    result.residuals().stream()
                            .map(residual -> new ErrorChart.Point(residual.angleDeg(), residual.errorDeg()))
                            .toList());
            html.add("</div></div>");
            errorModel(result);
        }
        html.add("</section>");
    }

    private void errorModel(MountCalibration calibration) {
        ErrorModel errors = calibration.errors();
        if (!errors.gauge().isNone()) {
            html.add(
                    "<p>Gauge table: %s, %s.</p>",
                    errors.gauge().name(),
                    ReportWording.count(errors.gauge().points().size(), "point"));
        }
        if (!calibration.statesAccuracy()) {
            return;
        }
        html.add(
                "<div class=\"whole\"><p><b>Accuracy: within %s° for 95 %% of shots.</b> Its sources add as squares.</p><div class=\"pair\">",
                decimal(errors.accuracyDeg()));
        html.table(
                List.of("Source", "#Error (°)"),
                errors.budget(),
                source -> List.of(source.label(), decimal(source.deg())));
        if (!errors.unseen().isEmpty()) {
            html.table(
                    List.of("Not included, because no sensor of the tool sees it"),
                    errors.unseen(),
                    text -> List.of(text));
        }
        html.add("</div></div>");
    }

    private void zeroTrim(JobHistory.Calibration made) {
        MountCalibration.Figure net = made.result().figures().get(0);
        html.add(
                "<p>Calibration %d was trimmed at %s UTC%s. %s: %s°.</p>",
                made.result().number(),
                time(made.at().line().time()),
                ReportWording.after(" by ", made.at().line().operator()),
                net.label(),
                decimal(net.value()));
    }
}
