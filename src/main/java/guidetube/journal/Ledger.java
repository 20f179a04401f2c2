package guidetube.journal;

import guidetube.tool.Guide;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeId;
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
    private final List<Line> lines = new ArrayList<>();
    private final List<MountCalibration> calibrations = new ArrayList<>();
    private final Set<Object> unnumberedLines = new HashSet<>();
    private final List<Job> jobs = new ArrayList<>();
    private final Probes probes = new Probes(group -> jobs.forEach(job -> job.endGroup(group)));
    private final List<Plug> plugs = new ArrayList<>();
    private final BadHolds badHolds = new BadHolds();
    private int inHand;
    private long lastVisit;
    private int lastCalibration;

    /** A mark and the leg that it was made on, for the jobs that open there later. */
    private record Plug(SheetIdentity leg, Line line, Entry.PlugMarked mark) {}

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
        // These change nothing here, and would swell each of the recorder's checkpoints.
        if (entry instanceof Entry.ManipulatorMove || entry instanceof Entry.Started) {
            return true;
        }
        lines.add(withoutFrame(line));
        Optional<Job> own = jobOf(line).filter(job -> job.admits(line));
        switch (EntryType.of(entry)) {
            case JOB_OPENED -> open(line, (Entry.JobOpened) entry);
            case JOB_RESUMED -> job(((Entry.JobResumed) entry).job()).ifPresent(job -> resume(line, job));
            case JOB_CLOSED -> {
                var closed = (Entry.JobClosed) entry;
                job(closed.job()).filter(job -> job.admits(line)).ifPresent(job -> job.close(closed));
            }
            case RETEST_CANCELLED -> own.ifPresent(job -> job.cancel((Entry.RetestCancelled) entry));
            case SHEET_REVISED ->
                own.ifPresent(job -> onLegOf(job, line).forEach(each -> each.revise(line, (Entry.SheetRevised) entry)));
            case PLUG_MARKED -> own.ifPresent(job -> plug(job, line, (Entry.PlugMarked) entry));
            case GUIDES_CHOSEN -> own.ifPresent(job -> job.choose((Entry.GuidesChosen) entry));
            case PROBE_FITTED -> probes.fit(line, (Entry.ProbeFitted) entry);
            case GROUP_OPENED -> probes.open(line, (Entry.GroupOpened) entry);
            case GROUP_ENDED -> probes.end(line, (Entry.GroupEnded) entry);
            case RETESTS_ADDED -> own.ifPresent(job -> job.retest(line, (Entry.RetestsAdded) entry));
            case TUBE_SKIPPED -> own.ifPresent(job -> job.excuse(line, (Entry.TubeSkipped) entry));
            case CALIBRATED -> keep(((Entry.Calibrated) entry).calibration());
            case VISIT_STARTED -> {
                Visit visit = Visit.of(line, (Entry.VisitStarted) entry);
                lastVisit = visit.number();
                boolean inOpenGroup = probes.join(visit);
                own.ifPresent(job -> job.start(visit, inOpenGroup));
            }
            case VISIT_ENDED -> own.ifPresent(job -> job.end(line, (Entry.VisitEnded) entry));
            case POSITION_CHECKED -> check(line, (Entry.PositionChecked) entry, own);
            case CONTINUITY_LOST ->
                withUncheckedVisits(line.provenance()).forEach(job -> job.loseContinuity((Entry.ContinuityLost) entry));
            case OVERRIDE_GRANTED -> own.ifPresent(job -> job.mark((Entry.OverrideGranted) entry));
            case GRIP_FAILED -> badHolds.add(line.provenance(), ((Entry.GripFailed) entry).tube());
            case HOLDS_FORGOTTEN -> badHolds.forget(line.provenance());
            case FAULTED, OPERATOR_ACTED, STARTED, SHUT_DOWN, PEER_CHANGED, MANIPULATOR_MOVE, WARNED -> {}
        }
        return true;
    }

    /** The lines that it has taken, without frames, moves and starts. A new ledger that takes them stands just as this one does. */
    public List<Line> lines() {
        return List.copyOf(lines);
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

    /** The probe last reported on a guide, in work of this kind. */
    public Probe probe(Provenance work, Guide guide) {
        return probes.fitted(work, guide);
    }

    /**
     * The tubes that a walker has failed to grip. They are forgotten with a job on another sheet, and with a failed position
     * check, since a walker that has lost its place has named the wrong tubes.
     */
    public Set<TubeId> badHolds(Provenance work) {
        return badHolds.in(work);
    }

    public Optional<CalibrationGroup> openGroup(Provenance work, Guide guide) {
        return probes.openGroup(work, guide);
    }

    public Optional<CalibrationGroup> group(int number) {
        return probes.group(number);
    }

    /** Oldest first. */
    public List<CalibrationGroup> groups() {
        return probes.groups();
    }

    /** The highest group number so far; 0 before the first. */
    public int lastGroup() {
        return probes.lastGroup();
    }

    /** Oldest first, in whatever state. */
    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    /** The job in hand: the one opened or resumed last, even if it has been closed since. */
    public Optional<Job> job() {
        return job(inHand);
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

    /** Why a new job cannot be opened now. A rehearsal must not take the place of real work that is still open. */
    public Optional<String> whyNoNewJob(Provenance provenance) {
        return jobs.stream()
                .filter(job -> job.provenance() == Provenance.REAL && provenance != Provenance.REAL)
                .filter(job -> job.state() == JobState.OPEN)
                .findFirst()
                .map(job -> "the data folder holds an unfinished real job, "
                        + job.opened().name() + "; give simulated and dry-run work a data folder of its own");
    }

    private static Line withoutFrame(Line line) {
        if (!(line.entry() instanceof Entry.VisitStarted start) || start.frame().equals(Frame.NONE)) {
            return line;
        }
        var bare = new Entry.VisitStarted(
                start.visit(),
                start.shot(),
                start.tube(),
                start.guide(),
                start.placement(),
                start.evidence(),
                Frame.NONE,
                start.probe(),
                start.group());
        return new Line(line.time(), line.operator(), line.provenance(), bare, line.job());
    }

    private void open(Line line, Entry.JobOpened opened) {
        var job = new Job(jobs.size() + 1, line, opened);
        jobs.add(job);
        takeInHand(line, job);
        plugs.stream()
                .filter(plug -> plug.leg.sameLegAs(job.identity()) && job.admits(plug.line))
                .forEach(plug -> job.plug(plug.line, plug.mark));
    }

    private void resume(Line line, Job job) {
        takeInHand(line, job);
        if (job.admits(line)) {
            job.reopen();
        }
    }

    private void takeInHand(Line line, Job job) {
        job().filter(before -> !before.sheet().name().equals(job.sheet().name())
                        || before.identity().conflictsWith(job.identity()))
                .ifPresent(before -> badHolds.forget(line.provenance()));
        inHand = job.number();
    }

    private void plug(Job own, Line line, Entry.PlugMarked mark) {
        plugs.add(new Plug(own.identity(), line, mark));
        onLegOf(own, line).forEach(job -> job.plug(line, mark));
    }

    /** A plug is in the tube, whichever job was in hand when it was reported. */
    private List<Job> onLegOf(Job own, Line line) {
        return jobs.stream()
                .filter(job ->
                        job.equals(own) || (job.admits(line) && job.identity().sameLegAs(own.identity())))
                .toList();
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
        if (!verdict.passed()) {
            badHolds.forget(line.provenance());
        }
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
            case CALIBRATED -> {
                MountCalibration made = ((Entry.Calibrated) entry).calibration();
                yield made.isTrim()
                        ? unnumberedLines.add(List.of(line.time(), made.figures()))
                        : made.number() > lastCalibration;
            }
            case JOB_OPENED -> {
                // Without the sheet, which is a new object each time that it is read.
                var opened = (Entry.JobOpened) entry;
                yield unnumberedLines.add(
                        List.of(line.time(), line.provenance(), line.job(), opened.name(), opened.tubes()));
            }
            case SHEET_REVISED -> {
                var revised = (Entry.SheetRevised) entry;
                yield unnumberedLines.add(List.of(
                        line.time(),
                        line.job(),
                        revised.sheet().identity(),
                        revised.sheet().tubes()));
            }
            case GROUP_OPENED -> ((Entry.GroupOpened) entry).group() > lastGroup();
            case STARTED, MANIPULATOR_MOVE -> true;
            case JOB_RESUMED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    PLUG_MARKED,
                    GUIDES_CHOSEN,
                    PROBE_FITTED,
                    GROUP_ENDED,
                    RETESTS_ADDED,
                    TUBE_SKIPPED,
                    POSITION_CHECKED,
                    CONTINUITY_LOST,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    OPERATOR_ACTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    WARNED -> unnumberedLines.add(line);
        };
    }
}
