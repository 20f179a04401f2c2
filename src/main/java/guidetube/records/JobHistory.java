package guidetube.records;

import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.MountCalibration;
import guidetube.journal.Visit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what a report needs about one job, in one pass over a journal. */
final class JobHistory {
    private final int wanted;
    private final LiveShot liveShot;
    private final Ledger ledger = new Ledger();
    private final List<Calibration> calibrations = new ArrayList<>();
    private final List<NumberedLine> log = new ArrayList<>();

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
     */
    JobHistory(int wanted, LiveShot liveShot) {
        this.wanted = wanted;
        this.liveShot = liveShot;
    }

    void add(NumberedLine numbered) {
        Line line = numbered.line();
        int uncheckedBefore = uncheckedVisits();
        Optional<Object> standingBefore = standing(line);
        if (!ledger.add(line)) {
            return;
        }
        liveShot.follow(numbered);
        Optional<Job> owner = ledger.jobOf(line);
        if (line.entry() instanceof Entry.JobOpened && owner.orElseThrow().number() <= wanted) {
            job = owner;
            openedSeq = numbered.seq();
            log.clear();
        }
        // A line of another job is included if it changed this one, as a position check, a group's end or a plug can.
        boolean own = owner.equals(job) && job.map(found -> found.admits(line)).orElse(true);
        boolean ownJobOnly = line.entry() instanceof Entry.PositionChecked check && !check.allJobs();
        if (own || !standing(line).equals(standingBefore) || (uncheckedVisits() < uncheckedBefore && !ownJobOnly)) {
            keep(numbered);
        }
    }

    private void keep(NumberedLine numbered) {
        Entry entry = numbered.line().entry();
        switch (EntryType.of(entry)) {
            case VISIT_STARTED, VISIT_ENDED, MANIPULATOR_MOVE -> {}
            case CALIBRATED -> {
                calibrations.add(new Calibration(numbered, ((Entry.Calibrated) entry).calibration()));
                log.add(numbered);
            }
            case JOB_OPENED,
                    JOB_RESUMED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    SHEET_REVISED,
                    PLUG_MARKED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    GROUP_ENDED,
                    RETESTS_ADDED,
                    TUBE_SKIPPED,
                    POSITION_CHECKED,
                    CONTINUITY_LOST,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    OPERATOR_ACTED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    WARNED -> log.add(numbered);
        }
        lastSeq = numbered.seq();
        lastTime = numbered.line().time();
    }

    /** What another job's line can change in this one. Visits change only their own job, and are too many to ask about. */
    private Optional<Object> standing(Line line) {
        boolean visit = line.entry() instanceof Entry.VisitStarted || line.entry() instanceof Entry.VisitEnded;
        return job.filter(found -> !visit)
                .map(found -> List.of(found.totals(), found.closingReason(), found.awaitsGroup()));
    }

    private int uncheckedVisits() {
        return job.map(Job::uncheckedVisits).orElse(0);
    }

    Optional<Job> job() {
        return job;
    }

    int number() {
        return job.map(Job::number).orElse(0);
    }

    long lastSeq() {
        return lastSeq;
    }

    Instant lastTime() {
        return lastTime;
    }

    /** The job's lines other than its visits and moves. */
    List<NumberedLine> log() {
        return List.copyOf(log);
    }

    LiveShot liveShot() {
        return liveShot;
    }

    /** The calibration groups that these visits ran in, oldest first. */
    List<CalibrationGroup> groups(List<Visit> visits) {
        return visits.stream()
                .map(Visit::group)
                .distinct()
                .sorted()
                .flatMap(number -> ledger.group(number).stream())
                .toList();
    }

    /** The number of the job in hand at the end of the journal. */
    int inHand() {
        return ledger.job().map(Job::number).orElse(0);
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
