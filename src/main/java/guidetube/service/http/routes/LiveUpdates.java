package guidetube.service.http.routes;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.application.Application;
import guidetube.application.OperationStatus;
import guidetube.application.Overview;
import guidetube.application.Overview.Topic;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.journal.JobTube;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.service.Status;
import guidetube.service.http.transport.Json;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Viewer;
import guidetube.service.http.transport.Viewers;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state on request, and each change pushed to the viewers of /api/live. */
final class LiveUpdates implements Application.Listener {
    private static final long HEARTBEAT_MS = 250;

    record StateMessage(String type, StatusDocument state) {}

    record OperationMessage(String type, OperationStatus operation) {}

    record TubesMessage(String type, boolean full, Map<String, List<TubeId>> tubes) {}

    final Viewers viewers = new Viewers();

    private final Application application;
    private final Overview overview;
    private final Provenance provenance;
    /** After a restart every console connects at once, and a full sheet's statuses are worth making only once. */
    private @Nullable String allTubes;

    LiveUpdates(Application application, Provenance provenance) {
        this.application = application;
        this.provenance = provenance;
        overview = application.overview;
    }

    void mount(Routes routes, Vertx vertx) {
        routes.now("GET /api/status", request -> Reply.json(state()));
        routes.now("GET /api/health", request -> {
            Overview.Health health = overview.health();
            return Reply.json(health.healthy() ? 200 : 503, health);
        });
        routes.socket("GET /api/live", viewers, viewer -> {
            viewer.send(allTubes());
            viewer.send(Json.text(new StateMessage("state", state())));
        });
        // While the control loop is silent, the state's age tells the viewers so.
        vertx.setPeriodic(HEARTBEAT_MS, tick -> {
            if (overview.statusAgeMs() >= HEARTBEAT_MS) {
                sendState();
            }
        });
    }

    @Override
    public void statusChanged() {
        sendState();
    }

    @Override
    public void operationChanged(OperationStatus operation) {
        viewers.broadcast(() -> new OperationMessage("operation", operation), Viewer::send);
    }

    @Override
    public void tubesChanged(List<TubeId> changed) {
        allTubes = null;
        overview.jobOnThisSheet()
                .ifPresent(job -> viewers.broadcast(
                        () -> tubes(false, changed.stream().flatMap(id -> job.tube(id).stream())), Viewer::send));
    }

    @Override
    public void allTubesChanged() {
        allTubes = null;
        viewers.all().forEach(viewer -> viewer.send(allTubes()));
    }

    private StatusDocument state() {
        Status status = overview.status();
        Snapshot machine = status.machine();
        Fault fault = machine.fault();
        Map<String, Long> revisions = new LinkedHashMap<>();
        for (Topic topic : Topic.values()) {
            revisions.put(Text.word(topic), overview.revision(topic));
        }
        Map<String, RefusalView> refusals = RefusalView.byCommand(application.commands.whyNot());
        return new StatusDocument(
                application.stamps.issue(overview.statusAt()),
                overview.statusAgeMs(),
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                BuildInfo.current(),
                provenance,
                application.control.holder(),
                machine.activity() == null ? null : StatusDocument.Activity.of(machine.activity(), status),
                fault == null ? null : StatusDocument.Latched.of(fault, machine),
                machine.calibration(),
                machine.swing(),
                overview.framesArrive() ? machine.camera() : new Snapshot.Camera(null, null, false, Overview.NO_FRAMES),
                machine.guides(),
                machine.drive() == null ? null : StatusDocument.Motor.of(machine.drive()),
                StatusDocument.ManipulatorStatus.of(overview),
                WalkerRoutes.WalkerStatus.of(overview),
                new StatusDocument.Probes(
                        StatusDocument.Probe.of(machine.primary(), machine.nanos()),
                        StatusDocument.Probe.of(machine.secondary(), machine.nanos())),
                machine.located(),
                machine.override() == null ? null : StatusDocument.Overridden.of(machine.override(), machine.nanos()),
                machine.diskFailure(),
                application.control.openQuestions().stream()
                        .map(StatusDocument.Asked::of)
                        .toList(),
                overview.job().map(job -> JobRoutes.Summary.of(job, overview)).orElse(null),
                reasons(refusals),
                refusals,
                revisions,
                application.simulator.state(),
                viewers.count());
    }

    private static Map<String, String> reasons(Map<String, RefusalView> refusals) {
        Map<String, String> reasons = new LinkedHashMap<>();
        refusals.forEach((name, refusal) -> reasons.put(name, refusal.reason()));
        return reasons;
    }

    private void sendState() {
        viewers.broadcast(() -> new StateMessage("state", state()), Viewer::offer);
    }

    private String allTubes() {
        if (allTubes == null) {
            allTubes = Json.text(tubes(
                    true,
                    overview.jobOnThisSheet().stream()
                            .flatMap(job -> job.tubes().stream()
                                    .map(JobTube::id)
                                    .distinct()
                                    .flatMap(id -> job.tube(id).stream()))));
        }
        return allTubes;
    }

    private TubesMessage tubes(boolean full, Stream<JobTube> tubes) {
        Map<TubeStatus, List<TubeId>> byStatus = new EnumMap<>(TubeStatus.class);
        tubes.forEach(tube -> byStatus.computeIfAbsent(overview.statusOf(tube), status -> new ArrayList<>())
                .add(tube.id()));
        Map<String, List<TubeId>> byWord = new LinkedHashMap<>();
        byStatus.forEach((status, ids) -> byWord.put(Text.word(status), ids));
        return new TubesMessage("tubes", full, byWord);
    }
}
