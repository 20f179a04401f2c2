package guidetube.epos;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.control.StopFlag;
import guidetube.sim.Simulation;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.Arrays;

/** CPU time and allocation of one exchange: the bare line as a baseline, the link on it, and the whole emulator. */
public final class ExchangeBenchmark {
    private static final int EXCHANGES = 1_000_000;
    private static final int ROUNDS = 5;

    private interface Work {
        void run() throws Exception;
    }

    private ExchangeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var canned = new CannedLine();
        byte[] buffer = new byte[Framing.MAX_WIRE_BYTES];
        measure("bare line (baseline)", () -> {
            canned.write(buffer, 10);
            canned.read(buffer, 1);
        });
        var link = new ObjectDictionary(canned, ControllerSettings.DEFAULT, canned, new StopFlag(), null);
        measure("link and codec", () -> link.read(Parameter.POSITION));
        for (Dialect dialect : Dialect.values()) {
            var sim = Simulation.of(Bench.WORM_TOOL, dialect, 1);
            var settings = ControllerSettings.DEFAULT.withDialect(dialect);
            var emulated = new ObjectDictionary(sim.line(), settings, sim.clock(), new StopFlag(), null);
            emulated.open();
            measure("with the emulator, " + Text.word(dialect), () -> emulated.read(Parameter.POSITION));
        }
    }

    private static void measure(String name, Work exchange) throws Exception {
        var threads = ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
        double[] nanos = new double[ROUNDS];
        long bytes = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long start = threads.getCurrentThreadCpuTime();
            for (int i = 0; i < EXCHANGES; i++) {
                exchange.run();
            }
            nanos[round] = (threads.getCurrentThreadCpuTime() - start) / (double) EXCHANGES;
            bytes = (threads.getCurrentThreadAllocatedBytes() - allocated) / EXCHANGES;
        }
        Arrays.sort(nanos);
        System.out.println(Text.format("%-32s %6.0f ns %4d bytes", name, nanos[ROUNDS / 2], bytes));
    }

    /** Answers at once with each landmark in turn, which serves for resynchronising and as any other value. */
    private static final class CannedLine implements SerialLine, Clock {
        private final byte[][] replies = {reply(0x92, 0x01, 0x02), reply(0xFB, 0, 0)};
        private int requests;

        private static byte[] reply(int low, int middle, int high) {
            byte[] payload = {0, 0, 0, 0, (byte) low, (byte) middle, (byte) high, 0};
            byte[] wire = new byte[Framing.MAX_WIRE_BYTES];
            return Arrays.copyOf(wire, Framing.V2.encode(0, payload, payload.length, wire));
        }

        @Override
        public void open() {}

        @Override
        public void write(byte[] bytes, int length) {
            requests++;
        }

        @Override
        public int read(byte[] buffer, long timeoutNanos) {
            byte[] reply = replies[(requests + 1) % 2];
            System.arraycopy(reply, 0, buffer, 0, reply.length);
            return reply.length;
        }

        @Override
        public void close() {}

        @Override
        public long nanos() {
            return requests * ByteLink.MS;
        }

        @Override
        public Instant now() {
            return Instant.EPOCH;
        }

        @Override
        public void sleep(long nanos) {}
    }
}
