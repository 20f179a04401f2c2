package guidetube.vision;

import guidetube.BadInputException;
import guidetube.control.Clock;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A real camera. Its own thread drains it without pause and keeps only the newest frame, so a slow consumer never
 * makes frames old. After a loss, or a long freeze, it connects again.
 */
public final class LiveCamera implements FrameSource, AutoCloseable {
    /** Some servers repeat a frame to keep up their rate. Repeats are dropped, and count as a freeze after this long. */
    private static final Duration FROZEN_AFTER = Duration.ofMillis(500);

    private static final Duration REOPEN_AFTER = Duration.ofSeconds(2);
    private static final Duration RETRY_AFTER = Duration.ofMillis(250);
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(3);

    private final String name;
    private final Feed.Opener opener;
    private final Clock clock;
    private final Thread thread;
    private final AtomicLong frames = new AtomicLong();

    private volatile @Nullable Arrival newest;
    private volatile @Nullable String trouble = "no frame has arrived yet";
    private volatile boolean closed;

    private LiveCamera(String name, Feed.Opener opener, Clock clock) {
        this.name = name;
        this.opener = opener;
        this.clock = clock;
        thread = new Thread(this::run, "camera");
        thread.setDaemon(true);
    }

    /**
     * Starts connecting, and returns at once.
     *
     * @param source a local camera's index, or the URL of an MJPEG stream
     * @param camera gives the resolution to ask of a local camera
     */
    public static LiveCamera open(String source, CameraModel camera, Clock clock) {
        String given = source.strip();
        if (given.matches("[0-9]{1,2}")) {
            return start("camera " + given, () -> LocalFeed.open(Integer.parseInt(given), camera), clock);
        }
        URI address = address(given);
        String port = address.getPort() < 0 ? "" : ":" + address.getPort();
        // The name goes into logs and records, so it leaves out the login and the query, which may hold a password.
        String name = "the camera at " + address.getScheme() + "://" + address.getHost() + port + address.getRawPath();
        return start(name, () -> MjpegFeed.open(address), clock);
    }

    static LiveCamera start(String name, Feed.Opener opener, Clock clock) {
        var camera = new LiveCamera(name, opener, clock);
        camera.thread.start();
        return camera;
    }

    @Override
    public Optional<Capture> newest(long arrivedAfterNanos) {
        return Optional.ofNullable(newest)
                .filter(arrival -> arrival.nanos > arrivedAfterNanos)
                .map(Arrival::capture);
    }

    /** Why no fresh frames are coming, or nothing while they are. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble).map(reason -> name + ": " + reason);
    }

    /** How many distinct frames have arrived. */
    public long frames() {
        return frames.get();
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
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
                trouble = e.getMessage() == null ? e.toString() : e.getMessage();
            }
            try {
                Thread.sleep(RETRY_AFTER.toMillis());
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private void drain(Feed feed) throws IOException {
        // A connection's first frame may have lain in a buffer for any time. It serves only to compare the second with.
        byte[] previous = feed.next().bytes();
        long changedNanos = clock.nanos();
        while (!closed) {
            Feed.Frame frame = feed.next();
            long now = clock.nanos();
            if (!Arrays.equals(frame.bytes(), previous)) {
                previous = frame.bytes();
                changedNanos = now;
                trouble = null;
                frames.incrementAndGet();
                newest = new Arrival(now, frame::decode);
            } else if (now - changedNanos > FROZEN_AFTER.toNanos()) {
                trouble = CameraSensor.FROZEN;
                newest = new Arrival(now, nanos -> new Capture.Spoilt(nanos, CameraSensor.FROZEN));
                if (now - changedNanos > REOPEN_AFTER.toNanos()) {
                    return;
                }
            }
        }
    }

    private static URI address(String source) {
        String expected = "the camera must be an index, such as 0, or the http:// address of an MJPEG stream";
        try {
            var address = new URI(source);
            if (address.getHost() == null
                    || address.getPort() > 65_535
                    || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
                throw new BadInputException(expected);
            }
            return address;
        } catch (URISyntaxException e) {
            throw new BadInputException(expected + " (" + e.getReason() + ")", e);
        }
    }

    /** Most frames are never looked at, so each is decoded by the first who asks. */
    private static final class Arrival {
        final long nanos;
        private final LongFunction<Capture> decoder;
        private @Nullable Capture decoded;

        Arrival(long nanos, LongFunction<Capture> decoder) {
            this.nanos = nanos;
            this.decoder = decoder;
        }

        synchronized Capture capture() {
            if (decoded == null) {
                decoded = decoder.apply(nanos);
            }
            return decoded;
        }
    }
}
