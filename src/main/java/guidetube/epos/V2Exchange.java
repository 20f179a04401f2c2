package guidetube.epos;

import guidetube.epos.FrameDecoder.Result;

/**
 * The V2 wire format: one request frame, one reply frame.
 *
 * <p>maxon's guide forbids a request while a reply is pending, and a controller may not hear one. So nothing is sent,
 * not even a halt, until the reply has come or the controller's frame timeout has passed.
 *
 * <p>A reply does not say which request it answers, so after a failure a late reply could be mistaken for the next.
 * Replies do keep their order, so the line is resynchronised by reading two objects with known, constant values in
 * turn. Each is requested until its value arrives, which flushes every earlier reply. The line is synchronised when a
 * value arrives after a single request. The first value never counts, as it could be a late reply that happens to be
 * equal.
 */
final class V2Exchange extends Exchange {
    private static final long MARGIN_NANOS = 10 * ByteLink.MS;
    private static final long LONGEST_TIMEOUT_NANOS = 150 * ByteLink.MS;

    private record SyncRead(Request request, int value) {}

    private SyncRead sought;
    private SyncRead other;
    private int timesAsked;
    private long firstAskedNanos;
    private boolean flushed;
    private boolean inSync;
    private long frameTimeoutNanos = SHORTEST_FRAME_TIMEOUT_MS * ByteLink.MS;
    private long timeoutNanos;

    V2Exchange(ByteLink wire, Protocol protocol, int node, FrameTracer tracer) {
        super(wire, Framing.V2, tracer);
        sought = syncRead(protocol, node, Parameter.DEVICE_TYPE);
        other = syncRead(protocol, node, Parameter.VENDOR);
    }

    @Override
    boolean attempt(Request request) {
        boolean wasInSync = inSync;
        send(request);
        flushed = false;
        if (!receive(request) || !answers(request)) {
            return false;
        }
        if (wasInSync) {
            inSync = true;
            measure(askedNanos);
            timeoutNanos += (shortestTimeoutNanos() - timeoutNanos) / 4;
        }
        return true;
    }

    @Override
    boolean inSync() {
        return inSync;
    }

    @Override
    void resynchronise() {
        while (!inSync) {
            send(sought.request);
            if (timesAsked++ == 0) {
                firstAskedNanos = askedNanos;
            }
            if (awaitSyncReply()) {
                advanceSync();
            }
        }
    }

    @Override
    void opened() {
        inSync = false;
        flushed = false;
    }

    @Override
    void frameTimeoutIs(int milliseconds) {
        frameTimeoutNanos = milliseconds * ByteLink.MS;
    }

    private long shortestTimeoutNanos() {
        return frameTimeoutNanos + roundTripNanos();
    }

    private boolean awaitSyncReply() {
        while (receive(sought.request)) {
            if (answers(sought.request)) {
                if (reply.i32(0) == AbortCodes.NONE && reply.i32(Request.REPLY_DATA_AT) == sought.value) {
                    return true;
                }
                noteWrongReply();
            }
        }
        return false;
    }

    private void advanceSync() {
        if (timesAsked > 1) {
            // The line may have become slower than the timeout. Lengthen it, or every read would be repeated and the
            // line would never synchronise.
            long took = wire.nanos() - firstAskedNanos;
            timeoutNanos = Math.min(LONGEST_TIMEOUT_NANOS, Math.max(timeoutNanos, took + MARGIN_NANOS));
        }
        inSync = flushed && timesAsked == 1;
        flushed = true;
        timesAsked = 0;
        SyncRead passed = sought;
        sought = other;
        other = passed;
    }

    private void send(Request request) {
        wire.checkStop();
        inSync = false;
        int length = request.encode(frame);
        tracer.sent(request, frame, length);
        askedNanos = wire.nanos();
        wire.send(frame, length);
        timeoutNanos = Math.max(timeoutNanos, shortestTimeoutNanos());
        wire.expectWithin(timeoutNanos, timeoutNanos);
    }

    private boolean receive(Request request) {
        for (int next = wire.next(); next != ByteLink.NOTHING; next = wire.next()) {
            Result result = reply.accept((byte) next);
            if (result == Result.FRAME) {
                tracer.received(request, reply);
                return true;
            }
            if (result != Result.INCOMPLETE) {
                skipRestOfReply();
                return damaged();
            }
        }
        return timedOut();
    }

    /** The controller may still be sending the frame that broke off. */
    private void skipRestOfReply() {
        wire.expectWithin(roundTripNanos() / 2, roundTripNanos());
        while (wire.next() != ByteLink.NOTHING) {
            // Discarded.
        }
        reply.reset();
    }

    private static SyncRead syncRead(Protocol protocol, int node, Parameter constant) {
        Request request = new Request(protocol, node).read(protocol.address(constant));
        return new SyncRead(request, protocol.value(constant.key()));
    }
}
