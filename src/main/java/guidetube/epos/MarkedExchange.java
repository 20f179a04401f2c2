package guidetube.epos;

import guidetube.epos.FrameDecoder.Result;

/**
 * V2: a frame out and a frame back.
 *
 * <p>A reply does not say what it answers, so after a failure a late one could pass for the next. But replies keep
 * their order. We ask for one constant until it comes, which flushes all before it, and then for another, which
 * flushes the repeats of the first. We are in step once a constant that was asked for only once has come, from the
 * second onwards: the first could be a late value that happens to be the same.
 */
final class MarkedExchange extends Exchange {
    private static final long MARGIN_NANOS = 10 * ByteLink.MS;
    private static final long FIRST_PATIENCE_NANOS = 50 * ByteLink.MS;
    private static final long MOST_PATIENCE_NANOS = 150 * ByteLink.MS;

    private record Landmark(Request request, int value) {}

    private Landmark sought;
    private Landmark other;
    private int timesAsked;
    private long firstAskedNanos;
    private boolean flushed;
    private boolean inStep;
    private long patienceNanos = FIRST_PATIENCE_NANOS;

    MarkedExchange(ByteLink wire, Protocol protocol, int node, Tracer tracer) {
        super(wire, Framing.V2, tracer);
        sought = landmark(protocol, node, Parameter.DEVICE_TYPE);
        other = landmark(protocol, node, Parameter.VENDOR);
    }

    @Override
    boolean attempt(Request request) {
        boolean wasInStep = inStep;
        send(request);
        flushed = false;
        if (!receive(request) || !answers(request)) {
            return false;
        }
        if (wasInStep) {
            inStep = true;
            measure(askedNanos);
            patienceNanos += (MARGIN_NANOS + roundTripNanos() * 3 / 2 - patienceNanos) / 4;
        }
        return true;
    }

    @Override
    boolean inStep() {
        return inStep;
    }

    @Override
    void getInStep() {
        while (!inStep) {
            send(sought.request);
            if (timesAsked++ == 0) {
                firstAskedNanos = askedNanos;
            }
            if (awaitLandmark()) {
                passLandmark();
            }
        }
    }

    @Override
    void opened() {
        inStep = false;
        flushed = false;
    }

    private boolean awaitLandmark() {
        while (receive(sought.request)) {
            if (answers(sought.request)) {
                if (reply.i32(0) == AbortCodes.NONE && reply.i32(Request.REPLY_DATA_AT) == sought.value) {
                    return true;
                }
                blameReply();
            }
        }
        return false;
    }

    private void passLandmark() {
        if (timesAsked > 1) {
            // The line may have become slower than our patience, and then no landmark would ever be asked only once.
            long took = wire.nanos() - firstAskedNanos;
            patienceNanos = Math.min(MOST_PATIENCE_NANOS, Math.max(patienceNanos, took + MARGIN_NANOS));
        }
        inStep = flushed && timesAsked == 1;
        flushed = true;
        timesAsked = 0;
        Landmark passed = sought;
        sought = other;
        other = passed;
    }

    private void send(Request request) {
        wire.checkStop();
        inStep = false;
        int length = request.encode(frame);
        tracer.sent(request, frame, length);
        askedNanos = wire.nanos();
        wire.send(frame, length);
        wire.expectWithin(patienceNanos, ByteLink.SLICE_NANOS);
    }

    private boolean receive(Request request) {
        for (int next = wire.next(); next != ByteLink.NOTHING; next = wire.next()) {
            Result result = reply.accept((byte) next);
            if (result == Result.FRAME) {
                tracer.received(request, reply);
                return true;
            }
            if (result != Result.INCOMPLETE) {
                return damaged();
            }
        }
        return timedOut();
    }

    private static Landmark landmark(Protocol protocol, int node, Parameter constant) {
        Request request = new Request(protocol, node).read(protocol.address(constant));
        return new Landmark(request, protocol.value(constant.key()));
    }
}
