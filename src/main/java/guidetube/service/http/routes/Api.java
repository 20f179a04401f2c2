package guidetube.service.http.routes;

import guidetube.Internal;
import guidetube.application.Application;
import guidetube.service.Service;
import guidetube.service.http.transport.ApiError;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.Json;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Sessions;
import guidetube.tool.Setup;
import io.vertx.ext.web.RoutingContext;

/** The whole table of routes, over one application. */
@Internal
public final class Api {
    /** What /api/tool tells of the settings. */
    public record ToolFacts(Setup setup, double declaredLoadNm, String manipulatorMode, String pushersMode) {}

    private final Metrics metrics = new Metrics();

    /** Loads the libraries for metrics and JSON, which is slow the first time. */
    public static void warmUp() {
        new Metrics().count(Code.BUSY);
        Json.prepare(LiveUpdates.StateMessage.class);
    }

    public void mount(Routes routes, Sessions sessions, Application application, Service service, ToolFacts tool) {
        var live = new LiveUpdates(application, service.provenance());
        var camera = new CameraRoutes(service.vertx(), application.overview);
        var uploads = new Uploads(routes, application.control);
        application.addListener(metrics);
        application.addListener(live);

        // The stop comes first, because the router tries the routes in order.
        new ControlRoutes(application).mount(routes);
        new SessionRoutes(sessions).mount(routes);
        new CommandRoutes(application, service.provenance()).mount(routes);
        new PeerRoutes(application).mount(routes);
        live.mount(routes, service.vertx());
        camera.mount(routes);
        new DraftRoutes(application).mount(routes, uploads);
        new SheetRoutes(application).mount(routes);
        new WalkerRoutes(application).mount(routes);
        new JobRoutes(application).mount(routes);
        new DiagnosticRoutes(application).mount(routes);
        new ToolRoutes(application, tool).mount(routes);
        new GaugeRoutes(application).mount(routes, uploads);
        new SimulatorRoutes(application).mount(routes);
        metrics.mount(routes, application.workers, application.overview, service.stop(), live.viewers, camera.viewers);
        new Assets(application.workers).mount(routes);
    }

    /** Answers a request that has failed, and counts it. */
    public void sendError(RoutingContext failed) {
        ApiError.View error = ApiError.of(failed).view;
        metrics.count(error.code());
        Reply.json(error.code().status, error).send(failed.response());
    }
}
