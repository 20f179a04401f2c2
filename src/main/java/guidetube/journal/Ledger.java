package guidetube.journal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The state of all jobs, computed from a journal's lines. The running scan, a resumed one and every report use this one
 * class, so they cannot disagree. It keeps no frames, and belongs to one thread.
 */
public final class Ledger {
    private final List<MountCalibration> calibrations = new ArrayList<>();
    private final Set<Object> unnumberedLines = new HashSet<>();
    private final List<Job> jobs = new ArrayList<>();
    private long lastVisit;
    private int lastCalibration;

    /**
     * Takes the next line. A write that seemed to fail is tried again, so a line may come twice; it counts once.
     *
     * @return false if the line repeats an earlier one
     */
    public boolean add(Line line) {
        if (!isNew(line)) {
            return false;
        }
        Entry entry = line.entry();
        Optional<Job> own = jobOf(line).filter(job -> job.admits(line));
        switch (EntryType.of(entry)) {
            case JOB_OPENED -> jobs.add(new Job(jobs.size() + 1, line, (Entry.JobOpened) entry));
            case RETESTS_ADDED -> own.ifPresent(job -> job.retest((Entry.RetestsAdded) entry));
            case TUBE_SKIPPED -> own.ifPresent(job -> job.skip((Entry.TubeSkipped) entry));
            case CALIBRATED -> keep(((Entry.Calibrated) entry).calibration());
            case VISIT_STARTED -> {
                Visit visit = Visit.of(line, (Entry.VisitStarted) entry);
                lastVisit = visit.number();
                own.ifPresent(job -> job.start(visit));
            }
            case VISIT_ENDED -> own.ifPresent(job -> job.end(line, (Entry.VisitEnded) entry));
            case POSITION_CHECKED -> check(line, (Entry.PositionChecked) entry, own);
            case CONTINUITY_LOST ->
                withUncheckedVisits(line.provenance()).forEach(job -> job.loseContinuity((Entry.ContinuityLost) entry));
            case OVERRIDE_GRANTED -> own.ifPresent(job -> job.mark((Entry.OverrideGranted) entry));
            case FAULTED, OPERATOR_ACTED, WARNED -> {}
        }
        return true;
    }

    /** The highest visit number so far, in any job; 0 before the first. */
    public long lastVisit() {
        return lastVisit;
    }

    /** The highest calibration number so far, passed or not; 0 before the first. */
    public int lastCalibration() {
        return lastCalibration;
    }

    /** Oldest first. */
    public List<MountCalibration> calibrations() {
        return List.copyOf(calibrations);
    }

    /** The job opened last. */
    public Optional<Job> job() {
        return job(jobs.size());
    }

    /** A job by its place in the journal, from 1. */
    public Optional<Job> job(int number) {
        return number >= 1 && number <= jobs.size() ? Optional.of(jobs.get(number - 1)) : Optional.empty();
    }

    /** The job that was in hand when a line was written. Ask before any later line is added. */
    public Optional<Job> jobOf(Line line) {
        return line.job() == 0 ? job() : job(line.job());
    }

    /** The jobs whose latest visits the next position check would judge, if it were work of this kind. */
    public List<Job> withUncheckedVisits(Provenance work) {
        return jobs.stream()
                .filter(job -> job.uncheckedVisits() > 0 && job.admits(work))
                .toList();
    }

    /**
     * Why a new job cannot be opened now. Only the latest job can be resumed, so a rehearsal must not follow unfinished
     * real work.
     */
    public Optional<String> whyNoNewJob(Provenance provenance) {
        return job().filter(last -> last.provenance() == Provenance.REAL && provenance != Provenance.REAL)
                .filter(last -> !last.finished())
                .map(last -> "the data folder holds an unfinished real job, "
                        + last.opened().name() + "; give simulated and dry-run work a folder of its own with --data");
    }

    private void keep(MountCalibration calibration) {
        calibrations.add(calibration);
        lastCalibration = calibration.number();
    }

    /**
     * Applies a position check to every job with unchecked visits, since a manipulator's position error carries over
     * from one job to the next.
     */
    private void check(Line line, Entry.PositionChecked verdict, Optional<Job> own) {
        own.ifPresent(job -> job.check(line, verdict));
        for (Job other : withUncheckedVisits(line.provenance())) {
            if (verdict.allJobs()) {
                other.check(line, verdict);
            } else {
                other.leaveUnchecked();
            }
        }
    }

    private boolean isNew(Line line) {
        Entry entry = line.entry();
        return switch (EntryType.of(entry)) {
            case VISIT_STARTED -> ((Entry.VisitStarted) entry).visit() > lastVisit;
            case VISIT_ENDED ->
                jobOf(line)
                        .filter(job -> job.hasEnded(((Entry.VisitEnded) entry).visit()))
                        .isEmpty();
            case CALIBRATED -> ((Entry.Calibrated) entry).calibration().number() > lastCalibration;
            case JOB_OPENED -> {
                // Without the sheet, which is a new object each time that it is read.
                var opened = (Entry.JobOpened) entry;
                yield unnumberedLines.add(
                        List.of(line.time(), line.provenance(), line.job(), opened.name(), opened.tubes()));
            }
            case RETESTS_ADDED,
                    TUBE_SKIPPED,
                    POSITION_CHECKED,
                    CONTINUITY_LOST,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    OPERATOR_ACTED,
                    WARNED -> unnumberedLines.add(line);
        };
    }
}
