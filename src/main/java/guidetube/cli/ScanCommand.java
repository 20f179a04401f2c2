package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.accounts.Role;
import guidetube.application.BatchRun;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.procedure.Command;
import guidetube.procedure.CommandName;
import guidetube.procedure.Instruction;
import guidetube.procedure.JobCompatibility;
import guidetube.procedure.JobEdits;
import guidetube.records.Store;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import guidetube.wiring.PeerChoice;
import guidetube.wiring.SystemWiring;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@CommandLine.Command(
        name = "scan",
        description = "Calibrates, plans, runs a tube list and writes the report. With no list, the bundled example.")
final class ScanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ListOptions list;

    @Option(names = "--resume", description = "Go on with the job in hand, which is the one worked on last.")
    private boolean resume;

    @Option(
            names = "--job",
            paramLabel = "N",
            description = "With --resume, go back to this job, as job list numbers it.")
    private @Nullable Integer jobNumber;

    @Option(
            names = "--only",
            paramLabel = "GUIDE",
            description = "Run one probe alone, primary or secondary, as when a pusher is out.")
    private @Nullable Guide only;

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    @Mixin
    private MachineOptions machine;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        if (jobNumber != null && !resume) {
            throw new BadInputException("--job goes with --resume; without them, scan opens a new job");
        }
        Settings settings = options.settings();
        return resume ? resume(settings) : begin(settings);
    }

    private int begin(Settings settings) {
        if (Sheets.isBundled(settings) && needsOwnSheet(settings)) {
            throw new BadInputException(
                    "real hardware cannot work on the bundled example: name the tubesheet with --sheet, or add --dry-run on a bench");
        }
        Reach reach = Sheets.reach(settings);
        TubeList tubes = list.read(reach.sheet(), settings, options.seed, err());
        try (var wiring = options.connect(settings, reach, machine.dryRun, err());
                Store store = Store.open(Path.of(settings.data()))) {
            store.ledger()
                    .whyNoNewJob(SystemWiring.provenance(settings, machine.dryRun))
                    .ifPresent(reason -> {
                        throw new BadInputException(reason + ", with --data");
                    });
            return scan(settings, wiring, store, BatchRun.newJob(reach.sheet(), tubes, guides()));
        }
    }

    private int resume(Settings given) {
        if (list.given()) {
            throw new BadInputException("--resume goes on with a job, so it takes no list");
        }
        Path folder = Path.of(given.data());
        if (!Files.isDirectory(folder)) {
            throw noJobIn(folder);
        }
        try (Store store = Store.open(folder)) {
            Ledger ledger = store.ledger();
            if (ledger.job().isEmpty()) {
                throw noJobIn(folder);
            }
            Job job = JobCommand.find(ledger, jobNumber, folder);
            list.requireAgreesWith(job.identity());
            job.identity().requireAgrees(new SheetIdentity("", "", typed("--generator"), typed("--leg"), ""));
            if (job.finished()) {
                warnOfOpenJobs(ledger);
                return summarise(given, job.number(), null) ? Main.DONE : Main.NOT_DONE;
            }
            if (jobNumber == null && job.state() != JobState.OPEN) {
                throw new BadInputException("job " + job.number() + " is " + Text.word(job.state())
                        + "; name it, or another, with --job to go back to it");
            }
            Settings settings = settingsFor(job);
            if (Examples.isSheet(job.sheet()) && needsOwnSheet(settings)) {
                throw new BadInputException(
                        "the job is on the bundled example, which real hardware cannot work on: begin a new one with --sheet");
            }
            Reach reach = new Reach(
                    job.sheet(), job.opened().jaw(), settings.tool().travel(), settings.plan(), settings.walker());
            List<Command> work = new ArrayList<>();
            namedSheet(job, settings).ifPresent(sheet -> work.add(Command.of(new Instruction.OfferSheet(sheet))));
            work.addAll(BatchRun.restOfJob(job.number(), guides()));
            try (var wiring = options.connect(settings, reach, machine.dryRun, err())) {
                return scan(settings, wiring, store, work);
            }
        }
    }

    /** The job knows its sheet, so one that is named can only be a revision. A settings file may name another leg's. */
    private Optional<Tubesheet> namedSheet(Job job, Settings settings) {
        boolean typed = !typed("--sheet").isEmpty();
        if (!typed
                && (Sheets.isBundled(settings)
                        || !Files.exists(Path.of(settings.work().sheet())))) {
            return Optional.empty();
        }
        Tubesheet sheet = Sheets.load(settings);
        if (typed) {
            try {
                JobEdits.requireRevision(job.sheet(), sheet);
            } catch (Refused refused) {
                throw new BadInputException(String.valueOf(refused.getMessage()), refused);
            }
            if (!JobEdits.mapsLegOf(job, sheet) && JobEdits.closesTubesOf(job, sheet)) {
                throw new BadInputException(sheet.name() + " has other plugs than the job's tubesheet, "
                        + job.sheet().name()
                        + ". If it is a new revision, put it in force with job revise; otherwise leave out --sheet");
            }
        }
        return Optional.of(sheet);
    }

    private String typed(String option) {
        return spec.commandLine().getParseResult().matchedOptionValue(option, "");
    }

    private void warnOfOpenJobs(Ledger ledger) {
        ledger.jobs().stream()
                .filter(job -> job.state() == JobState.OPEN)
                .forEach(job -> err().println("warning: job " + job.number() + ", "
                        + job.opened().name() + ", is still open; scan --resume --job " + job.number()
                        + " goes back to it"));
    }

    private Set<Guide> guides() {
        return only == null ? EnumSet.allOf(Guide.class) : EnumSet.of(only);
    }

    private boolean needsOwnSheet(Settings settings) {
        return PeerChoice.of(settings, machine.dryRun, options.standIn).needOwnSheet();
    }

    /** The job knows its jaw and its tool, so they need not be typed again; but the jaw cannot be changed. */
    private Settings settingsFor(Job job) {
        Jaw jaw = job.opened().jaw();
        Settings settings = options.settingsOver(Map.of(
                "tool.name",
                job.opened().tool(),
                "work.spacing_mm",
                jaw.spacingMm(),
                "work.heading_deg",
                jaw.headingDeg()));
        try {
            JobCompatibility.require(
                    job,
                    SystemWiring.provenance(settings, machine.dryRun),
                    settings.setup().jaw());
        } catch (Refused refused) {
            throw new BadInputException(
                    refused.code() == RefusalCode.JOB_FOR_OTHER_JAW
                            ? "the job was opened with --spacing " + Text.plain(jaw.spacingMm()) + " --heading "
                                    + Text.plain(jaw.headingDeg()) + ", and cannot go on with another jaw"
                            : String.valueOf(refused.getMessage()),
                    refused);
        }
        return settings;
    }

    /** Opening or resuming a job must not be a way round the role that revises a tubesheet. */
    private String signIn(Path data, List<Command> work, List<Job> jobs, Provenance provenance) {
        return work.stream()
                .flatMap(command -> JobEdits.revisionImpliedBy(command.instruction(), jobs, provenance).stream())
                .findFirst()
                .map(revision -> machine.operator.signIn(data, Role.neededFor(CommandName.REVISE_SHEET), revision))
                .orElseGet(() -> machine.operator.signIn(data, Role.OPERATOR));
    }

    private int scan(Settings settings, SystemWiring wiring, Store store, List<Command> work) {
        if (settings.simulated()) {
            err().println("No --serial port is given, so this runs on the simulator (seed " + options.seed + ").");
        }
        TrueError trueError = wiring.simulation()
                .map(simulation -> new TrueError(simulation.truth()))
                .orElse(null);
        List<Job> before = List.copyOf(store.ledger().jobs());
        String signature = signIn(store.folder(), work, before, wiring.provenance());
        boolean done = TerminalRun.run(
                wiring, store, machine, signature, work, trueError == null ? snapshot -> {} : trueError, err());
        Ledger after = store.ledger();
        if (!resume && after.jobs().size() == before.size()) {
            // The scan ended before it opened its job, so do not report on the previous job.
            return Main.NOT_DONE;
        }
        boolean finished = summarise(
                settings, JobCommand.find(after, jobNumber, store.folder()).number(), trueError);
        if (!done) {
            err().println("To go on, run scan --resume with the same options.");
        }
        return done && finished ? Main.DONE : Main.NOT_DONE;
    }

    private boolean summarise(Settings settings, int number, @Nullable TrueError trueError) {
        return new ScanSummary(spec.commandLine().getOut(), err(), json, machine.dryRun)
                .write(Path.of(settings.data()), number, trueError);
    }

    private static BadInputException noJobIn(Path folder) {
        return new BadInputException("there is no job to resume in " + folder);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
