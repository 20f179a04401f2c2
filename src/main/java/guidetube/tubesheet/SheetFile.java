package guidetube.tubesheet;

import guidetube.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes a tubesheet: {@code row,col,x_mm,y_mm,status}, saved in any of the ways that a list can be. Comments above the header give its identity. */
public final class SheetFile {
    private static final String HEADER = "row,col,x_mm,y_mm,status";

    /** A file that declares no version is version 1. Files written here declare none. */
    private static final int VERSION = 1;

    private static final Pattern DECLARED_VERSION = Pattern.compile("(?i)guidetube tubesheet,? version (\\d{1,6})");
    private static final double FURTHEST_MM = 100_000;

    /** Real tubes are never this close, so a sheet with closer ones is probably in inches or metres. */
    private static final double CLOSEST_MM = 4;

    private final Problems problems;
    private final Map<TubeId, Integer> lines = new HashMap<>();
    private final Map<TubeId, Tube> tubes = new HashMap<>();
    private SheetIdentity identity = SheetIdentity.NONE;
    private int lineWithDecimalPoint;
    private int lineWithDoubtfulComma;

    private SheetFile(Problems problems) {
        this.problems = problems;
    }

    public static Tubesheet read(Path file) {
        return read(file, "");
    }

    /** The encoding is that of a file that is not Unicode, and may be empty. */
    public static Tubesheet read(Path file, String encoding) {
        return new SheetFile(new Problems(file.toString()))
                .sheet(String.valueOf(file.getFileName()), CellTable.bytes(file), encoding);
    }

    /** The same for an upload. */
    public static Tubesheet read(String name, byte[] bytes) {
        return read(name, bytes, "");
    }

    public static Tubesheet read(String name, byte[] bytes, String encoding) {
        return new SheetFile(new Problems(name)).sheet(name, bytes, encoding);
    }

    public static String csv(Tubesheet sheet) {
        SheetIdentity identity = sheet.identity();
        var csv = new StringBuilder()
                .append(comment("plant", identity.plant()))
                .append(comment("unit", identity.unit()))
                .append(comment("generator", identity.generator()))
                .append(comment("leg", identity.leg()))
                .append(comment("revision", identity.revision()))
                .append(HEADER + "\n");
        for (Tube tube : sheet.tubes()) {
            csv.append(tube.id().row() + "," + tube.id().col() + "," + millimetres(tube.xMm()) + ","
                    + millimetres(tube.yMm()) + "," + Text.word(tube.status()) + "\n");
        }
        return csv.toString();
    }

    /** A separator in the value would split it into cells, so it becomes a space. */
    private static String comment(String label, String value) {
        return value.isEmpty()
                ? ""
                : "# " + label + ": "
                        + value.replaceAll("[\\s\\p{Cc},;|\"]+", " ").strip() + "\n";
    }

    private static String millimetres(double mm) {
        BigDecimal exact = BigDecimal.valueOf(mm);
        return exact.setScale(Math.max(3, exact.scale())).toPlainString();
    }

    private Tubesheet sheet(String name, byte[] bytes, String encoding) {
        HeadedTable.walk(
                table(CellTable.read(bytes, encoding, problems)), problems, (id, line, header, scope, section) -> {
                    identify(scope, line.number());
                    add(id, line, header);
                });
        if (lineWithDecimalPoint > 0 && lineWithDoubtfulComma > 0) {
            problems.add(
                    lineWithDoubtfulComma,
                    "it is ambiguous whether the comma marks decimals or thousands, as line " + lineWithDecimalPoint
                            + " has a decimal point");
        }
        problems.refuseIfAny();
        if (tubes.isEmpty()) {
            throw problems.fatal(0, "the tubesheet has no tubes");
        }
        var sheet = new Tubesheet(name, identity, tubes.values());
        requireApart(sheet);
        return sheet;
    }

    private CellTable table(List<CellTable> tables) {
        tables.stream().flatMap(table -> table.lines().stream().limit(5)).forEach(this::requireKnownVersion);
        List<CellTable> maps = new ArrayList<>();
        String lacking = "";
        for (CellTable table : tables) {
            Optional<Header> header = HeadedTable.header(table);
            List<String> missing = List.of(ColumnKind.X, ColumnKind.Y, ColumnKind.STATUS).stream()
                    .filter(heading -> header.isEmpty() || !header.get().has(heading))
                    .map(heading -> heading == ColumnKind.STATUS ? "status" : Text.word(heading) + "_mm")
                    .toList();
            if (missing.isEmpty()) {
                maps.add(table);
            } else if (header.isPresent()) {
                lacking = "; this one lacks " + String.join(", ", missing);
            }
        }
        if (maps.size() != 1) {
            throw problems.fatal(
                    0,
                    maps.isEmpty()
                            ? "a tubesheet needs a header with the columns " + HEADER + lacking
                            : "several worksheets hold a tubesheet: save the one for this leg as a file of its own");
        }
        return maps.get(0);
    }

    private void requireKnownVersion(CellTable.Line line) {
        Matcher declared = DECLARED_VERSION.matcher(line.text());
        if (declared.find() && Integer.parseInt(declared.group(1)) > VERSION) {
            throw problems.fatal(
                    line.number(),
                    "the tubesheet is of version " + declared.group(1) + ", and this guidetube reads version " + VERSION
                            + ": use a newer guidetube");
        }
    }

    private void identify(SheetIdentity named, int line) {
        if (named.equals(identity)) {
            return;
        }
        if (named.conflictsWith(identity)) {
            throw problems.fatal(
                    line, "a tubesheet is one leg of one generator, but this has " + identity + " and " + named);
        }
        identity = identity.or(named);
    }

    private void add(TubeId id, CellTable.Line line, Header header) {
        Optional<String> doubt = header.doubt(id, line);
        if (doubt.isPresent()) {
            problems.add(line.number(), doubt.get());
            return;
        }
        OptionalDouble xMm = coordinate(ColumnKind.X, line, header);
        OptionalDouble yMm = coordinate(ColumnKind.Y, line, header);
        Optional<Tube.Status> status = status(header.text(ColumnKind.STATUS, line), line.number());
        if (xMm.isEmpty() || yMm.isEmpty() || status.isEmpty()) {
            return;
        }
        var tube = new Tube(id, xMm.getAsDouble(), yMm.getAsDouble(), status.get());
        lines.putIfAbsent(id, line.number());
        Tube known = tubes.putIfAbsent(id, tube);
        if (known != null && !known.equals(tube)) {
            problems.add(
                    line.number(), id + " is already on line " + lines.get(id) + ", with another position or status");
        }
        if (tubes.size() > InputLimits.TUBES) {
            throw problems.fatal(0, "the tubesheet has " + InputLimits.TOO_MANY_TUBES);
        }
    }

    private OptionalDouble coordinate(ColumnKind axis, CellTable.Line line, Header header) {
        String cell = header.text(axis, line);
        OptionalDouble mm = Numbers.decimal(cell);
        if (mm.isEmpty() || Math.abs(mm.getAsDouble()) > FURTHEST_MM) {
            problems.add(
                    line.number(),
                    Text.word(axis) + "_mm must be a number within " + Text.plain(FURTHEST_MM)
                            + " mm of the origin, not " + Problems.quote(cell));
            return OptionalDouble.empty();
        }
        int point = cell.indexOf('.');
        int comma = cell.indexOf(',');
        if (point > comma && lineWithDecimalPoint == 0) {
            lineWithDecimalPoint = line.number();
        } else if (point < 0 && comma >= 0 && comma == cell.length() - 4 && lineWithDoubtfulComma == 0) {
            lineWithDoubtfulComma = line.number();
        }
        return mm;
    }

    private Optional<Tube.Status> status(String cell, int line) {
        for (Tube.Status status : Tube.Status.values()) {
            if (status.name().equals(cell.toUpperCase(Locale.ROOT))) {
                return Optional.of(status);
            }
        }
        problems.add(line, "the status must be open, plugged or obstructed, not " + Problems.quote(cell));
        return Optional.empty();
    }

    private void requireApart(Tubesheet sheet) {
        for (Tube tube : sheet.tubes()) {
            for (Tube other : sheet.within(tube.xMm(), tube.yMm(), CLOSEST_MM)) {
                if (!other.id().equals(tube.id())) {
                    throw problems.fatal(
                            lines.getOrDefault(other.id(), 0),
                            Text.format(
                                    "%s is only %.3f mm from %s: check the positions, and that they are in millimetres",
                                    other.id(), tube.distanceMm(other), tube.id()));
                }
            }
        }
    }
}
