package guidetube.application;

import guidetube.Internal;
import guidetube.control.RefusalCode;
import guidetube.service.Service;
import guidetube.service.Simulator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The simulator's speed and faults. Each fault is noted in the journal, so that a rehearsal can be reviewed. */
@Internal
public final class SimulatorPanel {
    /** The speed, and the ids of the faults in force. */
    public record State(double speed, List<String> faults) {}

    private final @Nullable Simulator simulator;
    private final ControlLease control;
    private final Service service;

    SimulatorPanel(@Nullable Simulator simulator, ControlLease control, Service service) {
        this.simulator = simulator;
        this.control = control;
        this.service = service;
    }

    /** Null on hardware. */
    public @Nullable State state() {
        return simulator == null ? null : new State(simulator.speed(), simulator.faults());
    }

    public List<Simulator.Kind> faultKinds() {
        return simulator().kinds();
    }

    public Optional<Simulator.Kind> faultKind(String id) {
        return faultKinds().stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    public void setSpeed(@Nullable String lease, double speed) {
        control.require(lease);
        simulator().setSpeed(speed);
    }

    public void inject(@Nullable String lease, Simulator.Kind kind, double magnitude) {
        control.require(lease);
        simulator().inject(kind, magnitude);
        service.note("Simulator: injected \"" + kind.label() + "\"");
    }

    public void heal(@Nullable String lease, Simulator.Kind kind) {
        control.require(lease);
        if (simulator().faults().contains(kind.id())) {
            simulator().heal(kind);
            service.note("Simulator: healed \"" + kind.label() + "\"");
        }
    }

    private Simulator simulator() {
        return Optional.ofNullable(simulator)
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because("this service runs on hardware"));
    }
}
