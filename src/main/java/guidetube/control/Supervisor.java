package guidetube.control;

import guidetube.Text;
import guidetube.journal.Entry;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The supervised cycle, and the one handler that every stop and fault unwinds to. */
final class Supervisor {
    private static final long CYCLE_NANOS = Nanos.of(0.02);
    private static final long STOP_POLL_NANOS = Nanos.of(0.004);
    private static final long RECONNECT_NANOS = Nanos.of(0.5);
    private static final double COMPUTE_PATIENCE_S = 600;

    private final State state;
    private final Interlocks interlocks;
    private final Watch watch;
    private final Drive drive;
    private final StopFlag stop;
    private final Consumer<Snapshot> publisher;
    private long cycles;
    private long cycleStart;
    private long readNanos;
    private long reconnectAt;
    private @Nullable String activity;
    private @Nullable String waitingFor;

    Supervisor(State state, Interlocks interlocks, Drive drive, StopFlag stop, Consumer<Snapshot> publisher) {
        this.state = state;
        this.interlocks = interlocks;
        this.drive = drive;
        this.stop = stop;
        this.publisher = publisher;
        watch = new Watch(state);
        cycleStart = state.clock.nanos() - CYCLE_NANOS;
        reconnectAt = cycleStart;
    }

    Ending run(String name, long ticket, Runnable procedure) {
        activity = name;
        Ending ending = handle(() -> {
            cycle();
            if (stop.ticket() != ticket) {
                throw new Refused("the tool was stopped after this command was sent");
            }
            procedure.run();
            if (state.carrier.permitted()) {
                throw new Refused("the command ended while the manipulator had its permit");
            }
        });
        activity = null;
        waitingFor = null;
        publish();
        return ending;
    }

    void idle() {
        handle(this::cycle);
    }

    /** Runs the cycle, once at least, until the condition holds or the time is up. Returns whether it holds. */
    boolean await(String what, double deadlineS, BooleanSupplier condition) {
        waitingFor = what;
        long deadline = state.clock.nanos() + Nanos.of(deadlineS);
        boolean lastChance;
        do {
            // The verdict rests on a reading taken after the deadline, however slow the link or the host.
            lastChance = state.clock.nanos() - deadline >= 0;
            cycle();
            if (condition.getAsBoolean()) {
                return true;
            }
        } while (!lastChance);
        return false;
    }

    <T> T await(String what, Future<T> result) {
        if (!await(what, COMPUTE_PATIENCE_S, result::isDone)) {
            throw new IllegalStateException(what + " did not finish");
        }
        try {
            return result.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The cycle's period, which a slow link stretches. */
    double cycleS() {
        return Nanos.toSeconds(Math.max(CYCLE_NANOS, Math.min(readNanos, 6 * drive.roundTripNanos())));
    }

    /** Lifts the latch. The cycle that follows latches again if the cause is still there. */
    void clearFault() {
        if (state.fault == null) {
            return;
        }
        if (!await("standstill", 2, () -> state.axis.state().settled())) {
            throw new Refused("the swing has not come to rest");
        }
        if (state.axis.state().fault() != null) {
            drive.clearFault();
            cycle();
        }
        state.axis.adopt(state.axis.state());
        state.cylinder.adopt(state.axis.state());
        state.fault = null;
        cycle();
    }

    private Ending handle(Runnable work) {
        try {
            work.run();
            return new Ending.Done();
        } catch (Refused refusal) {
            String reason = String.valueOf(refusal.getMessage());
            if (state.fault == null && (state.axis.moving() || state.carrier.permitted() || state.pushPermitted())) {
                return hold(new Fault(Fault.Kind.STOPPED, "Stopped, because " + reason + "."));
            }
            return new Ending.Declined(reason);
        } catch (RuntimeException e) {
            return hold(faultFrom(e));
        }
    }

    private Fault faultFrom(RuntimeException e) {
        if (e instanceof Fault.Tripped tripped) {
            return tripped.fault;
        }
        if (e instanceof StopFlag.Raised) {
            return new Fault(Fault.Kind.STOPPED, stop.take() + ".");
        }
        if (e instanceof DriveException failure && failure.kind() == DriveException.Kind.LINK_LOST) {
            state.axis.disconnect();
            return new Fault(Fault.Kind.LINK_LOST, "The link to the controller is lost: " + e.getMessage() + ".");
        }
        if (e instanceof DriveException) {
            return new Fault(
                    Fault.Kind.CONTROLLER_FAULT, "The controller did not do as asked: " + e.getMessage() + ".");
        }
        StackTraceElement[] trace = e.getStackTrace();
        return new Fault(
                Fault.Kind.INTERNAL,
                "Unexpected " + e + " at " + Arrays.asList(trace).subList(0, Math.min(4, trace.length)) + ".");
    }

    /** Halts under power and withdraws the permits. The valve stays as it is: retracting could shear a probe. */
    private Ending hold(Fault cause) {
        // The permits go first because that takes no time, whereas a halt can wait on a failing link.
        state.primary.abort(cause.cause());
        state.secondary.abort(cause.cause());
        state.carrier.withdraw();
        halt();
        state.dropAim();
        if (cause.kind().voidsCalibration()) {
            state.voidCalibration();
        }
        Fault first = state.fault == null ? cause : state.fault;
        if (state.fault == null) {
            state.fault = first;
            state.logbook.write(new Entry.Faulted(Text.word(first.kind()), first.cause(), first.nextStep()));
        }
        publish();
        return new Ending.Held(first);
    }

    private void halt() {
        if (state.axis.stateIfConnected() == null) {
            return;
        }
        try {
            state.axis.halt();
        } catch (DriveException e) {
            // The next cycle connects again, and connecting halts the motor.
            state.axis.disconnect();
        }
    }

    private void cycle() {
        pace();
        watch.checkClock();
        state.carrier.update();
        state.primary.update();
        state.secondary.update();
        state.logbook.update();
        if (state.axis.stateIfConnected() != null) {
            supervise(read());
        } else if (cycleStart - reconnectAt >= 0) {
            connect();
        }
        publish();
    }

    private void pace() {
        stop.throwIfRaised();
        long next = cycleStart + CYCLE_NANOS;
        for (long left = next - state.clock.nanos(); left > 0; left = next - state.clock.nanos()) {
            state.clock.sleep(Math.min(left, STOP_POLL_NANOS));
            stop.throwIfRaised();
        }
        cycleStart = state.clock.nanos();
        cycles++;
    }

    private DriveState read() {
        DriveState reading = drive.read();
        readNanos = state.clock.nanos() - cycleStart;
        if (reading.restarted()) {
            state.axis.disconnect();
            state.cylinder.forget();
            throw Fault.Kind.CONTROLLER_RESTARTED.because("The controller has restarted, and lost its position.");
        }
        return reading;
    }

    private void supervise(DriveState reading) {
        state.cylinder.update(reading);
        state.axis.update(reading);
        watch.checkController(reading);
        watch.checkRange(reading);
        if (state.fault == null) {
            watch.check(reading);
        } else {
            state.axis.easeOff();
        }
        watch.look(activity == null);
    }

    private void connect() {
        reconnectAt = cycleStart + RECONNECT_NANOS;
        if (!drive.connect()) {
            state.voidCalibration();
            state.cylinder.forget();
        }
        DriveState found = read();
        state.axis.adopt(found);
        state.cylinder.adopt(found);
        supervise(found);
    }

    private void publish() {
        DriveState reading = state.axis.stateIfConnected();
        Reference reference = state.reference;
        Double encoderDeg = reference == null || reading == null ? null : state.encoderDeg();
        boolean moving = reading != null && !reading.settled();
        var placement = state.carrier.placement();
        publisher.accept(new Snapshot(
                cycles,
                state.clock.nanos(),
                activity,
                waitingFor,
                state.fault,
                reading,
                reference == null ? null : reference.calibration(),
                new Snapshot.Swing(state.targetDeg, encoderDeg, moving, state.axis.holding(), state.trims),
                state.eye.snapshot(state.stillSince()),
                state.cylinder.guides(),
                state.primary.snapshot(),
                state.secondary.snapshot(),
                placement == null ? null : placement.id(),
                state.carrier.destination(),
                state.carrier.located(),
                state.overrides.current(),
                interlocks.whyNoSwing(),
                interlocks.whyNoLift(),
                state.logbook.failure()));
    }
}
