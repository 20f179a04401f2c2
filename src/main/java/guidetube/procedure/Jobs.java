package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Logbook;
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
        logbook.ledger().whyNoNewJob(logbook.provenance()).ifPresent(reason -> {
            throw new Refused(reason);
        });
        logbook.write(new Entry.JobOpened(name, sheet, tubes, setup.tool().name(), setup.jaw(), checks.required()));
        use(sheet);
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
        if (logbook.isWriting(Entry.JobOpened.class::isInstance)) {
            throw new Refused("another job is being opened, and is not on the disk yet");
        }
        Job job = logbook.ledger().job().orElseThrow(() -> new Refused("there is no job; load a tube list first"));
        if (job.provenance() != logbook.provenance()) {
            throw new Refused("the job is " + Text.word(job.provenance()) + " work and cannot go on as "
                    + Text.word(logbook.provenance()) + " work");
        }
        if (!job.opened().jaw().equals(setup.jaw())) {
            throw new Refused("the job was opened for a jaw of "
                    + Text.plain(job.opened().jaw().spacingMm()) + " mm at heading "
                    + Text.plain(job.opened().jaw().headingDeg()) + "°, which is not the one declared now");
        }
        if (!isOnThisSheet(job)) {
            throw new Refused(
                    "the job is on another tubesheet, " + job.opened().sheet().name());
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
