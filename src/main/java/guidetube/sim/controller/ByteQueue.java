package guidetube.sim.controller;

import guidetube.Internal;
import guidetube.sim.SimTime;

/** Bursts of bytes on their way along one direction of the line. Each arrives whole, and none overtakes another. */
@Internal
public final class ByteQueue {
    public static final int CAPACITY = 2048;
    private static final int MOST_BURSTS = 256;

    // There is seldom more than one burst, so taking one simply moves the rest down.
    private final byte[] bytes = new byte[CAPACITY];
    private final int[] lengths = new int[MOST_BURSTS];
    private final long[] arrivals = new long[MOST_BURSTS];
    private int size;
    private int bursts;

    /** What does not fit is lost, as in an overrun UART. */
    void add(byte[] source, int from, int to, long arrival) {
        int length = Math.min(to - from, CAPACITY - size);
        if (length > 0 && bursts < MOST_BURSTS) {
            System.arraycopy(source, from, bytes, size, length);
            size += length;
            lengths[bursts] = length;
            arrivals[bursts++] = arrival;
        }
    }

    /** Flips one bit among the newest bytes. */
    void corrupt(int bitsFromEnd) {
        bytes[Math.max(0, size - 1 - bitsFromEnd / Byte.SIZE)] ^= (byte) (1 << (bitsFromEnd % Byte.SIZE));
    }

    /** Moves out what has arrived, and returns how many bytes that was. */
    int take(long now, byte[] into) {
        int count = 0;
        int emptied = 0;
        while (emptied < bursts && arrivals[emptied] <= now && count < into.length) {
            int part = Math.min(lengths[emptied], into.length - count);
            count += part;
            lengths[emptied] -= part;
            if (lengths[emptied] == 0) {
                emptied++;
            }
        }
        System.arraycopy(bytes, 0, into, 0, count);
        size -= count;
        bursts -= emptied;
        if (bursts > 0) {
            System.arraycopy(bytes, count, bytes, 0, size);
            System.arraycopy(lengths, emptied, lengths, 0, bursts);
            System.arraycopy(arrivals, emptied, arrivals, 0, bursts);
        }
        return count;
    }

    long nextArrival() {
        return bursts == 0 ? SimTime.NEVER : arrivals[0];
    }

    void clear() {
        size = 0;
        bursts = 0;
    }
}
