package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.Overview;
import guidetube.application.StanceView;
import guidetube.plan.Reach;
import guidetube.procedure.WalkAhead;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A walking manipulator: its geometry and its whole route, and the part of the state that tells where it stands. */
final class WalkerRoutes {
    private static final int NEXT_STEPS = 5;

    record View(
            List<List<Double>> feetMm,
            double strideMm,
            double turnDeg,
            double stepS,
            List<Double> reachMm,
            double armDeg,
            @Nullable StanceView mount,
            boolean returnToMount,
            List<StanceView> route) {}

    record WalkerStatus(
            @Nullable StanceView stance,
            List<Walker.Foot> feet,
            List<TubeId> holds,
            @Nullable StanceView stepPermit,
            @Nullable StanceView stepFrom,
            List<StanceView> nextSteps,
            int stepsLeft,
            List<TubeId> badHolds) {
        static @Nullable WalkerStatus of(Overview overview) {
            Reach reach = overview.reach();
            Walker walker = reach.walker();
            if (!walker.walks()) {
                return null;
            }
            Stance stance = overview.stance().orElse(null);
            WalkAhead ahead = overview.status().walk();
            return new WalkerStatus(
                    stance == null ? null : StanceView.of(stance),
                    stance == null ? List.of() : walker.feetAt(stance),
                    stance == null
                            ? List.of()
                            : walker.holds(reach.sheet(), stance).stream()
                                    .map(Tube::id)
                                    .toList(),
                    overview.stepPermit().map(StanceView::of).orElse(null),
                    overview.stepPermit()
                            .map(permit -> ahead.from())
                            .map(StanceView::of)
                            .orElse(null),
                    route(ahead).limit(NEXT_STEPS).toList(),
                    ahead.steps().size() + ahead.later().size(),
                    List.copyOf(ahead.badHolds()));
        }
    }

    private final Overview overview;

    WalkerRoutes(Application application) {
        overview = application.overview;
    }

    void mount(Routes routes) {
        routes.now("GET /api/walker", request -> Reply.json(view()));
    }

    private View view() {
        Reach reach = overview.reach();
        Walker walker = reach.walker();
        if (!walker.walks()) {
            throw Code.NOT_FOUND.because("the manipulator does not walk: the settings have no [walker] table");
        }
        return new View(
                walker.feetMm(),
                walker.strideMm(),
                walker.turnDeg(),
                walker.stepS(),
                walker.reachMm(),
                walker.armDeg(),
                walker.mountId()
                        .flatMap(reach.sheet()::find)
                        .map(pivot -> StanceView.of(new Stance(pivot, walker.mountFacingDeg())))
                        .orElse(null),
                walker.returnToMount(),
                route(overview.status().walk()).toList());
    }

    private static Stream<StanceView> route(WalkAhead ahead) {
        return Stream.concat(ahead.steps().stream(), ahead.later().stream()).map(StanceView::of);
    }
}
