package guidetube.application;

import guidetube.Internal;
import guidetube.application.Overview.Topic;
import guidetube.procedure.Command;
import guidetube.records.GaugeFile;
import guidetube.records.GaugeStore;
import guidetube.service.Operation;
import guidetube.service.Service;
import guidetube.tool.Gauge;
import guidetube.tool.Travel;
import io.vertx.core.Future;
import org.jspecify.annotations.Nullable;

/** The gauge table for the next calibration. The calibration in force keeps the one that it was made with. */
@Internal
public final class GaugeSelection {
    private final GaugeStore store;
    private final Travel travel;
    private final Service service;
    private final Overview overview;
    private final ControlLease control;
    private final Workers workers;

    GaugeSelection(
            Installation installation, Service service, Overview overview, ControlLease control, Workers workers) {
        store = installation.gauges();
        travel = installation.setup().tool().travel();
        this.service = service;
        this.overview = overview;
        this.control = control;
        this.workers = workers;
        if (!store.next().isNone()) {
            service.submit(Command.useGauge(store.next()), 0);
        }
    }

    public Gauge next() {
        return store.next();
    }

    /** The table in the settings, which comes back at a restart. */
    public Gauge configured() {
        return store.configured();
    }

    public Future<?> load(@Nullable String lease, String fileName, byte[] file) {
        control.require(lease);
        return workers.run(() -> GaugeFile.read(fileName, file, travel)).compose(gauge -> replace(lease, gauge));
    }

    public Future<?> remove(@Nullable String lease) {
        return replace(lease, Gauge.NONE);
    }

    /** The station gets whatever the store holds by then, so the two agree even when requests overlap. */
    private Future<Operation> replace(@Nullable String lease, Gauge gauge) {
        control.require(lease);
        return workers.run(() -> {
                    store.replace(gauge);
                    return gauge;
                })
                .compose(stored -> service.submit(Command.useGauge(store.next()), 0))
                .onSuccess(taken -> overview.revise(Topic.GAUGE));
    }
}
