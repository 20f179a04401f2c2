package guidetube.cli;

import guidetube.BadInputException;
import guidetube.records.OutageReport;
import guidetube.records.Records;
import guidetube.records.Report;
import guidetube.records.ReportFormat;
import guidetube.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Report on a job or a whole outage, also while it runs.")
final class ReportCommand implements Callable<Integer> {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, xlsx, html or json (default: the extension of --out, or else csv).")
    private @Nullable String format;

    @Option(names = "--visits", description = "List each attempt instead of each examination, in CSV and HTML.")
    private boolean visits;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file instead of standard output.")
    private @Nullable Path out;

    @Option(
            names = "--job",
            paramLabel = "N",
            description = "Another job than the one in hand: the folder's first is 1.")
    private @Nullable Integer job;

    @Option(
            names = "--outage",
            description = "Add up every job, by generator, leg and probe type. Repeat --data for each tool's folder.")
    private boolean outage;

    @Option(
            names = "--frame",
            paramLabel = "VISIT",
            description = "Instead of a report, write the JPEG frame that confirmed a visit to --out.")
    private @Nullable Long frame;

    @Mixin
    private CommonOptions common = new CommonOptions();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        ReportFormat chosen = format();
        if (out == null && (frame != null || chosen == ReportFormat.XLSX)) {
            throw new BadInputException(
                    (frame != null ? "a frame" : "an xlsx report") + " is not text: name a file with --out");
        }
        if (outage) {
            writeOutage(chosen);
            return Main.DONE;
        }
        try (Records records = Records.open(Path.of(common.settings().data()))) {
            if (frame != null && out != null) {
                records.saveFrame(frame, out);
            } else {
                write(job == null ? records.report() : records.report(job), chosen);
            }
        }
        return Main.DONE;
    }

    private void write(Report report, ReportFormat chosen) throws IOException {
        if (out != null) {
            report.save(chosen, visits, out);
        } else {
            print(text -> report.write(chosen, visits, text));
        }
        spec.commandLine().getErr().println(report.verdict());
    }

    private void writeOutage(ReportFormat chosen) throws IOException {
        if (job != null || frame != null || visits) {
            throw new BadInputException(
                    "--job, --visits and --frame are for one job: leave them out, or leave out --outage");
        }
        Settings settings = common.settingsForSeveralFolders();
        OutageReport report = OutageReport.of(common.dataFolders(settings), settings.report());
        if (out != null) {
            report.save(chosen, out);
        } else {
            print(text -> report.write(chosen, text));
        }
        spec.commandLine().getErr().println(report.verdict());
    }

    private void print(Content content) throws IOException {
        var text = new ByteArrayOutputStream();
        content.writeTo(text);
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(text.toString(StandardCharsets.UTF_8));
        if (stdout.checkError()) {
            throw new BadInputException("the report was cut short: standard output is closed or its disk is full");
        }
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private ReportFormat format() {
        if (format != null) {
            return ReportFormat.named(format);
        }
        String name = out == null ? "" : out.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(ReportFormat.values())
                .filter(candidate -> name.endsWith("." + candidate.extension()))
                .findFirst()
                .orElse(ReportFormat.CSV);
    }
}
