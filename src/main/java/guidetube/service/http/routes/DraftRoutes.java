package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.Drafts;
import guidetube.application.Overview;
import guidetube.application.Workers;
import guidetube.plan.Reach;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.CachedReply;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loading, selecting and looking at the next job. */
final class DraftRoutes {
    private static final String LIST_PARAMETERS = "name&generator&leg&probe&worksheet&table&encoding";

    record SheetView(
            String name, SheetRoutes.Identity identity, long open, long plugged, long obstructed, boolean inUse) {}

    record View(
            long revision,
            SheetView sheet,
            Lists.@Nullable View list,
            Drafts.Source from,
            @Nullable Guide only) {}

    private final Drafts drafts;
    private final Overview overview;
    private final Workers workers;
    private final CachedReply viewCache = new CachedReply();
    private final CachedReply sheetCache = new CachedReply();
    private final CachedReply planCache = new CachedReply();
    private final CachedReply jawsCache = new CachedReply();

    DraftRoutes(Application application) {
        drafts = application.drafts;
        overview = application.overview;
        workers = application.workers;
    }

    void mount(Routes routes, Uploads uploads) {
        routes.later("GET /api/draft", request -> view());
        routes.later("DELETE /api/draft", request -> {
            drafts.discard(request.lease());
            return view();
        });
        uploads.route(
                "PUT /api/draft/sheet?name",
                (request, name, file) ->
                        drafts.loadSheet(request.lease(), name, file).compose(loaded -> view()));
        uploads.route(
                "PUT /api/draft/list?" + LIST_PARAMETERS,
                (request, name, file) -> drafts.loadList(
                                request.lease(), name, file, Lists.choice(request.parameters()))
                        .compose(loaded -> view()));
        routes.jsonLater("PUT /api/draft/selection", this::select);
        routes.jsonLater("PUT /api/draft/guides", request -> {
            Fields body = request.fields("only");
            drafts.chooseGuides(request.lease(), body.has("only") ? body.word("only", Guide.class) : null);
            return view();
        });
        uploads.route(
                "POST /api/lists?" + LIST_PARAMETERS,
                (request, name, file) -> drafts.readList(
                                request.lease(), name, file, Lists.choice(request.parameters()))
                        .compose(list -> workers.run(() -> Reply.json(Lists.view(list)))));
        routes.later("GET /api/draft/sheet", request -> {
            Reach reach = drafts.current().reach();
            return sheetCache.get(reach, () -> workers.run(() -> Reply.json(SheetRoutes.View.of(reach.sheet()))));
        });
        routes.later("GET /api/draft/plan?only", request -> cached(request, planCache, drafts::plan));
        routes.later(
                "GET /api/draft/jaws?only",
                request -> cached(
                        request, jawsCache, guides -> drafts.rankJaws(guides).map(jaws -> Map.of("jaws", jaws))));
    }

    private Future<Reply> select(ApiRequest request) {
        Fields body = request.fields("from", "rows", "cols", "periphery", "sample_percent", "seed", "generator", "leg");
        Drafts.Source source = body.has("from") ? body.word("from", Drafts.Source.class) : Drafts.Source.SHEET;
        return drafts.select(request.lease(), source, Lists.selection(body), Lists.choice(body))
                .compose(selected -> view());
    }

    private Future<Reply> view() {
        Drafts.Draft draft = drafts.current();
        long revision = drafts.revision();
        Tubesheet inUse = overview.reach().sheet();
        return viewCache.get(
                revision,
                () -> workers.run(() -> {
                    Tubesheet sheet = draft.reach().sheet();
                    TubeList list = draft.list();
                    var counts = new SheetView(
                            sheet.name(),
                            SheetRoutes.Identity.of(sheet.identity()),
                            count(sheet, Tube.Status.OPEN),
                            count(sheet, Tube.Status.PLUGGED),
                            count(sheet, Tube.Status.OBSTRUCTED),
                            sheet.identity().equals(inUse.identity())
                                    && sheet.tubes().equals(inUse.tubes()));
                    return Reply.json(new View(
                            revision, counts, list == null ? null : Lists.view(list), draft.source(), draft.only()));
                }));
    }

    private Future<Reply> cached(ApiRequest request, CachedReply cache, Function<Set<Guide>, Future<?>> compute) {
        Set<Guide> guides = request.parameters().guides("only");
        return cache.get(
                List.of(drafts.revision(), guides),
                () -> compute.apply(guides).compose(result -> workers.run(() -> Reply.json(result))));
    }

    private static long count(Tubesheet sheet, Tube.Status status) {
        return sheet.tubes().stream().filter(tube -> tube.status() == status).count();
    }
}
