package guidetube.recording;

import guidetube.journal.Line;
import guidetube.loop.LoopSettings;
import guidetube.loop.LoopStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The flight recorder's own thread, and the queue to it. The control thread takes no lock and makes no system call to
 * add to the queue. When the disk is slow or fails, cycles are dropped, and a new file begins once it works again.
 */
final class RecordingWriter {
    /** A minute of cycles. */
    static final int MOST_QUEUED = 3000;

    /** Waking is dear beside a cycle's work, so the thread takes many cycles at a time. */
    private static final Duration POLL = Duration.ofMillis(500);

    private static final Duration FLUSH_EVERY = Duration.ofSeconds(1);

    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(10);
    private static final long USUAL_CHECKPOINT_BYTES = 1 << 20;

    /** The calls up to a status, or with none, up to a checkpoint or the end. */
    record Cycle(
            Instant time,
            long number,
            List<Call> calls,
            @Nullable LoopStatus status,
            boolean newFault,
            List<FaultFrames.Seen> frames) {}

    private interface Task {
        void run() throws IOException;
    }

    private final RecorderOptions options;
    private final LoopSettings settings;
    private final RecordingFolder folder;
    private final String run = UUID.randomUUID().toString();
    private final Thread thread = new Thread(this::work, "recorder");
    private final Queue<Task> queue = new ConcurrentLinkedQueue<>();
    private final Semaphore room = new Semaphore(MOST_QUEUED);
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private volatile boolean closing;
    private volatile boolean lacksCheckpoint;
    private volatile long checkpointWeight = 1;

    /** The control thread's: something has been dropped since the last thing queued. */
    private boolean dropped;

    // The rest is the recorder thread's.
    private @Nullable RecordingFile file;
    private long flushedAt;
    private long retryAt = System.nanoTime();

    RecordingWriter(RecorderOptions options, LoopSettings settings, RecordingFolder.FileOpener opener) {
        this.options = options;
        this.settings = settings;
        folder = new RecordingFolder(options.folder(), options.limitBytes(), opener);
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    void offer(Cycle cycle) {
        enqueue(() -> write(cycle));
    }

    /** A state that cannot be copied costs the checkpoint, and never reaches the control loop as a fault. */
    void offerCheckpoint(Instant time, long afterCycle, List<Line> ledger, Supplier<SavedState> loop) {
        lacksCheckpoint = false;
        try {
            SavedState state = loop.get();
            enqueue(() -> writeCheckpoint(time, afterCycle, ledger, state));
        } catch (RuntimeException e) {
            tell("The flight recorder cannot make a checkpoint: " + e.getMessage() + ".");
        }
    }

    /** After a drop, half of the queue must empty first, or a slow disk would get a new file for every few cycles. */
    boolean hasRoom() {
        return options.mayWait() || room.availablePermits() > (dropped ? MOST_QUEUED / 2 : 0);
    }

    /** Whether the file in hand follows a gap, so that it cannot be replayed. */
    boolean lacksCheckpoint() {
        return lacksCheckpoint;
    }

    /** How many usual intervals to leave between checkpoints, so that a large ledger does not fill the disk. */
    long checkpointWeight() {
        return checkpointWeight;
    }

    /** A disk that hangs does not keep the program from ending. */
    void close() {
        closing = true;
        LockSupport.unpark(thread);
        try {
            thread.join(CLOSE_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void enqueue(Task task) {
        if (!hasRoom() || !takeRoom()) {
            dropped = true;
            interrupt("the disk is too slow");
            return;
        }
        boolean afterGap = dropped;
        dropped = false;
        queue.add(() -> {
            room.release();
            if (afterGap) {
                endFile();
            }
            if (System.nanoTime() - retryAt >= 0) {
                task.run();
            }
        });
    }

    private boolean takeRoom() {
        while (!room.tryAcquire()) {
            if (!options.mayWait() || !thread.isAlive()) {
                return false;
            }
            LockSupport.unpark(thread);
            LockSupport.parkNanos(1_000_000);
        }
        return true;
    }

    private void work() {
        boolean last;
        do {
            last = closing;
            for (Task task = queue.poll(); task != null; task = queue.poll()) {
                attempt(task);
            }
            attempt(last ? this::endFile : this::flushIfDue);
            if (!closing) {
                LockSupport.parkNanos(POLL.toNanos());
            }
        } while (!last);
    }

    private void attempt(Task task) {
        try {
            task.run();
        } catch (IOException | RuntimeException | LinkageError e) {
            retryAt = System.nanoTime() + RETRY_AFTER.toNanos();
            interrupt(e.toString());
            if (file != null) {
                file.abandon();
                file = null;
            }
        }
    }

    private void writeCheckpoint(Instant time, long afterCycle, List<Line> ledger, SavedState loop) throws IOException {
        endFile();
        lacksCheckpoint = false;
        RecordingFile begun = beginFile(time, RecordingFile.Start.CHECKPOINT);
        begun.write(new Topic.Checkpoint(afterCycle, settings, ledger.size(), loop), ledger, time);
        checkpointWeight = 1 + begun.bytes() / USUAL_CHECKPOINT_BYTES;
    }

    private void write(Cycle cycle) throws IOException {
        if (file == null) {
            beginFile(cycle.time, RecordingFile.Start.GAP);
            lacksCheckpoint = true;
        } else if (file.bytes() >= folder.mostFileBytes()) {
            endFile();
            beginFile(cycle.time, RecordingFile.Start.PREVIOUS_FILE);
        }
        Objects.requireNonNull(file).write(cycle);
    }

    private RecordingFile beginFile(Instant time, RecordingFile.Start start) throws IOException {
        RecordingFile begun = folder.begin(time, settings.provenance());
        file = begun;
        begun.writeHead(run, start);
        flushedAt = System.nanoTime();
        if (interrupted.compareAndSet(true, false)) {
            tell("The flight recorder is recording again.");
        }
        return begun;
    }

    private void flushIfDue() throws IOException {
        if (file != null && System.nanoTime() - flushedAt >= FLUSH_EVERY.toNanos()) {
            flushedAt = System.nanoTime();
            file.flush();
        }
    }

    private void endFile() throws IOException {
        if (file != null) {
            file.finish();
            file = null;
        }
    }

    private void interrupt(String cause) {
        if (interrupted.compareAndSet(false, true)) {
            tell("The flight recorder is dropping cycles, and the work goes on: " + cause + ".");
        }
    }

    private void tell(String notice) {
        ForkJoinPool.commonPool().execute(() -> options.notices().accept(notice));
    }
}
