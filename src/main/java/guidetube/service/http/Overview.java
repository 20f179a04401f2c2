package guidetube.service.http;

import guidetube.control.Nanos;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.MountCalibration;
import guidetube.journal.Totals;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.plan.Reach;
import guidetube.service.Status;
import guidetube.service.Viewfinder;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the server knows, from the control loop's status and the stored lines. No request has to ask the loop. */
final class Overview {
    /** The routes whose answers a client keeps until their revision changes. */
    enum Topic {
        SHEET,
        JOB,
        DRAFT,
        CALIBRATIONS,
        GAUGE,
        JOURNAL
    }

    record Health(boolean healthy, List<String> problems) {}

    static final String NO_FRAMES = "no frames are arriving";

    private static final long SILENT_MS = 1000;
    private static final long BLIND_NANOS = 2_000_000_000L;

    private final Ledger ledger;
    private final Viewfinder viewfinder;
    private final Site.Peers peers;
    private final boolean needsOwnSheet;
    private final Map<Topic, Long> revisions = new EnumMap<>(Topic.class);
    /** Revisions start from the time of day, so that none comes again after a restart. */
    private final long firstRevision = System.currentTimeMillis();
    /** The visits that this service has begun and not ended. Any others without an end were interrupted. */
    private final Map<Long, TubeId> running = new HashMap<>();

    private boolean jobIsHere;
    private @Nullable Instant lastGoodCheck;
    private long frameNumber;

    // The metrics read these on a worker.
    private volatile Status status;
    private volatile long statusAt = System.nanoTime();
    private volatile long frameAt = statusAt - BLIND_NANOS;
    private volatile Optional<Totals> totals = Optional.empty();

    Overview(Status first, Site site) {
        ledger = site.ledger();
        viewfinder = site.viewfinder();
        peers = site.peers();
        needsOwnSheet = site.simulator() == null && peers.needOwnSheet();
        status = first;
        job().stream()
                .flatMap(job -> job.checks().stream())
                .filter(check -> check.verdict().passed())
                .forEach(check -> lastGoodCheck = check.time());
        totals = job().map(Job::totals);
        placeJob();
        update(first);
    }

    /** Returns whether another sheet has come into use. */
    @SuppressWarnings("ReferenceEquality") // The station makes a new Reach exactly when it takes up a sheet.
    boolean update(Status latest) {
        boolean newSheet = latest.reach() != reach();
        status = latest;
        statusAt = System.nanoTime();
        long number = viewfinder.frameNumber();
        if (number != frameNumber) {
            frameNumber = number;
            frameAt = statusAt;
        }
        if (newSheet) {
            revise(Topic.SHEET);
            placeJob();
        }
        return newSheet;
    }

    /** Returns false for a line that has come before. */
    boolean add(Line line) {
        if (!ledger.add(line)) {
            return false;
        }
        revise(Topic.JOURNAL);
        Entry entry = line.entry();
        switch (EntryType.of(entry)) {
            case CALIBRATED -> revise(Topic.CALIBRATIONS);
            case JOB_OPENED -> {
                lastGoodCheck = null;
                placeJob();
            }
            case POSITION_CHECKED ->
                lastGoodCheck = ((Entry.PositionChecked) entry).passed() ? line.time() : lastGoodCheck;
            case VISIT_STARTED -> {
                var started = (Entry.VisitStarted) entry;
                running.put(started.visit(), started.tube().id());
            }
            case RETESTS_ADDED,
                    TUBE_SKIPPED,
                    VISIT_ENDED,
                    CONTINUITY_LOST,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    OPERATOR_ACTED,
                    WARNED -> {}
        }
        totals = job().map(Job::totals);
        return true;
    }

    /** The tube of a visit that has ended, which from now on is not running. */
    Optional<TubeId> end(long visit) {
        return Optional.ofNullable(running.remove(visit));
    }

    Status status() {
        return status;
    }

    Snapshot machine() {
        return status.machine();
    }

    long statusAt() {
        return statusAt;
    }

    long statusAgeMs() {
        return (System.nanoTime() - statusAt) / 1_000_000;
    }

    double frameAgeS() {
        return Nanos.toSeconds(System.nanoTime() - frameAt);
    }

    boolean framesArrive() {
        return statusAt - frameAt < BLIND_NANOS;
    }

    Reach reach() {
        return status.reach();
    }

    /** Real hardware starts on the bundled example when no sheet is named, but does no work on it. */
    Optional<String> whyNotOn(Tubesheet sheet) {
        return needsOwnSheet && Examples.isSheet(sheet)
                ? Optional.of(
                        "the tubesheet is the bundled example; load the real one on the Job page and open a job on it")
                : Optional.empty();
    }

    Optional<String> whyNot(CommandName verb) {
        return verb.usesSheet() ? whyNotOn(reach().sheet()) : Optional.empty();
    }

    Optional<Tube> placement() {
        return Optional.ofNullable(machine().placement()).flatMap(reach().sheet()::find);
    }

    /** Where the swing is meant to be, or else where it is. */
    Optional<Double> swingDeg() {
        Snapshot.Swing swing = machine().swing();
        return Optional.ofNullable(swing.targetDeg()).or(() -> Optional.ofNullable(swing.encoderDeg()));
    }

    Optional<Job> job() {
        return ledger.job();
    }

    /** A finished job can be on another sheet, where the same names are other tubes. */
    Optional<Job> jobOnThisSheet() {
        return job().filter(job -> jobIsHere);
    }

    Optional<Totals> totals() {
        return totals;
    }

    @Nullable
    Instant lastGoodCheck() {
        return lastGoodCheck;
    }

    List<MountCalibration> calibrations() {
        return ledger.calibrations();
    }

    TubeStatus statusOf(JobTube tube) {
        return tube.status() == TubeStatus.INTERRUPTED && running.containsValue(tube.id())
                ? TubeStatus.RUNNING
                : tube.status();
    }

    TubeStatus statusOf(Visit visit) {
        return running.containsKey(visit.number()) ? TubeStatus.RUNNING : visit.status();
    }

    long revision(Topic topic) {
        return revisions.getOrDefault(topic, firstRevision);
    }

    void revise(Topic topic) {
        revisions.put(topic, revision(topic) + 1);
    }

    /** It goes by what comes out, cycles and frames, and never by a thread's being alive. */
    Health health() {
        Snapshot machine = machine();
        List<String> problems = new ArrayList<>();
        if (statusAgeMs() > SILENT_MS) {
            problems.add("the control loop has been silent for " + statusAgeMs() + " ms");
        }
        if (machine.drive() == null) {
            problems.add("the controller is not connected");
        }
        String blind = framesArrive() ? machine.camera().refusal() : NO_FRAMES;
        if (blind != null) {
            problems.add("the camera cannot read the calibrator: " + blind);
        }
        if (machine.diskFailure() != null) {
            problems.add("the journal cannot be written: " + machine.diskFailure());
        }
        peers.silent().forEach(peer -> problems.add("the remote " + peer + " is silent"));
        return new Health(problems.isEmpty(), problems);
    }

    private void placeJob() {
        jobIsHere = job().filter(job ->
                        job.opened().sheet().tubes().equals(reach().sheet().tubes()))
                .isPresent();
    }
}
