package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.GaugeSelection;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Gauge;
import org.jspecify.annotations.Nullable;

/** The gauge table for the next calibration. */
final class GaugeRoutes {
    /** @param configured the name of the table in the settings, which comes back at a restart */
    record View(@Nullable Gauge next, @Nullable String configured) {}

    private final GaugeSelection selection;

    GaugeRoutes(Application application) {
        selection = application.gauge;
    }

    static @Nullable Gauge orNull(Gauge gauge) {
        return gauge.isNone() ? null : gauge;
    }

    void mount(Routes routes, Uploads uploads) {
        routes.now("GET /api/gauge", request -> view());
        uploads.route(
                "PUT /api/gauge?name",
                (request, name, file) ->
                        selection.load(request.lease(), name, file).map(loaded -> view()));
        routes.later(
                "DELETE /api/gauge",
                request -> selection.remove(request.lease()).map(removed -> view()));
    }

    private Reply view() {
        Gauge configured = selection.configured();
        return Reply.json(new View(orNull(selection.next()), configured.isNone() ? null : configured.name()));
    }
}
