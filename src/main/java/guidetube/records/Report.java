package guidetube.records;

import guidetube.Text;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.JobTube;
import guidetube.journal.Provenance;
import guidetube.journal.Totals;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One job as it stood when the journal was read, ready to be written in any format. */
public final class Report {
    /** Of the reports' columns and fields. Additions do not change it. */
    static final int VERSION = 1;

    private final Job job;
    private final JobHistory history;
    private final Starts allStarts;
    private final List<Start> starts;
    private final ChainHead head;
    private final List<JobTube> tubes;
    private final List<Visit> visits;

    Report(Job job, JobHistory history, Starts allStarts, ChainHead head) {
        this.allStarts = allStarts;
        this.head = head;
        starts = allStarts.ofJob(job, history.log());
        this.job = job;
        this.history = history;
        this.tubes =
                job.tubes().stream().sorted(Comparator.comparing(JobTube::id)).toList();
        this.visits = job.visits();
    }

    /** The report of a data folder's job in hand. */
    public static Report of(Path folder) {
        try (Records records = Records.open(folder)) {
            return records.report();
        }
    }

    public Job job() {
        return job;
    }

    /** One line that answers "is this leg finished?". */
    public String verdict() {
        return headline() + " " + grounds();
    }

    /**
     * Writes the report and leaves the stream open.
     *
     * @param visits for CSV, a line for each attempt instead of each examination; xlsx and JSON always hold both
     */
    public void write(ReportFormat format, boolean visits, OutputStream out) throws IOException {
        Disk.Content content = switch (format) {
            case CSV -> to -> CsvReport.write(SharedTables.withOrigin(table(visits), head.toString()), to);
            case XLSX -> to -> XlsxReport.write(ReportTables.content(this), to);
            case HTML -> to -> HtmlReport.write(this, visits, to);
            case JSON -> to -> JsonReport.write(ReportTables.content(this), to);
        };
        content.writeTo(out);
        out.flush();
    }

    /** Writes the whole file or, failing that, leaves an earlier one as it was. */
    public void save(ReportFormat format, boolean visits, Path file) {
        Disk.save(file, out -> write(format, visits, out));
    }

    /** A name that is safe on any system and in a header, and says so if the work was not real. */
    public String fileName(ReportFormat format, boolean visits) {
        return ReportWording.fileName(
                job.provenance(),
                "job-" + number(),
                job.opened().name(),
                visits && format == ReportFormat.CSV ? "-visits" : "",
                format);
    }

    private ReportTable<?> table(boolean visits) {
        return visits ? ReportTables.visits(this) : ReportTables.tubes(this);
    }

    String headline() {
        if (!real()) {
            return ReportWording.mark(job.provenance()) + ": not a real inspection, so this leg is not finished.";
        }
        return job.legFinished() ? "This leg is finished." : "This leg is NOT finished.";
    }

    String grounds() {
        Totals totals = job.totals();
        String rehearsal =
                real() ? "" : job.finished() ? "The rehearsal is finished. " : "The rehearsal has work left. ";
        return rehearsal
                + Text.format(
                        "%,d listed = %,d complete + %,d excused + %,d open",
                        totals.listed(), totals.complete(), totals.excused(), totals.open())
                + checkClause() + (job.awaitsGroup() ? "; a calibration group is still open" : "")
                + (job.state() == JobState.CLOSED || job.state() == JobState.ABANDONED
                        ? "; the job was " + ReportWording.state(job)
                        : "")
                + ".";
    }

    private String checkClause() {
        if (job.lastCheckFailed()) {
            return "; the last position check failed";
        } else if (job.awaitsCheck()) {
            return "; no good position check follows the last "
                    + ReportWording.count(job.shotsSinceGoodCheck(), "shot");
        } else if (visits.isEmpty()) {
            return "";
        }
        boolean judged = job.nextCheck(visits.get(visits.size() - 1)).isPresent();
        return job.shotsSinceGoodCheck() == 0 && (judged || job.opened().checksRequired())
                ? "; a good position check follows the last visit"
                : "; position checks were not required";
    }

    Names names() {
        return Names.of(Stream.concat(
                history.log().stream().map(numbered -> numbered.line().operator()),
                visits.stream().map(Visit::operator)));
    }

    boolean real() {
        return job.provenance() == Provenance.REAL;
    }

    int number() {
        return history.number();
    }

    JobHistory history() {
        return history;
    }

    /** Of the whole journal, when it was read. */
    ChainHead head() {
        return head;
    }

    /** The job's own, oldest first. */
    List<Start> starts() {
        return starts;
    }

    Optional<Start> startOf(Visit visit) {
        return allStarts.of(visit);
    }

    /** By row and column. */
    List<JobTube> tubes() {
        return tubes;
    }

    List<Visit> visits() {
        return visits;
    }

    List<CalibrationGroup> groups() {
        return history.groups(visits);
    }

    TubeStatus status(Visit visit) {
        return history.liveShot().status(visit);
    }

    TubeStatus status(JobTube tube) {
        return history.liveShot().status(tube);
    }

    long count(TubeStatus status) {
        return tubes.stream().filter(tube -> status(tube) == status).count();
    }
}
