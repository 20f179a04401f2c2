package guidetube.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import guidetube.Text;
import guidetube.journal.Job;
import guidetube.journal.Provenance;
import guidetube.journal.Totals;
import guidetube.records.Records;
import guidetube.records.Report;
import guidetube.records.ReportFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a scan leaves behind: its summary at the terminal, and the job's report in the data folder. */
record ScanSummary(PrintWriter out, PrintWriter err, boolean json, boolean dryRun) {
    /** Writes the report, prints the summary, and says whether the job is finished. */
    boolean write(Path folder, int number, @Nullable TrueError trueError) {
        Report report;
        try (Records records = Records.open(folder)) {
            report = records.report(number);
        }
        Path page = folder.resolve(report.fileName(ReportFormat.HTML, false));
        Job job = report.job();
        Totals totals = job.totals();
        boolean measured = trueError != null && trueError.count() > 0;
        if (json) {
            ObjectNode summary = JsonNodeFactory.instance
                    .objectNode()
                    .put("job", number)
                    .put("listed", totals.listed())
                    .put("complete", totals.complete())
                    .put("excused", totals.excused())
                    .put("open", totals.open())
                    .put("shots", totals.shots())
                    .put("finished", job.finished())
                    .put("simulated", job.provenance() == Provenance.SIMULATED)
                    .put("dry_run", dryRun || job.provenance() == Provenance.DRY_RUN)
                    .put("report", page.toString());
            if (trueError != null && measured) {
                summary.putObject("true_error_deg")
                        .put("rms", trueError.rmsDeg())
                        .put("max", trueError.maxDeg());
            }
            out.println(summary);
        } else {
            out.println(report.verdict());
            out.println("Shots: " + totals.shots());
            if (trueError != null && measured) {
                out.println(Text.format(
                        "The simulator's true error at extension: %.3f° RMS, %.3f° at worst.",
                        trueError.rmsDeg(), trueError.maxDeg()));
            }
        }
        try {
            report.save(ReportFormat.HTML, false, page);
            report.save(ReportFormat.CSV, false, folder.resolve(report.fileName(ReportFormat.CSV, false)));
        } catch (BadInputException e) {
            err.println("guidetube: " + e.getMessage()
                    + "; the records are safe, and the report command can write it later");
            return false;
        }
        if (!json) {
            out.println("Report: " + page);
        }
        return job.finished();
    }
}
