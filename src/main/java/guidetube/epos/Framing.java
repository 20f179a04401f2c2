package guidetube.epos;

/** The two wire formats, which are the same in both directions. firmware-protocol/README.md draws them. */
public enum Framing {
    /** No marker and no stuffing. Each part of a frame is acknowledged, which is left to the caller. */
    V1,
    /** Starts with {@code 90 02}, and sends every later {@code 90} twice. */
    V2;

    public static final int MAX_PAYLOAD_BYTES = 2 * 143;
    /** The marker, then a header, payload and CRC in which every byte is doubled. */
    public static final int MAX_WIRE_BYTES = 2 + 2 * (2 + MAX_PAYLOAD_BYTES + 2);

    public static final byte ACK = 'O';
    public static final byte NAK = 'F';

    static final int ESCAPE = 0x90;
    static final int START = 0x02;

    private static final char[] CRC_OF_BYTE = crcTable();

    /** Stores the frame for a payload of whole 16-bit words in {@code wire}, and returns its length. */
    public int encode(int opcode, byte[] payload, int length, byte[] wire) {
        if (length % 2 != 0 || length < payloadBytes(0) || length > MAX_PAYLOAD_BYTES) {
            throw new IllegalArgumentException("a " + this + " frame cannot carry " + length + " bytes");
        }
        int at = 0;
        if (this == V2) {
            wire[at++] = (byte) ESCAPE;
            wire[at++] = START;
        }
        at = put(wire, at, opcode);
        at = put(wire, at, lengthByte(length));
        for (int i = 0; i < length; i++) {
            at = put(wire, at, payload[i]);
        }
        int crc = crc(opcode, payload, length);
        return put(wire, put(wire, at, crc), crc >> 8);
    }

    public FrameDecoder decoder() {
        return new FrameDecoder(this);
    }

    int payloadBytes(int lengthByte) {
        return 2 * (this == V1 ? lengthByte + 1 : lengthByte);
    }

    /** CRC-16/XMODEM over 16-bit words, high byte first. The two formats pack the header word in opposite orders. */
    int crc(int opcode, byte[] payload, int length) {
        int crc = this == V1 ? crcStep(0, opcode, lengthByte(length)) : crcStep(0, lengthByte(length), opcode);
        for (int i = 0; i < length; i += 2) {
            crc = crcStep(crc, payload[i + 1], payload[i]);
        }
        return crc;
    }

    private int lengthByte(int payloadBytes) {
        return this == V1 ? payloadBytes / 2 - 1 : payloadBytes / 2;
    }

    private int put(byte[] wire, int at, int value) {
        wire[at] = (byte) value;
        if (this == V1 || (value & 0xFF) != ESCAPE) {
            return at + 1;
        }
        wire[at + 1] = (byte) value;
        return at + 2;
    }

    private static int crcStep(int crc, int high, int low) {
        int half = (crc << 8) ^ CRC_OF_BYTE[((crc >> 8) ^ high) & 0xFF];
        return ((half << 8) ^ CRC_OF_BYTE[((half >> 8) ^ low) & 0xFF]) & 0xFFFF;
    }

    private static char[] crcTable() {
        char[] table = new char[256];
        for (int value = 0; value < table.length; value++) {
            int crc = value << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x1021;
            }
            table[value] = (char) crc;
        }
        return table;
    }
}
