package guidetube.tubesheet;

import guidetube.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads a tube list. It warns of anything that it leaves out, and refuses anything unknown or ambiguous. */
public final class ListFile {
    private static final String ALSO = " + ";

    private final Tubesheet sheet;
    private final Problems problems;

    private ListFile(Tubesheet sheet, Problems problems) {
        this.sheet = sheet;
        this.problems = problems;
    }

    /** The tubes to probe: plugged ones are left out, with a warning. */
    public static TubeList read(Path file, Tubesheet sheet, Choice choice) {
        return read(file, sheet, choice, tube -> tube.status() == Tube.Status.PLUGGED);
    }

    /** The same for an upload. The name is used only in messages. */
    public static TubeList read(String name, byte[] bytes, Tubesheet sheet, Choice choice) {
        return new ListFile(sheet, new Problems(name))
                .list(name, bytes, choice, tube -> tube.status() == Tube.Status.PLUGGED);
    }

    /** Every position that a list names, plugged or not, as for marking them on the sheet. */
    public static TubeList positions(Path file, Tubesheet sheet, Choice choice) {
        return read(file, sheet, choice, tube -> false);
    }

    private static TubeList read(Path file, Tubesheet sheet, Choice choice, Predicate<Tube> leftOut) {
        return new ListFile(sheet, new Problems(file.toString()))
                .list(String.valueOf(file.getFileName()), CellTable.bytes(file), choice, leftOut);
    }

    private TubeList list(String name, byte[] bytes, Choice choice, Predicate<Tube> leftOut) {
        List<ListEntry> entries = entries(worksheet(CellTable.read(bytes, problems), choice));
        if (entries.size() > InputLimits.TUBES) {
            throw problems.fatal(0, "the list has " + InputLimits.TOO_MANY_TUBES);
        }
        GeneratorLeg chosen = GeneratorLeg.of(choice.generator(), choice.leg());
        entries = narrow(
                entries, "generator", chosen.generator(), each -> each.scope().generator());
        entries = narrow(entries, "leg", chosen.leg(), each -> each.scope().leg());
        if (!choice.probe().isBlank()) {
            entries = narrow(
                    entries,
                    "probe",
                    folded(choice.probe()),
                    each -> folded(each.tube().probe()));
        }
        GeneratorLeg named = entries.stream().map(ListEntry::scope).reduce(chosen, GeneratorLeg::or);
        List<ListedTube> tubes = eachOnce(entries, leftOut);
        problems.refuseIfAny();
        if (tubes.isEmpty()) {
            throw problems.fatal(0, entries.isEmpty() ? "it lists no tubes" : "every tube that it lists is plugged");
        }
        return new TubeList(name, tubes, problems.warnings(), named.generator(), named.leg());
    }

    /** Picks one worksheet. They are never joined, because a second one could be a list of plugged tubes. */
    private CellTable worksheet(List<CellTable> tables, Choice choice) {
        List<CellTable> candidates = tables;
        if (!choice.worksheet().isBlank()) {
            candidates = tables.stream()
                    .filter(table -> folded(table.name()).equals(folded(choice.worksheet())))
                    .toList();
            if (candidates.isEmpty()) {
                throw problems.fatal(
                        0,
                        "it has no worksheet " + Problems.quote(choice.worksheet())
                                + (tables.isEmpty() || tables.get(0).name().isEmpty()
                                        ? ""
                                        : ", only " + names(tables)));
            }
        } else if (tables.size() > 1) {
            GeneratorLeg chosen = GeneratorLeg.of(choice.generator(), choice.leg());
            candidates = tables.stream()
                    .filter(table ->
                            GeneratorLeg.in(table.name()).or(chosen).equals(chosen.or(GeneratorLeg.in(table.name()))))
                    .filter(ListFile::holdsTubes)
                    .toList();
        }
        if (candidates.isEmpty()) {
            throw problems.fatal(0, "it lists no tubes");
        }
        if (candidates.size() > 1) {
            throw problems.fatal(
                    0, "the worksheets " + names(candidates) + " each list tubes: choose one with --worksheet");
        }
        if (tables.size() > 1 && choice.worksheet().isBlank()) {
            problems.warn(0, "of its worksheets, only " + names(candidates) + " is read");
        }
        return candidates.get(0);
    }

    private static boolean holdsTubes(CellTable table) {
        return HeadedTable.header(table).isPresent()
                || table.lines().stream()
                        .anyMatch(line -> TubeNames.exactly(line.cell(0)).isPresent()
                                || TubeNames.exactly(line.text()).isPresent()
                                || TubeNames.bareNumbers(line.text()).isPresent());
    }

    private static String names(List<CellTable> tables) {
        return tables.stream().map(table -> Problems.quote(table.name())).collect(Collectors.joining(", "));
    }

    private List<ListEntry> entries(CellTable table) {
        if (HeadedTable.header(table).isEmpty()) {
            return TypedList.entries(table, problems);
        }
        List<ListEntry> entries = new ArrayList<>();
        HeadedTable.walk(table, problems, (id, line, header, titled) -> {
            header.doubt(id, line).ifPresent(why -> problems.add(line.number(), why));
            GeneratorLeg own =
                    GeneratorLeg.of(header.text(ColumnKind.GENERATOR, line), header.text(ColumnKind.LEG, line));
            var tube = new ListedTube(
                    id, header.text(ColumnKind.PROBE, line), header.text(ColumnKind.EXTENT, line), header.note(line));
            entries.add(new ListEntry(
                    line.number(),
                    tube,
                    new GeneratorLeg(
                            header.has(ColumnKind.GENERATOR) ? own.generator() : titled.generator(),
                            header.has(ColumnKind.LEG) ? own.leg() : titled.leg())));
        });
        return entries;
    }

    /** Keeps the lines of one generator, leg or probe. */
    private List<ListEntry> narrow(
            List<ListEntry> entries, String what, String chosen, Function<ListEntry, String> valueOf) {
        Map<String, Integer> firstLines = new LinkedHashMap<>();
        entries.forEach(entry -> firstLines.putIfAbsent(valueOf.apply(entry), entry.line()));
        Integer unnamedLine = firstLines.remove("");
        String named =
                firstLines.keySet().stream().limit(10).map(Problems::quote).collect(Collectors.joining(", "));
        if (!chosen.isEmpty() && !firstLines.isEmpty() && !firstLines.containsKey(chosen)) {
            throw problems.fatal(
                    0, "it lists nothing for the " + what + " " + Problems.quote(chosen) + ", only for " + named);
        }
        if (firstLines.size() < 2) {
            return entries;
        }
        if (chosen.isEmpty()) {
            throw problems.fatal(
                    List.copyOf(firstLines.values()).get(1),
                    "the list mixes the " + what + "s " + named + ": choose one with --" + what);
        }
        if (unnamedLine != null) {
            throw problems.fatal(unnamedLine, "the line names no " + what + ", in a list that has " + named);
        }
        List<ListEntry> kept = entries.stream()
                .filter(entry -> valueOf.apply(entry).equals(chosen))
                .toList();
        problems.warn(
                0,
                "left out " + (entries.size() - kept.size()) + " of " + entries.size()
                        + " tubes, which are for another " + what);
        return kept;
    }

    private List<ListedTube> eachOnce(List<ListEntry> entries, Predicate<Tube> leftOut) {
        Map<TubeId, ListEntry> firsts = new LinkedHashMap<>();
        for (ListEntry entry : entries) {
            ListedTube listed = entry.tube();
            Tube tube = sheet.find(listed.id()).orElse(null);
            if (tube == null) {
                problems.add(entry.line(), sheet.notHere(listed.id()));
            } else if (leftOut.test(tube)) {
                problems.warn(entry.line(), listed.id() + " is " + Text.word(tube.status()) + ", and is left out");
            } else {
                problems.warnIfUnreadable(entry.line(), listed.probe() + listed.extent() + listed.note());
                firsts.merge(listed.id(), entry, this::merged);
            }
        }
        return firsts.values().stream().map(ListEntry::tube).toList();
    }

    /**
     * Merges two lines for one tube. A job visits a tube once, so both lines' probes and extents are kept in one entry.
     */
    private ListEntry merged(ListEntry first, ListEntry again) {
        ListedTube was = first.tube();
        var tube = new ListedTube(
                was.id(),
                joined(was.probe(), again.tube().probe()),
                joined(was.extent(), again.tube().extent()),
                joined(was.note(), again.tube().note()));
        String repeat = was.id() + " is already on line " + first.line();
        if (!tube.probe().equals(was.probe())) {
            problems.warn(
                    again.line(),
                    repeat + " with another probe: it is visited once, for " + Problems.quote(tube.probe())
                            + "; for a job with each probe, use --probe");
        } else if (!tube.extent().equals(was.extent())) {
            problems.warn(
                    again.line(),
                    repeat + " with another extent: it is visited once, for " + Problems.quote(tube.extent()));
        } else {
            problems.warn(
                    again.line(),
                    repeat + "; the repeat is left out" + (tube.equals(was) ? "" : ", but its note is kept"));
        }
        return new ListEntry(first.line(), tube, first.scope());
    }

    private static String joined(String known, String more) {
        if (more.isEmpty() || (ALSO + folded(known) + ALSO).contains(ALSO + folded(more) + ALSO)) {
            return known;
        }
        return known.isEmpty() ? more : known + ALSO + more;
    }

    private static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
