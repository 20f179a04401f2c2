package guidetube.epos;

import guidetube.epos.FrameDecoder.Result;

/**
 * V1: each side announces its frame and waits to be asked for the rest.
 *
 * <p>A late reply cannot pass for the next one, as it arrives where an acknowledge is due. But after a failure the
 * controller may be anywhere in the exchange, and only a silence longer than its frame timeout brings it back.
 */
final class V1Exchange extends Exchange {
    private static final long MARGIN_NANOS = 10 * ByteLink.MS;
    private static final long FACTORY_SILENCE_NANOS = 550 * ByteLink.MS;
    private static final int REPLY_OPCODE = 0;

    private final byte[] single = new byte[1];
    private long silenceNanos = SHORTEST_FRAME_TIMEOUT_MS * ByteLink.MS + MARGIN_NANOS;
    private boolean frameTimeoutKnown;
    /**
     * Whether the controller may be waiting for the rest of an exchange: ours or, at first contact, a previous host's.
     */
    private boolean leftWaiting = true;
    /**
     * Whether to try a long silence. It is tried once, and again only after a sign that it can help, so that a dead
     * line fails quickly.
     */
    private boolean worthLongSilence;

    private int failuresInARow;

    V1Exchange(ByteLink wire, FrameTracer tracer) {
        super(wire, Framing.V1, tracer);
    }

    @Override
    boolean attempt(Request request) {
        wire.checkStop();
        if (failuresInARow > 0) {
            keepSilent();
            wire.checkStop();
        }
        failuresInARow++;
        int length = request.encode(frame);
        tracer.sent(request, frame, length);
        send(frame[0]);
        long sent = wire.lastActivityNanos();
        if (!receive(Framing.ACK)) {
            return false;
        }
        leftWaiting = true;
        System.arraycopy(frame, 1, frame, 0, length - 1);
        wire.send(frame, length - 1);
        if (!receive(Framing.ACK) || !receive(REPLY_OPCODE) || !receiveReply()) {
            return false;
        }
        failuresInARow = 0;
        leftWaiting = false;
        worthLongSilence = true;
        measure(sent);
        tracer.received(request, reply);
        return answers(request);
    }

    @Override
    boolean inSync() {
        return true;
    }

    @Override
    void resynchronise() {}

    @Override
    void opened() {
        frameTimeoutKnown = false;
        worthLongSilence = leftWaiting;
        failuresInARow = Math.min(failuresInARow, 1);
    }

    @Override
    void frameTimeoutIs(int milliseconds) {
        silenceNanos = milliseconds * ByteLink.MS + MARGIN_NANOS;
        frameTimeoutKnown = true;
    }

    /**
     * Sends nothing until the controller's frame timeout has passed. If a short silence has not helped, it may still
     * have its longer factory timeout.
     */
    private void keepSilent() {
        long needed = silenceNanos;
        if (failuresInARow > 1 && !frameTimeoutKnown && worthLongSilence) {
            worthLongSilence = false;
            leftWaiting = false;
            needed = FACTORY_SILENCE_NANOS;
            wire.allowExtra(needed);
        }
        do {
            long silent = wire.nanos() - wire.lastActivityNanos();
            wire.expectWithin(Math.max(1, needed - silent), 0);
        } while (wire.next() != ByteLink.NOTHING);
    }

    private boolean receive(int expected) {
        expect();
        int next = wire.next();
        if (next == expected) {
            wire.signOfLife();
            return true;
        }
        if (next == Framing.NAK) {
            wire.noteBadReply("it rejects the requests");
            tracer.note("request rejected");
            return false;
        }
        return next == ByteLink.NOTHING ? timedOut() : damaged();
    }

    private boolean receiveReply() {
        askedNanos = wire.nanos();
        send(Framing.ACK);
        expect();
        reply.reset();
        Result result = reply.accept((byte) REPLY_OPCODE);
        while (result == Result.INCOMPLETE) {
            int next = wire.next();
            if (next == ByteLink.NOTHING) {
                return timedOut();
            }
            result = reply.accept((byte) next);
        }
        send(result == Result.FRAME ? Framing.ACK : Framing.NAK);
        return result == Result.FRAME || damaged();
    }

    /**
     * A stop request lets a punctual exchange finish. Breaking it off would delay the halt by a whole frame timeout.
     */
    private void expect() {
        wire.expectWithin(silenceNanos, roundTripNanos() + ByteLink.SLICE_NANOS);
    }

    private void send(byte value) {
        single[0] = value;
        wire.send(single, 1);
    }
}
