package guidetube.epos;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.control.Drive;
import guidetube.control.DriveException;
import guidetube.control.DriveLimits;
import guidetube.control.DriveState;
import guidetube.control.DriveState.DeviceFault;
import guidetube.control.StopFlag;
import guidetube.epos.Configuration.Bounds;
import guidetube.tool.DriveTrain;
import guidetube.tool.Motor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The drive on a maxon EPOS4 or EPOS2. It has no thread and no time but the clock's, and belongs to one caller. */
public final class EposDrive implements Drive {
    private static final double ARRIVAL_DEG = 0.02;
    /**
     * The slower values are read in turn, over this many cycles. Two read the current (or, with the motor off, the STO
     * inputs), one the valve's output and one the boot marker.
     */
    private static final int ROTATION = 4;

    private record Pins(
            DigitalInput endSwitch, DigitalInput retractedSwitch, Valve valve, EmergencyStop emergencyStop) {}

    private final Clock clock;
    private final Wiring wiring;
    private final ObjectDictionary link;
    private final BootMarker marker;
    private final UnitConverter scale;
    private final Cia402Axis axis;
    private final Configuration configuration;
    private final Motor motor;

    private Consumer<String> changeListener = change -> {};
    private @Nullable Consumer<String> identityListener;
    private @Nullable Pins pins;
    private @Nullable Bounds bounds;
    /**
     * Whether the position count has survived since the last connect. It is a field so that a restart is still reported
     * after a connect that fails half-way.
     */
    private boolean countKept;

    private int turn;
    private boolean currentKnown;
    private double currentA;
    private boolean valveKnown;
    private boolean valveExtends;

    /**
     * Nothing is sent before {@link #connect}. The line stays the caller's to close.
     *
     * @param trace takes a line of text for each frame
     */
    public EposDrive(
            SerialLine line,
            ControllerSettings settings,
            DriveTrain train,
            Clock clock,
            StopFlag stop,
            @Nullable Consumer<String> trace) {
        settings.requirePins();
        this.clock = clock;
        wiring = settings.wiring();
        link = new ObjectDictionary(line, settings, clock, stop, trace);
        marker = new BootMarker(link);
        scale = new UnitConverter(train, wiring.motorReversed());
        axis = new Cia402Axis(link, clock, marker, scale.span(ARRIVAL_DEG));
        configuration = new Configuration(link, train, scale);
        motor = train.motor();
    }

    /** From now on each connection reads the controller's versions and serial number, and tells them in words. */
    public void onIdentified(Consumer<String> listener) {
        identityListener = listener;
    }

    /** From now on each change to the controller's motor and sensor settings is told in words, with both figures. */
    public void onCommissioningChanged(Consumer<String> listener) {
        changeListener = listener;
    }

    @Override
    public boolean connect() {
        pins = null;
        link.open();
        axis.adopt();
        link.shortenFrameTimeout();
        if (marker.restarted()) {
            bounds = null;
            countKept = false;
        }
        marker.place();
        currentKnown = false;
        valveKnown = false;
        pins = new Pins(
                DigitalInput.claim(link, wiring.endSwitchInput(), wiring.endSwitchHighWhenNear(), "end_switch_input"),
                DigitalInput.claim(
                        link,
                        wiring.retractedSwitchInput(),
                        wiring.retractedSwitchHighWhenNear(),
                        "retracted_switch_input"),
                Valve.find(link, wiring),
                new EmergencyStop(link, wiring));
        commission();
        if (identityListener != null) {
            identityListener.accept(identity());
        }
        // Again, now that the round trip is well measured.
        link.shortenFrameTimeout();
        boolean kept = countKept && !marker.restartedSoFar();
        countKept = true;
        return kept;
    }

    /** Usually four exchanges: the statusword, the inputs, the position, and one of the slower values in turn. */
    @Override
    public DriveState read() {
        Pins connected = connected();
        turn = (turn + 1) % ROTATION;
        Statusword status = axis.readStatus();
        long inputs = link.read(Parameter.INPUTS);
        DeviceFault fault = status.fault(link);
        if (!status.powered()) {
            currentKnown = false;
            currentA = 0;
        } else if (!currentKnown || turn % 2 == 0) {
            currentA = scale.amperes(link.read(Parameter.CURRENT));
            currentKnown = true;
        }
        boolean emergencyStop = connected.emergencyStop.pressed(status, inputs, turn % 2 == 0);
        if (!valveKnown || turn == 1) {
            valveExtends = connected.valve.readExtends();
            valveKnown = true;
        }
        long position = link.read(Parameter.POSITION);
        long nanos = clock.nanos();
        // Checked last, so that a restart during any of the reads above is noticed.
        boolean restarted = turn == 3 ? marker.restarted() : marker.restartedSoFar();
        return new DriveState(
                nanos,
                scale.deg(position),
                currentA,
                status.powered(),
                axis.settled(status, position),
                connected.endSwitch.near(inputs),
                connected.retractedSwitch.near(inputs),
                valveExtends,
                restarted,
                fault,
                emergencyStop);
    }

    @Override
    public void configure(DriveLimits limits) {
        connected();
        bounds = null;
        Bounds applied = configuration.apply(limits);
        axis.forgetSpeed();
        axis.requireSameBoot();
        bounds = applied;
    }

    @Override
    public void enable() {
        configured();
        axis.enable();
    }

    @Override
    public void disable() {
        axis.disable();
    }

    /** A target beyond the limits is refused here, since the controller would answer it by letting go of the load. */
    @Override
    public void moveTo(double motorDeg, double speedDegPerS) {
        Bounds allowed = configured();
        long target = scale.counts(motorDeg);
        if (!Double.isFinite(motorDeg) || target < allowed.minCounts() || target > allowed.maxCounts()) {
            throw ObjectDictionary.refused(
                    Text.format("the target of %.3f degrees lies outside the controller's limits", motorDeg));
        }
        axis.moveTo(target, Math.min(scale.rpm(speedDegPerS), allowed.maxRpm()));
    }

    @Override
    public void halt() {
        axis.halt();
    }

    @Override
    public void setValve(boolean extend) {
        valveKnown = false;
        connected().valve.set(extend);
    }

    @Override
    public void clearFault() {
        axis.clearFault();
    }

    @Override
    public long roundTripNanos() {
        return link.roundTripNanos();
    }

    /** New sensor settings clear the position count, so they go in before the first reading. */
    private void commission() {
        if (axis.readStatus().powered()) {
            return;
        }
        var found = new Commissioning(link, motor);
        if (found.settable()) {
            bounds = null;
            countKept = false;
            found.set(changeListener);
        }
    }

    /** A controller that will not say what it is can still do the work. */
    private String identity() {
        try {
            return Checkup.identity(link);
        } catch (DriveException e) {
            if (e.kind() == DriveException.Kind.LINK_LOST) {
                throw e;
            }
            return "not identified: " + e.getMessage();
        }
    }

    private Pins connected() {
        if (pins == null) {
            throw new DriveException(DriveException.Kind.LINK_LOST, "the controller is not connected");
        }
        return pins;
    }

    private Bounds configured() {
        connected();
        if (bounds == null) {
            throw ObjectDictionary.refused("the controller has not been given its limits");
        }
        return bounds;
    }
}
