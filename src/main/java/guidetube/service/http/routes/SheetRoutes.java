package guidetube.service.http.routes;

import guidetube.BadInputException;
import guidetube.application.Application;
import guidetube.application.MovePreview;
import guidetube.application.Overview;
import guidetube.application.Previews;
import guidetube.application.Workers;
import guidetube.journal.Evidence;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.plan.Reach;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.CachedReply;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Guide;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tubesheet in use, its tubes one by one, and what going to one of them would do. */
final class SheetRoutes {
    record Identity(String plant, String unit, String generator, String leg, String revision, String text) {
        static Identity of(SheetIdentity of) {
            return new Identity(of.plant(), of.unit(), of.generator(), of.leg(), of.revision(), of.toString());
        }
    }

    /** One array for each field, not one object for each tube: a third of the size, and ready for a canvas. */
    record View(
            String name,
            Identity identity,
            double pitchMm,
            List<Integer> row,
            List<Integer> col,
            List<Double> xMm,
            List<Double> yMm,
            String status) {
        static View of(Tubesheet sheet) {
            List<Tube> tubes = sheet.tubes();
            return new View(
                    sheet.name(),
                    Identity.of(sheet.identity()),
                    sheet.pitchMm(),
                    tubes.stream().map(tube -> tube.id().row()).toList(),
                    tubes.stream().map(tube -> tube.id().col()).toList(),
                    tubes.stream().map(Tube::xMm).toList(),
                    tubes.stream().map(Tube::yMm).toList(),
                    tubes.stream().map(View::letter).collect(Collectors.joining()));
        }

        private static String letter(Tube tube) {
            return switch (tube.status()) {
                case OPEN -> "o";
                case PLUGGED -> "p";
                case OBSTRUCTED -> "x";
            };
        }
    }

    record TubeView(
            TubeId tube,
            int row,
            int col,
            double xMm,
            double yMm,
            Tube.Status position,
            boolean markedPlugged,
            JobRoutes.@Nullable ExaminationView job,
            List<JobRoutes.ExaminationView> examinations,
            List<VisitView> visits,
            List<Target> reach) {}

    record Target(TubeId tube, double angleDeg, Tube.Status position) {}

    record VisitView(
            long number,
            long shot,
            Guide guide,
            TubeId placement,
            TubeStatus status,
            Instant started,
            @Nullable Instant ended,
            String operator,
            Provenance provenance,
            String note,
            String group,
            String probe,
            String extent,
            String fittedProbe,
            String coveredExtent,
            Evidence evidence) {}

    private final Overview overview;
    private final Workers workers;
    private final Previews previews;
    private final CachedReply sheet = new CachedReply();

    SheetRoutes(Application application) {
        overview = application.overview;
        workers = application.workers;
        previews = application.previews;
    }

    void mount(Routes routes) {
        routes.later("GET /api/sheet", request -> {
            Reach reach = overview.reach();
            return sheet.get(reach, () -> workers.run(() -> Reply.json(View.of(reach.sheet()))));
        });
        routes.now("GET /api/tubes/{tube}", request -> Reply.json(view(tube(request))));
        routes.now(
                "GET /api/tubes/{tube}/refusals?guide",
                request -> Reply.json(RefusalView.byCommand(MovePreview.fromHere(overview)
                        .unmet(tube(request).id(), request.parameters().word("guide", Guide.class)))));
        routes.later(
                "GET /api/tubes/{tube}/preview?guide",
                request -> previews.of(tube(request), request.parameters().word("guide", Guide.class))
                        .map(Reply::json));
    }

    private Tube tube(ApiRequest request) {
        try {
            return overview.reach().sheet().tube(request.parameters().tube("tube"));
        } catch (BadInputException e) {
            throw Code.NOT_FOUND.because(String.valueOf(e.getMessage()));
        }
    }

    private TubeView view(Tube tube) {
        Optional<Job> job = overview.jobOnThisSheet();
        List<JobTube> lines = job.map(found -> found.examinations(tube.id())).orElse(List.of());
        Function<JobTube, JobRoutes.ExaminationView> shown =
                line -> JobRoutes.ExaminationView.of(job.orElseThrow(), line, overview);
        return new TubeView(
                tube.id(),
                tube.id().row(),
                tube.id().col(),
                tube.xMm(),
                tube.yMm(),
                tube.status(),
                job.filter(found -> found.isMarkedPlugged(tube.id())).isPresent(),
                job.flatMap(found -> found.tube(tube.id())).map(shown).orElse(null),
                lines.stream().map(shown).toList(),
                lines.stream()
                        .flatMap(line -> line.visits().stream())
                        .distinct()
                        .sorted(Comparator.comparingLong(Visit::number))
                        .map(this::view)
                        .toList(),
                asHeldAt(tube).targets(tube).stream()
                        .map(target -> new Target(
                                target.tube().id(),
                                target.angleDeg(),
                                target.tube().status()))
                        .toList());
    }

    /** At the heading that the tool has, where it stands at this tube. */
    private Reach asHeldAt(Tube tube) {
        return overview.pose()
                .filter(pose -> pose.tube().equals(tube))
                .map(pose -> overview.reach().turnedTo(pose.headingDeg()))
                .orElse(overview.reach());
    }

    private VisitView view(Visit visit) {
        Visit.End end = visit.end();
        return new VisitView(
                visit.number(),
                visit.shot(),
                visit.guide(),
                visit.placement(),
                overview.statusOf(visit),
                visit.started(),
                end == null ? null : end.time(),
                visit.operator(),
                visit.provenance(),
                end == null ? "" : end.note(),
                end == null ? "" : end.group(),
                visit.tube().probe(),
                visit.tube().extent(),
                visit.probe().toString(),
                end == null ? "" : end.extent(),
                visit.evidence());
    }
}
