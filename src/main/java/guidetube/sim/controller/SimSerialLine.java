package guidetube.sim.controller;

import guidetube.Internal;
import guidetube.epos.Dialect;
import guidetube.epos.Framing;
import guidetube.epos.SerialLine;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.Quirk;
import guidetube.sim.SimClock;
import guidetube.sim.SimTime;
import java.io.IOException;
import java.util.Set;
import java.util.SplittableRandom;

/** The serial line between host and controller, with the time that bytes take and the ways in which they get lost. */
@Internal
public final class SimSerialLine implements SerialLine {
    private static final int BITS_PER_BYTE = 10;
    private static final long PROCESSING_TIME = 200 * SimTime.MICRO;
    /** The latency timer of the EPOS2's own USB chip. */
    private static final long USB_LATENCY = SimTime.MILLI;

    private static final long LEAST_LATENESS = 20 * SimTime.MILLI;
    private static final long MOST_LATENESS = 200 * SimTime.MILLI;
    /** Anything shorter is an acknowledge, which noise hits less often. */
    private static final int SHORTEST_FRAME = 3;

    private static final double ACKNOWLEDGE_EXPOSURE = 0.1;

    private final SimClock clock;
    private final Framing framing;
    private final Set<Quirk> quirks;
    private final PlantFaults faults;
    private final SplittableRandom random;
    private final ControllerPort port;
    private final ControllerPort.Transmitter transmitter = this::reply;
    private final ByteQueue toController = new ByteQueue();
    private final ByteQueue toHost = new ByteQueue();
    private final byte[] arrived = new byte[ByteQueue.CAPACITY];
    private final long byteTime;
    private final long ownLatency;

    private long adapterLatency;
    private long hostSendsUntil;
    private long controllerAnswersUntil;
    private boolean open;

    public SimSerialLine(
            Dialect dialect,
            ControllerPort port,
            SimClock clock,
            Set<Quirk> quirks,
            PlantFaults faults,
            SplittableRandom random) {
        framing = dialect.framing();
        this.quirks = quirks;
        this.port = port;
        this.clock = clock;
        this.faults = faults;
        this.random = random;
        boolean usb = dialect == Dialect.EPOS2_USB;
        byteTime = BITS_PER_BYTE * SimTime.SECOND / (usb ? 1_000_000 : 115_200);
        ownLatency = usb ? USB_LATENCY : 0;
    }

    public void adapterLatency(long nanos) {
        adapterLatency = nanos;
    }

    @Override
    public void open() throws IOException {
        noticeFaults();
        if (faults.on(Fault.PORT_UNPLUGGED)) {
            throw new IOException("the simulated port is unplugged");
        }
        if (!open) {
            toHost.take(clock.nanos(), arrived);
            open = true;
        }
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        noticeFaults();
        requireOpen();
        long begins = Math.max(hostSendsUntil, clock.nanos());
        hostSendsUntil = begins + length * byteTime;
        boolean unheard =
                framing == Framing.V2 && quirks.contains(Quirk.DEAF_WHILE_ANSWERING) && begins < controllerAnswersUntil;
        if (length > 0 && !unheard && !lost(length, Fault.DROP_NEXT_REQUEST, Fault.LOST_REQUEST)) {
            carry(toController, bytes, 0, length, hostSendsUntil);
        }
    }

    @Override
    public int read(byte[] buffer, long timeoutNanos) throws IOException {
        noticeFaults();
        long deadline = clock.nanos() + Math.min(timeoutNanos, SimTime.NEVER / 2);
        while (open && toHost.nextArrival() > clock.nanos() && clock.nanos() < deadline) {
            clock.sleep(Math.min(deadline, Math.min(toHost.nextArrival(), nextDelivery())) - clock.nanos());
        }
        requireOpen();
        return toHost.take(clock.nanos(), buffer);
    }

    @Override
    public void close() {
        open = false;
    }

    private void noticeFaults() {
        if (faults.changed()) {
            clock.sleep(0);
        }
    }

    private void requireOpen() throws IOException {
        if (!open) {
            throw new IOException(
                    faults.on(Fault.PORT_UNPLUGGED) ? "the simulated port is unplugged" : "the port is not open");
        }
    }

    public void unplug() {
        open = false;
        toController.clear();
        toHost.clear();
    }

    /** When bytes next reach the controller. */
    public long nextDelivery() {
        return toController.nextArrival();
    }

    public void deliver(long now) {
        port.receive(now, arrived, toController.take(now, arrived), transmitter);
    }

    public boolean busy() {
        return nextDelivery() != SimTime.NEVER || toHost.nextArrival() != SimTime.NEVER;
    }

    private void reply(byte[] bytes, int from, int to) {
        int length = to - from;
        if (lost(length, Fault.DROP_NEXT_REPLY, Fault.LOST_REPLY)) {
            return;
        }
        long latency = Math.max(ownLatency, Math.max(adapterLatency, faults.nanos(Fault.SLOW_ADAPTER)));
        controllerAnswersUntil = clock.nanos() + PROCESSING_TIME + length * byteTime;
        if (length >= SHORTEST_FRAME && faults.take(Fault.DELAY_NEXT_REPLY)) {
            controllerAnswersUntil += faults.nanos(Fault.DELAY_NEXT_REPLY);
        } else if (strikes(Fault.LATE_REPLY, length)) {
            controllerAnswersUntil += random.nextLong(LEAST_LATENESS, MOST_LATENESS);
        }
        carry(toHost, bytes, from, to, controllerAnswersUntil + latency);
    }

    private void carry(ByteQueue queue, byte[] bytes, int from, int to, long arrival) {
        queue.add(bytes, from, to, arrival);
        if (strikes(Fault.SERIAL_NOISE, to - from)) {
            queue.corrupt(random.nextInt(Byte.SIZE * (to - from)));
        }
    }

    private boolean lost(int length, Fault once, Fault atRandom) {
        return (length >= SHORTEST_FRAME && faults.take(once)) || strikes(atRandom, length);
    }

    private boolean strikes(Fault fault, int length) {
        return faults.on(fault)
                && random.nextDouble() < faults.magnitude(fault) * (length < SHORTEST_FRAME ? ACKNOWLEDGE_EXPOSURE : 1);
    }
}
