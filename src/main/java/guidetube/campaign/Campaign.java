package guidetube.campaign;

import guidetube.sim.Workmanship;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs seeds. Each trial stands alone, so the outcome does not depend on how many run at once. */
public final class Campaign {
    /** Trials queued for each thread, so that one long trial does not leave the others idle. */
    private static final int AHEAD = 32;

    private final Cameras cameras;
    private final Workmanship workmanship;

    public Campaign(Cameras cameras) {
        this(cameras, Workmanship.DEFAULT);
    }

    public Campaign(Cameras cameras, Workmanship workmanship) {
        this.cameras = cameras;
        this.workmanship = workmanship;
    }

    /** Hands over the verdicts in the seeds' order, on the caller's thread, for as long as the taker returns true. */
    public void run(long firstSeed, long seeds, int threads, Predicate<Verdict> taker) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<Verdict>> underWay = new ArrayDeque<>();
            long begun = 0;
            do {
                for (; begun < seeds && underWay.size() < AHEAD * threads; begun++) {
                    long seed = firstSeed + begun;
                    underWay.add(CompletableFuture.supplyAsync(() -> replay(seed, null), pool));
                }
            } while (!underWay.isEmpty() && taker.test(underWay.remove().join()));
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs one seed, and then gives its timeline line by line to whoever wants it. */
    public Verdict replay(long seed, @Nullable Consumer<String> reader) {
        var trial = new Trial(Scenario.of(seed, workmanship), cameras);
        try {
            return trial.run();
        } catch (RuntimeException e) {
            throw new IllegalStateException("seed " + seed + " could not be run", e);
        } finally {
            if (reader != null) {
                trial.timeline.lines().forEach(reader);
            }
        }
    }
}
