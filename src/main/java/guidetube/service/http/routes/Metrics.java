package guidetube.service.http.routes;

import guidetube.BuildInfo;
import guidetube.Text;
import guidetube.application.Application;
import guidetube.application.OperationStatus;
import guidetube.application.OperationStatus.Phase;
import guidetube.application.Overview;
import guidetube.application.Workers;
import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.StopFlag;
import guidetube.journal.Entry;
import guidetube.journal.Outcome;
import guidetube.journal.Totals;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Viewer;
import guidetube.service.http.transport.Viewers;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.buffer.Buffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Prometheus scrapes. Every label has a fixed set of values, so no client can make the registry grow. */
final class Metrics implements Application.Listener {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics() {
        new JvmMemoryMetrics().bindTo(registry);
        BuildInfo build = BuildInfo.current();
        Gauge.builder("guidetube.build.info", () -> 1)
                .description("Which build this is")
                .tags("version", build.version(), "commit", build.commit())
                .register(registry);
        // A counter that first appears at 1 shows no increase.
        Stream.of(Outcome.values()).forEach(this::visits);
        Stream.of(Fault.Kind.values()).map(Text::word).forEach(this::faults);
        Stream.of(Code.values()).forEach(this::refusals);
        Stream.of(Phase.DONE, Phase.DECLINED, Phase.HELD).forEach(this::operations);
    }

    void mount(Routes routes, Workers workers, Overview overview, StopFlag stop, Viewers live, Viewers camera) {
        routes.later(
                "GET /metrics",
                request -> workers.run(
                        () -> Reply.of("text/plain; version=0.0.4; charset=utf-8", Buffer.buffer(registry.scrape()))));
        FunctionCounter.builder(
                        "guidetube.cycles", overview, now -> now.machine().cycle())
                .description("Supervised cycles")
                .register(registry);
        FunctionCounter.builder("guidetube.stops", stop, StopFlag::ticket)
                .description("Stops asked for")
                .register(registry);
        gauge("status.age.seconds", "Since the control loop's latest status", () -> overview.statusAgeMs() / 1e3);
        gauge("frame.age.seconds", "Since the camera's latest frame", overview::frameAgeS);
        gauge("healthy", "1 while /api/health is 200", () -> overview.health().healthy() ? 1 : 0);
        gauge(
                "latched",
                "1 while a fault or stop is latched",
                () -> overview.machine().fault() == null ? 0 : 1);
        gauge(
                "calibrated",
                "1 while a mount calibration is in force",
                () -> overview.machine().calibration() == null ? 0 : 1);
        gauge(
                "swing.target.degrees",
                "The commanded angle",
                () -> overview.machine().swing().targetDeg());
        gauge(
                "swing.measured.degrees",
                "The camera's latest angle",
                () -> overview.machine().camera().angleDeg());
        gauge(
                "motor.current.amperes",
                "The motor's current",
                () -> Optional.ofNullable(overview.machine().drive())
                        .map(DriveState::currentA)
                        .orElse(null));
        gauge(
                "job.listed.tubes",
                "In the latest job",
                () -> overview.totals().map(Totals::listed).orElse(0));
        gauge(
                "job.complete.tubes",
                "In the latest job",
                () -> overview.totals().map(Totals::complete).orElse(0));
        gauge(
                "job.open.tubes",
                "In the latest job",
                () -> overview.totals().map(Totals::open).orElse(0));
        gauge("viewers", "Sockets open on /api/live", live::count);
        gauge(
                "viewers.behind",
                "Sockets that are missing states or frames",
                () -> Stream.concat(live.all(), camera.all())
                        .filter(Viewer::behind)
                        .count());
        gauge(
                "viewers.backlog.bytes",
                "Messages that wait for viewers to read them",
                () -> Stream.concat(live.all(), camera.all())
                        .mapToLong(Viewer::unsentBytes)
                        .sum());
    }

    @Override
    public void entryStored(Entry entry) {
        if (entry instanceof Entry.VisitEnded ended) {
            visits(ended.outcome()).increment();
        } else if (entry instanceof Entry.Faulted faulted) {
            faults(faulted.kind()).increment();
        }
    }

    @Override
    public void operationChanged(OperationStatus operation) {
        Phase phase = operation.state();
        if (phase != Phase.RUNNING) {
            operations(phase).increment();
        }
    }

    void count(Code code) {
        refusals(code).increment();
    }

    private Counter visits(Outcome outcome) {
        return counter("visits", "Visits ended", "outcome", Text.word(outcome));
    }

    private Counter faults(String kind) {
        return counter("faults", "Faults and stops latched", "kind", kind);
    }

    private Counter operations(Phase phase) {
        return counter("operations", "Operations ended", "state", Text.word(phase));
    }

    private Counter refusals(Code code) {
        return counter("refusals", "Requests refused", "code", Text.word(code));
    }

    private Counter counter(String name, String help, String label, String value) {
        return Counter.builder("guidetube." + name)
                .description(help)
                .tag(label, value)
                .register(registry);
    }

    /** A value that is not known is NaN. */
    private void gauge(String name, String help, Supplier<@Nullable Number> value) {
        Gauge.builder("guidetube." + name, () -> Objects.requireNonNullElse(value.get(), Double.NaN))
                .description(help)
                .register(registry);
    }
}
