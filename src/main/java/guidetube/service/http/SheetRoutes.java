package guidetube.service.http;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Snapshot;
import guidetube.journal.Evidence;
import guidetube.journal.JobTube;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.service.http.Refusal.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tubesheet in use, its tubes one by one, and what going to one of them would do. */
final class SheetRoutes {
    /** Columns, not rows: a third of the size, and ready for a canvas. */
    record View(
            String name,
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
            JobRoutes.@Nullable TubeView job,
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
            Evidence evidence) {}

    record Preview(
            TubeId tube,
            Guide guide,
            TubeId placement,
            double angleDeg,
            @Nullable TubeId secondaryAt,
            @Nullable Double travelMm,
            List<String> steps) {}

    private final Overview overview;
    private final Workers workers;
    private final CachedReply sheet = new CachedReply();

    SheetRoutes(Overview overview, Workers workers) {
        this.overview = overview;
        this.workers = workers;
    }

    void mount(Routes routes) {
        routes.later("GET /api/sheet", call -> {
            Reach reach = overview.reach();
            return sheet.get(reach, () -> workers.run(() -> Reply.json(View.of(reach.sheet()))));
        });
        routes.now("GET /api/tubes/{tube}", call -> Reply.json(view(tube(call))));
        routes.now(
                "GET /api/tubes/{tube}/preview?guide",
                call -> Reply.json(preview(tube(call), call.address().word("guide", Guide.class))));
    }

    private Tube tube(ApiRequest call) {
        try {
            return overview.reach().sheet().tube(call.address().tube("tube"));
        } catch (BadInputException e) {
            throw Code.NOT_FOUND.because(String.valueOf(e.getMessage()));
        }
    }

    private TubeView view(Tube tube) {
        Optional<JobTube> listed = overview.jobOnThisSheet().flatMap(job -> job.tube(tube.id()));
        return new TubeView(
                tube.id(),
                tube.id().row(),
                tube.id().col(),
                tube.xMm(),
                tube.yMm(),
                tube.status(),
                listed.map(line -> JobRoutes.TubeView.of(line, overview.statusOf(line)))
                        .orElse(null),
                listed.stream()
                        .flatMap(line -> line.visits().stream())
                        .map(this::view)
                        .toList(),
                overview.reach().targets(tube).stream()
                        .map(target -> new Target(
                                target.tube().id(),
                                target.angleDeg(),
                                target.tube().status()))
                        .toList());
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
                visit.evidence());
    }

    private Preview preview(Tube tube, Guide guide) {
        Reach reach = overview.reach();
        Tube from = overview.placement().orElse(null);
        double fromDeg = overview.swingDeg().orElse(0.0);
        Placement placement = reach.placementFor(tube.id(), guide, from, fromDeg)
                .orElseThrow(
                        () -> Code.DECLINED.because("the " + Text.word(guide) + " guide cannot reach " + tube.id()));
        Tube to = placement.tube();
        double angleDeg = placement.shots().get(0).angleDeg();
        List<String> steps = new ArrayList<>();
        if (overview.machine().guides() != Snapshot.Guides.RETRACTED) {
            steps.add("Retract the guides.");
        }
        if (!to.equals(from)) {
            steps.add("Move the manipulator to " + to.id() + ".");
        }
        if (overview.swingDeg().isEmpty() || Math.abs(angleDeg - fromDeg) >= 0.005) {
            steps.add(Text.format("Swing to %.2f°.", angleDeg));
        }
        steps.add("Stand retracted, with the " + Text.word(guide) + " guide under " + tube.id() + ".");
        return new Preview(
                tube.id(),
                guide,
                to.id(),
                angleDeg,
                reach.underSecondary(to, angleDeg).map(Tube::id).orElse(null),
                from == null ? null : from.distanceMm(to),
                steps);
    }
}
