package guidetube.service.http;

import guidetube.journal.Check;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.journal.Totals;
import guidetube.journal.TubeStatus;
import guidetube.plan.Reach;
import guidetube.records.NumberedLine;
import guidetube.records.Records;
import guidetube.records.Report;
import guidetube.records.ReportFormat;
import guidetube.service.http.Overview.Topic;
import guidetube.service.http.Refusal.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The latest job, and what the journal on disk says of it. */
final class JobRoutes {
    record Summary(
            String name,
            String sheet,
            Provenance provenance,
            Instant openedAt,
            String openedBy,
            Totals totals,
            boolean finished,
            boolean awaitsCheck,
            boolean lastCheckFailed,
            @Nullable Instant lastGoodCheck,
            int shotsSinceGoodCheck) {
        static Summary of(Job job, @Nullable Instant lastGoodCheck) {
            return new Summary(
                    job.opened().name(),
                    job.opened().sheet().name(),
                    job.provenance(),
                    job.openedAt(),
                    job.openedBy(),
                    job.totals(),
                    job.finished(),
                    job.awaitsCheck(),
                    job.lastCheckFailed(),
                    lastGoodCheck,
                    job.shotsSinceGoodCheck());
        }
    }

    record TubeView(
            TubeId tube, TubeStatus status, String reason, String probe, String extent, String note, boolean extra) {
        static TubeView of(JobTube tube, TubeStatus status) {
            ListedTube listed = tube.listed();
            return new TubeView(
                    tube.id(), status, tube.reason(), listed.probe(), listed.extent(), listed.note(), tube.extra());
        }
    }

    record CheckView(
            Instant time,
            String operator,
            boolean passed,
            List<Entry.LandmarkSighting> landmarks,
            List<Long> suspectVisits) {
        static CheckView of(Check check) {
            return new CheckView(
                    check.time(),
                    check.operator(),
                    check.verdict().passed(),
                    check.verdict().sightings(),
                    check.suspectVisits());
        }
    }

    record View(Summary summary, List<TubeView> tubes, List<CheckView> checks) {}

    record LineView(long seq, Instant time, String operator, Provenance provenance, String kind, String text) {
        static LineView of(NumberedLine numbered) {
            Line line = numbered.line();
            return new LineView(
                    numbered.seq(), line.time(), line.operator(), line.provenance(), numbered.kind(), numbered.text());
        }
    }

    private final Overview overview;
    private final Path folder;
    private final Workers quick;
    private final Workers slow;
    private final CachedReply jobMemo = new CachedReply();
    private final CachedReply planMemo = new CachedReply();
    private final CachedReply journalMemo = new CachedReply();
    private final CachedReply reportMemo = new CachedReply();

    JobRoutes(Overview overview, Path folder, Workers quick, Workers slow) {
        this.overview = overview;
        this.folder = folder;
        this.quick = quick;
        this.slow = slow;
    }

    void mount(Routes routes) {
        routes.later("GET /api/job", call -> jobMemo.get(overview.revision(Topic.JOB), this::job));
        routes.later("GET /api/job/plan?only", call -> plan(call.address().guides("only")));
        routes.later("GET /api/job/report?format&visits&job", call -> report(call.address()));
        routes.later("GET /api/journal?after&limit", call -> journal(call.address()));
        routes.later(
                "GET /api/visits/{visit}/frame.jpg",
                call -> frame(call.address().whole("visit")));
    }

    private Future<Reply> job() {
        Job job = found(overview.job());
        var view = new View(
                Summary.of(job, overview.lastGoodCheck()),
                job.tubes().stream()
                        .map(tube -> TubeView.of(tube, overview.statusOf(tube)))
                        .toList(),
                job.checks().stream().map(CheckView::of).toList());
        return quick.run(() -> Reply.json(view));
    }

    private Future<Reply> plan(Set<Guide> guides) {
        Job job = found(overview.jobOnThisSheet());
        Reach reach = overview.reach();
        Optional<Tube> from = overview.placement();
        double fromDeg = overview.swingDeg().orElse(0.0);
        return planMemo.get(List.of(overview.revision(Topic.JOB), guides, from), () -> {
            List<TubeId> queue = job.queue().stream().map(ListedTube::id).toList();
            return slow.run(() -> Reply.json(PlanView.of(reach, queue, guides, from.orElse(null), fromDeg)));
        });
    }

    private Future<Reply> report(Fields address) {
        found(overview.job());
        ReportFormat format = address.has("format") ? address.word("format", ReportFormat.class) : ReportFormat.HTML;
        boolean visits = address.has("visits") && address.flag("visits");
        Optional<Integer> job =
                address.has("job") ? Optional.of(address.whole("job", 1, Integer.MAX_VALUE)) : Optional.empty();
        return reportMemo.get(
                List.of(overview.revision(Topic.JOURNAL), format, visits, job),
                () -> slow.run(() -> {
                    Report report = job.map(this::reportOf).orElseGet(() -> Report.of(folder));
                    var bytes = new ByteArrayOutputStream();
                    report.write(format, visits, bytes);
                    var headers = Map.of(
                            "Content-Type",
                            format.contentType(),
                            "Content-Disposition",
                            "attachment; filename=\"" + report.fileName(format, visits) + "\"");
                    return new Reply(200, headers, Buffer.buffer(bytes.toByteArray()));
                }));
    }

    private Report reportOf(int job) {
        try (Records records = Records.open(folder)) {
            return records.findReport(job).orElseThrow(() -> Code.NOT_FOUND.because("there is no job " + job));
        }
    }

    private Future<Reply> journal(Fields address) {
        int limit = address.has("limit") ? address.whole("limit", 1, 1000) : 100;
        Optional<Long> after = address.has("after") ? Optional.of(address.whole("after")) : Optional.empty();
        return journalMemo.get(
                List.of(overview.revision(Topic.JOURNAL), after, limit),
                () -> read(records -> {
                    List<NumberedLine> lines = records.lines(after.orElseGet(() -> records.lastSeq() - limit), limit);
                    return Reply.json(
                            Map.of("lines", lines.stream().map(LineView::of).toList()));
                }));
    }

    private Future<Reply> frame(long visit) {
        return read(records -> records.frame(visit)
                .map(frame -> Reply.of("image/jpeg", Buffer.buffer(frame.jpeg())))
                .orElseThrow(() -> Code.NOT_FOUND.because("there is no frame for visit " + visit)));
    }

    /** Each reader has a connection of its own, so none can hold up the writer. */
    private Future<Reply> read(Function<Records, Reply> reader) {
        return quick.run(() -> {
            try (Records records = Records.open(folder)) {
                return reader.apply(records);
            }
        });
    }

    private static Job found(Optional<Job> job) {
        return job.orElseThrow(() -> Code.NOT_FOUND.because("there is no job; load a tube list first"));
    }
}
