package guidetube.epos;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An open serial port. Reading has its own thread because the library has no short timeout, and closing has one because
 * it can hang on an unplugged adapter.
 */
final class OpenPort {
    /** The operating system's side. A negative read or a short write is the only sign that it has gone. */
    interface Device {
        int read(byte[] buffer);

        int write(byte[] bytes, int length);

        void close();
    }

    private static final int CHUNK_BYTES = 64;
    private static final int MOST_CHUNKS = 1024;
    private static final long RELEASE_WAIT_MS = 150;
    private static final long EXIT_WAIT_MS = 3_000;
    private static final byte[] WAKE_UP = {};
    private static final Set<OpenPort> UNRELEASED = ConcurrentHashMap.newKeySet();

    private final String name;
    private final Device device;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(MOST_CHUNKS);
    private final AtomicBoolean ended = new AtomicBoolean();
    private final CountDownLatch released = new CountDownLatch(1);
    private byte[] chunk = WAKE_UP;
    private int taken;

    private OpenPort(String name, Device device) {
        this.name = name;
        this.device = device;
    }

    static OpenPort start(String name, Device device) {
        var port = new OpenPort(name, device);
        UNRELEASED.add(port);
        spawn("serial-reader", port::pump);
        return port;
    }

    /** Gives the owners of open ports a while to finish with them. */
    static void awaitAllEnded() {
        UNRELEASED.forEach(port -> port.awaitRelease(EXIT_WAIT_MS));
    }

    void write(byte[] bytes, int length) throws IOException {
        if (ended() || device.write(bytes, length) != length) {
            throw gone();
        }
    }

    int read(byte[] buffer, long timeoutNanos) throws IOException {
        if (taken == chunk.length) {
            byte[] next = ended() ? null : poll(timeoutNanos);
            if (ended()) {
                throw gone();
            }
            if (next == null) {
                return 0;
            }
            chunk = next;
            taken = 0;
        }
        int count = Math.min(buffer.length, chunk.length - taken);
        System.arraycopy(chunk, taken, buffer, 0, count);
        taken += count;
        return count;
    }

    boolean ended() {
        return ended.get();
    }

    void end() {
        if (!ended.getAndSet(true)) {
            chunks.offer(WAKE_UP);
            spawn("serial-closer", () -> {
                device.close();
                UNRELEASED.remove(this);
                released.countDown();
            });
        }
    }

    /** A port cannot be opened again before it is closed, but a close that hangs must not hold up the caller. */
    static void awaitRelease(String name) {
        UNRELEASED.stream()
                .filter(port -> port.name.equals(name) && port.ended())
                .findAny()
                .ifPresent(port -> port.awaitRelease(RELEASE_WAIT_MS));
    }

    private void awaitRelease(long milliseconds) {
        try {
            released.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** What nobody reads is dropped once the queue is full, as a port's own buffer would. */
    private void pump() {
        byte[] buffer = new byte[CHUNK_BYTES];
        while (!ended()) {
            int count = device.read(buffer);
            if (count < 0) {
                end();
            } else if (count > 0) {
                chunks.offer(Arrays.copyOf(buffer, count));
            }
        }
    }

    private byte @Nullable [] poll(long timeoutNanos) throws IOException {
        try {
            return chunks.poll(timeoutNanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while reading the serial port " + name);
        }
    }

    private IOException gone() {
        end();
        return new IOException("the serial port " + name + " is gone");
    }

    private static void spawn(String threadName, Runnable work) {
        var thread = new Thread(work, threadName);
        thread.setDaemon(true);
        thread.start();
    }
}
