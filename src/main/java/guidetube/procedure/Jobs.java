package guidetube.procedure;

import guidetube.control.Logbook;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.plan.Reach;
import guidetube.tool.Setup;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The job in hand and its tubesheet: opening it, going back to it, editing it, and making sure that it fits this tool. */
final class Jobs {
    private final Logbook logbook;
    private final Setup setup;
    private final CheckPolicy checks;
    private Reach reach;
    private boolean sheetMayChange;

    Jobs(Logbook logbook, Setup setup, CheckPolicy checks, Reach configured) {
        this.logbook = logbook;
        this.setup = setup;
        this.checks = checks;
        reach = configured;
        logbook.ledger()
                .job()
                .filter(job -> job.state() == JobState.OPEN && job.provenance() == logbook.provenance())
                .ifPresent(job -> use(job.sheet()));
    }

    /** It follows a plug or a revision as soon as that is on disk. */
    Reach reach() {
        if (sheetMayChange && !isOpening() && !logbook.isWriting(Jobs::changesSheet)) {
            sheetMayChange = false;
            logbook.ledger()
                    .job()
                    .map(Job::sheet)
                    .filter(sheet -> !sheet.equals(reach.sheet()))
                    .ifPresent(this::use);
        }
        return reach;
    }

    void open(String name, Tubesheet sheet, List<ListedTube> tubes) {
        JobEdits.requireOpenTubes(sheet, tubes);
        requireNewJobAllowed();
        if (sheet.identity().namesLeg()) {
            takeUpIfNewer(sheet, "a job was opened on it");
            warnOfPlugsMissingFrom(sheet, tubes);
        }
        warnOfJobLeftOpen();
        logbook.write(new Entry.JobOpened(
                name, sheet, tubes, setup.tool().name(), setup.jaw(), checks.required(), checks.tubeLandmarks()));
        use(sheet);
        // Tubes that were marked as plugged in an earlier job on this leg are plugged in this one too.
        sheetMayChange = true;
    }

    /** Takes an earlier job in hand, and returns whether that brought another tubesheet into use. */
    boolean resume(int number) {
        Job job = JobEdits.job(logbook.ledger(), number);
        JobCompatibility.require(job, logbook.provenance(), setup.jaw());
        boolean otherSheet = !isOnThisSheet(job);
        if (!isInHand(job)) {
            warnOfJobLeftOpen();
        }
        if (!isInHand(job) || JobEdits.isClosed(job)) {
            logbook.write(new Entry.JobResumed(number));
        }
        if (otherSheet) {
            use(job.sheet());
        }
        return otherSheet;
    }

    void requireNewJobAllowed() {
        logbook.ledger().whyNoNewJob(logbook.provenance()).ifPresent(reason -> {
            throw RefusalCode.REAL_JOB_UNFINISHED.because(reason);
        });
    }

    /** Whether the line that puts another job in hand is still on its way to the disk. */
    boolean isOpening() {
        return logbook.isWriting(entry -> entry instanceof Entry.JobOpened || entry instanceof Entry.JobResumed);
    }

    /** Whether a tube that is probed by hand can be booked to the job in hand. */
    boolean hasJobHere() {
        return logbook.ledger()
                .job()
                .filter(job -> isOnThisSheet(job) && !JobEdits.isClosed(job))
                .filter(job -> !job.finished() || job.provenance() == logbook.provenance())
                .isPresent();
    }

    /** Whatever its state. */
    Job inHand() {
        if (isOpening()) {
            throw RefusalCode.JOB_OPENING.because("another job is being opened, and is not on the disk yet");
        }
        return logbook.ledger()
                .job()
                .orElseThrow(() -> RefusalCode.NO_JOB.because("there is no job; load a tube list first"));
    }

    /** The job in hand, if this tool may work on it. */
    Job current() {
        Job job = inHand();
        JobEdits.requireNotClosed(job);
        JobCompatibility.require(job, logbook.provenance(), setup.jaw());
        if (!isOnThisSheet(job)) {
            String sheet = job.sheet().name();
            throw RefusalCode.JOB_ON_OTHER_SHEET.because(
                    "the job is on another tubesheet, " + sheet + "; go back to the job to take it up",
                    Map.of("sheet", sheet));
        }
        return job;
    }

    /** Edits any job, in the name of this author. */
    void edit(int number, Entry edit, String author) {
        Job current = inHand();
        Job job = JobEdits.job(logbook.ledger(), number);
        JobCompatibility.requireSameWork(job, logbook.provenance());
        Entry checked = JobEdits.check(job, edit);
        boolean followsJob = isOnThisSheet(current);
        logbook.write(checked, author, number);
        sheetMayChange |= followsJob && changesSheet(checked);
    }

    /** Puts a sheet in force in the open jobs on its leg, if it has plugs that they lack. */
    void takeUpIfNewer(Tubesheet sheet, String reason) {
        for (Job job : JobEdits.revisedBy(sheet, logbook.ledger().jobs(), logbook.provenance())) {
            edit(job.number(), new Entry.SheetRevised(sheet, reason), logbook.operator());
            logbook.write(new Entry.Warned(sheet.name() + " closes tubes that were open in job " + job.number()
                    + ", so it is now that job's tubesheet"));
        }
    }

    static boolean changesSheet(Entry entry) {
        return entry instanceof Entry.PlugMarked || entry instanceof Entry.SheetRevised;
    }

    /** A plug can be taken out, so this is no refusal. Plugs that were marked by hand carry over anyway. */
    private void warnOfPlugsMissingFrom(Tubesheet sheet, List<ListedTube> tubes) {
        logbook.ledger().jobs().stream()
                .filter(job -> job.identity().sameLegAs(sheet.identity()))
                .reduce((earlier, later) -> later)
                .ifPresent(job -> tubes.stream()
                        .map(ListedTube::id)
                        .filter(id -> !JobEdits.isOpen(job.sheet(), id) && !job.isMarkedPlugged(id))
                        .findFirst()
                        .ifPresent(id -> logbook.write(new Entry.Warned(id + " is not an open tube in job "
                                + job.number() + ", on the same leg; is " + sheet.name() + " the latest revision?"))));
    }

    private void warnOfJobLeftOpen() {
        logbook.ledger()
                .job()
                .filter(job -> job.state() == JobState.OPEN)
                .ifPresent(job -> logbook.write(new Entry.Warned(
                        "job " + job.number() + ", " + job.opened().name() + ", stays open, with "
                                + job.totals().open()
                                + " of its examinations left" + (job.awaitsCheck() ? " and a position check due" : "")
                                + "; go back to it, or close it")));
    }

    private boolean isInHand(Job job) {
        return logbook.ledger().job().equals(Optional.of(job));
    }

    private boolean isOnThisSheet(Job job) {
        return JobEdits.isOn(job, reach().sheet());
    }

    private void use(Tubesheet sheet) {
        reach = reach.on(sheet);
    }
}
