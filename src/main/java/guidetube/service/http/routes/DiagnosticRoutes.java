package guidetube.service.http.routes;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import guidetube.Text;
import guidetube.application.Application;
import guidetube.application.Diagnostics;
import guidetube.application.Incident;
import guidetube.application.SupportBundle;
import guidetube.application.Workers;
import guidetube.control.Sighting;
import guidetube.journal.Provenance;
import guidetube.recording.Recordings;
import guidetube.records.Backup;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Json;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faults, the recording around each, the support file and a backup. */
final class DiagnosticRoutes {
    record FrameView(double timeS, @Nullable String refusal) {
        static FrameView of(Incident incident, Recordings.KeptFrame frame) {
            return new FrameView(
                    incident.timeS(frame),
                    frame.sighting() instanceof Sighting.Refusal refusal ? refusal.reason() : null);
        }
    }

    record View(
            long seq,
            Instant time,
            Provenance provenance,
            String kind,
            String cause,
            double fromS,
            double toS,
            List<Incident.Sample> samples,
            List<FrameView> frames) {
        static View of(Incident incident) {
            return new View(
                    incident.seq(),
                    incident.time(),
                    incident.provenance(),
                    incident.fault().kind(),
                    incident.fault().cause(),
                    -Incident.BEFORE.toMillis() / 1000.0,
                    Incident.AFTER.toMillis() / 1000.0,
                    incident.samples(),
                    incident.frames().stream()
                            .map(frame -> FrameView.of(incident, frame))
                            .toList());
        }
    }

    private final Diagnostics diagnostics;
    private final Workers workers;

    DiagnosticRoutes(Application application) {
        diagnostics = application.records.diagnostics;
        workers = application.workers;
    }

    void mount(Routes routes) {
        routes.later("GET /api/incidents?limit", request -> faults(request.parameters()));
        routes.later(
                "GET /api/incidents/{seq}",
                request -> incident(request).compose(incident -> workers.run(() -> Reply.json(View.of(incident)))));
        routes.later(
                "GET /api/incidents/{seq}/samples.csv",
                request -> incident(request).compose(incident -> workers.run(() -> csv(incident))));
        routes.later("GET /api/incidents/{seq}/frames/{frame}", request -> frame(request.parameters()));
        routes.download("GET /api/support.zip", "application/zip", SupportBundle::fileName, diagnostics::supportFile);
        routes.download("GET /api/backup.zip", "application/zip", Backup::fileName, diagnostics::backup);
    }

    private Future<Reply> faults(Fields query) {
        return diagnostics
                .faults(query.has("limit") ? query.whole("limit", 1, 1000) : 100)
                .map(lines -> Reply.json(Map.of(
                        "lines", lines.stream().map(JobRoutes.LineView::of).toList())));
    }

    private Future<Incident> incident(ApiRequest request) {
        return diagnostics.incident(request.parameters().whole("seq"));
    }

    private Future<Reply> frame(Fields path) {
        return diagnostics
                .frame(path.whole("seq"), path.whole("frame"))
                .map(png -> Reply.of("image/png", Buffer.buffer(png)));
    }

    /** The columns are a sample's JSON keys. No cell holds a user's text, so none can be a formula. */
    private static Reply csv(Incident incident) throws IOException {
        JsonNode samples = Json.tree(incident.samples());
        String provenance = Text.word(incident.provenance());
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(
                    Stream.concat(samples.get(0).propertyStream().map(Map.Entry::getKey), Stream.of("provenance"))
                            .toList());
            for (JsonNode sample : samples) {
                csv.writeRecord(Stream.concat(sample.valueStream().map(DiagnosticRoutes::cell), Stream.of(provenance))
                        .toList());
            }
        }
        return Reply.attachment(
                "text/csv; charset=utf-8",
                "incident-" + incident.seq() + "-" + provenance + ".csv",
                Buffer.buffer(text.toString()));
    }

    /** Switches are 1 and 0, which a spreadsheet can plot. */
    private static String cell(JsonNode value) {
        return value.isBoolean() ? String.valueOf(value.asInt()) : value.asText("");
    }
}
