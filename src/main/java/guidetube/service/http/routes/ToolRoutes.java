package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.Overview;
import guidetube.application.Overview.Topic;
import guidetube.application.Workers;
import guidetube.check.Calculation;
import guidetube.check.ToolCheck;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.procedure.Trends;
import guidetube.service.http.transport.CachedReply;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Gauge;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import io.vertx.core.Future;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tool as it is set up, and its calibrations. */
final class ToolRoutes {
    private static final int CALIBRATIONS = 50;

    record View(
            String name,
            double spacingMm,
            double headingDeg,
            double rangeDeg,
            double minDeg,
            double maxDeg,
            double toleranceDeg,
            double strokeMm,
            double seatedMm,
            double currentLimitA,
            double loadNm,
            boolean locksAtRest,
            double keepOutMm,
            String manipulator,
            String pushers,
            Calculation check,
            List<ToolCheck.LockingPoint> locking) {}

    record FigureView(String key, String label, double value, double limit, String unit, boolean passed) {
        static FigureView of(MountCalibration.Figure figure) {
            return new FigureView(
                    figure.key(), figure.label(), figure.value(), figure.limit(), figure.unit(), figure.passed());
        }
    }

    record AccuracyView(double deg, List<ErrorModel.Source> budget, List<String> unseen) {}

    record CalibrationView(
            int number,
            String tool,
            double jawMm,
            boolean passed,
            double durationS,
            List<FigureView> figures,
            List<MountCalibration.Residual> residuals,
            @Nullable AccuracyView accuracy,
            List<ErrorModel.Curve> curves,
            @Nullable Gauge gauge) {
        static CalibrationView of(MountCalibration made) {
            ErrorModel errors = made.errors();
            return new CalibrationView(
                    made.number(),
                    made.tool(),
                    made.jawMm(),
                    made.passed(),
                    made.durationS(),
                    made.figures().stream().map(FigureView::of).toList(),
                    made.residuals(),
                    made.statesAccuracy()
                            ? new AccuracyView(errors.accuracyDeg(), errors.budget(), errors.unseen())
                            : null,
                    errors.curves(),
                    GaugeRoutes.orNull(errors.gauge()));
        }
    }

    record Calibrations(List<CalibrationView> calibrations, List<String> warnings) {}

    private final Api.ToolFacts facts;
    private final Overview overview;
    private final Workers workers;
    private final CachedReply toolCache = new CachedReply();
    private final CachedReply calibrationsCache = new CachedReply();

    ToolRoutes(Application application, Api.ToolFacts facts) {
        this.facts = facts;
        overview = application.overview;
        workers = application.workers;
    }

    void mount(Routes routes) {
        routes.later(
                "GET /api/tool", request -> toolCache.get(facts.setup(), () -> workers.run(() -> Reply.json(tool()))));
        routes.later(
                "GET /api/calibrations",
                request -> calibrationsCache.get(overview.revision(Topic.CALIBRATIONS), this::calibrations));
    }

    private View tool() {
        Setup setup = facts.setup();
        ToolProfile tool = setup.tool();
        return new View(
                tool.name(),
                setup.jaw().spacingMm(),
                setup.jaw().headingDeg(),
                Math.min(-tool.travel().minDeg(), tool.travel().maxDeg()),
                tool.travel().minDeg(),
                tool.travel().maxDeg(),
                tool.toleranceDeg(),
                tool.lift().strokeMm(),
                tool.lift().seatedMm(),
                tool.drive().currentLimitA(),
                setup.loadNm(),
                tool.drive().locksAtRest(),
                overview.reach().rules().keepOutMm(),
                facts.manipulatorMode(),
                facts.pushersMode(),
                ToolCheck.of(setup, facts.declaredLoadNm()),
                ToolCheck.lockingMargins(tool.drive()));
    }

    private Future<Reply> calibrations() {
        List<MountCalibration> all = overview.calibrations();
        return workers.run(() -> Reply.json(new Calibrations(
                all.stream()
                        .skip(Math.max(0, all.size() - CALIBRATIONS))
                        .map(CalibrationView::of)
                        .toList(),
                Trends.warnings(all))));
    }
}
