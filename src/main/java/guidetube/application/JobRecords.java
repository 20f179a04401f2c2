package guidetube.application;

import guidetube.Internal;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Job;
import guidetube.journal.OutageHeader;
import guidetube.plan.Reach;
import guidetube.records.NumberedLine;
import guidetube.records.OutageReport;
import guidetube.records.Records;
import guidetube.records.Report;
import guidetube.records.ReportFormat;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import io.vertx.core.Future;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The plan of the job in hand, and what the journal on disk holds: reports, lines and each visit's frame. */
@Internal
public final class JobRecords {
    @SuppressWarnings("ArrayRecordComponent") // It is only passed on, never compared.
    public record ReportFile(String name, byte[] content) {}

    public final Diagnostics diagnostics;

    private final Overview overview;
    private final Path folder;
    private final OutageHeader header;
    private final Workers readers;
    private final Workers planner;

    JobRecords(Overview overview, Path folder, OutageHeader header, Workers readers, Workers planner) {
        this.overview = overview;
        this.folder = folder;
        this.header = header;
        this.readers = readers;
        this.planner = planner;
        diagnostics = new Diagnostics(folder, readers);
    }

    public Job jobInHand() {
        return overview.job().orElseThrow(JobRecords::noJob);
    }

    /** The plan for the examinations that are still queued, from where the tool stands and with the probes that it has. */
    public Future<PlanView> plan(Set<Guide> guides) {
        List<ListedTube> queue =
                overview.jobOnThisSheet().orElseThrow(JobRecords::noJob).queue();
        Map<Guide, String> fitted = overview.fittedTypes();
        Reach reach = overview.reach();
        PlanView.Start start = PlanView.Start.of(overview);
        return planner.run(() -> PlanView.of(reach, queue, guides, fitted, start));
    }

    /** The report of the job with this number, or of the job in hand. */
    public Future<ReportFile> report(Optional<Integer> job, ReportFormat format, boolean visits) {
        if (overview.job().isEmpty()) {
            throw noJob();
        }
        return planner.run(() -> {
            Report report = job.map(this::reportOf).orElseGet(() -> Report.of(folder));
            var bytes = new ByteArrayOutputStream();
            report.write(format, visits, bytes);
            return new ReportFile(report.fileName(format, visits), bytes.toByteArray());
        });
    }

    /** The report of every job in this service's data folder. */
    public Future<ReportFile> outageReport(ReportFormat format) {
        if (overview.job().isEmpty()) {
            throw noJob();
        }
        return planner.run(() -> {
            OutageReport report = OutageReport.of(List.of(folder), header);
            var bytes = new ByteArrayOutputStream();
            report.write(format, bytes);
            return new ReportFile(report.fileName(format), bytes.toByteArray());
        });
    }

    /** The lines after this sequence number, or the last ones. */
    public Future<List<NumberedLine>> lines(Optional<Long> after, int limit) {
        return readers.run(() ->
                read(records -> records.lines(after.orElseGet(() -> records.lastSeq() - limit), limit)));
    }

    /** The JPEG that confirmed a visit's angle. */
    public Future<byte[]> frame(long visit) {
        return readers.run(() -> read(records -> records.frame(visit))
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because("there is no frame for visit " + visit))
                .jpeg());
    }

    private Report reportOf(int job) {
        return read(records -> records.findReport(job))
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because("there is no job " + job));
    }

    /** Each reader has a connection of its own, so none can hold up the writer. */
    private <T> T read(Function<Records, T> reader) {
        try (Records records = Records.open(folder)) {
            return reader.apply(records);
        }
    }

    private static Refused noJob() {
        return RefusalCode.NOT_FOUND.because("there is no job; load a tube list first");
    }
}
