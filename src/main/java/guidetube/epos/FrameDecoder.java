package guidetube.epos;

/**
 * Finds frames in a stream, a byte at a time and without allocating. A frame's contents can be read from when {@link
 * #accept} reports it until the next byte.
 *
 * <p>V2 resynchronises at the next start marker. V1 has none, so its reader must call {@link #reset} after a silence.
 */
public final class FrameDecoder {
    public enum Result {
        INCOMPLETE,
        FRAME,
        BAD_CRC,
        /** Wrong stuffing, or an impossible length. */
        BROKEN
    }

    private static final int HUNTING = -3;
    private static final int OPCODE = -2;
    private static final int LENGTH = -1;
    private static final int CRC_BYTES = 2;

    private final Framing framing;
    private final byte[] body = new byte[Framing.MAX_PAYLOAD_BYTES + CRC_BYTES];
    /** What the next byte is: one of the steps above, or its place in the body. */
    private int next;

    private boolean escaped;
    private int opcode;
    private int length;

    FrameDecoder(Framing framing) {
        this.framing = framing;
        reset();
    }

    public Result accept(byte received) {
        int value = received & 0xFF;
        if (framing == Framing.V1) {
            return take(value);
        }
        if (!escaped) {
            escaped = value == Framing.ESCAPE;
            return escaped || next == HUNTING ? Result.INCOMPLETE : take(value);
        }
        if (value == Framing.START) {
            escaped = false;
            next = OPCODE;
            return Result.INCOMPLETE;
        }
        if (next == HUNTING) {
            escaped = value == Framing.ESCAPE;
            return Result.INCOMPLETE;
        }
        escaped = false;
        return value == Framing.ESCAPE ? take(value) : end(Result.BROKEN);
    }

    /** Drops an unfinished frame. */
    public void reset() {
        next = idle();
        escaped = false;
    }

    public boolean midFrame() {
        return next != idle() || escaped;
    }

    public int opcode() {
        return opcode;
    }

    /** The payload's length in bytes. */
    public int length() {
        return length;
    }

    public int u8(int at) {
        return body[at] & 0xFF;
    }

    public int u16(int at) {
        return u8(at) | (u8(at + 1) << 8);
    }

    public int i32(int at) {
        return u16(at) | (u16(at + 2) << 16);
    }

    private int idle() {
        return framing == Framing.V1 ? OPCODE : HUNTING;
    }

    private Result take(int value) {
        int at = next++;
        if (at >= 0) {
            body[at] = (byte) value;
            if (next == length + CRC_BYTES) {
                return end(framing.crc(opcode, body, length) == u16(length) ? Result.FRAME : Result.BAD_CRC);
            }
        } else if (at == LENGTH) {
            length = framing.payloadBytes(value);
            if (length > Framing.MAX_PAYLOAD_BYTES) {
                return end(Result.BROKEN);
            }
        } else {
            opcode = value;
        }
        return Result.INCOMPLETE;
    }

    private Result end(Result result) {
        reset();
        return result;
    }
}
