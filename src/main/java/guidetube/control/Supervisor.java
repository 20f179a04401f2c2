package guidetube.control;

import guidetube.journal.Entry;
import java.util.Arrays;
import java.util.Objects;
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

    private final MachineState state;
    private final Interlocks interlocks;
    private final Monitors monitors;
    private final Drive drive;
    private final StopInput stop;
    private final Consumer<Snapshot> publisher;
    private final Runnable betweenCycles;
    private final Consumer<Throwable> defects;
    private long cycles;
    private long cycleStart;
    private long readNanos;
    private long reconnectAt;
    private boolean connectedBefore;
    private boolean easedOff;
    private @Nullable String activity;
    private @Nullable String waitingFor;

    Supervisor(
            MachineState state,
            Interlocks interlocks,
            Drive drive,
            StopInput stop,
            Consumer<Snapshot> publisher,
            Runnable betweenCycles,
            Consumer<Throwable> defects) {
        this.state = state;
        this.interlocks = interlocks;
        this.drive = drive;
        this.stop = stop;
        this.publisher = publisher;
        this.betweenCycles = betweenCycles;
        this.defects = defects;
        monitors = new Monitors(state);
        cycleStart = state.clock.nanos() - CYCLE_NANOS;
        reconnectAt = cycleStart;
    }

    Ending run(String name, long ticket, Runnable procedure) {
        activity = name;
        return finish(() -> {
            do {
                cycle();
            } while (state.earlierPermitMayStand());
            if (stop.ticket() != ticket) {
                throw RefusalCode.STOPPED_SINCE_SENT.because("the tool was stopped after this command was sent");
            }
            procedure.run();
        });
    }

    /** Runs the rest of the activity under way. */
    Ending finish(Runnable rest) {
        Ending ending = handle(() -> {
            rest.run();
            if (state.manipulator.permitted()) {
                throw new Refused("the command ended while the manipulator had its permit");
            }
        });
        activity = null;
        state.endInheritedStatements();
        waitingFor = null;
        publish();
        return ending;
    }

    /** A command that is under way keeps the last operator's statements until it next waits for the probes. */
    void handOver() {
        state.handOver();
        if (activity == null) {
            state.endInheritedStatements();
        }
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

    /** Lifts the latch, unless a new fault comes first. The cycle that follows latches a cause that is still there. */
    void clearFault() {
        if (!state.latch.engaged()) {
            return;
        }
        if (!await("standstill", 2, () -> state.axis.state().settled())) {
            throw RefusalCode.SWING_MOVING.because("the swing has not come to rest");
        }
        if (state.axis.state().fault() != null) {
            drive.clearFault();
            cycle();
        }
        state.axis.adopt(state.axis.state());
        state.cylinder.adopt(state.axis.state());
        state.latch.clear();
        easedOff = false;
        cycle();
    }

    /** The last act of a thread that is ending on a failure. */
    void abandon(Throwable failure) {
        hold(faultFrom(failure));
        state.logbook.update();
    }

    private Ending handle(Runnable work) {
        try {
            work.run();
            return new Ending.Done();
        } catch (Refused refusal) {
            String reason = String.valueOf(refusal.getMessage());
            if (!state.latch.engaged()
                    && (state.axis.moving() || state.manipulator.permitted() || state.pushPermitted())) {
                return hold(new Fault(Fault.Kind.STOPPED, "Stopped, because " + reason + "."));
            }
            return new Ending.Declined(refusal);
        } catch (RuntimeException e) {
            Fault fault = faultFrom(e);
            // A defect that lasts is thrown again in every cycle.
            boolean newDefect = fault.kind() == Fault.Kind.INTERNAL
                    && state.latch.faults().stream().noneMatch(known -> known.kind() == fault.kind());
            Ending held = hold(fault);
            if (newDefect) {
                defects.accept(e);
            }
            return held;
        }
    }

    private Fault faultFrom(Throwable e) {
        if (e instanceof Fault.Tripped tripped) {
            return tripped.fault;
        }
        if (e instanceof StopFlag.Raised) {
            return new Fault(Fault.Kind.STOPPED, stop.take() + ".");
        }
        if (e instanceof DriveException failure && failure.kind() == DriveException.Kind.LINK_LOST) {
            state.axis.disconnect();
            return new Fault(
                    Fault.Kind.LINK_LOST, "The controller has lost its link or its power: " + e.getMessage() + ".");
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
        // Nothing that could fail or wait comes before the halt.
        halt(cause);
        boolean news = state.latch(cause);
        state.target.clear();
        state.primary.abort(cause.cause());
        state.secondary.abort(cause.cause());
        state.manipulator.interrupt();
        // Each failed attempt to reconnect comes here too.
        if (news || cause.kind() != Fault.Kind.LINK_LOST) {
            state.endStatements();
        }
        publish();
        return new Ending.Held(Objects.requireNonNull(state.latch.firstCause()));
    }

    private void halt(Fault cause) {
        if (state.axis.stateIfConnected() == null) {
            if (cause.kind() != Fault.Kind.STOPPED && cause.kind() != Fault.Kind.INTERNAL) {
                return;
            }
            // The line may be back, or a connection half made. Failing that, connecting halts the motor.
            reconnectAt = cycleStart;
        }
        try {
            state.axis.stop();
        } catch (DriveException e) {
            // The next cycle connects again, and connecting halts the motor.
            state.axis.disconnect();
        }
    }

    /** The part of a cycle that needs no link to the controller: it renews the permits, and checks the answers. */
    void exchangeWithPeers() {
        monitors.checkClock();
        state.manipulator.update();
        state.primary.update();
        state.secondary.update();
        state.logbook.update();
        monitors.checkPeers();
    }

    private void cycle() {
        pace();
        exchangeWithPeers();
        if (state.axis.stateIfConnected() != null) {
            supervise(read());
        } else if (cycleStart - reconnectAt >= 0) {
            connect();
        }
        publish();
        if (activity != null) {
            betweenCycles.run();
        }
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
            throw restarted();
        }
        return reading;
    }

    private void supervise(DriveState reading) {
        monitors.checkDrive(reading);
        if (state.axis.pressing() && state.noProbeCanBeIn()) {
            easeOff();
        }
        monitors.checkCamera(activity == null);
    }

    /** Once a latch, and once for an earlier host's move, so that a load that is too heavy is not followed down. */
    private void easeOff() {
        if (state.axis.limitsInherited()) {
            state.limitProvisionally();
            state.logbook.write(
                    new Entry.Warned("The motor was found pressing on an obstacle, and is being eased off."));
            // The obstacle may have given way while the limits were written.
            monitors.checkDrive(read());
        } else if (easedOff || !state.latch.engaged()) {
            return;
        }
        easedOff = state.latch.engaged();
        state.axis.easeOff();
    }

    private void connect() {
        reconnectAt = cycleStart + RECONNECT_NANOS;
        monitors.forgetLook();
        boolean countLost = !drive.connect() && connectedBefore;
        connectedBefore = true;
        if (countLost) {
            throw restarted();
        }
        DriveState found = read();
        state.axis.adopt(found);
        state.cylinder.adopt(found);
        supervise(found);
    }

    private RuntimeException restarted() {
        state.axis.disconnect();
        state.cylinder.forget();
        reconnectAt = cycleStart;
        return Fault.Kind.CONTROLLER_RESTARTED.because(
                "The controller has had a power cut or has restarted, and has lost its position.");
    }

    private void publish() {
        DriveState reading = state.axis.stateIfConnected();
        Reference reference = state.angle.calibrated() ? state.angle.reference() : null;
        Double encoderDeg = reference == null || reading == null ? null : state.angle.encoderDeg();
        boolean moving = reading != null && (!reading.settled() || state.axis.braking());
        var destination = state.manipulator.destination();
        var pose = state.manipulator.pose();
        publisher.accept(new Snapshot(
                cycles,
                state.clock.nanos(),
                activity,
                waitingFor,
                state.latch.firstCause(),
                reading,
                reference == null ? null : reference.calibration(),
                new Snapshot.Swing(
                        state.target.angleDeg(), encoderDeg, moving, state.axis.holding(), state.target.trims()),
                state.camera.snapshot(state.stillSince()),
                reading == null ? Snapshot.Guides.UNKNOWN : state.cylinder.guides(),
                state.primary.snapshot(),
                state.secondary.snapshot(),
                pose == null ? null : pose.tube().id(),
                destination == null ? null : destination.tube().id(),
                state.manipulator.located(),
                state.overrides.current(),
                interlocks.whyNoSwing(),
                interlocks.whyNoLift(),
                state.logbook.failure(),
                state.latch.faults(),
                interlocks.whyNoPush(),
                state.manipulator.snapshot()));
    }
}
