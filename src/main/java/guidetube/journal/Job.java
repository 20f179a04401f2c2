package guidetube.journal;

import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * The state of one job: its tubes, visits and position checks. It changes as its {@link Ledger} takes lines, but the
 * values that it returns do not.
 */
public final class Job {
    private final int number;
    private final Line opening;
    private final Entry.JobOpened opened;
    private final Map<TubeId, TubeHistory> accounts = new LinkedHashMap<>();
    private final Map<Long, Visit> visits = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final Map<Long, Check> nextChecks = new HashMap<>();
    private final List<Long> unchecked = new ArrayList<>();
    private final Map<TubeStatus, Integer> counts = new EnumMap<>(TubeStatus.class);

    private int extras;
    private int shots;
    private int shotsSinceGoodCheck;
    private long lastShot;
    private long lastVisit;

    Job(int number, Line opening, Entry.JobOpened opened) {
        this.number = number;
        this.opening = opening;
        this.opened = opened;

        opened.tubes().forEach(tube -> join(tube, false));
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

    /** The tubes to run now, each once, in the order in which they joined the job. */
    public List<ListedTube> queue() {
        return accounts.values().stream()
                .filter(account -> account.status().queued())
                .map(TubeHistory::listed)
                .toList();
    }

    public boolean isQueued(TubeId id) {
        TubeHistory account = accounts.get(id);
        return account != null && account.status().queued();
    }

    /** In the order in which they joined the job. */
    public List<JobTube> tubes() {
        return accounts.values().stream().map(TubeHistory::snapshot).toList();
    }

    public Optional<JobTube> tube(TubeId id) {
        return Optional.ofNullable(accounts.get(id)).map(TubeHistory::snapshot);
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
        return counts.getOrDefault(status, 0);
    }

    public Totals totals() {
        int open = 0;
        int queued = 0;
        for (TubeStatus status : TubeStatus.values()) {
            open += status.open() ? count(status) : 0;
            queued += status.queued() ? count(status) : 0;
        }
        return new Totals(
                accounts.size(),
                count(TubeStatus.COMPLETE),
                count(TubeStatus.SKIPPED),
                open,
                queued,
                extras,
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

    /** Whether nothing is left to do. A rehearsal can be finished too: see {@link #legFinished}. */
    public boolean finished() {
        return totals().open() == 0 && !awaitsCheck();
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

    void retest(Entry.RetestsAdded retests) {
        for (ListedTube tube : retests.tubes()) {
            join(tube, false);
            change(tube.id(), account -> account.retest(tube, retests.reason()));
        }
    }

    void skip(Entry.TubeSkipped skipped) {
        change(skipped.tube(), account -> account.skip(skipped.reason()));
    }

    void mark(Entry.OverrideGranted grant) {
        for (long marked : grant.visits()) {
            Visit visit = visits.computeIfPresent(marked, (key, plain) -> plain.markedWith(grant.mark()));
            if (visit != null) {
                change(visit.tube().id(), account -> account.replace(visit));
            }
        }
    }

    boolean hasEnded(long visitNumber) {
        Visit visit = visits.get(visitNumber);
        return visit != null && visit.end() != null;
    }

    void start(Visit visit) {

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
        join(visit.tube(), true);
        change(visit.tube().id(), account -> account.start(visit));
    }

    void end(Line line, Entry.VisitEnded ended) {
        Visit begun = visits.get(ended.visit());
        if (begun == null) {
            return; // Without its start there is no evidence, so an end credits nothing.
        }

        Visit visit =
                begun.with(new Visit.End(line.time(), ended.outcome(), ended.note(), ended.group()), begun.suspect());
        visits.put(visit.number(), visit);
        change(visit.tube().id(), account -> account.end(visit, ended.note()));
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
            Visit trusted = Objects.requireNonNull(visits.get(doubted));
            Visit visit = trusted.with(trusted.end(), true);
            visits.put(doubted, visit);
            change(visit.tube().id(), account -> account.doubt(visit, reason.apply(doubted)));
        }
    }

    private void join(ListedTube tube, boolean extra) {
        accounts.computeIfAbsent(tube.id(), id -> {
            var account = new TubeHistory(tube, extra);
            tally(account, +1);
            return account;
        });
    }

    private void change(TubeId id, Consumer<TubeHistory> change) {
        TubeHistory account = accounts.get(id);
        if (account != null) {
            tally(account, -1);
            change.accept(account);
            tally(account, +1);
        }
    }

    private void tally(TubeHistory account, int sign) {
        counts.merge(account.status(), sign, Integer::sum);
        extras += account.extra() ? sign : 0;
    }
}
