package guidetube.epos;

/** Sends a request and receives its reply in one wire format, and resynchronises the line after a failure. */
abstract sealed class Exchange permits V1Exchange, V2Exchange {
    /** The shortest frame timeout that a controller accepts. */
    static final int SHORTEST_FRAME_TIMEOUT_MS = 50;

    final ByteLink wire;
    final FrameTracer tracer;
    final FrameDecoder reply;
    final byte[] frame = new byte[Framing.MAX_WIRE_BYTES];
    /** When the last request was sent. If a reply came, the controller was running at some time after this. */
    long askedNanos;

    private long roundTripNanos;

    Exchange(ByteLink wire, Framing framing, FrameTracer tracer) {
        this.wire = wire;
        this.tracer = tracer;
        reply = framing.decoder();
    }

    /** Sends the request as soon as the format allows. True if {@link #reply} then holds a frame that fits it. */
    abstract boolean attempt(Request request);

    /** Whether the line is synchronised: no late reply to an earlier request can be mistaken for the next one. */
    abstract boolean inSync();

    abstract void resynchronise();

    /** Called when the line has been opened, and nothing is known of earlier traffic on it. */
    abstract void opened();

    /** Called when the controller has accepted a new frame timeout. */
    void frameTimeoutIs(int milliseconds) {}

    /** The usual time of an exchange; 0 before the first. */
    final long roundTripNanos() {
        return roundTripNanos;
    }

    /** Adds the exchange that has just ended to the average round trip. A stall of the host has little effect on it. */
    final void measure(long sentNanos) {
        long took = wire.lastActivityNanos() - sentNanos;
        if (roundTripNanos == 0 || took < roundTripNanos / 2) {
            roundTripNanos = took;
        } else {
            roundTripNanos += (Math.min(took, 3 * roundTripNanos) - roundTripNanos) / 8;
        }
    }

    /** Whether the frame just received, whose CRC is good, is a reply to this request. */
    final boolean answers(Request request) {
        wire.signOfLife();
        boolean fits = request.fits(reply);
        if (!fits) {
            noteWrongReply();
        }
        return fits;
    }

    final void noteWrongReply() {
        boolean refusal = reply.length() >= Request.REPLY_DATA_AT && reply.i32(0) != AbortCodes.NONE;
        wire.noteBadReply(refusal ? AbortCodes.describe(reply.i32(0)) : "its replies do not fit the requests");
    }

    final boolean damaged() {
        wire.noteBadReply("its replies arrive damaged");
        tracer.note("damaged reply");
        return false;
    }

    final boolean timedOut() {
        tracer.note("no reply in time");
        return false;
    }
}
