package guidetube.procedure;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.JobTube;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The rules for changing a job without moving the tool: retests, excuses, plugs, a new revision of the sheet, and
 * closing. An edit is the journal entry that it asks for. The rules are the same whether or not a process is driving.
 */
@Internal
public final class JobEdits {
    /** Allows for another rounding of the same coordinates. */
    private static final double SAME_PLACE_MM = 0.02;

    private JobEdits() {}

    public static Job job(Ledger ledger, int number) {
        return ledger.job(number).orElseThrow(() -> RefusalCode.NOT_FOUND.because("there is no job " + number));
    }

    /** Returns the entry to write, in which an examination that was named in part is named in full. */
    public static Entry check(Job job, Entry edit) {
        requireNotClosed(job);
        if (edit instanceof Entry.TubeSkipped excuse) {
            return checkExcuse(job, excuse);
        } else if (edit instanceof Entry.RetestCancelled cancel) {
            requireReason(cancel.reason(), "cancelling a retest");
            Predicate<JobTube> pending =
                    line -> job.hasPendingRetest(line.listed().examination());
            return new Entry.RetestCancelled(
                    theOne(job, cancel.examination(), pending, " has no retest that is waiting to be run"),
                    cancel.reason());
        } else if (edit instanceof Entry.RetestsAdded retests) {
            // A program may leave the reason out, but spaces must not pass for one.
            if (!retests.reason().isEmpty()) {
                requireReason(retests.reason(), "a retest");
            }
            requireOpenTubes(job.sheet(), retests.tubes());
        } else if (edit instanceof Entry.PlugMarked mark) {
            checkMark(job, mark);
        } else if (edit instanceof Entry.SheetRevised revised) {
            requireReason(revised.reason(), "a new revision of the tubesheet");
            requireRevision(job.sheet(), revised.sheet());
        } else if (edit instanceof Entry.JobClosed closed && closed.job() == job.number()) {
            requireReason(closed.reason(), closed.abandoned() ? "abandoning a job" : "closing a job");
        } else {
            throw RefusalCode.INVALID.because("that is not an edit of job " + job.number());
        }
        return edit;
    }

    /** As the journal and the console show the command. */
    public static String describe(Entry edit) {
        if (edit instanceof Entry.TubeSkipped excuse) {
            return "Excuse " + (excuse.only() == null ? excuse.tube() : excuse.only());
        } else if (edit instanceof Entry.RetestsAdded retests) {
            return "Add " + retests.tubes().size() + (retests.tubes().size() == 1 ? " retest" : " retests");
        } else if (edit instanceof Entry.RetestCancelled cancel) {
            return "Cancel the retest of " + cancel.examination();
        } else if (edit instanceof Entry.PlugMarked mark) {
            return mark.plugged() ? "Mark " + mark.tube() + " as plugged" : "Take back the plug mark on " + mark.tube();
        } else if (edit instanceof Entry.SheetRevised revised) {
            return "Revise the tubesheet to " + revised.sheet().name();
        } else if (edit instanceof Entry.JobClosed closed) {
            return (closed.abandoned() ? "Abandon job " : "Close job ") + closed.job();
        }
        return "Edit the job";
    }

    /** Refuses a sheet that maps another leg, or that puts a tube somewhere else. */
    public static void requireRevision(Tubesheet inForce, Tubesheet next) {
        if (inForce.identity().conflictsWith(next.identity())) {
            throw RefusalCode.NOT_A_REVISION.because(
                    next.name() + " is for " + next.identity() + ", but the job is on " + inForce.identity());
        }
        List<Tube> shared = next.tubes().stream()
                .filter(tube -> inForce.find(tube.id()).isPresent())
                .toList();
        if (shared.isEmpty()
                || shared.stream().anyMatch(tube -> inForce.tube(tube.id()).distanceMm(tube) > SAME_PLACE_MM)) {
            throw RefusalCode.NOT_A_REVISION.because(next.name() + " is not a revision of " + inForce.name()
                    + ", since its tubes stand in other places; open a new job on it");
        }
    }

    /**
     * Whether a sheet says that a tube which is open in the job is not. An older revision never does, so going by this
     * cannot undo a newer one.
     */
    public static boolean closesTubesOf(Job job, Tubesheet sheet) {
        return job.sheet().tubes().stream()
                .anyMatch(tube -> tube.status() == Tube.Status.OPEN && !isOpen(sheet, tube.id()));
    }

    /** The open jobs that take a sheet up as their revision when it comes into use: it has plugs that they lack. */
    static List<Job> revisedBy(Tubesheet sheet, List<Job> jobs, Provenance provenance) {
        return jobs.stream()
                .filter(job -> job.state() == JobState.OPEN && job.provenance() == provenance)
                .filter(job -> mapsLegOf(job, sheet) && closesTubesOf(job, sheet))
                .toList();
    }

    /** Says so if the tubesheet that an instruction brings into use would close tubes of an open job. */
    public static Optional<String> revisionImpliedBy(Instruction instruction, List<Job> jobs, Provenance provenance) {
        Tubesheet sheet;
        if (instruction instanceof Instruction.OfferSheet offer) {
            sheet = offer.sheet();
        } else if (instruction instanceof Instruction.OpenJob open
                && open.sheet().identity().namesLeg()) {
            sheet = open.sheet();
        } else {
            return Optional.empty();
        }
        return revisedBy(sheet, jobs, provenance).stream()
                .findFirst()
                .map(job -> sheet.name() + " closes tubes that are open in job " + job.number());
    }

    /** Whether a sheet is known to map the job's leg: by its identity, or else as the same file. */
    public static boolean mapsLegOf(Job job, Tubesheet sheet) {
        return job.identity().sameLegAs(sheet.identity())
                || (!job.identity().conflictsWith(sheet.identity())
                        && job.sheet().name().equals(sheet.name()));
    }

    /** Generators of one model have the same map, so the tubes alone do not tell two sheets apart. */
    public static boolean isOn(Job job, Tubesheet sheet) {
        return !job.identity().conflictsWith(sheet.identity())
                && job.sheet().tubes().equals(sheet.tubes());
    }

    static boolean isClosed(Job job) {
        return job.state() == JobState.CLOSED || job.state() == JobState.ABANDONED;
    }

    static void requireNotClosed(Job job) {
        if (isClosed(job)) {
            throw RefusalCode.JOB_CLOSED.because(
                    "job " + job.number() + " is " + Text.word(job.state()) + "; go back to it to open it again",
                    Map.of("job", job.number()));
        }
    }

    static void requireOpenTubes(Tubesheet sheet, List<ListedTube> tubes) {
        tubes.forEach(listed -> requireOpenTube(sheet, listed.id()));
    }

    private static Entry checkExcuse(Job job, Entry.TubeSkipped excuse) {
        requireReason(excuse.reason(), "excusing an examination");
        Predicate<JobTube> open = line -> line.status().open();
        String none = " is not an open line of this job";
        if (excuse.only() != null) {
            return new Entry.TubeSkipped(theOne(job, excuse.only(), open, none), excuse.reason());
        }
        if (job.examinations(excuse.tube()).stream().noneMatch(open)) {
            throw RefusalCode.NO_SUCH_EXAMINATION.because(excuse.tube() + none);
        }
        return excuse;
    }

    private static void checkMark(Job job, Entry.PlugMarked mark) {
        requireReason(mark.reason(), mark.plugged() ? "marking a tube as plugged" : "taking back a plug mark");
        if (mark.plugged()) {
            requireOpenTube(job.sheet(), mark.tube());
        } else if (!job.isMarkedPlugged(mark.tube())) {
            throw RefusalCode.NOT_MARKED_PLUGGED.because(mark.tube()
                    + " has not been marked as plugged; only a new revision changes what the tubesheet itself says");
        }
    }

    /** A blank probe or extent stands for any, as long as that leaves one examination. */
    private static Examination theOne(Job job, Examination named, Predicate<JobTube> eligible, String ifNone) {
        List<ListedTube> matches = job.examinations(named.tube()).stream()
                .filter(eligible)
                .map(JobTube::listed)
                .filter(line -> named.probe().isEmpty()
                        || named.probe().equals(line.examination().probe()))
                .filter(line -> named.extent().isEmpty()
                        || named.extent().equals(line.examination().extent()))
                .toList();
        if (matches.isEmpty()) {
            throw RefusalCode.NO_SUCH_EXAMINATION.because(named + ifNone);
        }
        if (matches.stream().map(ListedTube::examination).anyMatch(named::equals)) {
            return named;
        }
        if (matches.size() > 1) {
            throw RefusalCode.SEVERAL_EXAMINATIONS.because("name the probe and the extent, since it could be "
                    + matches.stream().map(ListedTube::label).collect(Collectors.joining(" or ")));
        }
        return matches.get(0).examination();
    }

    private static void requireOpenTube(Tubesheet sheet, TubeId id) {
        if (!isOpen(sheet, id)) {
            throw RefusalCode.TUBE_NOT_OPEN.because(id + " is not an open tube of this tubesheet", Map.of("tube", id));
        }
    }

    static boolean isOpen(Tubesheet sheet, TubeId id) {
        return sheet.find(id).filter(tube -> tube.status() == Tube.Status.OPEN).isPresent();
    }

    private static void requireReason(String reason, String edit) {
        if (reason.isBlank()) {
            throw RefusalCode.NEEDS_REASON.because(edit + " needs a reason");
        }
    }
}
