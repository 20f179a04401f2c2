package guidetube.recording;

import guidetube.Internal;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.journal.Ledger;
import guidetube.loop.ControlLoop;
import guidetube.loop.LoopPorts;
import guidetube.loop.LoopSettings;
import guidetube.loop.LoopStatus;
import java.lang.reflect.InvocationTargetException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The flight recorder's side on the control thread. It stands between a control loop and its ports, and only collects
 * references to the immutable values that pass. The {@link RecordingWriter} encodes and writes them on its own thread.
 */
@Internal
public final class Recorder implements AutoCloseable {
    private static final int USUAL_CALLS_A_CYCLE = 64;

    private final RecorderOptions options;
    private final RecordingWriter writer;
    private final FaultFrames frames;
    private final ControlLoop loop;

    private List<Call> calls = new ArrayList<>();
    private List<Fault> faults = List.of();
    private Instant now = Instant.EPOCH;
    private long nanos;
    private long cycle;
    private int depth;
    private @Nullable Long checkpointAt;

    /** Makes a control loop whose every call through these ports is recorded. */
    public Recorder(RecorderOptions options, LoopSettings settings, Ledger ledger, LoopPorts ports) {
        this(options, settings, ledger, ports, RecordingFolder::create);
    }

    Recorder(
            RecorderOptions options,
            LoopSettings settings,
            Ledger ledger,
            LoopPorts ports,
            RecordingFolder.FileOpener opener) {
        this.options = options;
        frames = new FaultFrames(options.lastFrame());
        writer = new RecordingWriter(options, settings, opener);
        loop = new ControlLoop(settings, ledger, Port.substituteAll(ports, this::tap), this::checkpoint);
        // The first checkpoint holds whatever the constructors read.
        calls.clear();
        writer.start();
    }

    public ControlLoop loop() {
        return loop;
    }

    /** Writes what is left. The loop has ended by now. */
    @Override
    public void close() {
        send(null, false);
        writer.close();
    }

    private Object tap(Port port, @Nullable Object original) {
        return port.proxy((operation, arguments) -> {
            Object result;
            depth++;
            try {
                result = operation.method().invoke(original, arguments);
            } catch (InvocationTargetException e) {
                Throwable thrown = Objects.requireNonNull(e.getCause());
                returned(new Call(operation, arguments, null, thrown));
                throw thrown;
            }
            returned(new Call(operation, arguments, result, null));
            Port next = operation.returned();
            return next == null ? result : tap(next, result);
        });
    }

    /** An outbox may ask the loop about itself. What the loop reads to answer is none of its own doing. */
    private void returned(Call call) {
        if (--depth == 0) {
            keep(call);
        }
    }

    private void keep(Call call) {
        calls.add(call);
        Object result = call.result();
        switch (call.operation().name()) {
            case Call.NANOS -> nanos = result == null ? nanos : (Long) result;
            case Call.NOW -> now = result == null ? now : (Instant) result;
            case Call.PUBLISH -> published((LoopStatus) Objects.requireNonNull(call.arguments()[0]));
            case "camera.look", "camera.keepForFit", "camera.forgetMount", "camera.fit.get" -> frames.follow(call, now);
            default -> {}
        }
    }

    private void published(LoopStatus status) {
        Snapshot snapshot = status.machine();
        boolean newFault = !faults.containsAll(snapshot.faults());
        faults = snapshot.faults();
        cycle = snapshot.cycle();
        send(status, newFault);
    }

    private void send(@Nullable LoopStatus status, boolean newFault) {
        if (!calls.isEmpty()) {
            writer.offer(new RecordingWriter.Cycle(now, cycle, calls, status, newFault, frames.due(newFault)));
            calls = new ArrayList<>(USUAL_CALLS_A_CYCLE);
        }
    }

    private void checkpoint(ControlLoop state) {
        boolean due = checkpointAt == null
                || writer.lacksCheckpoint()
                || nanos - checkpointAt >= options.checkpointEvery().toNanos() * writer.checkpointWeight();
        if (due && writer.hasRoom()) {
            checkpointAt = nanos;
            send(null, false);
            writer.offerCheckpoint(now, cycle, state.ledger().lines(), () -> SavedState.ofLoop(state));
        }
    }
}
