package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.JobRecords;
import guidetube.application.Overview;
import guidetube.application.Overview.Topic;
import guidetube.application.Workers;
import guidetube.journal.Check;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.JobTube;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.journal.Totals;
import guidetube.journal.TubeStatus;
import guidetube.records.NumberedLine;
import guidetube.records.ReportFormat;
import guidetube.service.http.transport.CachedReply;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The jobs, and what the journal on disk says of them. */
final class JobRoutes {
    record Summary(
            int number,
            String name,
            String sheet,
            SheetRoutes.Identity identity,
            JobState state,
            String closingReason,
            Provenance provenance,
            Instant openedAt,
            String openedBy,
            Totals totals,
            boolean finished,
            boolean awaitsCheck,
            boolean awaitsGroup,
            boolean lastCheckFailed,
            @Nullable Instant lastGoodCheck,
            int shotsSinceGoodCheck,
            @Nullable Guide only) {
        static Summary of(Job job, Overview overview) {
            Instant lastGoodCheck = job.checks().stream()
                    .filter(check -> check.verdict().passed())
                    .map(Check::time)
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            return new Summary(
                    job.number(),
                    job.opened().name(),
                    job.sheet().name(),
                    SheetRoutes.Identity.of(job.identity()),
                    job.state(),
                    job.closingReason(),
                    job.provenance(),
                    job.openedAt(),
                    job.openedBy(),
                    job.totals(),
                    job.finished(),
                    job.awaitsCheck(),
                    job.awaitsGroup(),
                    job.lastCheckFailed(),
                    lastGoodCheck,
                    job.shotsSinceGoodCheck(),
                    job.onlyGuide().orElse(null));
        }
    }

    record ExaminationView(
            TubeId tube,
            TubeStatus status,
            String reason,
            String probe,
            String extent,
            String note,
            boolean extra,
            String excusedBy,
            boolean pendingRetest) {
        static ExaminationView of(Job job, JobTube line, Overview overview) {
            ListedTube listed = line.listed();
            return new ExaminationView(
                    line.id(),
                    overview.statusOf(line),
                    line.reason(),
                    listed.probe(),
                    listed.extent(),
                    listed.note(),
                    line.extra(),
                    line.excusedBy(),
                    line.status() == TubeStatus.WAITING && job.hasPendingRetest(listed.examination()));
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

    record View(Summary summary, List<ExaminationView> tubes, List<CheckView> checks) {}

    record LineView(long seq, Instant time, String operator, Provenance provenance, String kind, String text) {
        static LineView of(NumberedLine numbered) {
            Line line = numbered.line();
            return new LineView(
                    numbered.seq(), line.time(), line.operator(), line.provenance(), numbered.kind(), numbered.text());
        }
    }

    private final Overview overview;
    private final JobRecords records;
    private final Workers workers;
    private final CachedReply jobCache = new CachedReply();
    private final CachedReply planCache = new CachedReply();
    private final CachedReply journalCache = new CachedReply();
    private final CachedReply reportCache = new CachedReply();

    JobRoutes(Application application) {
        overview = application.overview;
        records = application.records;
        workers = application.workers;
    }

    void mount(Routes routes) {
        routes.later("GET /api/job", request -> jobCache.get(overview.revision(Topic.JOB), this::job));
        routes.now(
                "GET /api/jobs",
                request -> Reply.json(Map.of(
                        "jobs",
                        overview.jobs().stream()
                                .map(job -> Summary.of(job, overview))
                                .toList())));
        routes.later(
                "GET /api/job/plan?only", request -> plan(request.parameters().guides("only")));
        routes.later("GET /api/job/report?format&visits&job", request -> report(request.parameters()));
        routes.later("GET /api/outage/report?format", request -> outageReport(format(request.parameters())));
        routes.later("GET /api/journal?after&limit", request -> journal(request.parameters()));
        routes.later(
                "GET /api/visits/{visit}/frame.jpg",
                request -> frame(request.parameters().whole("visit")));
    }

    private Future<Reply> job() {
        Job job = records.jobInHand();
        var view = new View(
                Summary.of(job, overview),
                job.tubes().stream()
                        .map(tube -> ExaminationView.of(job, tube, overview))
                        .toList(),
                job.checks().stream().map(CheckView::of).toList());
        return workers.run(() -> Reply.json(view));
    }

    private Future<Reply> plan(Set<Guide> guides) {
        return planCache.get(
                List.of(
                        overview.revision(Topic.JOB),
                        guides,
                        overview.placement(),
                        overview.stance(),
                        overview.badHolds(),
                        overview.fittedTypes()),
                () -> records.plan(guides).compose(plan -> workers.run(() -> Reply.json(plan))));
    }

    private Future<Reply> report(Fields query) {
        ReportFormat format = format(query);
        boolean visits = query.has("visits") && query.flag("visits");
        Optional<Integer> job =
                query.has("job") ? Optional.of(query.whole("job", 1, Integer.MAX_VALUE)) : Optional.empty();
        return reportCache.get(
                List.of(overview.revision(Topic.JOURNAL), format, visits, job),
                () -> records.report(job, format, visits).map(file -> download(format, file)));
    }

    private Future<Reply> outageReport(ReportFormat format) {
        return reportCache.get(
                List.of(overview.revision(Topic.JOURNAL), format),
                () -> records.outageReport(format).map(file -> download(format, file)));
    }

    private static ReportFormat format(Fields query) {
        return query.has("format") ? query.word("format", ReportFormat.class) : ReportFormat.HTML;
    }

    private static Reply download(ReportFormat format, JobRecords.ReportFile file) {
        return Reply.attachment(format.contentType(), file.name(), Buffer.buffer(file.content()));
    }

    private Future<Reply> journal(Fields query) {
        int limit = query.has("limit") ? query.whole("limit", 1, 1000) : 100;
        Optional<Long> after = query.has("after") ? Optional.of(query.whole("after")) : Optional.empty();
        return journalCache.get(
                List.of(overview.revision(Topic.JOURNAL), after, limit),
                () -> records.lines(after, limit)
                        .compose(lines -> workers.run(() -> Reply.json(
                                Map.of("lines", lines.stream().map(LineView::of).toList())))));
    }

    private Future<Reply> frame(long visit) {
        return records.frame(visit).map(jpeg -> Reply.of("image/jpeg", Buffer.buffer(jpeg)));
    }
}
