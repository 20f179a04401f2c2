package guidetube.application;

import guidetube.Internal;
import guidetube.control.Manipulator;
import guidetube.control.Nanos;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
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
import guidetube.procedure.JobEdits;
import guidetube.service.Status;
import guidetube.service.Viewfinder;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The latest status and the stored journal lines, kept here so that no query has to wait for the control loop. */
@Internal
public final class Overview {
    /** Data that a client may cache until its revision changes. */
    public enum Topic {
        SHEET,
        JOB,
        DRAFT,
        CALIBRATIONS,
        GAUGE,
        JOURNAL,
        WALKER
    }

    public record Health(boolean healthy, List<String> problems) {}

    public static final String NO_FRAMES = "no frames are arriving";

    private static final long STATUS_TIMEOUT_MS = 1000;
    private static final long FRAME_TIMEOUT_NANOS = 2_000_000_000L;

    private final Ledger ledger;
    private final Viewfinder viewfinder;
    private final RemotePeers peers;
    private final boolean needsOwnSheet;
    private final Map<Topic, Long> revisions = new EnumMap<>(Topic.class);
    /** Revisions start from the time of day, so that none comes again after a restart. */
    private final long firstRevision = System.currentTimeMillis();
    /** The visits that this service has begun and not ended. Any others without an end were interrupted. */
    private final Map<Long, TubeId> running = new HashMap<>();

    private boolean jobIsOnThisSheet;

    private long frameNumber;

    // The metrics read these on a worker.
    private volatile Status status;
    private volatile long statusAt = System.nanoTime();
    private volatile long frameAt = statusAt - FRAME_TIMEOUT_NANOS;
    private volatile Optional<Totals> totals = Optional.empty();

    /** The last four arguments are described at {@link Installation}. */
    public Overview(Status first, Ledger ledger, Viewfinder viewfinder, RemotePeers peers, boolean needsOwnSheet) {
        this.ledger = ledger;
        this.viewfinder = viewfinder;
        this.peers = peers;
        this.needsOwnSheet = needsOwnSheet;
        status = first;

        totals = job().map(Job::totals);
        compareJobWithSheet();
        update(first);
    }

    /** Returns whether another sheet has come into use. */
    @SuppressWarnings("ReferenceEquality") // The station makes a new Reach exactly when it takes up a sheet.
    boolean update(Status latest) {
        boolean newSheet = latest.reach() != reach();
        if (newSheet || !latest.walk().equals(status.walk())) {
            revise(Topic.WALKER);
        }
        status = latest;
        statusAt = System.nanoTime();
        long number = viewfinder.frameNumber();
        if (number != frameNumber) {
            frameNumber = number;
            frameAt = statusAt;
        }
        if (newSheet) {
            revise(Topic.SHEET);
            compareJobWithSheet();
        }
        return newSheet;
    }

    /** Returns false for a line that was added already. */
    boolean add(Line line) {
        if (!ledger.add(line)) {
            return false;
        }
        revise(Topic.JOURNAL);
        Entry entry = line.entry();
        switch (EntryType.of(entry)) {
            case CALIBRATED -> revise(Topic.CALIBRATIONS);
            case JOB_OPENED, JOB_RESUMED, SHEET_REVISED, PLUG_MARKED -> compareJobWithSheet();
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
                    POSITION_CHECKED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    GROUP_ENDED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    MANIPULATOR_MOVE,
                    WARNED -> {}
        }
        totals = job().map(Job::totals);
        return true;
    }

    /** Marks a visit as no longer running, and returns its tube. */
    Optional<TubeId> endVisit(long visit) {
        return Optional.ofNullable(running.remove(visit));
    }

    public Status status() {
        return status;
    }

    public Snapshot machine() {
        return status.machine();
    }

    public long statusAt() {
        return statusAt;
    }

    public long statusAgeMs() {
        return (System.nanoTime() - statusAt) / 1_000_000;
    }

    public double frameAgeS() {
        return Nanos.toSeconds(System.nanoTime() - frameAt);
    }

    public boolean framesArrive() {
        return statusAt - frameAt < FRAME_TIMEOUT_NANOS;
    }

    public Reach reach() {
        return status.reach();
    }

    /** Real hardware starts on the bundled example when no sheet is named, but does no work on it. */
    Optional<Refused> whyNoWorkOn(Tubesheet sheet) {
        return needsOwnSheet && Examples.isSheet(sheet)
                ? Optional.of(RefusalCode.EXAMPLE_SHEET.because(
                        "the tubesheet is the bundled example; load the real one, and open a job on it"))
                : Optional.empty();
    }

    public Optional<Tube> placement() {
        return Optional.ofNullable(machine().placement()).flatMap(reach().sheet()::find);
    }

    public Optional<Pose> pose() {
        return placement()
                .flatMap(tube ->
                        Optional.ofNullable(machine().carrier().headingDeg()).map(deg -> new Pose(tube, deg)));
    }

    /** Where a walker stands, as far as that is known and is on the sheet in use. */
    public Optional<Stance> stance() {
        return onSheet(machine().carrier().stance());
    }

    /** The stance that a walker may step to. */
    public Optional<Stance> stepPermit() {
        return onSheet(machine().carrier().stepPermit());
    }

    private Optional<Stance> onSheet(Manipulator.@Nullable ReportedStance named) {
        return named == null
                ? Optional.empty()
                : reach().sheet().find(named.pivot()).map(pivot -> new Stance(pivot, named.facingDeg()));
    }

    public Set<TubeId> badHolds() {
        return status.walk().badHolds();
    }

    /** The commanded angle, or the encoder's if none is commanded. */
    public Optional<Double> swingDeg() {
        Snapshot.Swing swing = machine().swing();
        return Optional.ofNullable(swing.targetDeg()).or(() -> Optional.ofNullable(swing.encoderDeg()));
    }

    /** Oldest first. */
    public List<Job> jobs() {
        return ledger.jobs();
    }

    /** The one in hand. */
    public Optional<Job> job() {
        return ledger.job();
    }

    /** A finished job can be on another sheet, where the same names are other tubes. */
    public Optional<Job> jobOnThisSheet() {
        return job().filter(job -> jobIsOnThisSheet);
    }

    public Optional<Totals> totals() {
        return totals;
    }

    /** The type of probe on each guide; empty where none has been reported. */
    public Map<Guide, String> fittedTypes() {
        return Map.of(
                Guide.PRIMARY,
                machine().primary().fitted().type(),
                Guide.SECONDARY,
                machine().secondary().fitted().type());
    }

    public List<MountCalibration> calibrations() {
        return ledger.calibrations();
    }

    public TubeStatus statusOf(JobTube tube) {
        return tube.status() == TubeStatus.INTERRUPTED
                        && tube.lastVisit()
                                .map(Visit::number)
                                .filter(running::containsKey)
                                .isPresent()
                ? TubeStatus.RUNNING
                : tube.status();
    }

    public TubeStatus statusOf(Visit visit) {
        return running.containsKey(visit.number()) ? TubeStatus.RUNNING : visit.status();
    }

    public long revision(Topic topic) {
        return revisions.getOrDefault(topic, firstRevision);
    }

    void revise(Topic topic) {
        revisions.put(topic, revision(topic) + 1);
    }

    /** Judged by whether statuses and frames keep arriving, since a thread can be alive and stuck. */
    public Health health() {
        Snapshot machine = machine();
        List<String> problems = new ArrayList<>();
        if (statusAgeMs() > STATUS_TIMEOUT_MS) {
            problems.add("the control loop has been silent for " + statusAgeMs() + " ms");
        }
        if (machine.drive() == null) {
            problems.add("the controller is not connected");
        }
        String cameraProblem = framesArrive() ? machine.camera().refusal() : NO_FRAMES;
        if (cameraProblem != null) {
            problems.add("the camera cannot read the calibrator: " + cameraProblem);
        }
        if (machine.diskFailure() != null) {
            problems.add("the journal cannot be written: " + machine.diskFailure());
        }
        peers.silent().forEach(peer -> problems.add("the remote " + peer + " is silent"));
        return new Health(problems.isEmpty(), problems);
    }

    private void compareJobWithSheet() {
        jobIsOnThisSheet =
                job().filter(job -> JobEdits.isOn(job, reach().sheet())).isPresent();
    }
}
