package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.OutageHeader;
import guidetube.journal.Provenance;
import guidetube.records.OutageFolder.FiledJob;
import guidetube.records.OutageFolder.Logged;
import guidetube.tubesheet.SheetIdentity;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Every job of one or more data folders, added up by generator, leg and probe type. Only one kind of work counts: real work
 * if there is any, or else dry runs, or else simulations.
 */
@Internal
public final class OutageReport {
    record FiledGroup(OutageFolder folder, CalibrationGroup group) {}

    private final List<OutageFolder> folders;
    private final OutageHeader header;
    private final Provenance provenance;
    private final List<FiledJob> jobs;
    private final List<OutageLeg> legs;
    private final List<OutageLine> lines;
    private final Coverage coverage;

    private OutageReport(List<OutageFolder> folders, OutageHeader header) {
        this.folders = folders;
        this.header = header;
        jobs = folders.stream().flatMap(folder -> folder.jobs().stream()).toList();
        provenance = jobs.stream()
                .map(filed -> filed.job().provenance())
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new BadInputException("there is no job in "
                        + folders.stream().map(OutageFolder::name).collect(Collectors.joining(" or "))
                        + " yet: run a scan first"));
        legs = OutageLeg.of(jobs.stream().filter(filed -> counts(filed.job())).toList());
        lines = legs.stream().flatMap(leg -> leg.lines().stream()).toList();
        coverage = Coverage.of(lines);
    }

    /**
     * Reads the folders as they stand now, also while scans write to them.
     *
     * @throws BadInputException if one has no journal or is named twice, or none has a job
     */
    public static OutageReport of(List<Path> folders, OutageHeader header) {
        var seen = new HashSet<Path>();
        for (Path folder : folders) {
            if (!seen.add(folder.toAbsolutePath().normalize())) {
                throw new BadInputException("the data folder " + folder + " is named twice");
            }
        }
        return new OutageReport(folders.stream().map(OutageFolder::read).toList(), header);
    }

    /** One line that answers "is this outage finished?". */
    public String verdict() {
        return headline() + " " + grounds();
    }

    /** Whether the work was real, no examination is open, and no job has anything left to do. */
    public boolean finished() {
        return provenance == Provenance.REAL
                && coverage.planned() > 0
                && coverage.open() == 0
                && count(job -> job.state() == JobState.OPEN || job.awaitsCheck() || job.awaitsGroup()) == 0;
    }

    /** Writes the report and leaves the stream open. CSV holds the examinations alone. */
    public void write(ReportFormat format, OutputStream out) throws IOException {
        Disk.Content content = switch (format) {
            case CSV -> to -> CsvReport.write(SharedTables.withOrigin(OutageTables.examinations(this), heads()), to);
            case XLSX -> to -> XlsxReport.write(OutageTables.content(this), to);
            case HTML -> to -> HtmlOutage.write(this, to);
            case JSON -> to -> JsonReport.write(OutageTables.content(this), to);
        };
        content.writeTo(out);
        out.flush();
    }

    /** Writes the whole file or, failing that, leaves an earlier one as it was. */
    public void save(ReportFormat format, Path file) {
        Disk.save(file, out -> write(format, out));
    }

    /** A name that is safe on any system and in a header, and says so if the work was not real. */
    public String fileName(ReportFormat format) {
        return ReportWording.fileName(provenance, "outage", header.outage(), "", format);
    }

    String headline() {
        if (provenance != Provenance.REAL) {
            return ReportWording.mark(provenance) + ": not a real inspection, so this outage is not finished.";
        }
        return finished() ? "This outage is finished." : "This outage is NOT finished.";
    }

    String grounds() {
        long leftOut = jobs.stream().filter(filed -> !counts(filed.job())).count();
        return coverage
                + clause(count(job -> job.state() == JobState.OPEN), "still open")
                + clause(count(Job::awaitsCheck), "with no good position check after the last visit")
                + clause(count(Job::awaitsGroup), "with visits in a calibration group that is still open")
                + clause(count(job -> job.state() == JobState.ABANDONED), "abandoned")
                + clause(leftOut, "left out as rehearsal") + ".";
    }

    OutageHeader header() {
        return new OutageHeader(
                header.outage(),
                header.utility(),
                orFromSheets(header.plant(), SheetIdentity::plant),
                orFromSheets(header.unit(), SheetIdentity::unit),
                header.vendor(),
                header.procedure(),
                header.workOrder());
    }

    /** The journals that it was made from, and how far each went. */
    String sources() {
        return folders.stream()
                .map(folder -> folder.name() + " up to line " + folder.head().seq())
                .collect(Collectors.joining("; "));
    }

    /** One for each folder, in the order of the sources. */
    String heads() {
        return folders.stream().map(folder -> folder.head().toString()).collect(Collectors.joining("; "));
    }

    List<OutageFolder> folders() {
        return folders;
    }

    /** Of all the folders. */
    List<Start> starts() {
        return folders.stream()
                .flatMap(folder -> folder.starts(provenance).stream())
                .toList();
    }

    Provenance provenance() {
        return provenance;
    }

    Names names() {
        return Names.of(folders.stream().flatMap(folder -> folder.signatures(provenance).stream()));
    }

    Coverage coverage() {
        return coverage;
    }

    List<OutageLeg> legs() {
        return legs;
    }

    List<OutageLine> lines() {
        return lines;
    }

    /** With those that do not count. */
    List<FiledJob> jobs() {
        return jobs;
    }

    boolean counts(Job job) {
        return job.provenance() == provenance;
    }

    List<FiledGroup> groups() {
        return folders.stream()
                .flatMap(folder -> folder.ledger().groups().stream()
                        .filter(group -> group.provenance() == provenance)
                        .map(group -> new FiledGroup(folder, group)))
                .toList();
    }

    List<ProbeUse> probes() {
        return ProbeUse.of(jobs.stream().map(FiledJob::job).filter(this::counts).flatMap(job -> job.visits().stream()));
    }

    List<Logged<Entry.PositionChecked>> checks() {
        return logged(OutageFolder::checks);
    }

    List<Logged<Entry.OverrideGranted>> overrides() {
        return logged(OutageFolder::overrides);
    }

    private <E extends Entry> List<Logged<E>> logged(Function<OutageFolder, List<Logged<E>>> part) {
        return folders.stream()
                .flatMap(folder -> part.apply(folder).stream())
                .filter(logged -> logged.line().provenance() == provenance)
                .toList();
    }

    private long count(Predicate<Job> which) {
        return jobs.stream()
                .map(FiledJob::job)
                .filter(this::counts)
                .filter(which)
                .count();
    }

    private String orFromSheets(String given, Function<SheetIdentity, String> part) {
        return given.isEmpty()
                ? legs.stream()
                        .map(OutageLeg::identity)
                        .map(part)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", "))
                : given;
    }

    private static String clause(long jobs, String what) {
        return jobs == 0 ? "" : "; " + ReportWording.count(jobs, "job") + " " + what;
    }
}
