package guidetube.epos;

/** One try at a request in one wire format, and that format's way back into step after a failure. */
abstract sealed class Exchange permits AcknowledgedExchange, MarkedExchange {
    /** The shortest that a controller allows. */
    static final int SHORTEST_FRAME_TIMEOUT_MS = 50;

    final ByteLink wire;
    final Tracer tracer;
    final FrameDecoder reply;
    final byte[] frame = new byte[Framing.MAX_WIRE_BYTES];
    /** When the controller was last asked for a reply: it was running at some time after this, if one came. */
    long askedNanos;

    private long roundTripNanos;

    Exchange(ByteLink wire, Framing framing, Tracer tracer) {
        this.wire = wire;
        this.tracer = tracer;
        reply = framing.decoder();
    }

    /** Sends the request as soon as the format allows. True if {@link #reply} then holds a frame that fits it. */
    abstract boolean attempt(Request request);

    /** Whether no earlier reply can pass for the next one. */
    abstract boolean inStep();

    abstract void getInStep();

    /** The line was opened, and nothing is known of what went over it before. */
    abstract void opened();

    /** The controller has taken this frame timeout. */
    void frameTimeoutIs(int milliseconds) {}

    /** The usual time of an exchange; 0 before the first. */
    final long roundTripNanos() {
        return roundTripNanos;
    }

    /** Averages in the exchange that has just ended. A stall of the host barely counts, and is soon forgotten. */
    final void measure(long sentNanos) {
        long took = wire.lastActivityNanos() - sentNanos;
        if (roundTripNanos == 0 || took < roundTripNanos / 2) {
            roundTripNanos = took;
        } else {
            roundTripNanos += (Math.min(took, 3 * roundTripNanos) - roundTripNanos) / 8;
        }
    }

    /** Judges a sound frame. */
    final boolean answers(Request request) {
        wire.signOfLife();
        boolean fits = request.fits(reply);
        if (!fits) {
            blameReply();
        }
        return fits;
    }

    final void blameReply() {
        boolean refusal = reply.length() >= Request.REPLY_DATA_AT && reply.i32(0) != AbortCodes.NONE;
        wire.blame(refusal ? AbortCodes.describe(reply.i32(0)) : "its replies do not fit the requests");
    }

    final boolean damaged() {
        wire.blame("its replies arrive damaged");
        tracer.note("damaged reply");
        return false;
    }

    final boolean timedOut() {
        tracer.note("no reply in time");
        return false;
    }
}
