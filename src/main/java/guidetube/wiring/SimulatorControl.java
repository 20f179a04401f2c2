package guidetube.wiring;

import guidetube.Require;
import guidetube.Text;
import guidetube.control.Snapshot;
import guidetube.service.Simulator;
import guidetube.service.Status;
import guidetube.sim.Fault;
import guidetube.sim.Simulation;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The simulator behind the service's port. It sees each cycle, on the control loop's thread, to set the pace. */
final class SimulatorControl implements Simulator, Consumer<Snapshot> {
    /** These take real time however fast the plant runs, and their deadlines are in the plant's time. */
    private static final Set<String> HOST_WAITS =
            Set.of("the disk", "the plan", "the landmarks", "the operator's answer");

    private static final Set<String> PEER_WAITS =
            Set.of("the manipulator", "the probes", "both probes to be clear", "the probes to be withdrawn");

    private final Simulation simulation;
    private final boolean simulatedPeers;
    private volatile double speed;
    private volatile @Nullable Tubesheet sheetInUse;
    private @Nullable Tubesheet simulatedSheet;

    SimulatorControl(Simulation simulation, boolean simulatedPeers, double speed) {
        this.simulation = simulation;
        this.simulatedPeers = simulatedPeers;
        setSpeed(speed);
        simulation.clock().pace(1);
    }

    /** A job can bring its own sheet, which the simulated probes must then meet. */
    void follow(Status status) {
        sheetInUse = status.reach().sheet();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing every tube on every cycle would cost more than the cycle.
    public void accept(Snapshot snapshot) {
        Tubesheet sheet = sheetInUse;
        if (sheet != null && sheet != simulatedSheet) {
            simulatedSheet = sheet;
            simulation.useSheet(sheet);
        }
        simulation.clock().pace(canHurry(snapshot) ? speed : Math.min(speed, 1));
    }

    /** Run in real time while idle, to spare the processor, and during a jog, which a person steers. */
    private boolean canHurry(Snapshot snapshot) {
        String activity = snapshot.activity();
        String wait = snapshot.waitingFor();
        return activity != null
                && wait != null
                && !activity.startsWith("Jog")
                && !HOST_WAITS.contains(wait)
                && (simulatedPeers
                        || !(PEER_WAITS.contains(wait)
                                || isAwaited(snapshot.primary())
                                || isAwaited(snapshot.secondary())));
    }

    /** Hurrying through a real pusher's preparations would use up the time of the calibration groups. */
    private static boolean isAwaited(Snapshot.Probe probe) {
        return probe.request() != null || probe.state() == Snapshot.ProbeState.STANDARD;
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public void setSpeed(double speed) {
        Require.between("the speed", speed, 0.1, 100);
        this.speed = speed;
    }

    @Override
    public List<Kind> kinds() {
        return Stream.of(Fault.values())
                .map(fault -> new Kind(
                        Text.word(fault),
                        fault.label(),
                        fault.unit().symbol(),
                        fault.defaultMagnitude(),
                        fault.unit().least(),
                        fault.unit().most(),
                        fault.lasts()))
                .toList();
    }

    @Override
    public List<String> faults() {
        return simulation.faults().active().stream().map(Text::word).toList();
    }

    @Override
    public void inject(Kind kind, double magnitude) {
        simulation.faults().inject(fault(kind), magnitude);
    }

    @Override
    public void heal(Kind kind) {
        simulation.faults().heal(fault(kind));
    }

    private static Fault fault(Kind kind) {
        return Stream.of(Fault.values())
                .filter(fault -> Text.word(fault).equals(kind.id()))
                .findFirst()
                .orElseThrow();
    }
}
