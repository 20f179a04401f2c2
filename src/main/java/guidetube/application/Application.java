package guidetube.application;

import guidetube.Internal;
import guidetube.application.Overview.Topic;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Line;
import guidetube.service.Bus;
import guidetube.service.Operation;
import guidetube.service.Service;
import guidetube.service.Status;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.eventbus.EventBus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
    public final GaugeSelection gauge;
    public final RemotePeers peers;
    public final SimulatorPanel simulator;
    /** For short work, such as reading a file or encoding a large answer. */
    public final Workers workers;

    private final List<Listener> listeners = new ArrayList<>();

    private Application(Service service, Installation installation, Status first) {
        workers = new Workers(service.vertx(), "reader", 2, 1024);
        // One thread, so that plans and reports leave a core to the control loop.
        var planner = new Workers(service.vertx(), "planner", 1, 8);
        overview = new Overview(first, installation);
        control = new ControlLease(service, installation.questions());
        stamps = new StateStamps(service.stop());
        drafts = new Drafts(
                overview, control, workers, planner, installation.setup().tool().smallestJawMm());
        commands = new CommandDispatcher(service, overview, control, stamps, drafts);
        records = new JobRecords(overview, installation.records(), workers, planner);
        gauge = new GaugeSelection(installation, service, overview, control, workers);
        peers = installation.peers();
        simulator = new SimulatorPanel(installation.simulator(), control, service);

        EventBus bus = service.vertx().eventBus();
        Bus.STATUS.listen(bus, message -> onStatus(message.body()));
        Bus.OPERATIONS.listen(bus, message -> onOperation(message.body()));
        Bus.STORED.listen(bus, message -> message.body().forEach(this::onStored));
    }

    /** Completes with the control loop's first status, or fails if the loop ends before it. No command may have been given to the service before. */
    public static Future<Application> start(Service service, Installation installation) {
        Promise<Status> first = Promise.promise();
        Bus.STATUS.listen(service.vertx().eventBus(), message -> first.tryComplete(message.body()));
        var unused = service.failure().thenAccept(fault -> first.tryFail(new IllegalStateException(fault.cause())));
        return first.future().map(status -> new Application(service, installation, status));
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    private void onStatus(Status status) {
        boolean newSheet = overview.update(status);
        if (newSheet) {
            drafts.reset();
            allTubesChanged();
        }
        listeners.forEach(Listener::statusChanged);
    }

    private void onOperation(Operation operation) {
        commands.remember(operation);
        listeners.forEach(listener -> listener.operationChanged(OperationStatus.of(operation)));
    }

    private void onStored(Line line) {
        if (!overview.add(line)) {
            return;
        }
        Entry entry = line.entry();
        listeners.forEach(listener -> listener.entryStored(entry));
        switch (EntryType.of(entry)) {
            case VISIT_STARTED ->
                tubesChanged(Stream.of(((Entry.VisitStarted) entry).tube().id()));
            case VISIT_ENDED -> tubesChanged(overview.endVisit(((Entry.VisitEnded) entry).visit()).stream());
            case TUBE_SKIPPED -> tubesChanged(Stream.of(((Entry.TubeSkipped) entry).tube()));
            case RETESTS_ADDED ->
                tubesChanged(((Entry.RetestsAdded) entry).tubes().stream().map(ListedTube::id));
            case POSITION_CHECKED -> {
                if (((Entry.PositionChecked) entry).passed()) {
                    overview.revise(Topic.JOB);
                } else {
                    allTubesChanged();
                }
            }
            case JOB_OPENED, CONTINUITY_LOST -> allTubesChanged();
            case CALIBRATED, FAULTED, OVERRIDE_GRANTED, OPERATOR_ACTED, WARNED -> {}
        }
    }

    private void tubesChanged(Stream<TubeId> changed) {
        List<TubeId> tubes = changed.toList();
        overview.revise(Topic.JOB);
        listeners.forEach(listener -> listener.tubesChanged(tubes));
    }

    private void allTubesChanged() {
        overview.revise(Topic.JOB);
        listeners.forEach(Listener::allTubesChanged);
    }
}
