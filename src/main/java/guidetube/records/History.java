package guidetube.records;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.MountCalibration;
import guidetube.journal.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what a report needs about one job, in one pass over a journal. */
final class History {
    private final int wanted;
    private final long liveAfterSeq;
    private final Ledger ledger = new Ledger();
    private final List<Calibration> calibrations = new ArrayList<>();
    private final List<NumberedLine> log = new ArrayList<>();
    private final Set<Long> liveShot = new HashSet<>();
    private int jobs;
    private long openedSeq;
    private long lastSeq;
    private Instant lastTime = Instant.EPOCH;
    private Optional<Job> job = Optional.empty();

    /** A mount calibration with the line that recorded it. */
    record Calibration(NumberedLine at, MountCalibration result) {}

    /**
     * Starts with no lines.
     *
     * @param wanted the job's place in the journal, from 1; the last job stands in for any later one
     * @param liveAfterSeq the lines after this one are by the process that opened the folder last
     */
    History(int wanted, long liveAfterSeq) {
        this.wanted = wanted;
        this.liveAfterSeq = liveAfterSeq;
    }

    void add(NumberedLine numbered) {
        if (jobs > wanted || !ledger.add(numbered.line())) {
            return;
        }
        Entry entry = numbered.line().entry();
        if (entry instanceof Entry.JobOpened) {
            liveShot.clear();
            if (++jobs > wanted) {
                return;
            }
            job = ledger.job();
            openedSeq = numbered.seq();
            log.clear();
        } else if (job.isPresent() && !job.get().admits(numbered.line())) {
            return;
        } else if (entry instanceof Entry.Calibrated calibrated) {
            calibrations.add(new Calibration(numbered, calibrated.calibration()));
        }
        if (entry instanceof Entry.VisitStarted start) {
            if (!liveShot.contains(start.shot())) {
                liveShot.clear();
            }
            if (numbered.seq() > liveAfterSeq) {
                liveShot.add(start.visit());
            }
        } else if (!(entry instanceof Entry.VisitEnded)) {
            log.add(numbered);
        }
        lastSeq = numbered.seq();
        lastTime = numbered.line().time();
    }

    Optional<Job> job() {
        return job;
    }

    int number() {
        return Math.min(jobs, wanted);
    }

    long lastSeq() {
        return lastSeq;
    }

    Instant lastTime() {
        return lastTime;
    }

    /** The job's lines other than its visits. */
    List<NumberedLine> log() {
        return List.copyOf(log);
    }

    /** The visits of the last shot, if the process that opened the folder last began it. */
    Set<Long> liveShot() {
        return Set.copyOf(liveShot);
    }

    /** Those made while the job was the latest, and the earlier ones that its visits relied on. */
    List<Calibration> calibrations(List<Visit> visits) {
        Set<Integer> used =
                visits.stream().map(visit -> visit.evidence().calibration()).collect(Collectors.toSet());
        return calibrations.stream()
                .filter(made -> made.at().seq() > openedSeq
                        || used.contains(made.result().number()))
                .toList();
    }
}
