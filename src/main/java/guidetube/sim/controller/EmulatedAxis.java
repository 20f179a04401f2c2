package guidetube.sim.controller;

import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.sim.PowerState;
import guidetube.sim.Quirk;
import guidetube.sim.SimTime;
import guidetube.sim.mechanics.SwingMechanism;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The emulator's CiA 402 state machine, and the supervision that faults it. */
final class EmulatedAxis {
    static final int POSITION_MODE = 1;
    static final int VELOCITY_MODE = 3;
    static final int HOMING_MODE = 6;

    // Controlword bits.
    private static final int SWITCH_ON = 1;
    private static final int ENABLE_VOLTAGE = 1 << 1;
    private static final int NO_QUICK_STOP = 1 << 2;
    private static final int ENABLE_OPERATION = 1 << 3;
    private static final int FAULT_RESET = 1 << 7;
    // Statusword bits.
    private static final int BOOTED = 1 << 8;
    private static final int CURRENT_LIMITED = 1 << 11;
    private static final int REFRESHING = 1 << 14;
    private static final int REFERENCED = 1 << 15;

    private static final long BOOT_TIME = 300 * SimTime.MILLI;
    private static final long EPOS4_ENABLE_TIME = 3 * SimTime.MILLI;
    private static final long EPOS2_ENABLE_TIME = 10 * SimTime.MILLI;
    private static final List<DictionaryEntry> HISTORY = List.of(
            DictionaryEntry.ERROR_1,
            DictionaryEntry.ERROR_2,
            DictionaryEntry.ERROR_3,
            DictionaryEntry.ERROR_4,
            DictionaryEntry.ERROR_5);

    private final EmulatedDictionary objects;
    private final SwingMechanism swing;
    private final Servo servo;
    private final DigitalIo pins;
    private final Set<Quirk> quirks;
    private final PlantFaults faults;
    private final PositionMode position;
    private final VelocityMode velocity;
    private final HomingMode homing;

    long powerOffDelay;

    private PowerState state = PowerState.SWITCH_ON_DISABLED;
    private OperatingMode mode;
    private int controlword;
    /** When booting, enabling or a slow power-off ends. */
    private long due = SimTime.NEVER;
    /** The state that follows once the motor has been braked. */
    private @Nullable PowerState afterBraking;

    private @Nullable DeviceError error;

    EmulatedAxis(
            EmulatedDictionary objects,
            SwingMechanism swing,
            Servo servo,
            DigitalIo pins,
            Set<Quirk> quirks,
            PlantFaults faults) {
        this.objects = objects;
        this.swing = swing;
        this.servo = servo;
        this.pins = pins;
        this.quirks = quirks;
        this.faults = faults;
        position = new PositionMode(objects, servo, quirks, faults, this::admits);
        velocity = new VelocityMode(objects, servo);
        homing = new HomingMode(objects, servo, pins);
        mode = position;
    }

    void boot(long now) {
        enter(PowerState.BOOTING);
        due = now + BOOT_TIME;
        controlword = 0;
        error = null;
        position.restart();
        homing.loseReference();
        modeChanged();
    }

    void modeChanged() {
        OperatingMode chosen = switch ((int) objects.get(DictionaryEntry.MODE)) {
            case VELOCITY_MODE -> velocity;
            case HOMING_MODE -> homing;
            default -> position;
        };
        if (!chosen.equals(mode)) {
            mode = chosen;
            if (operating()) {
                servo.brake(DictionaryEntry.DECELERATION);
                mode.enter(controlword);
            }
        }
    }

    void command(long now, int word) {
        int before = controlword;
        controlword = word;
        if (state.faulted() || (word & FAULT_RESET) != 0) {
            if (state == PowerState.FAULT && (word & ~before & FAULT_RESET) != 0 && lastingError() == null) {
                error = null;
                objects.set(DictionaryEntry.ERROR_REGISTER, 0);
                enter(PowerState.SWITCH_ON_DISABLED);
            }
        } else if ((word & ENABLE_VOLTAGE) == 0) {
            if (state == PowerState.ENABLED && powerOffDelay > 0) {
                due = Math.min(due, now + powerOffDelay);
            } else {
                enter(PowerState.SWITCH_ON_DISABLED);
            }
        } else if ((word & NO_QUICK_STOP) == 0) {
            quickStop();
        } else if ((word & SWITCH_ON) == 0) {
            if (state != PowerState.QUICK_STOP) {
                leave(PowerState.READY, DictionaryEntry.SHUTDOWN_OPTION);
            }
        } else if ((word & ENABLE_OPERATION) == 0) {
            if (state != PowerState.QUICK_STOP && state != PowerState.SWITCH_ON_DISABLED) {
                leave(PowerState.SWITCHED_ON, DictionaryEntry.DISABLE_OPTION);
            }
        } else if (operating()) {
            mode.command(now, before, word);
        } else {
            enable(now);
        }
    }

    private void enable(long now) {
        if (state.powered()) {
            operate();
        } else if (state != PowerState.SWITCH_ON_DISABLED && due == SimTime.NEVER) {
            enter(PowerState.SWITCHED_ON);
            due = now + (objects.epos4 ? EPOS4_ENABLE_TIME : EPOS2_ENABLE_TIME);
        }
    }

    private void operate() {
        if (!state.powered()) {
            servo.takeOver();
            servo.brake(DictionaryEntry.QUICK_STOP_DECELERATION);
        }
        enter(PowerState.ENABLED);
        mode.enter(controlword);
    }

    private void quickStop() {
        if (state.powered()) {
            enter(PowerState.QUICK_STOP);
            servo.brake(DictionaryEntry.QUICK_STOP_DECELERATION);
        } else {
            enter(PowerState.SWITCH_ON_DISABLED);
        }
    }

    /** Takes the power away, after a ramp if the option says so. */
    private void leave(PowerState next, DictionaryEntry option) {
        if (state.powered() && objects.get(option) != 0 && !servo.pathAtRest()) {
            servo.brake(DictionaryEntry.DECELERATION);
            afterBraking = next;
        } else {
            enter(next);
        }
    }

    private void enter(PowerState next) {
        state = next;
        due = SimTime.NEVER;
        afterBraking = null;
    }

    private boolean operating() {
        return state == PowerState.ENABLED && afterBraking == null;
    }

    void step(long now, double dt) {
        if (state.powered()) {
            servo.step(now, dt);
        } else {
            swing.coast(dt);
        }
        if (now >= due) {
            finishWaiting();
        }
        DeviceError lasting = lastingError();
        if (lasting != null && lasting != error && state != PowerState.BOOTING) {
            raise(lasting);
        }
        if (operating()) {
            mode.step(now);
        }
        if (state.powered() && !state.faulted()) {
            supervise();
        }
        if (afterBraking != null && servo.pathAtRest()) {
            enter(afterBraking);
        }
    }

    private void finishWaiting() {
        if (state == PowerState.BOOTING) {
            servo.countFrom(0);
            enter(PowerState.SWITCH_ON_DISABLED);
        } else if (state.powered()) {
            enter(PowerState.SWITCH_ON_DISABLED);
        } else if (servo.canBeEnabled()) {
            operate();
        } else {
            raise(DeviceError.BAD_PARAMETER);
        }
    }

    /** A cause that has to go before the fault can be reset. */
    private @Nullable DeviceError lastingError() {
        if (faults.on(Fault.TOOL_REMOVED)) {
            return DeviceError.HALL_NOT_FOUND;
        }
        if (faults.on(Fault.SENSOR_FAULT)) {
            return DeviceError.HALL_SENSOR;
        }
        return faults.on(Fault.CONTROLLER_FAULT) ? DeviceError.UNDERVOLTAGE : null;
    }

    private void supervise() {
        DeviceError sensors = servo.sensorError();
        if (faults.on(Fault.EMERGENCY_STOP)) {
            // Checked only while the motor has power: a disabled controller raises no such fault.
            raise(DeviceError.TORQUE_OFF);
        } else if (sensors != null) {
            raise(sensors);
        } else if (Math.abs(followingError()) > objects.get(DictionaryEntry.FOLLOWING_WINDOW)) {
            raise(DeviceError.FOLLOWING);
        } else if (pins.driveForbidden()) {
            enter(PowerState.SWITCH_ON_DISABLED);
        } else if (operating() && pins.quickStopAsked()) {
            quickStop();
        } else if (!mode.equals(homing) && admits(servo.counts())) {
            if (runsInto(DigitalIo.NEGATIVE_LIMIT, -1)) {
                raise(DeviceError.NEGATIVE_LIMIT);
            } else if (runsInto(DigitalIo.POSITIVE_LIMIT, 1)) {
                raise(DeviceError.POSITIVE_LIMIT);
            }
        }
    }

    private boolean runsInto(int limit, int side) {
        double toward = servo.direction() * side;
        return toward != 0 && pins.faultsOn(limit) && (toward > 0 || quirks.contains(Quirk.LIMIT_BLOCKS_BOTH_WAYS));
    }

    private boolean admits(long count) {
        if (hasSoftwareLimits()
                && (count < objects.get(DictionaryEntry.MIN_POSITION)
                        || count > objects.get(DictionaryEntry.MAX_POSITION))) {
            raise(DeviceError.SOFTWARE_LIMIT);
            return false;
        }
        return true;
    }

    boolean hasSoftwareLimits() {
        return objects.get(DictionaryEntry.MIN_POSITION) != 0
                || objects.get(DictionaryEntry.MAX_POSITION) != 0
                || !quirks.contains(Quirk.ZERO_LIMITS_MEAN_OFF);
    }

    private void raise(DeviceError raised) {
        error = raised;
        for (int i = HISTORY.size() - 1; i > 0; i--) {
            objects.set(HISTORY.get(i), objects.get(HISTORY.get(i - 1)));
        }
        objects.set(DictionaryEntry.ERROR_1, errorCode());
        objects.set(
                DictionaryEntry.ERROR_COUNT, Math.min(HISTORY.size(), objects.get(DictionaryEntry.ERROR_COUNT) + 1));
        objects.set(
                DictionaryEntry.ERROR_REGISTER,
                objects.get(DictionaryEntry.ERROR_REGISTER) | raised.register(objects.epos4));

        long option = objects.get(DictionaryEntry.FAULT_OPTION);
        if (state.powered() && raised.reaction == DeviceError.Reaction.RAMP_DOWN && option != 0) {
            enter(PowerState.FAULT_REACTION);
            servo.takeOver();
            servo.brake(option == 1 ? DictionaryEntry.DECELERATION : DictionaryEntry.QUICK_STOP_DECELERATION);
            afterBraking = PowerState.FAULT;
        } else {
            enter(PowerState.FAULT);
        }
        if (raised.reaction == DeviceError.Reaction.LOSE_POSITION) {
            servo.countFrom(0);
            homing.loseReference();
        }
    }

    void clearHistory() {
        HISTORY.forEach(entry -> objects.set(entry, 0));
    }

    /** Whether time can pass without anything changing here. */
    boolean idle() {
        return due == SimTime.NEVER
                && afterBraking == null
                && (!state.powered() || servo.pathAtRest())
                && !(operating() && mode.waiting());
    }

    int statusword() {
        int word = stateBits() | (homing.referenced() ? REFERENCED : 0);
        if (!objects.epos4) {
            word |= BOOTED | (due == SimTime.NEVER || state.powered() ? 0 : REFRESHING);
        }
        if (operating()) {
            word |= mode.statusBits();
        } else if (state == PowerState.QUICK_STOP && servo.pathAtRest()) {
            word |= OperatingMode.TARGET_REACHED;
        }
        return word
                | (state.powered() && swing.currentLimited() ? CURRENT_LIMITED : 0)
                | (error == DeviceError.FOLLOWING ? OperatingMode.BIT_13 : 0);
    }

    long followingError() {
        return state.powered() ? servo.demand() - servo.counts() : 0;
    }

    int errorCode() {
        return error == null ? 0 : error.code(objects.epos4);
    }

    PowerState state() {
        return state;
    }

    PositionMode positionMode() {
        return position;
    }

    /** The low bits of the statusword, which show the state. */
    private int stateBits() {
        return switch (state) {
            case BOOTING -> 0x00;
            case SWITCH_ON_DISABLED -> 0x40;
            case READY -> 0x21;
            case SWITCHED_ON -> 0x23;
            case ENABLED -> 0x37;
            case QUICK_STOP -> 0x17;
            case FAULT_REACTION -> 0x1F;
            case FAULT -> 0x08;
        };
    }
}
