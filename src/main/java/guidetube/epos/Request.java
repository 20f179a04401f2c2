package guidetube.epos;

import java.util.Arrays;

/** A read or a write of one object. It is filled in anew for each exchange, so that none allocates. */
final class Request {
    /** A reply starts with its abort code; the data of a read follows. */
    static final int REPLY_DATA_AT = 4;

    private static final int DATA_AT = 4;
    private static final int DATA_BYTES = 4;

    private final Protocol protocol;
    private final byte[] payload = new byte[DATA_AT + DATA_BYTES];
    private Address address;
    private boolean writes;
    private long value;

    Request(Protocol protocol, int node) {
        this.protocol = protocol;
        address = protocol.address(Parameter.DEVICE_TYPE);
        payload[protocol.nodeAt] = (byte) node;
    }

    Request read(Address object) {
        address = object;
        writes = false;
        payload[protocol.indexAt] = (byte) object.index();
        payload[protocol.indexAt + 1] = (byte) (object.index() >> 8);
        payload[protocol.indexAt + 2] = (byte) object.subindex();
        return this;
    }

    Request write(Address object, long newValue) {
        read(object);
        writes = true;
        value = newValue;
        Arrays.fill(payload, DATA_AT, payload.length, (byte) 0);
        for (int i = 0; i < object.bits() / Byte.SIZE; i++) {
            payload[DATA_AT + i] = (byte) (newValue >> (Byte.SIZE * i));
        }
        return this;
    }

    int encode(byte[] wire) {
        return writes
                ? protocol.framing.encode(protocol.writeOpcode, payload, DATA_AT + DATA_BYTES, wire)
                : protocol.framing.encode(protocol.readOpcode, payload, DATA_AT, wire);
    }

    /**
     * Whether a valid frame has the opcode and length of a reply to this request. A refused read may come with or
     * without data.
     */
    boolean fits(FrameDecoder reply) {
        if (reply.opcode() != 0 || reply.length() < REPLY_DATA_AT) {
            return false;
        }
        int abortCode = reply.i32(0);
        return abortCode == AbortCodes.NONE
                ? reply.length() == REPLY_DATA_AT + (writes ? 0 : DATA_BYTES)
                : !AbortCodes.garbled(abortCode);
    }

    Address address() {
        return address;
    }

    boolean writes() {
        return writes;
    }

    long value() {
        return value;
    }
}
