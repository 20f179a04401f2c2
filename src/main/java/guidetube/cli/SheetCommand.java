package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.records.Disk;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "sheet",
        description = "Writes a tubesheet as CSV: a generated one, --sheet, or the bundled one, with any changes.")
final class SheetCommand implements Callable<Integer> {
    private static final double FIRST_ROW_MM = 60;

    @Spec
    private CommandSpec spec;

    @Option(names = "--lattice", paramLabel = "KIND", description = "Generate a square or a triangular sheet.")
    private Lattice.@Nullable Pattern pattern;

    @Option(names = "--pitch", paramLabel = "MM", description = "The distance between neighbouring tubes.")
    private @Nullable Double pitchMm;

    @Option(names = "--radius", paramLabel = "MM", description = "The furthest tube's distance from the centre.")
    private @Nullable Double radiusMm;

    @Option(names = "--first-row", paramLabel = "MM", description = "Row 1's distance from the divider (default: 60).")
    private @Nullable Double firstRowMm;

    @Option(
            names = "--numbering",
            paramLabel = "KIND",
            converter = NumberingWord.class,
            description = "Of columns: straight (the default), zigzag or per-row.")
    private Lattice.@Nullable Numbering numbering;

    @Option(names = "--gaps", paramLabel = "LIST", description = "Remove these positions, as for stay rods.")
    private @Nullable Path gaps;

    @Option(names = "--plugged", paramLabel = "LIST", description = "Mark these tubes as plugged.")
    private @Nullable Path plugged;

    @Option(names = "--obstructed", paramLabel = "LIST", description = "Mark these positions as obstructed.")
    private @Nullable Path obstructed;

    @Mixin
    private ListPartOptions part;

    @Option(
            names = "--plant",
            paramLabel = "NAME",
            description = "The plant, for the sheet's identity, as are --generator and --leg.")
    private String plant = "";

    @Option(names = "--unit", paramLabel = "NAME", description = "The plant's unit.")
    private String unit = "";

    @Option(names = "--revision", paramLabel = "NAME", description = "The revision of the sheet that is written.")
    private String revision = "";

    @Option(names = "--mirror", description = "Exchange left and right, for the other leg.")
    private boolean mirror;

    @Option(names = "--all-open", description = "Clear the sheet's plugs and obstructions before marking any.")
    private boolean allOpen;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: standard output).")
    private @Nullable Path file;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Settings settings = options.settings();
        Choice choice = part.choice("").orEncoding(settings.work().encoding());
        Tubesheet original = start(settings);
        Tubesheet sheet = original;
        if (allOpen) {
            sheet = sheet.with(
                    Tube.Status.OPEN, sheet.tubes().stream().map(Tube::id).toList());
        }
        if (mirror) {
            sheet = sheet.mirrored();
            if (count(sheet, Tube.Status.OPEN) < sheet.size()) {
                err.println("warning: the plugs and obstructions are carried over, but each leg has its own:"
                        + " check them, or start with --all-open");
            }
        }
        sheet = identified(sheet, choice);
        Tubesheet before = sheet;
        // An obstruction is the stricter mark, so a plug list never takes it away.
        List<TubeId> plugs = listed(plugged, before, choice).stream()
                .filter(id -> before.tube(id).status() != Tube.Status.OBSTRUCTED)
                .toList();
        sheet = sheet.with(Tube.Status.PLUGGED, plugs)
                .with(Tube.Status.OBSTRUCTED, listed(obstructed, before, choice))
                .without(listed(gaps, before, choice));
        if (!sheet.identity().revision().isEmpty()
                && sheet.identity().equals(original.identity())
                && !sheet.tubes().equals(original.tubes())) {
            err.println("warning: the sheet has changed, but is still revision "
                    + sheet.identity().revision() + ": give it a new one with --revision");
        }

        if (file == null) {
            spec.commandLine().getOut().print(SheetFile.csv(sheet));
        } else {
            Disk.save(file, SheetFile.csv(sheet));
        }
        err.println(Text.format(
                "%d positions: %d open, %d plugged, %d obstructed",
                sheet.size(),
                count(sheet, Tube.Status.OPEN),
                count(sheet, Tube.Status.PLUGGED),
                count(sheet, Tube.Status.OBSTRUCTED)));
        return Main.DONE;
    }

    private Tubesheet start(Settings settings) {
        if (Stream.of(pattern, pitchMm, radiusMm, firstRowMm, numbering).allMatch(Objects::isNull)) {
            return Sheets.load(settings);
        }
        if (pattern == null || pitchMm == null || radiusMm == null) {
            throw new BadInputException("to generate a sheet, give --lattice, --pitch and --radius");
        }
        if (spec.commandLine().getParseResult().hasMatchedOption("--sheet")) {
            throw new BadInputException("give either --lattice or --sheet, not both");
        }
        return new Lattice(
                        pattern,
                        pitchMm,
                        radiusMm,
                        Objects.requireNonNullElse(firstRowMm, FIRST_ROW_MM),
                        Objects.requireNonNullElse(numbering, Lattice.Numbering.STRAIGHT))
                .sheet("generated");
    }

    /** Generators share a geometry but not their plugs, so only a cleared sheet may become another's. */
    private Tubesheet identified(Tubesheet sheet, Choice choice) {
        var asked = new SheetIdentity(plant, unit, choice.generator(), choice.leg(), revision);
        SheetIdentity own = sheet.identity();
        if (own.conflictsWith(asked)
                && (!allOpen || own.conflictsWith(new SheetIdentity("", "", "", asked.leg(), "")))) {
            throw new BadInputException("you asked for " + asked + ", but the tubesheet is of " + own
                    + ": use --mirror for the other leg, and --all-open for another generator");
        }
        return sheet.identified(asked.or(own));
    }

    private List<TubeId> listed(@Nullable Path list, Tubesheet sheet, Choice choice) {
        if (list == null) {
            return List.of();
        }
        TubeList tubes = ListFile.positions(list, sheet, choice);
        RemedyText.printWarnings(tubes, spec.commandLine().getErr());
        return tubes.ids();
    }

    private static long count(Tubesheet sheet, Tube.Status status) {
        return sheet.tubes().stream().filter(tube -> tube.status() == status).count();
    }

    static final class NumberingWord implements ITypeConverter<Lattice.Numbering> {
        @Override
        public Lattice.Numbering convert(String word) {
            return Stream.of(Lattice.Numbering.values())
                    .filter(numbering -> Text.word(numbering).equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(
                            () -> new TypeConversionException("expected straight, zigzag or per-row, not " + word));
        }
    }
}
