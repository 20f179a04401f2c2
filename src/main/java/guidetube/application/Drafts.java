package guidetube.application;

import guidetube.Internal;
import guidetube.application.Overview.Topic;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.plan.JawAdvice;
import guidetube.plan.Reach;
import guidetube.plan.walk.Stances;
import guidetube.plan.walk.WalkAdvice;
import guidetube.plan.walk.WalkPlanner;
import guidetube.procedure.Command;
import guidetube.procedure.Instruction;
import guidetube.tool.Guide;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The next job, while it is loaded and checked. Every viewer sees the same draft, and it has no effect on the tool. */
@Internal
public final class Drafts {
    /** What a selection picks its tubes from. */
    public enum Source {
        SHEET,
        LIST,
        EXAMPLE
    }

    /**
     * One version of the draft.
     *
     * @param loaded the list as it was loaded, before any selection from it
     * @param list what the job would hold
     * @param source where that came from
     * @param only the guide whose probe is to run alone; null for both
     */
    public record Draft(
            Reach reach,
            @Nullable TubeList loaded,
            @Nullable TubeList list,
            Source source,
            @Nullable Guide only) {}

    private final Overview overview;
    private final ControlLease control;
    private final Workers readers;
    private final Workers planner;
    private final double smallestJawMm;
    private Draft draft;
    private String encoding = "";

    Drafts(Overview overview, ControlLease control, Workers readers, Workers planner, double smallestJawMm) {
        this.overview = overview;
        this.control = control;
        this.readers = readers;
        this.planner = planner;
        this.smallestJawMm = smallestJawMm;
        draft = blank();
    }

    /** For uploads that are not Unicode and name no encoding. Set it before the first one. */
    void useEncoding(String name) {
        encoding = name;
    }

    public Draft current() {
        return draft;
    }

    /** Changes whenever the draft does. */
    public long revision() {
        return overview.revision(Topic.DRAFT);
    }

    public Future<?> loadSheet(@Nullable String lease, String fileName, byte[] file) {
        Reach inUse = overview.reach();
        Guide only = draft.only;
        return change(lease, () -> {
            Reach reach = inUse.on(SheetFile.read(fileName, file, encoding));
            reach.requireJawFits();
            Stances.requireAnyWalkerFits(reach);
            return new Draft(reach, null, null, Source.SHEET, only);
        });
    }

    public Future<?> loadList(@Nullable String lease, String fileName, byte[] file, Choice choice) {
        Draft from = requireUsableSheet(lease);
        return change(lease, () -> {
            TubeList list = ListFile.read(fileName, file, forNextJob(from.reach), choice.orEncoding(encoding));
            return new Draft(from.reach, list, list, Source.LIST, from.only);
        });
    }

    public Future<?> select(@Nullable String lease, Source source, Selection selection, Choice labels) {
        Draft from = requireUsableSheet(lease);
        return change(lease, () -> {
            TubeList list = selected(from, source, selection, labels);
            return new Draft(
                    from.reach,
                    from.loaded,
                    source == Source.LIST ? list : inPlaceOfLoaded(list, from),
                    source,
                    from.only);
        });
    }

    /** The job that is opened from this draft keeps the choice. */
    public void chooseGuides(@Nullable String lease, @Nullable Guide only) {
        control.require(lease);
        replace(new Draft(draft.reach, draft.loaded, draft.list, draft.source, only));
    }

    public void discard(@Nullable String lease) {
        control.require(lease);
        reset();
    }

    /** Reads a list against the tubesheet in use and the job's leg, as for retests, and leaves the draft alone. */
    public Future<TubeList> readList(@Nullable String lease, String fileName, byte[] file, Choice choice) {
        control.require(lease);
        Tubesheet inUse = overview.reach().sheet();
        Tubesheet sheet = overview.job()
                .map(job -> inUse.identified(job.identity().or(inUse.identity())))
                .orElse(inUse);
        return readers.run(() -> ListFile.read(fileName, file, sheet, choice.orEncoding(encoding)));
    }

    public Future<PlanView> plan(Set<Guide> guides) {
        Draft now = draft;
        return planner.run(() -> PlanView.of(now.reach, listOf(now).tubes(), guides, Map.of(), PlanView.Start.UNKNOWN));
    }

    public Future<List<JawAdvice>> rankJaws(Set<Guide> guides) {
        Draft now = draft;
        return planner.run(() -> now.reach.walker().walks()
                ? rankForWalker(now.reach, listOf(now).ids(), guides)
                : JawAdvice.rank(now.reach, listOf(now).ids(), guides, smallestJawMm));
    }

    /** A walker chooses its own headings, so the advice is about the jaw alone. */
    private List<JawAdvice> rankForWalker(Reach reach, List<TubeId> tubes, Set<Guide> guides) {
        return WalkAdvice.rank(
                        new Stances(reach.sheet(), reach.walker()),
                        reach,
                        WalkPlanner.forGuides(tubes, guides),
                        smallestJawMm)
                .stream()
                .map(each ->
                        new JawAdvice(each.spacingMm(), reach.jaw().headingDeg(), each.figures(), each.unreachable()))
                .toList();
    }

    /** The revision makes sure that the job is the one that the operator checked. */
    public Command openJob(long revision, String name) {
        TubeList list = draft.list;
        if (list == null) {
            throw noList();
        }
        requireRevision(revision);
        return Command.of(new Instruction.OpenJob(
                name.isEmpty() ? list.title() : name,
                list.identify(forNextJob(draft.reach)),
                list.tubes(),
                draft.only));
    }

    /** Puts the draft's tubesheet in force, as a new revision of the job's. */
    public Command reviseSheet(long revision, String reason) {
        requireRevision(revision);
        if (!hasOwnSheet()) {
            throw noNewSheet();
        }
        return Command.edit(new Entry.SheetRevised(draft.reach.sheet(), reason));
    }

    /** Whether a tubesheet has been loaded, in place of the one in use. */
    boolean hasOwnSheet() {
        return !draft.reach.sheet().equals(overview.reach().sheet());
    }

    static Refused noNewSheet() {
        return RefusalCode.NO_NEW_SHEET.because("load the new revision of the tubesheet first");
    }

    /** A list that was read against the tubesheet in use goes when that changes. A sheet that was loaded stays. */
    void follow(Reach formerlyInUse) {
        if (draft.reach.sheet().equals(formerlyInUse.sheet())) {
            reset();
        }
    }

    void dropIfUsedBy(Entry stored) {
        Tubesheet sheet = draft.reach.sheet();
        if ((stored instanceof Entry.JobOpened opened && opened.sheet().tubes().equals(sheet.tubes()))
                || (stored instanceof Entry.SheetRevised revised
                        && revised.sheet().equals(sheet))) {
            reset();
        }
    }

    static Refused noList() {
        return RefusalCode.NO_LIST.because("load a tube list first");
    }

    /** Back to the tubesheet in use, with no list. */
    private void reset() {
        replace(blank());
    }

    private void requireRevision(long revision) {
        if (revision != revision()) {
            throw RefusalCode.DRAFT_CHANGED.because("the draft has changed; look at it again");
        }
    }

    private Draft requireUsableSheet(@Nullable String lease) {
        control.require(lease);
        overview.whyNoWorkOn(draft.reach.sheet()).ifPresent(refusal -> {
            throw refusal;
        });
        return draft;
    }

    /** The example stands for any generator, whichever the last job on it was named for. */
    private static Tubesheet forNextJob(Reach reach) {
        Tubesheet sheet = reach.sheet();
        return Examples.isSheet(sheet) && !sheet.identity().equals(SheetIdentity.NONE)
                ? sheet.identified(SheetIdentity.NONE)
                : sheet;
    }

    private static TubeList selected(Draft from, Source source, Selection selection, Choice labels) {
        Tubesheet sheet = forNextJob(from.reach);
        return switch (source) {
            case SHEET -> selection.of(sheet).labelled(labels);
            case LIST ->
                selection.of(
                        Optional.ofNullable(from.loaded)
                                .orElseThrow(() -> RefusalCode.NO_LIST.because("no list has been loaded")),
                        sheet);
            case EXAMPLE -> {
                if (!sheet.tubes().equals(Examples.sheet().tubes())) {
                    throw RefusalCode.EXAMPLE_LIST.because(
                            "the example list belongs to the example tubesheet, not to " + sheet.name(),
                            Map.of("sheet", sheet.name()));
                }
                yield selection.of(Examples.list(), sheet).labelled(labels);
            }
        };
    }

    /** A selection that does not narrow the loaded list loses what that said of each tube, which is easy to miss. */
    private static TubeList inPlaceOfLoaded(TubeList list, Draft from) {
        if (from.loaded == null || from.source != Source.LIST) {
            return list;
        }
        List<String> warnings = new ArrayList<>(list.warnings());
        warnings.add(
                "This takes the place of " + from.loaded.title() + ", whose probes, extents and leg no longer apply");
        return new TubeList(list.name(), list.tubes(), warnings, list.generator(), list.leg());
    }

    /** The next draft is made on a worker, and meanwhile the lease or the draft may change. */
    private Future<?> change(@Nullable String lease, Callable<Draft> next) {
        control.require(lease);
        long began = revision();
        return readers.run(next).map(made -> {
            control.require(lease);
            if (began != revision()) {
                throw RefusalCode.DRAFT_CHANGED.because("the draft changed meanwhile; send this again");
            }
            replace(made);
            return made;
        });
    }

    private void replace(Draft next) {
        draft = next;
        overview.revise(Topic.DRAFT);
    }

    private Draft blank() {
        return new Draft(overview.reach(), null, null, Source.SHEET, null);
    }

    private static TubeList listOf(Draft draft) {
        return Optional.ofNullable(draft.list)
                .orElseThrow(() -> RefusalCode.NOT_FOUND.because("the draft has no list yet"));
    }
}
