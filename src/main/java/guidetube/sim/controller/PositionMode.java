package guidetube.sim.controller;

import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.Quirk;
import guidetube.sim.SimTime;
import java.util.Set;
import java.util.function.LongPredicate;

/** Profile position mode, with its set-point handshake. */
final class PositionMode implements OperatingMode {
    private static final int AT_ONCE = 1 << 5;
    private static final int RELATIVE = 1 << 6;
    private static final long NO_WINDOW = 0xFFFF_FFFFL;
    private static final long USUAL_ACKNOWLEDGE = 400 * SimTime.MICRO;

    private final EmulatedDictionary objects;
    private final Servo servo;
    private final Set<Quirk> quirks;
    private final PlantFaults faults;
    /** Checks a target against the software limits, and faults the drive if it lies beyond them. */
    private final LongPredicate admits;

    private long target;
    /** The target has yet to be run, and will be when the halt bit clears. */
    private boolean heldByHalt;

    private boolean halted;
    private boolean startBit;
    private boolean used;
    private int setPoints;

    // A set-point that has been given and not yet taken.
    private boolean offered;
    private long offeredTarget;
    private boolean offeredAtOnce;

    private boolean acknowledged;
    private boolean awaitsFirstPulse;
    private long handshakeDue = SimTime.NEVER;
    private long inWindowSince = SimTime.NEVER;
    private boolean reached;

    PositionMode(EmulatedDictionary objects, Servo servo, Set<Quirk> quirks, PlantFaults faults, LongPredicate admits) {
        this.objects = objects;
        this.servo = servo;
        this.quirks = quirks;
        this.faults = faults;
        this.admits = admits;
    }

    void restart() {
        used = false;
    }

    @Override
    public void enter(int controlword) {
        halted = (controlword & HALT) != 0;
        startBit = (controlword & START) != 0;
        offered = false;
        acknowledged = false;
        awaitsFirstPulse = quirks.contains(Quirk.ACKNOWLEDGE_HIGH_FROM_ENABLING);
        heldByHalt = false;
        handshakeDue = SimTime.NEVER;
        target = servo.demand();
        reached = servo.pathAtRest();
        inWindowSince = 0;
        if (used && quirks.contains(Quirk.OLD_TARGET_RUNS_ON_ENABLE)) {
            take(objects.get(DictionaryEntry.TARGET_POSITION));
        }
    }

    @Override
    public void command(long now, int before, int controlword) {
        startBit = (controlword & START) != 0;
        boolean edge = startBit && (before & START) == 0;
        boolean given =
                edge ? !(objects.epos4 && acknowledged) : startBit && !quirks.contains(Quirk.SET_POINT_NEEDS_EDGE);
        if (awaitsFirstPulse) {
            awaitsFirstPulse = startBit || (before & START) == 0;
        } else if (given) {
            offered = true;
            offeredTarget = objects.get(DictionaryEntry.TARGET_POSITION) + ((controlword & RELATIVE) != 0 ? target : 0);
            offeredAtOnce = (controlword & AT_ONCE) != 0;
            handshakeDue = now + acknowledgeNanos();
        } else if (!startBit && acknowledged && handshakeDue == SimTime.NEVER) {
            handshakeDue = now + acknowledgeNanos();
        }
        halt((controlword & HALT) != 0);
    }

    private long acknowledgeNanos() {
        return USUAL_ACKNOWLEDGE + faults.nanos(Fault.SLOW_ACKNOWLEDGE);
    }

    private void halt(boolean halt) {
        if (halt == halted) {
            return;
        }
        halted = halt;
        if (halt) {
            heldByHalt = !servo.pathAtRest() && quirks.contains(Quirk.HALT_RELEASE_RESUMES);
            boolean quickly = objects.get(DictionaryEntry.HALT_OPTION) == 2;
            servo.brake(quickly ? DictionaryEntry.QUICK_STOP_DECELERATION : DictionaryEntry.DECELERATION);
        } else if (heldByHalt && !offered) {
            take(target);
        } else {
            heldByHalt = false;
        }
    }

    private void take(long newTarget) {
        if (admits.test(newTarget)) {
            target = newTarget;
            heldByHalt = halted;
            if (!halted) {
                servo.moveTo(
                        target,
                        DictionaryEntry.PROFILE_VELOCITY,
                        DictionaryEntry.ACCELERATION,
                        DictionaryEntry.DECELERATION);
                inWindowSince = SimTime.NEVER;
                reached = false;
            }
        }
    }

    @Override
    public void step(long now) {
        if (now >= handshakeDue) {
            shakeHands(now);
        }
        long window = objects.get(DictionaryEntry.POSITION_WINDOW);
        if (halted || window == NO_WINDOW) {
            reached = servo.pathAtRest() && (!halted || servo.shaftAtRest());
        } else {
            boolean inWindow = servo.pathAtRest() && Math.abs(servo.counts() - servo.demand()) <= window;
            inWindowSince = inWindow ? Math.min(inWindowSince, now) : SimTime.NEVER;
            reached = inWindow
                    && now - inWindowSince >= objects.get(DictionaryEntry.POSITION_WINDOW_TIME) * SimTime.MILLI;
        }
    }

    private void shakeHands(long now) {
        acknowledged = offered;
        if (!offered) {
            handshakeDue = SimTime.NEVER;
        } else if (offeredAtOnce || servo.pathAtRest()) {
            offered = false;
            used = true;
            setPoints++;
            handshakeDue = startBit ? SimTime.NEVER : now + acknowledgeNanos();
            take(offeredTarget);
        }
    }

    @Override
    public boolean waiting() {
        return handshakeDue != SimTime.NEVER || !reached;
    }

    @Override
    public int statusBits() {
        return (reached ? TARGET_REACHED : 0) | (acknowledged || awaitsFirstPulse ? BIT_12 : 0);
    }

    long target() {
        return target;
    }

    int setPoints() {
        return setPoints;
    }
}
