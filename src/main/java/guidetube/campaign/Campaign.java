package guidetube.campaign;

import guidetube.sim.Workmanship;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs seeds. Each trial stands alone, so the outcome does not depend on how many run at once. */
public final class Campaign {
    /** Trials queued for each thread, so that one long trial does not leave the others idle. */
    private static final int AHEAD = 32;

    private final LongFunction<Trial> trials;
    private final long lastSeed;

    public Campaign(Cameras cameras) {
        this(cameras, Workmanship.DEFAULT);
    }

    /** Each seed picks a tool, a job and its faults. */
    public Campaign(Cameras cameras, Workmanship workmanship) {
        this(seed -> new Trial(Scenario.of(seed, workmanship), cameras), Long.MAX_VALUE);
    }

    private Campaign(LongFunction<Trial> trials, long lastSeed) {
        this.trials = trials;
        this.lastSeed = lastSeed;
    }

    /** Every kind of fault at every cycle. A seed is the number of a trial, from 1 to {@link #lastSeed}. */
    public static Campaign systematic(Cameras cameras, Workmanship workmanship) {
        var all = new Systematic(cameras, workmanship);
        return new Campaign(number -> all.trial(number, cameras), all.trials());
    }

    /** Each seed has two faults close together. The seeds up to {@link #lastSeed} have each ordered pair of kinds. */
    public static Campaign pairs(Cameras cameras, Workmanship workmanship) {
        long kinds = FaultKind.ALL.size();
        return new Campaign(seed -> new Trial(Scenario.ofPair(seed, workmanship), cameras), kinds * kinds);
    }

    /** Each seed has its tool on a walking manipulator, with a walker's faults among the others. */
    public static Campaign walking(Cameras cameras, Workmanship workmanship) {
        return new Campaign(seed -> new Trial(WalkerScenarios.of(seed, workmanship), cameras), Long.MAX_VALUE);
    }

    /** The seed with which every case has been tried once. Random seeds have no such end. */
    public long lastSeed() {
        return lastSeed;
    }

    /** Hands over the verdicts in the seeds' order, on the caller's thread, for as long as the taker returns true. */
    public void run(long firstSeed, long seeds, int threads, Predicate<Verdict> taker) {
        run(firstSeed, seeds, 1, threads, taker);
    }

    /** The same, for seeds that are a stride apart. */
    public void run(long firstSeed, long seeds, long stride, int threads, Predicate<Verdict> taker) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<Verdict>> underWay = new ArrayDeque<>();
            long begun = 0;
            do {
                for (; begun < seeds && underWay.size() < AHEAD * threads; begun++) {
                    long seed = firstSeed + begun * stride;
                    underWay.add(CompletableFuture.supplyAsync(() -> replay(seed, null), pool));
                }
            } while (!underWay.isEmpty() && taker.test(underWay.remove().join()));
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs one seed, and then gives its timeline line by line to whoever wants it. */
    public Verdict replay(long seed, @Nullable Consumer<String> reader) {
        Trial trial = trials.apply(seed);
        try {
            Verdict verdict = trial.run();
            return new Verdict(
                    seed, verdict.kind(), verdict.reason(), verdict.troubles(), verdict.simulatedS(), verdict.hash());
        } catch (RuntimeException e) {
            throw new IllegalStateException("seed " + seed + " could not be run", e);
        } finally {
            if (reader != null) {
                trial.timeline.lines().forEach(reader);
            }
        }
    }
}
