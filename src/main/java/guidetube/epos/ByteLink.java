package guidetube.epos;

import guidetube.control.Clock;
import guidetube.control.DriveException;
import guidetube.control.StopFlag;
import java.io.IOException;
import java.util.Objects;

/**
 * Reads the serial line a byte at a time. All waiting happens here, so that a stop request can interrupt it, and so
 * that the link is declared lost once a request has used up its time.
 */
final class ByteLink {
    static final int NOTHING = -1;
    static final long MS = 1_000_000;
    static final long SLICE_NANOS = 5 * MS;

    /** A wait that overruns this means that the host stalled, so the excess is not counted against the controller. */
    private static final long LONGEST_SLICE_NANOS = 20 * MS;

    private static final long SILENCE_LIMIT_NANOS = 300 * MS;
    private static final int SILENCE_LIMIT_ROUND_TRIPS = 7;
    /** A line that is noisy but alive gets this much longer than a silent one. */
    private static final int NOISE_ALLOWANCE_ROUND_TRIPS = 20;

    private final SerialLine line;
    private final Clock clock;
    private final StopFlag stop;
    private final byte[] received = new byte[256];
    private int taken;
    private int filled;

    private boolean stoppable;
    private long untilStopCheck;
    private long waitLeft;
    private long silenceLimit;
    private long silenceLeft;
    private long requestLeft;
    private long lastActivityNanos;
    private String trouble = "";

    ByteLink(SerialLine line, Clock clock, StopFlag stop) {
        this.line = line;
        this.clock = clock;
        this.stop = stop;
    }

    void open() {
        stop.throwIfRaised();
        try {
            line.open();
        } catch (IOException e) {
            throw gone(e);
        }
    }

    /** Starts the time allowed for one request, including its retries. */
    void begin(boolean yieldsToStop, long roundTripNanos) {
        stoppable = yieldsToStop;
        silenceLimit = Math.max(SILENCE_LIMIT_NANOS, SILENCE_LIMIT_ROUND_TRIPS * roundTripNanos);
        silenceLeft = silenceLimit;
        requestLeft = silenceLimit + NOISE_ALLOWANCE_ROUND_TRIPS * roundTripNanos;
        trouble = "";
    }

    void allowExtra(long nanos) {
        silenceLeft += nanos;
        requestLeft += nanos;
    }

    void signOfLife() {
        silenceLeft = silenceLimit;
    }

    /** Notes what came in place of a reply, for the error message if the link is declared lost. */
    void noteBadReply(String what) {
        trouble = what;
    }

    void checkStop() {
        if (stoppable) {
            stop.throwIfRaised();
        }
    }

    void send(byte[] bytes, int length) {
        try {
            line.write(bytes, length);
        } catch (IOException e) {
            throw gone(e);
        }
        lastActivityNanos = clock.nanos();
    }

    /**
     * Sets how long {@link #next} may wait in all. A stop request cannot interrupt the first {@code undisturbedNanos}.
     */
    void expectWithin(long nanos, long undisturbedNanos) {
        waitLeft = nanos;
        untilStopCheck = undisturbedNanos;
    }

    /** The next byte, or {@link #NOTHING} once the wait is over. */
    int next() {
        while (taken == filled) {
            if (waitLeft <= 0) {
                return NOTHING;
            }
            receive();
        }
        return received[taken++] & 0xFF;
    }

    /** When a byte last went either way. */
    long lastActivityNanos() {
        return lastActivityNanos;
    }

    long nanos() {
        return clock.nanos();
    }

    private void receive() {
        if (untilStopCheck <= 0) {
            checkStop();
            untilStopCheck = SLICE_NANOS;
        }
        if (silenceLeft <= 0 || requestLeft <= 0) {
            checkStop();
            throw new DriveException(
                    DriveException.Kind.LINK_LOST,
                    trouble.isEmpty()
                            ? "the controller does not answer"
                            : "the controller gives no usable answer: " + trouble);
        }
        long start = clock.nanos();
        try {
            filled = line.read(received, Math.min(Math.min(waitLeft, untilStopCheck), SLICE_NANOS));
        } catch (IOException e) {
            throw gone(e);
        }
        taken = 0;
        long end = clock.nanos();
        if (filled > 0) {
            lastActivityNanos = end;
        }
        long waited = Math.min(end - start, LONGEST_SLICE_NANOS);
        waitLeft -= waited;
        untilStopCheck -= waited;
        silenceLeft -= waited;
        requestLeft -= waited;
    }

    private static DriveException gone(IOException cause) {
        return new DriveException(
                DriveException.Kind.LINK_LOST,
                Objects.requireNonNullElse(cause.getMessage(), "the serial port is gone"));
    }
}
