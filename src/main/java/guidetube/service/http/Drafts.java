package guidetube.service.http;

import guidetube.plan.JawAdvice;
import guidetube.plan.Reach;
import guidetube.procedure.Command;
import guidetube.service.http.Overview.Topic;
import guidetube.service.http.Refusal.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The next job, while it is loaded and checked. Every viewer sees the same one, and the machine sees none of it. */
final class Drafts {
    private static final String LIST_PARAMETERS = "name&generator&leg&probe&worksheet";

    enum Source {
        SHEET,
        LIST,
        EXAMPLE
    }

    /** The list is what the job would hold; the file is the list as loaded, before any selection from it. */
    private record Draft(
            Reach reach, @Nullable TubeList file, @Nullable TubeList list) {}

    record SheetView(String name, long open, long plugged, long obstructed, boolean inUse) {}

    record View(long revision, SheetView sheet, Lists.@Nullable View list) {}

    private final Overview overview;
    private final ControlLease control;
    private final Uploads uploads;
    private final Workers quick;
    private final Workers slow;
    private final double smallestJawMm;
    private final CachedReply viewMemo = new CachedReply();
    private final CachedReply sheetMemo = new CachedReply();
    private final CachedReply planMemo = new CachedReply();
    private final CachedReply jawsMemo = new CachedReply();
    private Draft draft;

    Drafts(
            Overview overview,
            ControlLease control,
            Uploads uploads,
            Workers quick,
            Workers slow,
            double smallestJawMm) {
        this.overview = overview;
        this.control = control;
        this.uploads = uploads;
        this.quick = quick;
        this.slow = slow;
        this.smallestJawMm = smallestJawMm;
        draft = blank();
    }

    void mount(Routes routes) {
        routes.later("GET /api/draft", call -> view());
        routes.later("DELETE /api/draft", call -> {
            control.require(call);
            discard();
            return view();
        });
        routes.later("PUT /api/draft/sheet?name", this::loadSheet);
        routes.later("PUT /api/draft/list?" + LIST_PARAMETERS, this::loadList);
        routes.later("PUT /api/draft/selection", this::select);
        routes.later("POST /api/lists?" + LIST_PARAMETERS, call -> {
            Tubesheet sheet = overview.reach().sheet();
            return uploads.read(call, (address, bytes) -> Reply.json(Lists.view(readList(address, bytes, sheet))));
        });
        routes.later("GET /api/draft/sheet", call -> {
            Reach reach = draft.reach;
            return sheetMemo.get(reach, () -> quick.run(() -> Reply.json(SheetRoutes.View.of(reach.sheet()))));
        });
        routes.later(
                "GET /api/draft/plan?only",
                call -> study(
                        call,
                        planMemo,
                        (now, guides) -> PlanView.of(now.reach, listOf(now).ids(), guides, null, 0)));
        routes.later(
                "GET /api/draft/jaws?only",
                call -> study(
                        call,
                        jawsMemo,
                        (now, guides) -> Map.of(
                                "jaws", JawAdvice.rank(now.reach, listOf(now).ids(), guides, smallestJawMm))));
    }

    boolean hasList() {
        return draft.list != null;
    }

    /** The revision makes sure that the job is the one that the operator checked. */
    Command open(long revision, String name) {
        if (draft.list == null) {
            throw Code.DECLINED.because("load a tube list first");
        }
        if (revision != overview.revision(Topic.DRAFT)) {
            throw Code.DECLINED.because("the draft has changed; look at it again");
        }
        return Command.openJob(name.isEmpty() ? draft.list.title() : name, draft.reach.sheet(), draft.list.tubes());
    }

    void discard() {
        replace(blank());
    }

    private Future<Reply> loadSheet(ApiRequest call) {
        Reach inUse = overview.reach();
        return change(call, uploads.read(call, (address, bytes) -> {
            var reach = new Reach(
                    SheetFile.read(address.text("name", ClientLimits.TITLE_CHARS), bytes),
                    inUse.jaw(),
                    inUse.travel(),
                    inUse.rules());
            reach.requireJawFits();
            return new Draft(reach, null, null);
        }));
    }

    private Future<Reply> loadList(ApiRequest call) {
        control.require(call);
        requireUsableSheet();
        Reach reach = draft.reach;
        return change(call, uploads.read(call, (address, bytes) -> {
            TubeList list = readList(address, bytes, reach.sheet());
            return new Draft(reach, list, list);
        }));
    }

    private Future<Reply> select(ApiRequest call) {
        control.require(call);
        requireUsableSheet();
        Draft from = draft;
        return change(
                call,
                call.fields("from", "rows", "cols", "periphery", "sample_percent", "seed", "generator", "leg")
                        .compose(body -> quick.run(() -> new Draft(from.reach, from.file, selected(from, body)))));
    }

    private void requireUsableSheet() {
        overview.whyNotOn(draft.reach.sheet()).ifPresent(reason -> {
            throw Code.DECLINED.because(reason);
        });
    }

    private static TubeList selected(Draft from, Fields body) {
        Selection selection = Lists.selection(body);
        Tubesheet sheet = from.reach.sheet();
        return switch (body.has("from") ? body.word("from", Source.class) : Source.SHEET) {
            case SHEET -> selection.of(sheet).labelled(Lists.choice(body));
            case LIST ->
                selection.of(
                        Optional.ofNullable(from.file)
                                .orElseThrow(() -> Code.DECLINED.because("no list has been loaded")),
                        sheet);
            case EXAMPLE -> {
                if (!sheet.tubes().equals(Examples.sheet().tubes())) {
                    throw Code.DECLINED.because(
                            "the example list belongs to the example tubesheet, not to " + sheet.name());
                }
                yield selection.of(Examples.list(), sheet).labelled(Lists.choice(body));
            }
        };
    }

    /** Reading takes time, in which the control or the draft may have changed. */
    private Future<Reply> change(ApiRequest call, Future<Draft> next) {
        long began = overview.revision(Topic.DRAFT);
        return next.compose(made -> {
            control.require(call);
            if (began != overview.revision(Topic.DRAFT)) {
                throw Code.DECLINED.because("the draft changed meanwhile; send this again");
            }
            replace(made);
            return view();
        });
    }

    private void replace(Draft next) {
        draft = next;
        overview.revise(Topic.DRAFT);
    }

    private Future<Reply> view() {
        Draft now = draft;
        long revision = overview.revision(Topic.DRAFT);
        Tubesheet inUse = overview.reach().sheet();
        return viewMemo.get(
                revision,
                () -> quick.run(() -> {
                    Tubesheet sheet = now.reach.sheet();
                    var counts = new SheetView(
                            sheet.name(),
                            count(sheet, Tube.Status.OPEN),
                            count(sheet, Tube.Status.PLUGGED),
                            count(sheet, Tube.Status.OBSTRUCTED),
                            sheet.tubes().equals(inUse.tubes()));
                    return Reply.json(new View(revision, counts, now.list == null ? null : Lists.view(now.list)));
                }));
    }

    private Future<Reply> study(ApiRequest call, CachedReply memo, BiFunction<Draft, Set<Guide>, Object> work) {
        Draft now = draft;
        Set<Guide> guides = call.address().guides("only");
        return memo.get(
                List.of(overview.revision(Topic.DRAFT), guides),
                () -> slow.run(() -> Reply.json(work.apply(now, guides))));
    }

    private Draft blank() {
        return new Draft(overview.reach(), null, null);
    }

    private static TubeList readList(Fields address, byte[] bytes, Tubesheet sheet) {
        return ListFile.read(address.text("name", ClientLimits.TITLE_CHARS), bytes, sheet, Lists.choice(address));
    }

    private static TubeList listOf(Draft draft) {
        return Optional.ofNullable(draft.list).orElseThrow(() -> Code.NOT_FOUND.because("the draft has no list yet"));
    }

    private static long count(Tubesheet sheet, Tube.Status status) {
        return sheet.tubes().stream().filter(tube -> tube.status() == status).count();
    }
}
