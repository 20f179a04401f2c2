package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.accounts.Role;
import guidetube.application.TerminalEdits;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.journal.Totals;
import guidetube.procedure.CommandName;
import guidetube.procedure.JobEdits;
import guidetube.records.EditRequests;
import guidetube.records.Records;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.TubeList;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "job",
        description = "Lists and edits the data folder's jobs, also while a scan or the service runs. Nothing moves.")
final class JobCommand {
    /** What every edit takes. */
    static final class EditOptions {
        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why, for the journal.")
        String reason = "";

        @Option(
                names = "--job",
                paramLabel = "N",
                description = "The job, as job list numbers it (default: the one in hand).")
        @Nullable
        Integer job;

        @Mixin
        OperatorOptions operator = new OperatorOptions();

        @Mixin
        DataOptions folder = new DataOptions();

        @Option(
                names = "--encoding",
                paramLabel = "NAME",
                description = "Of a list or a sheet that is not Unicode, such as windows-1252.")
        @Nullable
        String encoding;

        String encoding() {
            return encoding != null ? encoding : folder.settings().work().encoding();
        }

        String reason() {
            String line = Text.oneLine(reason);
            if (line.isEmpty()) {
                throw new BadInputException("--reason must not be blank");
            }
            return line;
        }
    }

    /** Which of a tube's examinations. */
    static final class ExaminationOptions {
        @Option(names = "--probe", paramLabel = "TYPE", description = "The probe type, such as bobbin.")
        String probe = "";

        @Option(names = "--extent", paramLabel = "EXTENT", description = "The extent, such as \"TEH TEC\".")
        String extent = "";

        boolean given() {
            return !probe.isEmpty() || !extent.isEmpty();
        }

        ListedTube in(String tube) {
            return new ListedTube(TubeId.parse(tube), Text.oneLine(probe), Text.oneLine(extent), "");
        }
    }

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Command(name = "list", description = "Every job, with its state and totals. A star marks the one in hand.")
    void list(@Mixin DataOptions folder) {
        Ledger ledger = ledgerOf(folder);
        int inHand = ledger.job().map(Job::number).orElse(0);
        String columns = "%s %3s  %-9s %8s %8s %8s %8s  %s";
        out().println(Text.format(columns, " ", "Job", "State", "Planned", "Complete", "Excused", "Open", "Name"));
        for (Job job : ledger.jobs()) {
            Totals totals = job.totals();
            out().println(Text.format(
                    columns,
                    job.number() == inHand ? "*" : " ",
                    job.number(),
                    Text.word(job.state()),
                    totals.listed(),
                    totals.complete(),
                    totals.excused(),
                    totals.open(),
                    title(job)));
        }
    }

    @Command(name = "retest", description = "Adds retests: a list, or one tube.")
    void retest(
            @Parameters(paramLabel = "LIST|TUBE") String listOrTube,
            @Mixin ExaminationOptions examination,
            @Mixin ListPartOptions part,
            @Mixin EditOptions options) {
        edit(
                options,
                job -> new Entry.RetestsAdded(
                        retests(listOrTube, job, examination, part, options.encoding()), options.reason()));
    }

    @Command(name = "cancel-retest", description = "Takes back a retest that has not been run.")
    void cancelRetest(
            @Parameters(paramLabel = "TUBE") String tube,
            @Mixin ExaminationOptions examination,
            @Mixin EditOptions options) {
        edit(options, job -> new Entry.RetestCancelled(examination.in(tube).examination(), options.reason()));
    }

    @Command(name = "excuse", aliases = "skip", description = "Excuses a tube's open examinations, or one of them.")
    void excuse(
            @Parameters(paramLabel = "TUBE") String tube,
            @Mixin ExaminationOptions examination,
            @Mixin EditOptions options) {
        Examination named = examination.in(tube).examination();
        edit(options, job -> new Entry.TubeSkipped(named.tube(), options.reason(), examination.given() ? named : null));
    }

    @Command(name = "plug", description = "Marks a tube as plugged, in every job on its leg. It gets no more permits.")
    void plug(
            @Parameters(paramLabel = "TUBE") String tube,
            @Option(names = "--undo", description = "Take back a mistaken mark.") boolean undo,
            @Mixin EditOptions options) {
        edit(options, job -> new Entry.PlugMarked(TubeId.parse(tube), !undo, options.reason()));
    }

    @Command(name = "revise", description = "Puts a new revision of the tubesheet in force, in every job on its leg.")
    void revise(@Parameters(paramLabel = "SHEET") Path sheet, @Mixin EditOptions options) {
        edit(options, job -> new Entry.SheetRevised(SheetFile.read(sheet, options.encoding()), options.reason()));
    }

    @Command(
            name = "close",
            description = "No more work is meant for the job. The outage still owes what it left open.")
    void close(@Mixin EditOptions options) {
        edit(options, job -> new Entry.JobClosed(job.number(), false, options.reason()));
    }

    @Command(
            name = "abandon",
            description = "Gives the job up. The outage keeps its work, and does not owe what was never tried.")
    void abandon(@Mixin EditOptions options) {
        edit(options, job -> new Entry.JobClosed(job.number(), true, options.reason()));
    }

    private static Ledger ledgerOf(DataOptions folder) {
        try (Records records = Records.open(folder.path())) {
            return records.ledger();
        }
    }

    private void edit(EditOptions options, Function<Job, Entry> editOf) {
        Job job = find(ledgerOf(options.folder), options.job, options.folder.path());
        Entry edit = editOf.apply(job);
        Role needed = Role.neededFor(CommandName.ofEdit(edit));
        String author = options.operator.signIn(options.folder.path(), needed);
        TerminalEdits.make(options.folder.path(), new EditRequests.Request(author, job.number(), edit));
        Job edited = JobEdits.job(ledgerOf(options.folder), job.number());
        Totals totals = edited.totals();
        out().println(JobEdits.describe(edit) + ": done.");
        out().println(Text.format(
                "Job %d, %s, is %s: %d planned, %d complete, %d excused, %d open.",
                job.number(),
                job.opened().name(),
                Text.word(edited.state()),
                totals.listed(),
                totals.complete(),
                totals.excused(),
                totals.open()));
    }

    /** The job of this number, or else the one in hand. */
    static Job find(Ledger ledger, @Nullable Integer number, Path folder) {
        return (number == null ? ledger.job() : ledger.job(number))
                .orElseThrow(() -> new BadInputException(
                        number == null
                                ? "there is no job in " + folder
                                : "there is no job " + number + " in " + folder + "; job list shows them"));
    }

    private List<ListedTube> retests(
            String listOrTube, Job job, ExaminationOptions examination, ListPartOptions part, String encoding) {
        boolean isFile = listOrTube.contains(".") || Files.exists(Path.of(listOrTube));
        if (isFile && !examination.extent.isEmpty()) {
            throw new BadInputException("--extent is for one tube; a list gives each line's own");
        }
        TubeList list = isFile
                ? ListFile.read(
                        Path.of(listOrTube),
                        job.sheet(),
                        part.choice(examination.probe).orEncoding(encoding))
                : ListFile.read("the tube", listOrTube.getBytes(StandardCharsets.UTF_8), job.sheet(), part.choice(""));
        RemedyText.printWarnings(list, spec.commandLine().getErr());
        return isFile ? list.tubes() : List.of(examination.in(listOrTube));
    }

    private static String title(Job job) {
        String identity = job.identity().toString();
        return job.opened().name() + " on " + (identity.isEmpty() ? job.sheet().name() : identity)
                + (job.provenance() == Provenance.REAL ? "" : " (" + Text.word(job.provenance()) + ")")
                + (job.closingReason().isEmpty() ? "" : ": " + job.closingReason());
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
