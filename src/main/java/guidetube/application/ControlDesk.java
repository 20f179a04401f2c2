package guidetube.application;

import guidetube.Internal;
import guidetube.application.Application.Listener;
import guidetube.application.Overview.Topic;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.Line;
import guidetube.plan.Reach;
import guidetube.service.Operation;
import guidetube.service.Questions;
import guidetube.service.Status;
import guidetube.tool.Setup;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The use cases that command the tool. They have no file, thread or clock of their own, so the fault campaign runs them
 * on virtual time. Their owner passes on each status, operation and stored line.
 */
@Internal
public final class ControlDesk {
    public final Overview overview;
    public final ControlLease control;
    public final StateStamps stamps;
    public final Drafts drafts;
    public final CommandDispatcher commands;

    final Workers readers;
    final Workers planner;
    final List<Listener> listeners = new ArrayList<>();

    public ControlDesk(ServiceLink service, Overview overview, Questions questions, Setup setup) {
        this.overview = overview;
        readers = service.workers("reader", 2, 1024);
        // One thread, so that plans and reports leave a core to the control loop.
        planner = service.workers("planner", 1, 8);
        control = new ControlLease(service, questions);
        stamps = new StateStamps(service);
        drafts = new Drafts(overview, control, readers, planner, setup.tool().smallestJawMm());
        commands = new CommandDispatcher(service, overview, control, stamps, drafts);
    }

    public void onStatus(Status status) {
        Reach before = overview.reach();
        boolean newSheet = overview.update(status);
        if (newSheet) {
            drafts.follow(before);
            allTubesChanged();
        }
        listeners.forEach(Listener::statusChanged);
    }

    public void onOperation(Operation operation) {
        commands.remember(operation);
        listeners.forEach(listener -> listener.operationChanged(OperationStatus.of(operation)));
    }

    public void onStored(Line line) {
        if (!overview.add(line)) {
            return;
        }
        Entry entry = line.entry();
        drafts.dropIfUsedBy(entry);
        listeners.forEach(listener -> listener.entryStored(entry));
        switch (EntryType.of(entry)) {
            case VISIT_STARTED ->
                tubesChanged(Stream.of(((Entry.VisitStarted) entry).tube().id()));
            case VISIT_ENDED -> tubesChanged(overview.endVisit(((Entry.VisitEnded) entry).visit()).stream());
            case TUBE_SKIPPED -> tubesChanged(Stream.of(((Entry.TubeSkipped) entry).tube()));
            case RETESTS_ADDED ->
                tubesChanged(((Entry.RetestsAdded) entry).tubes().stream().map(ListedTube::id));
            case GUIDES_CHOSEN -> overview.revise(Topic.JOB);
            case POSITION_CHECKED -> {
                if (((Entry.PositionChecked) entry).passed()) {
                    overview.revise(Topic.JOB);
                } else {
                    allTubesChanged();
                }
            }
            case JOB_OPENED,
                    JOB_RESUMED,
                    JOB_CLOSED,
                    RETEST_CANCELLED,
                    SHEET_REVISED,
                    PLUG_MARKED,
                    GROUP_ENDED,
                    CONTINUITY_LOST -> allTubesChanged();
            case CALIBRATED,
                    FAULTED,
                    OVERRIDE_GRANTED,
                    OPERATOR_ACTED,
                    PROBE_FITTED,
                    GROUP_OPENED,
                    STARTED,
                    SHUT_DOWN,
                    PEER_CHANGED,
                    GRIP_FAILED,
                    HOLDS_FORGOTTEN,
                    MANIPULATOR_MOVE,
                    WARNED -> {}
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
