package guidetube.cli;

import guidetube.BadInputException;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which tubes a command works on: a file, a selection from the sheet, or a selection from the file. */
final class ListOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "LIST",
            description = "The tubes, as CSV, xlsx or plain text (default: the bundled example).")
    private @Nullable Path file;

    @Option(names = "--all", description = "Every open tube of the sheet.")
    private boolean all;

    @Option(names = "--rows", paramLabel = "RANGES", description = "Only these rows, such as 1-10,15.")
    private String rows = "";

    @Option(
            names = {"--cols", "--columns"},
            paramLabel = "RANGES",
            description = "Only these columns.")
    private String cols = "";

    @Option(
            names = "--periphery",
            paramLabel = "DEPTH",
            description = "Only tubes this many deep from the bundle's edge or the divider lane.")
    private @Nullable Integer periphery;

    @Option(names = "--sample", paramLabel = "PERCENT", description = "Only a random share, drawn by --seed.")
    private @Nullable Double samplePercent;

    @Option(
            names = "--exclude",
            paramLabel = "REPORT",
            description = "Leave out the tubes that an earlier report or list covered. Repeat it for several.")
    private List<Path> excluded = new ArrayList<>();

    @Mixin
    private ListPartOptions part;

    @Option(names = "--probe", paramLabel = "NAME", description = "Only the list's lines for this probe.")
    private String probe = "";

    /** Whether the user named a file or a selection. */
    boolean given() {
        return file != null || selects();
    }

    /** Refuses a --generator or a --leg that is not the job's. */
    void requireAgreesWith(SheetIdentity job) {
        var choice = part.choice("");
        job.requireAgrees(new SheetIdentity("", "", choice.generator(), choice.leg(), ""));
    }

    /** Prints the list's warnings. */
    TubeList read(Tubesheet sheet, Settings settings, long seed, PrintWriter err) {
        TubeList list = read(sheet, settings, seed);
        RemedyText.printWarnings(list, err);
        return list;
    }

    private TubeList read(Tubesheet sheet, Settings settings, long seed) {
        if (periphery != null && periphery < 1) {
            throw new BadInputException("--periphery must be at least 1, not " + periphery);
        }
        var choice = part.choice(probe).orEncoding(settings.work().encoding());
        var selection = new Selection(
                rows,
                cols,
                Objects.requireNonNullElse(periphery, 0),
                Objects.requireNonNullElse(samplePercent, 100.0),
                seed);
        List<TubeList> earlier = excluded.stream()
                .map(report -> ListFile.covered(report, sheet, part.choice("").orEncoding(choice.encoding())))
                .toList();
        LandmarkOrder landmarks = settings.work().landmarkOrder();
        if (file != null) {
            if (all) {
                throw new BadInputException("give either a list or --all, not both");
            }
            return selection.of(ListFile.read(file, sheet, choice), sheet, earlier, landmarks);
        }
        if (!probe.isEmpty() || !choice.worksheet().isEmpty() || !choice.table().isEmpty()) {
            throw new BadInputException("--probe, --worksheet and --table choose from a list: name its file");
        }
        if (!selects() && !Sheets.isBundled(settings)) {
            throw new BadInputException("which tubes of " + sheet.name()
                    + "? Name a list, or use --all, --rows, --cols, --periphery or --sample");
        }
        return (selects() ? selection.of(Selection.ALL.of(sheet), sheet, earlier, landmarks) : Examples.list())
                .labelled(choice);
    }

    private boolean selects() {
        return all
                || !rows.isEmpty()
                || !cols.isEmpty()
                || periphery != null
                || samplePercent != null
                || !excluded.isEmpty();
    }
}
