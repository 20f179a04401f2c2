package guidetube.epos;

import guidetube.control.Clock;
import guidetube.control.DriveException;
import guidetube.control.DriveState.DeviceFault;
import guidetube.epos.Statusword.State;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The CiA 402 state machine and the set-point handshake, in counts and rpm.
 *
 * <p>A motor that is off always rests in "switch on disabled", where the halt command does nothing. From "ready to
 * switch on" the same word would power it.
 */
final class Cia402Axis {
    private static final long UNKNOWN = Long.MIN_VALUE;
    private static final long STEP_NANOS = 500 * ByteLink.MS;
    private static final long BRAKING_NANOS = 2_000 * ByteLink.MS;
    /** A controller can take a second to leave "operation enabled". */
    private static final long POWER_OFF_NANOS = 1_500 * ByteLink.MS;

    private static final long PROMPT_NANOS = 10 * ByteLink.MS;

    private final ObjectDictionary link;
    private final Clock clock;
    private final BootMarker marker;
    private final long arrivalCounts;

    /** Null until the controller has been asked. */
    private @Nullable Boolean powered;

    private Controlword lastCommand = Controlword.HALT;
    private boolean readyForSetPoint;
    /** The acknowledge has been seen low since the motor was powered or adopted. */
    private boolean acknowledgeSeenLow;

    private boolean takesSetPointsHalted = true;
    /**
     * The target that the controller would move to once the halt bit clears. UNKNOWN if it is not known, or no longer
     * wanted.
     */
    private long setPoint = UNKNOWN;

    private long speedRpm = UNKNOWN;
    private boolean settled;

    /** A move has arrived once its planned path has ended within {@code arrivalCounts} of the target. */
    Cia402Axis(ObjectDictionary link, Clock clock, BootMarker marker, long arrivalCounts) {
        this.link = link;
        this.clock = clock;
        this.marker = marker;
        this.arrivalCounts = arrivalCounts;
    }

    /** Takes the controller as it is found: a powered motor brakes and holds, and any other stays off. */
    void adopt() {
        forgetSpeed();
        acknowledgeSeenLow = false;
        readStatus();
        halt();
    }

    /** Makes the next move write its speed again: the controller may have lost it, or cut it to a new limit. */
    void forgetSpeed() {
        speedRpm = UNKNOWN;
    }

    Statusword readStatus() {
        Statusword read = new Statusword((int) link.read(Parameter.STATUSWORD));
        powered = read.powered();
        readyForSetPoint = !read.acknowledged() && !offersSetPoint();
        acknowledgeSeenLow = read.is(State.OPERATION_ENABLED) && (acknowledgeSeenLow || !read.acknowledged());
        return read;
    }

    /**
     * Whether the move has arrived. The "target reached" bit is not enough, as it is also set when a move is cut short.
     */
    boolean settled(Statusword read, long position) {
        if (!read.powered()) {
            return true;
        }
        if (read.faulted()) {
            return false;
        }
        settled |= read.targetReached() && (lastCommand == Controlword.HALT || standsAtSetPoint(position));
        return settled;
    }

    void enable() {
        if (powered() && readStatus().powered()) {
            if (!settled) {
                halt();
            }
            await("hold", read -> read.is(State.OPERATION_ENABLED));
            return;
        }
        long position = link.read(Parameter.POSITION);
        if (!standsAtSetPoint(position)) {
            setPoint = UNKNOWN;
        }
        settled = false;
        link.write(Parameter.TARGET, position);
        command(Controlword.GET_READY);
        await("get ready", read -> read.is(State.READY_TO_SWITCH_ON));
        // A restart after this check leaves the controller in a state where the next command does nothing.
        requireSameBoot();
        command(Controlword.HALT);
        await("power the motor", read -> read.is(State.OPERATION_ENABLED));
    }

    /** The worm does not lock at speed, so the power stays on until the motor stands. */
    void disable() {
        if (powered() && !settled) {
            halt();
            poll(BRAKING_NANOS, read -> read.targetReached() || !read.powered());
        }
        command(Controlword.POWER_OFF);
        Statusword after = poll(POWER_OFF_NANOS, read -> !read.powered());
        if (after.powered()) {
            throw giveUp("switch the motor off", after);
        }
    }

    void moveTo(long target, long rpm) {
        if (!powered()) {
            throw giveUp("move", readStatus());
        }
        boolean oldMoveMayResume = setPoint == UNKNOWN;
        setPoint = UNKNOWN;
        settled = false;
        if (rpm != speedRpm) {
            forgetSpeed();
            link.write(Parameter.SPEED, rpm);
            speedRpm = rpm;
        }
        link.write(Parameter.TARGET, target);
        if (!acknowledgeSeenLow) {
            lowerAcknowledge();
        }
        boolean safeToRelease = !oldMoveMayResume || replaceSetPointHalted();
        // A controller that takes no set-point while halted gets both in one word, and must take it straight away.
        if (!offerSetPoint(Controlword.NEW_SET_POINT, safeToRelease ? STEP_NANOS : PROMPT_NANOS)) {
            halt();
            throw ObjectDictionary.refused("the controller did not acknowledge the new target");
        }
        takesSetPointsHalted &= safeToRelease;
        command(Controlword.RUN);
        setPoint = target;
    }

    void halt() {
        setPoint = UNKNOWN;
        settled = false;
        readyForSetPoint = false;
        if (powered == null) {
            powered = new Statusword((int) link.readDespiteStop(Parameter.STATUSWORD)).powered();
        }
        lastCommand = powered() ? Controlword.HALT : Controlword.POWER_OFF;
        link.writeAtOnce(Parameter.CONTROLWORD, lastCommand.word);
    }

    void clearFault() {
        Statusword found = readStatus();
        if (found.is(State.QUICK_STOP_ACTIVE)) {
            halt();
        } else if (found.faulted()) {
            setPoint = UNKNOWN;
            poll(BRAKING_NANOS, read -> !read.powered());
            command(Controlword.POWER_OFF);
            command(Controlword.RESET_FAULT);
            Statusword after = poll(STEP_NANOS, read -> !read.faulted());
            if (after.faulted()) {
                throw giveUp("clear its fault", after);
            }
        }
    }

    void requireSameBoot() {
        if (marker.restartedSoFar()) {
            halt();
            throw ObjectDictionary.refused("the controller has restarted, and has lost its limits");
        }
    }

    /**
     * Some controllers acknowledge from the moment they are enabled, until a set-point has been offered and withdrawn.
     * The offer is made under halt, so nothing moves even if it is taken.
     */
    private void lowerAcknowledge() {
        command(Controlword.NEW_SET_POINT_HALTED);
        poll(PROMPT_NANOS, Statusword::faulted);
        command(Controlword.HALT);
    }

    /** Some controllers resume the interrupted move when the halt bit clears, so that move is replaced first. */
    private boolean replaceSetPointHalted() {
        if (lastCommand != Controlword.HALT) {
            command(Controlword.HALT);
        }
        if (!takesSetPointsHalted) {
            return false;
        }
        boolean taken = offerSetPoint(Controlword.NEW_SET_POINT_HALTED, STEP_NANOS);
        command(Controlword.HALT);
        return taken;
    }

    /** A set-point that is offered while the last one is still acknowledged would be dropped without a word. */
    private boolean offerSetPoint(Controlword offer, long timeoutNanos) {
        if (!readyForSetPoint) {
            await("lower its set-point acknowledge (statusword bit 12) for a new target", read -> !read.acknowledged());
        }
        readyForSetPoint = false;
        command(offer);
        Statusword after = poll(timeoutNanos, read -> read.acknowledged() || !read.is(State.OPERATION_ENABLED));
        if (!after.is(State.OPERATION_ENABLED)) {
            throw giveUp("move", after);
        }
        return after.acknowledged();
    }

    private void await(String what, Predicate<Statusword> done) {
        Statusword last = poll(STEP_NANOS, read -> read.faulted() || done.test(read));
        if (last.faulted() || !done.test(last)) {
            throw giveUp(what, last);
        }
    }

    /**
     * Polls the statusword until the condition holds or time runs out. The last reading starts after the deadline, so
     * that a stall of the host does not cause a false timeout.
     */
    private Statusword poll(long timeoutNanos, Predicate<Statusword> done) {
        long start = clock.nanos();
        while (true) {
            boolean lastChance = clock.nanos() - start >= timeoutNanos;
            Statusword read = readStatus();
            if (lastChance || done.test(read)) {
                return read;
            }
        }
    }

    /**
     * Halts the motor and returns the error to throw. The halt keeps the controller from carrying out the failed
     * command later.
     */
    private DriveException giveUp(String what, Statusword read) {
        halt();
        DeviceFault fault = read.fault(link);
        String why = fault != null
                ? fault.description()
                : marker.restartedSoFar() ? "it has restarted" : "its state is \"" + read.stateInWords() + "\"";
        return ObjectDictionary.refused("the controller did not " + what + ": " + why);
    }

    private void command(Controlword command) {
        lastCommand = command;
        link.write(Parameter.CONTROLWORD, command.word);
    }

    private boolean powered() {
        return powered != null && powered;
    }

    private boolean offersSetPoint() {
        return lastCommand == Controlword.NEW_SET_POINT || lastCommand == Controlword.NEW_SET_POINT_HALTED;
    }

    private boolean standsAtSetPoint(long position) {
        return setPoint != UNKNOWN && Math.abs(position - setPoint) <= arrivalCounts;
    }
}
