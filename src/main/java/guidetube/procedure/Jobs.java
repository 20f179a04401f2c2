package guidetube.procedure;

import guidetube.control.Logbook;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.plan.Reach;
import guidetube.tool.Setup;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Map;

/** The job in hand and its tubesheet: opening it, changing its list, and making sure that it fits this tool. */
final class Jobs {
    private final Logbook logbook;
    private final Setup setup;
    private final CheckPolicy checks;
    private Reach reach;

    Jobs(Logbook logbook, Setup setup, CheckPolicy checks, Reach configured) {
        this.logbook = logbook;
        this.setup = setup;
        this.checks = checks;
        reach = configured;
        logbook.ledger()
                .job()
                .filter(job -> !job.finished() && job.provenance() == logbook.provenance())
                .ifPresent(job -> use(job.opened().sheet()));
    }

    Reach reach() {
        return reach;
    }

    void open(String name, Tubesheet sheet, List<ListedTube> tubes) {
        requireOpenTubes(sheet, tubes);
        requireNewJobAllowed();
        logbook.write(new Entry.JobOpened(name, sheet, tubes, setup.tool().name(), setup.jaw(), checks.required()));
        use(sheet);
    }

    void requireNewJobAllowed() {
        logbook.ledger().whyNoNewJob(logbook.provenance()).ifPresent(reason -> {
            throw RefusalCode.REAL_JOB_UNFINISHED.because(reason);
        });
    }

    /** Whether a new job is still on its way to the disk. */
    boolean isOpening() {
        return logbook.isWriting(Entry.JobOpened.class::isInstance);
    }

    /** Whether a tube that is probed by hand can be booked to the latest job. */
    boolean hasJobHere() {
        return logbook.ledger()
                .job()
                .filter(job -> isOnThisSheet(job) && (!job.finished() || job.provenance() == logbook.provenance()))
                .isPresent();
    }

    /** The latest job, if this tool may work on it. */
    Job current() {
        if (isOpening()) {
            throw new Refused("another job is being opened, and is not on the disk yet");
        }
        Job job = logbook.ledger()
                .job()
                .orElseThrow(() -> RefusalCode.NO_JOB.because("there is no job; load a tube list first"));
        JobCompatibility.require(job, logbook.provenance(), setup.jaw());
        if (!isOnThisSheet(job)) {
            String sheet = job.opened().sheet().name();
            throw RefusalCode.JOB_ON_OTHER_SHEET.because(
                    "the job is on another tubesheet, " + sheet, Map.of("sheet", sheet));
        }
        return job;
    }

    void addRetests(List<ListedTube> tubes, String reason) {
        requireOpenTubes(current().opened().sheet(), tubes);
        logbook.write(new Entry.RetestsAdded(tubes, reason));
    }

    void skip(TubeId tube, String reason) {
        if (reason.isBlank()) {
            throw new Refused("skipping a tube needs a reason");
        }
        if (current().tube(tube).filter(listed -> listed.status().open()).isEmpty()) {
            throw new Refused(tube + " is not an open line of this job");
        }
        logbook.write(new Entry.TubeSkipped(tube, reason));
    }

    private boolean isOnThisSheet(Job job) {
        return job.opened().sheet().tubes().equals(reach.sheet().tubes());
    }

    private void use(Tubesheet sheet) {
        reach = new Reach(sheet, reach.jaw(), reach.travel(), reach.rules());
    }

    private static void requireOpenTubes(Tubesheet sheet, List<ListedTube> tubes) {
        for (ListedTube listed : tubes) {
            if (sheet.find(listed.id())
                    .filter(tube -> tube.status() == Tube.Status.OPEN)
                    .isEmpty()) {
                throw new Refused(listed.id() + " is not an open tube of this tubesheet");
            }
        }
    }
}
