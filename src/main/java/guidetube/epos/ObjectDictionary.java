package guidetube.epos;

import guidetube.control.Clock;
import guidetube.control.DriveException;
import guidetube.control.StopFlag;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes the controller's objects over a line that may lose, damage or delay any frame. */
final class ObjectDictionary {
    /**
     * A restart takes longer than this, so the controller cannot have restarted between two replies that are closer
     * together.
     */
    private static final long QUICKER_THAN_A_RESTART_NANOS = 100 * ByteLink.MS;

    /** Leaves room for a few retries before a silent link is given up. */
    private static final int LONGEST_FRAME_TIMEOUT_MS = 90;

    final Protocol protocol;
    private final ByteLink wire;
    private final Exchange exchange;
    private final Request request;
    private long lastAskedNanos;
    private long gaps;

    ObjectDictionary(
            SerialLine line,
            ControllerSettings settings,
            Clock clock,
            StopFlag stop,
            @Nullable Consumer<String> trace) {
        protocol = Protocol.of(settings.dialect());
        wire = new ByteLink(line, clock, stop);
        request = new Request(protocol, settings.node());
        var tracer = new FrameTracer(trace, protocol.framing, clock);
        exchange = switch (protocol.framing) {
            case V1 -> new V1Exchange(wire, tracer);
            case V2 -> new V2Exchange(wire, protocol, settings.node(), tracer);
        };
    }

    static DriveException refused(String message) {
        return new DriveException(DriveException.Kind.REFUSED, message);
    }

    void open() {
        wire.open();
        exchange.opened();
    }

    /** Makes recovery from a broken exchange quick, yet leaves a slow adapter the time for a whole one. */
    void shortenFrameTimeout() {
        long ample = Math.min(LONGEST_FRAME_TIMEOUT_MS, roundTripNanos() * 3 / 2 / ByteLink.MS);
        int milliseconds = (int) Math.max(Exchange.SHORTEST_FRAME_TIMEOUT_MS, ample);
        write(protocol.frameTimeout, milliseconds);
        exchange.frameTimeoutIs(milliseconds);
    }

    long read(Parameter parameter) {
        return read(protocol.address(parameter));
    }

    long read(Address address) {
        return read(address, true);
    }

    long readDespiteStop(Parameter parameter) {
        return read(protocol.address(parameter), false);
    }

    /** Whether this generation, and this very firmware, has the parameter. */
    boolean has(Parameter parameter) {
        if (!protocol.has(parameter)) {
            return false;
        }
        Address address = protocol.address(parameter);
        if (!address.optional()) {
            return true;
        }
        wire.begin(true, roundTripNanos());
        return !AbortCodes.missing(ask(address));
    }

    void write(Parameter parameter, long value) {
        write(protocol.address(parameter), value);
    }

    /** A write whose reply is lost may have happened, so it is repeated only if reading back shows that it has not. */
    void write(Address address, long value) {
        if (!address.holds(value)) {
            throw refused("the controller's " + address + " cannot hold " + value);
        }
        wire.begin(true, roundTripNanos());
        exchange.resynchronise();
        while (!exchange.attempt(request.write(address, value))) {
            if (ask(address) == AbortCodes.NONE && data(address) == value) {
                return;
            }
        }
        requireWritten(address, value);
    }

    /**
     * An urgent write that is safe to repeat, such as a halt. It ignores the stop flag, is sent without waiting for the
     * line to resynchronise, and is repeated until a trustworthy reply confirms it.
     */
    void writeAtOnce(Parameter parameter, long value) {
        Address address = protocol.address(parameter);
        wire.begin(false, roundTripNanos());
        while (true) {
            boolean trusted = exchange.inSync();
            if (exchange.attempt(request.write(address, value))) {
                if (trusted) {
                    requireWritten(address, value);
                    return;
                }
                exchange.resynchronise();
            }
        }
    }

    /** Writes the value unless it is there already, and reads it back. */
    void ensure(Address address, long value) {
        if (read(address) != value) {
            write(address, value);
            long found = read(address);
            if (found != value) {
                throw refused("the controller's " + address + " reads back as " + found + ", not " + value);
            }
        }
    }

    long roundTripNanos() {
        return exchange.roundTripNanos();
    }

    /** How often the controller has been out of touch for long enough to restart. */
    long gaps() {
        return gaps;
    }

    private long read(Address address, boolean yieldsToStop) {
        wire.begin(yieldsToStop, roundTripNanos());
        int abortCode = ask(address);
        if (abortCode != AbortCodes.NONE) {
            throw refused("the controller refused to give its " + address + ": " + AbortCodes.describe(abortCode));
        }
        return data(address);
    }

    /** Returns the abort code. */
    private int ask(Address address) {
        do {
            exchange.resynchronise();
        } while (!exchange.attempt(request.read(address)));
        return answered();
    }

    private void requireWritten(Address address, long value) {
        int abortCode = answered();
        if (abortCode != AbortCodes.NONE) {
            throw refused(
                    "the controller refused " + value + " for its " + address + ": " + AbortCodes.describe(abortCode));
        }
    }

    /** Takes the longest possible gap between replies: from when the previous request was sent until now. */
    private int answered() {
        if (wire.lastActivityNanos() - lastAskedNanos > QUICKER_THAN_A_RESTART_NANOS) {
            gaps++;
        }
        lastAskedNanos = exchange.askedNanos;
        return exchange.reply.i32(0);
    }

    private long data(Address address) {
        return address.valueOf(exchange.reply.i32(Request.REPLY_DATA_AT));
    }
}
