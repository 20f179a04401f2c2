package guidetube.application;

import guidetube.Internal;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.service.Bus;
import guidetube.service.Service;
import guidetube.service.Status;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.eventbus.EventBus;
import java.util.List;

/**
 * The use cases of a running service. A protocol is an adapter that calls these and listens for changes. A use case
 * refuses by throwing {@link Refused}, which carries a code and its data.
 *
 * <p>All state here belongs to the event loop that called {@link #start}, so adapters must call from that loop.
 */
@Internal
public final class Application {
    /** Hears of each change once the {@link Overview} shows it. It must not block. */
    public interface Listener {
        default void statusChanged() {}

        default void operationChanged(OperationStatus operation) {}

        default void entryStored(Entry entry) {}

        default void tubesChanged(List<TubeId> tubes) {}

        /** Any tube may have changed, as when another job is opened. */
        default void allTubesChanged() {}
    }

    public final Overview overview;
    public final ControlLease control;
    public final StateStamps stamps;
    public final CommandDispatcher commands;
    public final Drafts drafts;
    public final JobRecords records;
    public final Previews previews;
    public final GaugeSelection gauge;
    public final RemotePeers peers;
    public final SimulatorPanel simulator;
    /** For short work, such as reading a file or encoding a large answer. */
    public final Workers workers;

    /** Where an adapter's handlers must run. */
    public final Context eventLoop;

    private final ControlDesk desk;

    private Application(Service service, Installation installation, Status first) {
        eventLoop = service.vertx().getOrCreateContext();
        peers = installation.peers();
        overview = new Overview(
                first, installation.ledger(), installation.viewfinder(), peers, installation.needsOwnSheet());
        desk = new ControlDesk(ServiceLink.to(service), overview, installation.questions(), installation.setup());
        control = desk.control;
        stamps = desk.stamps;
        drafts = desk.drafts;
        drafts.useEncoding(installation.encoding());
        commands = desk.commands;
        workers = desk.readers;
        records = new JobRecords(overview, installation.records(), installation.outageHeader(), workers, desk.planner);
        previews = new Previews(overview, workers);
        gauge = new GaugeSelection(installation, service, overview, control, workers);
        simulator = new SimulatorPanel(installation.simulator(), control, service);

        EventBus bus = service.vertx().eventBus();
        Bus.STATUS.listen(bus, message -> desk.onStatus(message.body()));
        Bus.OPERATIONS.listen(bus, message -> desk.onOperation(message.body()));
        Bus.STORED.listen(bus, message -> message.body().forEach(desk::onStored));
    }

    /** Completes with the control loop's first status, or fails if the loop ends before it. No command may have been given to the service before. */
    public static Future<Application> start(Service service, Installation installation) {
        Promise<Status> first = Promise.promise();
        Bus.STATUS.listen(service.vertx().eventBus(), message -> first.tryComplete(message.body()));
        var unused = service.failure().thenAccept(fault -> first.tryFail(new IllegalStateException(fault.cause())));
        return first.future().map(status -> new Application(service, installation, status));
    }

    public void addListener(Listener listener) {
        desk.listeners.add(listener);
    }
}
