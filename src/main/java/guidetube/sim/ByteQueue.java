package guidetube.sim;

/** Bytes on their way along one direction of the line, each with the time when it arrives. None overtakes another. */
final class ByteQueue {
    static final int CAPACITY = 2048;

    private final byte[] bytes = new byte[CAPACITY];
    private final long[] arrivals = new long[CAPACITY];
    private int first;
    private int size;
    private long nextArrival = Nanos.NEVER;

    /** What does not fit is lost, as in an overrun UART. */
    void add(byte[] source, int from, int to, long arrival) {
        if (size == 0 && to > from) {
            nextArrival = arrival;
        }
        for (int i = from; i < to && size < CAPACITY; i++) {
            int at = (first + size++) & (CAPACITY - 1);
            bytes[at] = source[i];
            arrivals[at] = arrival;
        }
    }

    /** Flips one bit among the newest bytes. */
    void corrupt(int bitsFromEnd) {
        int back = Math.min(size, 1 + bitsFromEnd / Byte.SIZE);
        bytes[(first + size - back) & (CAPACITY - 1)] ^= (byte) (1 << (bitsFromEnd % Byte.SIZE));
    }

    /** Moves out what has arrived, and returns how many bytes that was. */
    int take(long now, byte[] into) {
        int count = 0;
        while (count < size && count < into.length && arrivals[first] <= now) {
            into[count++] = bytes[first];
            first = (first + 1) & (CAPACITY - 1);
        }
        size -= count;
        nextArrival = size == 0 ? Nanos.NEVER : arrivals[first];
        return count;
    }

    long nextArrival() {
        return nextArrival;
    }

    void clear() {
        size = 0;
        nextArrival = Nanos.NEVER;
    }
}
