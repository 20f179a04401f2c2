package guidetube.service.http;

import guidetube.procedure.Command;
import guidetube.records.GaugeFile;
import guidetube.records.GaugeStore;
import guidetube.service.Service;
import guidetube.service.http.Overview.Topic;
import guidetube.tool.Gauge;
import guidetube.tool.Travel;
import io.vertx.core.Future;
import org.jspecify.annotations.Nullable;

/** The gauge table for the next calibration. The calibration in force keeps the one that it was made with. */
final class GaugeRoutes {
    /** @param configured the name of the table in the settings, which comes back at a restart */
    record View(@Nullable Gauge next, @Nullable String configured) {}

    private final GaugeStore store;
    private final Travel travel;
    private final Service service;
    private final Overview overview;
    private final ControlLease control;
    private final Uploads uploads;
    private final Workers workers;

    GaugeRoutes(Site site, Service service, Overview overview, ControlLease control, Uploads uploads, Workers workers) {
        store = site.gauges();
        travel = site.setup().tool().travel();
        this.service = service;
        this.overview = overview;
        this.control = control;
        this.uploads = uploads;
        this.workers = workers;
    }

    static @Nullable Gauge orNull(Gauge gauge) {
        return gauge.isNone() ? null : gauge;
    }

    void mount(Routes routes) {
        routes.now("GET /api/gauge", call -> view());
        routes.later(
                "PUT /api/gauge?name",
                call -> uploads.read(
                                call,
                                (address, bytes) ->
                                        GaugeFile.read(address.text("name", ClientLimits.TITLE_CHARS), bytes, travel))
                        .compose(gauge -> replace(call, gauge)));
        routes.later("DELETE /api/gauge", call -> replace(call, Gauge.NONE));
        if (!store.next().isNone()) {
            service.submit(Command.useGauge(store.next()), 0);
        }
    }

    /** The station gets whatever the store holds by then, so the two agree even when requests overlap. */
    private Future<Reply> replace(ApiRequest call, Gauge gauge) {
        control.require(call);
        return workers.run(() -> {
                    store.replace(gauge);
                    return gauge;
                })
                .compose(stored -> service.submit(Command.useGauge(store.next()), 0))
                .map(taken -> {
                    overview.revise(Topic.GAUGE);
                    return view();
                });
    }

    private Reply view() {
        Gauge configured = store.configured();
        return Reply.json(new View(orNull(store.next()), configured.isNone() ? null : configured.name()));
    }
}
