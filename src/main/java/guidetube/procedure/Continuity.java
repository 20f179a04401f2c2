package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Question;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.plan.Reach;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Optional;

/**
 * A position check speaks for earlier visits only while the tool and the manipulator are set up as they were then.
 * Remounting the one or relocating the other puts right the very error that the check would have found.
 */
final class Continuity {
    private final Machine machine;
    private final Logbook logbook;

    Continuity(Machine machine, Logbook logbook) {
        this.machine = machine;
        this.logbook = logbook;
    }

    /** Comes before a position check, and takes from it the visits that it could not speak for. */
    void establish(Reach reach) {
        machine.awaitStored();
        List<Job> jobs = unchecked();
        Optional<String> change =
                jobs.stream().flatMap(job -> change(job, reach).stream()).findFirst();
        if (change.isPresent()) {
            lose(change.get());
        } else if (!jobs.isEmpty() && !machine.located()) {
            int visits = jobs.stream().mapToInt(Job::uncheckedVisits).sum();
            if (machine.ask(new Question.RelocatedSinceCheck(visits)).yes()) {
                lose("the manipulator was relocated or the tool remounted");
            }
        }
        machine.awaitStored();
    }

    /** It does not wait for the disk, so a visit that the ledger does not hold yet is allowed for. */
    void lose(String cause) {
        if (!unchecked().isEmpty() || logbook.isWriting(Entry.VisitStarted.class::isInstance)) {
            logbook.write(new Entry.ContinuityLost(cause));
            unchecked().stream().filter(job -> job.opened().checksRequired()).forEach(job -> warn(job, cause));
        }
    }

    /** The screen shows only the job in hand, so a failed check must say what it did to the others. */
    void warnOfOtherJobs() {
        unchecked().stream()
                .filter(job -> !logbook.ledger().job().equals(Optional.of(job)))
                .forEach(job -> warn(job, "a position check failed"));
    }

    private void warn(Job job, String cause) {
        logbook.write(new Entry.Warned(Text.format(
                "the last %d visit(s) of job %d, %s, are suspect, and their tubes must be run again: %s",
                job.uncheckedVisits(), job.number(), job.opened().name(), cause)));
    }

    private List<Job> unchecked() {
        return logbook.ledger().withUncheckedVisits(logbook.provenance());
    }

    private static Optional<String> change(Job then, Reach now) {
        if (!then.opened().jaw().equals(now.jaw())) {
            return Optional.of("the jaw or the heading was changed");
        }
        return !then.identity().conflictsWith(now.sheet().identity()) && haveSamePositions(then.sheet(), now.sheet())
                ? Optional.empty()
                : Optional.of("the work moved to another tubesheet");
    }

    /** A new plug does not make it another sheet. */
    private static boolean haveSamePositions(Tubesheet one, Tubesheet other) {
        return one.tubes().size() == other.tubes().size()
                && one.tubes().stream().allMatch(tube -> standsOn(other, tube));
    }

    private static boolean standsOn(Tubesheet sheet, Tube tube) {
        return sheet.find(tube.id()).filter(twin -> twin.distanceMm(tube) == 0).isPresent();
    }
}
