package guidetube.service.http;

import guidetube.service.Service;
import guidetube.service.Simulator;
import guidetube.service.http.Refusal.Code;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The simulator's speed and faults. The journal tells of each fault, so that a rehearsal can be gone through afterwards. */
final class SimulatorRoutes {
    private final @Nullable Simulator simulator;
    private final ControlLease control;
    private final Service service;

    SimulatorRoutes(@Nullable Simulator simulator, ControlLease control, Service service) {
        this.simulator = simulator;
        this.control = control;
        this.service = service;
    }

    void mount(Routes routes) {
        routes.now(
                "GET /api/simulator",
                call -> Reply.json(Map.of("faults", simulator().kinds())));
        routes.later("PUT /api/simulator/speed", call -> call.fields("speed").map(body -> setSpeed(call, body)));
        routes.later(
                "PUT /api/simulator/faults/{fault}",
                call -> call.fields("magnitude").map(body -> inject(call, body)));
        routes.now("DELETE /api/simulator/faults/{fault}", this::heal);
    }

    private Reply setSpeed(ApiRequest call, Fields body) {
        control.require(call);
        simulator().setSpeed(body.number("speed"));
        return Reply.NOTHING;
    }

    private Reply inject(ApiRequest call, Fields body) {
        Simulator.Kind kind = kind(call);
        control.require(call);
        simulator().inject(kind, body.has("magnitude") ? body.number("magnitude") : kind.magnitude());
        service.note("Simulator: injected \"" + kind.label() + "\"");
        return Reply.NOTHING;
    }

    private Reply heal(ApiRequest call) {
        Simulator.Kind kind = kind(call);
        control.require(call);
        if (simulator().faults().contains(kind.id())) {
            simulator().heal(kind);
            service.note("Simulator: healed \"" + kind.label() + "\"");
        }
        return Reply.NOTHING;
    }

    private Simulator.Kind kind(ApiRequest call) {
        String id = call.address().text("fault", ClientLimits.NAME_CHARS);
        return simulator().kinds().stream()
                .filter(kind -> kind.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Code.NOT_FOUND.because("there is no fault " + id + "; /api/simulator lists them"));
    }

    private Simulator simulator() {
        return Optional.ofNullable(simulator)
                .orElseThrow(() -> Code.NOT_FOUND.because("this service runs on hardware"));
    }
}
