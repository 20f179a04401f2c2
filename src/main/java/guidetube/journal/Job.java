package guidetube.journal;

import guidetube.tool.Guide;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The state of one job: its examinations, visits and position checks. It changes as its {@link Ledger} takes lines, but the
 * values that it returns do not.
 */
public final class Job {
    private final int number;
    private final Line opening;
    private final Entry.JobOpened opened;
    private final JobSheet sheet;
    private final Examinations examinations;
    private final Map<Long, Visit> visits = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final Map<Long, Check> nextChecks = new HashMap<>();
    private final List<Long> unchecked = new ArrayList<>();
    private final Map<Integer, List<Long>> visitsOfOpenGroups = new HashMap<>();

    private Entry.@Nullable JobClosed closed;
    private @Nullable Guide onlyGuide;
    private int shots;
    private int shotsSinceGoodCheck;
    private long lastShot;
    private long lastVisit;

    Job(int number, Line opening, Entry.JobOpened opened) {
        this.number = number;
        this.opening = opening;
        this.opened = opened;
        sheet = new JobSheet(opened.sheet());
        examinations = new Examinations(sheet);
        opened.tubes().forEach(tube -> examinations.findOrAdd(tube, false));
    }

    /** Its place in the journal, from 1. */
    public int number() {
        return number;
    }

    public Entry.JobOpened opened() {
        return opened;
    }

    public Instant openedAt() {
        return opening.time();
    }

    public String openedBy() {
        return opening.operator();
    }

    /**
     * Whether the job was opened as real work, a dry run or a simulation. Lines that are less real do not count in it.
     */
    public Provenance provenance() {
        return opening.provenance();
    }

    /** The tubesheet as it stands: its latest revision, with the plugs marked since. The same object until it changes. */
    public Tubesheet sheet() {
        return sheet.current();
    }

    /** Whether the tube was marked as plugged by hand, whatever the revision says. */
    public boolean isMarkedPlugged(TubeId id) {
        return sheet.isMarked(id);
    }

    public SheetIdentity identity() {
        return sheet.revision().identity();
    }

    public JobState state() {
        if (closed != null) {
            return closed.abandoned() ? JobState.ABANDONED : JobState.CLOSED;
        }
        return finished() ? JobState.FINISHED : JobState.OPEN;
    }

    /** Why it was closed or abandoned; otherwise empty. */
    public String closingReason() {
        return closed == null ? "" : closed.reason();
    }

    /** The guide whose probe has been chosen to run alone. */
    public Optional<Guide> onlyGuide() {
        return Optional.ofNullable(onlyGuide);
    }

    /** The examinations to run now, each once, in the order in which they joined the job. */
    public List<ListedTube> queue() {
        return examinations.stream()
                .filter(history -> history.status().queued())
                .map(ExaminationHistory::listed)
                .toList();
    }

    /** Whether any examination of the tube is to be run now. */
    public boolean isQueued(TubeId id) {
        return examinations.of(id).stream().anyMatch(history -> history.status().queued());
    }

    /** Every examination, in the order in which they joined the job. */
    public List<JobTube> tubes() {
        return examinations.stream().map(ExaminationHistory::snapshot).toList();
    }

    /** The examination that speaks for a tube: one under way, or else the first that is queued, open, excused or complete. */
    public Optional<JobTube> tube(TubeId id) {
        return examinations.of(id).stream()
                .min(Comparator.comparingInt(history -> rank(history.status())))
                .map(ExaminationHistory::snapshot);
    }

    public List<JobTube> examinations(TubeId id) {
        return examinations.of(id).stream().map(ExaminationHistory::snapshot).toList();
    }

    public Optional<JobTube> examination(Examination which) {
        return examinations.find(which).map(ExaminationHistory::snapshot);
    }

    /** Whether a retest of it has been asked for and not begun, and so can be cancelled. */
    public boolean hasPendingRetest(Examination which) {
        return examinations
                .find(which)
                .filter(ExaminationHistory::hasPendingRetest)
                .isPresent();
    }

    /** Oldest first. */
    public List<Visit> visits() {
        return List.copyOf(visits.values());
    }

    /** Those made in this job, and any made in another that judged visits of this one. Oldest first. */
    public List<Check> checks() {
        return List.copyOf(checks);
    }

    /** The position check that judged a visit. */
    public Optional<Check> nextCheck(Visit visit) {
        return Optional.ofNullable(nextChecks.get(visit.number()));
    }

    /** How many of its visits the next position check will judge. */
    public int uncheckedVisits() {
        return unchecked.size();
    }

    public int count(TubeStatus status) {
        return examinations.count(status);
    }

    public Totals totals() {
        int open = 0;
        int queued = 0;
        for (TubeStatus status : TubeStatus.values()) {
            open += status.open() ? count(status) : 0;
            queued += status.queued() ? count(status) : 0;
        }
        return new Totals(
                examinations.size(),
                count(TubeStatus.COMPLETE),
                count(TubeStatus.SKIPPED),
                open,
                queued,
                examinations.extras(),
                shots,
                visits.size());
    }

    /** Counts from the job's opening until there is a good check. */
    public int shotsSinceGoodCheck() {
        return shotsSinceGoodCheck;
    }

    public boolean lastCheckFailed() {
        return !checks.isEmpty() && !checks.get(checks.size() - 1).verdict().passed();
    }

    /** Whether checks are required, and no good one follows the last visit. */
    public boolean awaitsCheck() {
        return opened.checksRequired() && shotsSinceGoodCheck > 0;
    }

    /** The examination that a visit of this job was made for. */
    public JobTube examinationOf(Visit visit) {
        List<ExaminationHistory> ofTube = examinations.of(visit.tube().id());
        return examinations.find(visit.tube()).orElse(ofTube.get(0)).snapshot();
    }

    /** Whether some of its visits are in a calibration group that is still open. */
    public boolean awaitsGroup() {
        return !visitsOfOpenGroups.isEmpty();
    }

    /** Whether nothing is left to do. A rehearsal can be finished too: see {@link #legFinished}. */
    public boolean finished() {
        return totals().open() == 0 && !awaitsCheck() && !awaitsGroup();
    }

    /** Whether the job is finished and all of its work was real. */
    public boolean legFinished() {
        return finished() && provenance() == Provenance.REAL;
    }

    /** Whether a line can count here. A rehearsal in the same folder neither advances a real job nor spoils it. */
    public boolean admits(Line line) {
        return admits(line.provenance());
    }

    boolean admits(Provenance work) {
        return work == Provenance.REAL || work == provenance() || provenance() == Provenance.SIMULATED;
    }

    void close(Entry.JobClosed entry) {
        closed = entry;
    }

    void reopen() {
        closed = null;
    }

    void choose(Entry.GuidesChosen chosen) {
        onlyGuide = chosen.only();
    }

    void retest(Line line, Entry.RetestsAdded retests) {
        retests.tubes().forEach(tube -> examinations.retest(tube, retests, line.time(), lastVisit));
    }

    void cancel(Entry.RetestCancelled cancelled) {
        examinations.find(cancelled.examination()).ifPresent(examinations::cancelRetest);
    }

    void excuse(Line line, Entry.TubeSkipped skipped) {
        Consumer<ExaminationHistory> excuse = history -> history.excuse(skipped.reason(), line.operator());
        if (skipped.only() == null) {
            examinations.change(skipped.tube(), excuse);
        } else {
            examinations.find(skipped.only()).ifPresent(history -> examinations.change(history, excuse));
        }
    }

    void revise(Line line, Entry.SheetRevised revised) {
        sheet.revise(line, revised.sheet());
        examinations.followSheet();
    }

    void plug(Line line, Entry.PlugMarked mark) {
        sheet.mark(line, mark);
        examinations.followSheet(mark.tube());
    }

    void mark(Entry.OverrideGranted grant) {
        for (long marked : grant.visits()) {
            Visit visit = visits.computeIfPresent(marked, (key, plain) -> plain.markedWith(grant.mark()));
            if (visit != null) {
                examinations.change(visit.tube().id(), history -> history.replace(visit));
            }
        }
    }

    boolean hasEnded(long visitNumber) {
        Visit visit = visits.get(visitNumber);
        return visit != null && visit.end() != null;
    }

    void start(Visit visit, boolean inOpenGroup) {
        if (visit.shot() != lastShot) {
            shots++;
        }
        if (visit.shot() != lastShot || shotsSinceGoodCheck == 0) {
            shotsSinceGoodCheck++;
        }
        lastShot = visit.shot();
        lastVisit = visit.number();
        visits.put(visit.number(), visit);
        unchecked.add(visit.number());
        examinations.change(historyFor(visit), history -> history.start(visit));
        if (inOpenGroup) {
            visitsOfOpenGroups
                    .computeIfAbsent(visit.group(), group -> new ArrayList<>())
                    .add(visit.number());
        } else if (visit.group() != 0) {
            doubtData(visit.number(), "calibration group " + visit.group() + " was not open");
        }
    }

    void end(Line line, Entry.VisitEnded ended) {
        Visit begun = visits.get(ended.visit());
        if (begun == null) {
            return; // Without its start there is no evidence, so an end credits nothing.
        }

        Visit visit = begun.endedBy(line.time(), ended, opened.landmarks());
        visits.put(visit.number(), visit);
        String shortfall = Objects.requireNonNull(visit.end()).shortfall();
        examinations.change(visit.tube().id(), history -> {
            history.end(visit, shortfall.isEmpty() ? ended.note() : shortfall);
            if (!history.has(visit) && visit.satisfies(history.listed(), opened.landmarks())) {
                history.credit(visit);
            }
        });
    }

    void endGroup(CalibrationGroup group) {
        List<Long> members = visitsOfOpenGroups.remove(group.number());
        if (members != null && group.state().voidsVisits()) {
            String why = "calibration group " + group.number()
                    + (group.state() == CalibrationGroup.State.FAILED ? " failed" : " was never closed")
                    + (group.note().isEmpty() ? "" : ": " + group.note());
            members.forEach(visit -> doubtData(visit, why));
        }
    }

    void check(Line line, Entry.PositionChecked verdict) {
        List<Long> suspects = verdict.passed() ? List.of() : List.copyOf(unchecked);
        var check = new Check(line.time(), line.operator(), verdict, lastVisit, suspects);
        checks.add(check);
        unchecked.forEach(visit -> nextChecks.put(visit, check));
        if (verdict.passed()) {
            shotsSinceGoodCheck = 0;
        } else {
            doubtUnchecked(visit -> "a position check failed after visit " + visit);
        }
        unchecked.clear();
    }

    void loseContinuity(Entry.ContinuityLost lost) {
        if (opened.checksRequired()) {
            doubtUnchecked(visit -> "no position check can vouch for visit " + visit + ": " + lost.cause());
        }
        leaveUnchecked();
    }

    /** Records that no later position check can judge the visits made so far. */
    void leaveUnchecked() {
        unchecked.clear();
    }

    private void doubtUnchecked(LongFunction<String> reason) {
        for (long doubted : unchecked) {
            Visit visit = doubt(doubted);
            examinations.change(visit.tube().id(), history -> history.doubtPosition(visit, reason.apply(doubted)));
        }
    }

    private void doubtData(long doubted, String why) {
        Visit visit = doubt(doubted);
        examinations.change(visit.tube().id(), history -> history.doubtData(visit, why));
    }

    private Visit doubt(long doubted) {
        return Objects.requireNonNull(visits.computeIfPresent(doubted, (key, trusted) -> trusted.doubted()));
    }

    /**
     * A visit that names neither a probe nor an extent belongs to its tube's only examination, as did every visit of a job of schema 1, which has no landmarks.
     */
    private ExaminationHistory historyFor(Visit visit) {
        ListedTube asked = visit.tube();
        List<ExaminationHistory> ofTube = examinations.of(asked.id());
        boolean byTube = opened.landmarks().names().isEmpty()
                || (asked.probe().isEmpty()
                        && asked.extent().isEmpty()
                        && !visit.probe().reported());
        return byTube && ofTube.size() == 1 ? ofTube.get(0) : examinations.findOrAdd(asked, true);
    }

    private static int rank(TubeStatus status) {
        return switch (status) {
            case RUNNING, INTERRUPTED -> 0;
            case WAITING, ABORTED, SUSPECT -> 1;
            case INCOMPLETE, RESTRICTED -> 2;
            case SKIPPED -> 3;
            case COMPLETE -> 4;
        };
    }
}
