package guidetube.epos;

import guidetube.Text;
import guidetube.control.Clock;
import guidetube.control.StopFlag;
import guidetube.tool.Motor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a controller without taking it over: it never writes the controlword or an output. Every call can throw
 * {@link guidetube.control.DriveException}.
 */
public final class Checkup {
    private static final int TIMED_EXCHANGES = 25;
    private static final int BITS_PER_EXCHANGE = 24 * 10;

    /** The CiA 402 state and any fault, in words. */
    public record Condition(String state, boolean powered, Optional<String> fault) {}

    /** One exchange. The latency is what the adapter and the controller add each time the host waits for them. */
    public record RoundTrip(double totalMs, double latencyMs) {}

    private final ObjectDictionary link;
    private final ControllerSettings settings;
    private final Clock clock;

    public Checkup(SerialLine line, ControllerSettings settings, Clock clock, @Nullable Consumer<String> trace) {
        settings.requirePins();
        this.settings = settings;
        this.clock = clock;
        link = new ObjectDictionary(line, settings, clock, new StopFlag(), trace);
    }

    public void open() {
        link.open();
    }

    public String identity() {
        return identity(link);
    }

    static String identity(ObjectDictionary link) {
        String versions = Text.format(
                "hardware 0x%04X, firmware 0x%04X",
                link.read(Parameter.PRODUCT) >> 16, link.read(Parameter.REVISION) >> 16);
        return link.has(Parameter.SERIAL_NUMBER)
                ? Text.format("%s, serial number 0x%08X", versions, link.read(Parameter.SERIAL_NUMBER))
                : versions;
    }

    public Condition condition() {
        var status = new Statusword((int) link.read(Parameter.STATUSWORD));
        return new Condition(
                status.stateInWords(),
                status.powered(),
                Optional.ofNullable(status.fault(link)).map(fault -> fault.description()));
    }

    /** The median of a few exchanges. The latency comes from the quickest, so a busy host is not taken for it. */
    public RoundTrip roundTrip() {
        long[] nanos = new long[TIMED_EXCHANGES];
        for (int i = 0; i < nanos.length; i++) {
            long start = clock.nanos();
            link.read(Parameter.STATUSWORD);
            nanos[i] = clock.nanos() - start;
        }
        Arrays.sort(nanos);
        double totalMs = nanos[nanos.length / 2] / 1e6;
        double wireMs = 1000.0 * BITS_PER_EXCHANGE / settings.baudInForce();
        int waits = link.protocol.framing == Framing.V1 ? 3 : 1;
        return new RoundTrip(totalMs, Math.max(0, nanos[0] / 1e6 - wireMs) / waits);
    }

    /** The controller's motor and sensor settings, beside what this motor needs. */
    public List<Commissioning.Value> commissioning(Motor motor) {
        return new Commissioning(link, motor).values();
    }

    public boolean endSwitch() {
        Wiring wiring = settings.wiring();
        DigitalInput.requireFree(link, wiring.endSwitchInput(), "end_switch_input");
        return DigitalInput.peek(link, wiring.endSwitchInput(), wiring.endSwitchHighWhenNear());
    }

    public boolean retractedSwitch() {
        Wiring wiring = settings.wiring();
        DigitalInput.requireFree(link, wiring.retractedSwitchInput(), "retracted_switch_input");
        return DigitalInput.peek(link, wiring.retractedSwitchInput(), wiring.retractedSwitchHighWhenNear());
    }

    /** Whether the STO inputs hold the torque off; nothing where they are not watched or the controller hides them. */
    public Optional<Boolean> stoOpen() {
        return EmergencyStop.showsSto(link, settings.wiring())
                ? Optional.of(!EmergencyStop.stoHigh(link))
                : Optional.empty();
    }

    /** Whether the emergency stop's own contact is open; nothing where none is wired. */
    public Optional<Boolean> emergencyStopContactOpen() {
        int input = settings.wiring().emergencyStopInput();
        return input == 0 ? Optional.empty() : Optional.of(DigitalInput.peek(link, input, false));
    }

    public boolean valveExtends() {
        return Valve.find(link, settings.wiring()).readExtends();
    }
}
