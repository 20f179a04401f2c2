package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.SimulatorPanel;
import guidetube.service.Simulator;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import java.util.Map;

/** The simulator's speed and faults. */
final class SimulatorRoutes {
    private final SimulatorPanel simulator;

    SimulatorRoutes(Application application) {
        simulator = application.simulator;
    }

    void mount(Routes routes) {
        routes.now("GET /api/simulator", request -> Reply.json(Map.of("faults", simulator.faultKinds())));
        routes.json("PUT /api/simulator/speed", request -> {
            simulator.setSpeed(request.lease(), request.fields("speed").number("speed"));
            return Reply.NOTHING;
        });
        routes.json("PUT /api/simulator/faults/{fault}", request -> {
            Fields body = request.fields("magnitude");
            Simulator.Kind kind = kind(request);
            simulator.inject(
                    request.lease(), kind, body.has("magnitude") ? body.number("magnitude") : kind.magnitude());
            return Reply.NOTHING;
        });
        routes.now("DELETE /api/simulator/faults/{fault}", request -> {
            simulator.heal(request.lease(), kind(request));
            return Reply.NOTHING;
        });
    }

    private Simulator.Kind kind(ApiRequest request) {
        String id = request.parameters().text("fault", ClientLimits.NAME_CHARS);
        return simulator
                .faultKind(id)
                .orElseThrow(() -> Code.NOT_FOUND.because("there is no fault " + id + "; /api/simulator lists them"));
    }
}
