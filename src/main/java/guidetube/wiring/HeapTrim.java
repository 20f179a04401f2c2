package guidetube.wiring;

import guidetube.control.Snapshot;
import java.util.function.Consumer;

/**
 * A simulation that runs flat out discards a gigabyte of frames a second, and the JVM's default collector answers that
 * by growing a heap that is nearly empty. A jar cannot carry flags against it, but a full collection gives the memory
 * back. Its pause would hold up a real tool, so this is for simulated time alone.
 */
final class HeapTrim implements Consumer<Snapshot> {
    private static final long MODEST_BYTES = 256L << 20;

    private long allowedBytes = MODEST_BYTES;

    @Override
    public void accept(Snapshot snapshot) {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() > allowedBytes) {
            runtime.gc();
            allowedBytes = Math.max(MODEST_BYTES, 2 * runtime.totalMemory());
        }
    }
}
