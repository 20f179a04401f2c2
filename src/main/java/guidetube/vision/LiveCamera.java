package guidetube.vision;

import guidetube.control.Clock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A real camera. One thread receives its frames and a second decodes the newest, so a caller neither decodes nor waits.
 * Were they one thread, frames would queue behind a slow decoding and be stamped as newer than they are. After a loss,
 * or a long freeze, it connects again.
 */
public final class LiveCamera implements FrameSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveCamera.class);

    /** Some servers repeat a frame to keep up their rate. Repeats are dropped, and count as a freeze after this long. */
    private static final Duration FROZEN_AFTER = Duration.ofMillis(500);

    /** A network camera may take some seconds to start its encoder. */
    static final Duration LONGEST_SILENCE = Duration.ofSeconds(10);

    private static final Duration REOPEN_AFTER = Duration.ofSeconds(2);
    private static final Duration RETRY_AFTER = Duration.ofMillis(250);
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(1);

    private final String name;
    private final Feed.Opener opener;
    private final Clock clock;
    private final Thread thread;

    /** At most one frame waits to be decoded: a newer one takes its place. */
    private final ExecutorService decoder = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            task -> daemon("camera-decoder", task),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    /** The count of distinct frames. Only the receiving thread touches it. */
    private long received;

    private volatile @Nullable Decoded newest;
    private volatile @Nullable String trouble = "no frame has arrived yet";
    private volatile boolean loginRefused;
    private volatile boolean closed;

    private final CountDownLatch firstOutcome = new CountDownLatch(1);
    private Consumer<String> failureListener = failure -> {};
    private @Nullable String lastFailure;

    private record Decoded(long frameNumber, Capture capture) {}

    private LiveCamera(String name, Feed.Opener opener, Clock clock) {
        this.name = name;
        this.opener = opener;
        this.clock = clock;
        thread = daemon("camera", this::run);
    }

    /**
     * Starts connecting, and returns at once.
     *
     * @param source a local camera's index or device, or the URL of an MJPEG stream
     * @param camera gives the resolution to ask of a local camera
     */
    public static LiveCamera open(String source, CameraModel camera, Clock clock) {
        String given = source.strip();
        if (given.matches("[0-9]{1,2}")) {
            return start("camera " + given, () -> LocalFeed.open(Integer.parseInt(given), camera), clock);
        }
        if (given.startsWith("/dev/")) {
            return start("camera " + given, () -> LocalFeed.open(Path.of(given), camera), clock);
        }
        CameraAddress address = CameraAddress.parse(given);
        return start("the camera at " + address, new NetworkCamera(address, clock), clock);
    }

    static LiveCamera start(String name, Feed.Opener opener, Clock clock) {
        var camera = new LiveCamera(name, opener, clock);
        camera.thread.start();
        return camera;
    }

    @Override
    public Optional<Capture> newest(long arrivedAfterNanos) {
        return Optional.ofNullable(newest)
                .map(Decoded::capture)
                .filter(capture -> capture.arrivedNanos() > arrivedAfterNanos);
    }

    /** Why no fresh frames are coming, or nothing while they are. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble).map(reason -> name + ": " + reason);
    }

    /** Whether the trouble is a refused login, which waiting does not cure. */
    public boolean loginRefused() {
        return loginRefused;
    }

    /** Waits until the first frame has come or the first attempt has failed, or for as long as a camera may be silent. */
    public void awaitFirstAttempt() {
        try {
            if (!firstOutcome.await(LONGEST_SILENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("No frame has come from {} in {} s", name, LONGEST_SILENCE.toSeconds());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells the listener of a failure that stands now, and then of each that differs from the one before. */
    public synchronized void onFailure(Consumer<String> listener) {
        failureListener = listener;
        if (lastFailure != null) {
            trouble().ifPresent(listener);
        }
    }

    /** How many distinct frames have arrived, up to the one that {@link #newest} gives. */
    public long frames() {
        return Optional.ofNullable(newest).map(Decoded::frameNumber).orElse(0L);
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        decoder.shutdown();
        try {
            thread.join(CLOSE_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (!closed) {
            try (Feed feed = opener.open()) {
                drain(feed);
            } catch (IOException | RuntimeException e) {
                String reason = e.getMessage() == null ? e.toString() : e.getMessage();
                if (!closed && !reason.equals(trouble)) {
                    LOG.warn("No frames from {}: {}", name, reason, e);
                }
                loginRefused = e instanceof LoginRefusedException;
                failed(reason);
            }
            try {
                Thread.sleep(RETRY_AFTER.toMillis());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private synchronized void failed(String reason) {
        trouble = reason;
        if (!closed && !reason.equals(lastFailure)) {
            trouble().ifPresent(failureListener);
        }
        lastFailure = reason;
        firstOutcome.countDown();
    }

    private void drain(Feed feed) throws IOException {
        loginRefused = false;
        // A connection's first frame may have lain in a buffer for any time. It serves only to compare the second with.
        byte[] previous = feed.next().bytes();
        long changedNanos = clock.nanos();
        while (!closed) {
            Feed.Frame frame = feed.next();
            long now = clock.nanos();
            if (!Arrays.equals(frame.bytes(), previous)) {
                previous = frame.bytes();
                changedNanos = now;
                if (trouble != null) {
                    LOG.info("Frames are coming from {}", name);
                }
                trouble = null;
                received++;
                publish(() -> frame.decode(now));
            } else if (now - changedNanos > FROZEN_AFTER.toNanos()) {
                trouble = CameraSensor.FROZEN;
                publish(() -> new Capture.Spoilt(now, CameraSensor.FROZEN));
                if (now - changedNanos > REOPEN_AFTER.toNanos()) {
                    return;
                }
            }
        }
    }

    private void publish(Supplier<Capture> decoding) {
        long frameNumber = received;
        decoder.execute(() -> {
            newest = new Decoded(frameNumber, decoding.get());
            firstOutcome.countDown();
        });
    }

    private static Thread daemon(String name, Runnable task) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
