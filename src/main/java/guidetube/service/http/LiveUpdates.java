package guidetube.service.http;

import guidetube.Text;
import guidetube.control.Fault;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import guidetube.journal.JobTube;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.service.Simulator;
import guidetube.service.Status;
import guidetube.service.http.Overview.Topic;
import guidetube.tubesheet.ListedTube;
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

/** Follows the event bus, and tells the viewers what changes. */
final class LiveUpdates {
    private static final long HEARTBEAT_MS = 250;

    record StateMessage(String type, StatusDocument state) {}

    record OperationMessage(String type, CommandDispatcher.View operation) {}

    record TubesMessage(String type, boolean full, Map<String, List<TubeId>> tubes) {}

    final Viewers viewers = new Viewers();

    private final Site site;
    private final Provenance provenance;
    private final Overview overview;
    private final ControlLease control;
    private final StateStamps stamps;
    private final Drafts drafts;
    /** After a restart every console connects at once, and a full sheet's statuses are worth making only once. */
    private @Nullable String allTubes;

    LiveUpdates(
            Site site,
            Provenance provenance,
            Overview overview,
            ControlLease control,
            StateStamps stamps,
            Drafts drafts) {
        this.site = site;
        this.provenance = provenance;
        this.overview = overview;
        this.control = control;
        this.stamps = stamps;
        this.drafts = drafts;
    }

    void mount(Routes routes, Vertx vertx) {
        routes.now("GET /api/status", call -> Reply.json(state()));
        routes.now("GET /api/health", call -> {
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
                tellState();
            }
        });
    }

    void status(Status status) {
        if (overview.update(status)) {
            drafts.discard();
            tellAllTubes();
        }
        tellState();
    }

    void operation(CommandDispatcher.View operation) {
        viewers.tell(() -> new OperationMessage("operation", operation), Viewer::send);
    }

    void stored(Entry entry) {
        switch (EntryType.of(entry)) {
            case VISIT_STARTED ->
                tellTubes(Stream.of(((Entry.VisitStarted) entry).tube().id()));
            case VISIT_ENDED -> tellTubes(overview.end(((Entry.VisitEnded) entry).visit()).stream());
            case TUBE_SKIPPED -> tellTubes(Stream.of(((Entry.TubeSkipped) entry).tube()));
            case RETESTS_ADDED ->
                tellTubes(((Entry.RetestsAdded) entry).tubes().stream().map(ListedTube::id));
            case POSITION_CHECKED -> {
                if (((Entry.PositionChecked) entry).passed()) {
                    overview.revise(Topic.JOB);
                } else {
                    tellAllTubes();
                }
            }
            case JOB_OPENED, CONTINUITY_LOST -> tellAllTubes();
            case CALIBRATED, FAULTED, OVERRIDE_GRANTED, OPERATOR_ACTED, WARNED -> {}
        }
    }

    StatusDocument state() {
        Status status = overview.status();
        Snapshot machine = status.machine();
        Fault fault = machine.fault();
        Simulator simulator = site.simulator();
        Map<String, Long> revisions = new LinkedHashMap<>();
        for (Topic topic : Topic.values()) {
            revisions.put(Text.word(topic), overview.revision(topic));
        }
        return new StatusDocument(
                stamps.issue(overview.statusAt()),
                overview.statusAgeMs(),
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                provenance,
                control.holder(),
                machine.activity() == null ? null : StatusDocument.Activity.of(machine.activity(), status),
                fault == null ? null : StatusDocument.Latched.of(fault, machine),
                machine.calibration(),
                machine.swing(),
                overview.framesArrive() ? machine.camera() : new Snapshot.Camera(null, null, false, Overview.NO_FRAMES),
                machine.guides(),
                machine.drive() == null ? null : StatusDocument.Motor.of(machine.drive()),
                StatusDocument.ManipulatorStatus.of(overview),
                new StatusDocument.Probes(
                        StatusDocument.Probe.of(machine.primary()), StatusDocument.Probe.of(machine.secondary())),
                machine.located(),
                machine.override() == null ? null : StatusDocument.Overridden.of(machine.override(), machine.nanos()),
                machine.diskFailure(),
                site.questions().open().stream().map(StatusDocument.Asked::of).toList(),
                overview.job()
                        .map(job -> JobRoutes.Summary.of(job, overview.lastGoodCheck()))
                        .orElse(null),
                whyNot(status),
                revisions,
                simulator == null ? null : new StatusDocument.Simulated(simulator.speed(), simulator.faults()),
                viewers.count());
    }

    private Map<String, String> whyNot(Status status) {
        Map<String, String> reasons = Availability.whyNot(status, overview.jobOnThisSheet(), drafts.hasList());
        for (CommandName verb : CommandName.values()) {
            overview.whyNot(verb).ifPresent(reason -> reasons.put(Text.word(verb), reason));
        }
        return reasons;
    }

    private void tellState() {
        viewers.tell(() -> new StateMessage("state", state()), Viewer::offer);
    }

    private void tellTubes(Stream<TubeId> changed) {
        jobChanged();
        overview.jobOnThisSheet()
                .ifPresent(job ->
                        viewers.tell(() -> tubes(false, changed.flatMap(id -> job.tube(id).stream())), Viewer::send));
    }

    private void tellAllTubes() {
        jobChanged();
        viewers.all().forEach(viewer -> viewer.send(allTubes()));
    }

    private void jobChanged() {
        overview.revise(Topic.JOB);
        allTubes = null;
    }

    private String allTubes() {
        if (allTubes == null) {
            allTubes = Json.text(tubes(true, overview.jobOnThisSheet().stream().flatMap(job -> job.tubes().stream())));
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
