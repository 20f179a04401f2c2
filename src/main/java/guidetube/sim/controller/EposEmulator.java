package guidetube.sim.controller;

import guidetube.Internal;
import guidetube.epos.Wiring;
import guidetube.sim.PlantFaults;
import guidetube.sim.PowerState;
import guidetube.sim.Quirk;
import guidetube.sim.Truth;
import guidetube.sim.mechanics.PneumaticLift;
import guidetube.sim.mechanics.SwingMechanism;
import guidetube.tool.DriveTrain;
import java.util.Set;
import java.util.SplittableRandom;

/** The emulated EPOS: what a read of each dictionary object returns, and what a write to it does. */
@Internal
public final class EposEmulator {
    private static final long SAVE = 0x6576_6173;
    private static final int CURRENT_NOISE_MA = 8;

    public final EmulatedDictionary objects;

    private final PneumaticLift cylinder;
    private final Set<Quirk> quirks;
    private final SplittableRandom random;
    private final Servo servo;
    private final DigitalIo pins;
    private final EmulatedAxis axis;

    /** The power state for which the digital outputs were last set. */
    private PowerState shownState;

    private int node;
    private int boots = 1;

    public EposEmulator(
            boolean epos4,
            DriveTrain drive,
            Wiring wiring,
            SwingMechanism swing,
            PneumaticLift cylinder,
            Set<Quirk> quirks,
            PlantFaults faults,
            SplittableRandom random) {
        this.cylinder = cylinder;
        this.quirks = quirks;
        this.random = random;
        objects = new EmulatedDictionary(epos4);
        objects.preset(DictionaryEntry.SERIAL_NUMBER, random.nextInt(1, 100_000_000));
        servo = new Servo(objects, swing, drive, wiring.motorReversed(), quirks, random.split());
        pins = new DigitalIo(objects, wiring, swing, cylinder, faults);
        axis = new EmulatedAxis(objects, swing, servo, pins, quirks, faults);
        shownState = axis.state();
        node = (int) objects.get(DictionaryEntry.NODE);
        cylinder.startWith(pins.valveExtends(0));
        presetAcceleration();
    }

    public void presetAcceleration() {
        boolean slow = !objects.epos4 && quirks.contains(Quirk.SLOW_FACTORY_ACCELERATION);
        objects.preset(DictionaryEntry.ACCELERATION, slow ? 1000 : 10_000);
    }

    public void powerOffDelay(long nanos) {
        axis.powerOffDelay = nanos;
    }

    public void presetNode(int id) {
        objects.preset(DictionaryEntry.NODE, id);
        node = id;
    }

    /** Node 0 means whichever controller is at the end of the cable. */
    boolean answersTo(int id) {
        return id == 0 || id == node;
    }

    public void reboot(long now) {
        boots++;
        objects.restart();
        node = (int) objects.get(DictionaryEntry.NODE);
        servo.settingsChanged();
        pins.settingsChanged();
        axis.boot(now);
        driveOutputs();
    }

    public void step(long now, double dt) {
        axis.step(now, dt);
        if (axis.state() != shownState) {
            driveOutputs();
        }
    }

    private void driveOutputs() {
        shownState = axis.state();
        cylinder.setValve(pins.valveExtends(shownState == PowerState.BOOTING ? 0 : outputPins()));
    }

    private int outputPins() {
        return pins.outputPins(!state().faulted(), state().powered());
    }

    /** The four data bytes of a reply. */
    int read(DictionaryEntry item) {
        int value = (int) valueOf(item);
        if ((item == DictionaryEntry.CURRENT || item == DictionaryEntry.CURRENT_AVERAGED) && state().powered()) {
            value += random.nextInt(-CURRENT_NOISE_MA, CURRENT_NOISE_MA + 1);
        }
        int bytes = objects.type(item).bytes;
        if (bytes == Integer.BYTES) {
            return value;
        }
        int unused = -1 << (Byte.SIZE * bytes);
        return (value & ~unused) | (quirks.contains(Quirk.JUNK_IN_UNUSED_BYTES) ? random.nextInt() & unused : 0);
    }

    public long valueOf(DictionaryEntry item) {
        return switch (item) {
            case STATUSWORD -> axis.statusword();
            case POSITION -> servo.counts();
            case POSITION_DEMAND -> servo.counts() + axis.followingError();
            case VELOCITY, VELOCITY_AVERAGED -> servo.velocity();
            case CURRENT, CURRENT_AVERAGED -> servo.currentMa();
            case FOLLOWING_ERROR -> axis.followingError();
            case INPUTS -> pins.inputs();
            case INPUT_PINS -> pins.inputPins();
            case STO_INPUTS -> pins.stoInputs();
            case OUTPUT_PINS -> outputPins();
            case ERROR_CODE -> axis.errorCode();
            case MODE_DISPLAY -> objects.get(DictionaryEntry.MODE);
            case COUNTS_PER_TURN -> servo.claimedCountsPerTurn();
            default -> objects.get(item);
        };
    }

    /** Returns the abort code. */
    int write(long now, DictionaryEntry item, int raw) {
        long value = objects.type(item).valueOf(raw);
        if (item.access == DictionaryEntry.Access.READ_ONLY) {
            return AbortCode.READ_ONLY;
        }
        if (item.access == DictionaryEntry.Access.WHILE_OFF && state().powered()) {
            return AbortCode.WRONG_STATE;
        }
        if (!objects.inRange(item, value)) {
            return AbortCode.OUT_OF_RANGE;
        }
        if (item == DictionaryEntry.STORE) {
            if (value != SAVE) {
                return AbortCode.NOT_STORED;
            }
            objects.store();
            return AbortCode.NONE;
        }
        boolean changed = objects.get(item) != value;
        objects.set(item, value);
        switch (item) {
            case CONTROLWORD -> axis.command(now, (int) value);
            case MODE -> axis.modeChanged();
            case ERROR_COUNT -> axis.clearHistory();
            case SENSORS, ENCODER_PULSES, ENCODER_TYPE, POLE_PAIRS -> {
                servo.settingsChanged();
                if (changed) {
                    servo.countFrom(0);
                }
            }
            default -> {
                pins.settingsChanged();
                driveOutputs();
            }
        }
        return AbortCode.NONE;
    }

    public PowerState state() {
        return axis.state();
    }

    public boolean idle() {
        return axis.idle();
    }

    public Truth.ControllerView view() {
        boolean limited = axis.hasSoftwareLimits();
        double one = servo.angleAt(objects.get(DictionaryEntry.MIN_POSITION));
        double other = servo.angleAt(objects.get(DictionaryEntry.MAX_POSITION));
        return new Truth.ControllerView(
                state(),
                (int) objects.get(DictionaryEntry.MODE),
                axis.statusword(),
                axis.errorCode(),
                boots,
                axis.positionMode().setPoints(),
                servo.angleAt(axis.positionMode().target()),
                servo.peakA(),
                servo.degrees(servo.countsPerS(Long.MAX_VALUE)),
                limited ? Math.min(one, other) : Double.NEGATIVE_INFINITY,
                limited ? Math.max(one, other) : Double.POSITIVE_INFINITY,
                servo.degrees((double) objects.get(DictionaryEntry.FOLLOWING_WINDOW)));
    }
}
