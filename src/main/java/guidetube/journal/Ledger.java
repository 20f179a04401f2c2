package guidetube.journal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a journal's lines add up to. The running scan, a resumed one and every report fold the same lines through this
 * one class, so they cannot disagree. It keeps no frames, and belongs to one thread.
 */
public final class Ledger {
    private final List<MountCalibration> calibrations = new ArrayList<>();
    private final Set<Object> unnumberedLines = new HashSet<>();
    private @Nullable Job job;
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
        if (entry instanceof Entry.JobOpened opened) {
            job = new Job(line, opened);
        } else if (entry instanceof Entry.Calibrated calibrated) {
            calibrations.add(calibrated.calibration());
            lastCalibration = calibrated.calibration().number();
        } else if (entry instanceof Entry.VisitStarted started) {
            lastVisit = started.visit();
        }
        if (job != null && job.admits(line)) {
            job.add(line);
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
        return Optional.ofNullable(job);
    }

    /** A new job replaces the last as the one to resume, so a rehearsal must not come after unfinished real work. */
    public Optional<String> whyNoNewJob(Provenance provenance) {
        return job().filter(last -> last.provenance() == Provenance.REAL && provenance != Provenance.REAL)
                .filter(last -> !last.finished())
                .map(last -> "the data folder holds an unfinished real job, "
                        + last.opened().name() + "; give simulated and dry-run work a folder of its own with --data");
    }

    private boolean isNew(Line line) {
        Entry entry = line.entry();
        if (entry instanceof Entry.VisitStarted started) {
            return started.visit() > lastVisit;
        }
        if (entry instanceof Entry.VisitEnded ended) {
            return job == null || !job.hasEnded(ended.visit());
        }
        if (entry instanceof Entry.Calibrated calibrated) {
            return calibrated.calibration().number() > lastCalibration;
        }
        if (entry instanceof Entry.JobOpened opened) {
            // A digest, so that the sheets and lists of earlier jobs are not kept alive.
            return unnumberedLines.add(List.of(
                    line.time(),
                    line.provenance(),
                    opened.name(),
                    opened.tubes().hashCode()));
        }
        return unnumberedLines.add(line);
    }
}
