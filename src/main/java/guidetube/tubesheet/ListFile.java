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

/** Reads a tube list. Whatever it leaves out, it warns of; whatever is unknown or ambiguous, it refuses. */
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
        List<Mention> mentions = mentions(worksheet(CellTable.read(bytes, problems), choice));
        if (mentions.size() > InputLimits.TUBES) {
            throw problems.fatal(0, "the list has " + InputLimits.TOO_MANY_TUBES);
        }
        Scope chosen = Scope.of(choice.generator(), choice.leg());
        mentions = narrow(
                mentions, "generator", chosen.generator(), each -> each.scope().generator());
        mentions = narrow(mentions, "leg", chosen.leg(), each -> each.scope().leg());
        if (!choice.probe().isBlank()) {
            mentions = narrow(
                    mentions,
                    "probe",
                    folded(choice.probe()),
                    each -> folded(each.tube().probe()));
        }
        Scope named = mentions.stream().map(Mention::scope).reduce(chosen, Scope::or);
        List<ListedTube> tubes = eachOnce(mentions, leftOut);
        problems.refuseIfAny();
        if (tubes.isEmpty()) {
            throw problems.fatal(0, mentions.isEmpty() ? "it lists no tubes" : "every tube that it lists is plugged");
        }
        return new TubeList(name, tubes, problems.warnings(), named.generator(), named.leg());
    }

    /** Worksheets are never joined: a second one may as well hold the plugged tubes as more work. */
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
            Scope chosen = Scope.of(choice.generator(), choice.leg());
            candidates = tables.stream()
                    .filter(table -> Scope.in(table.name()).or(chosen).equals(chosen.or(Scope.in(table.name()))))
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

    private List<Mention> mentions(CellTable table) {
        if (HeadedTable.header(table).isEmpty()) {
            return TypedList.mentions(table, problems);
        }
        List<Mention> mentions = new ArrayList<>();
        HeadedTable.walk(table, problems, (id, line, header, titled) -> {
            header.doubt(id, line).ifPresent(why -> problems.add(line.number(), why));
            Scope own = Scope.of(header.text(Heading.GENERATOR, line), header.text(Heading.LEG, line));
            var tube = new ListedTube(
                    id, header.text(Heading.PROBE, line), header.text(Heading.EXTENT, line), header.note(line));
            mentions.add(new Mention(
                    line.number(),
                    tube,
                    new Scope(
                            header.has(Heading.GENERATOR) ? own.generator() : titled.generator(),
                            header.has(Heading.LEG) ? own.leg() : titled.leg())));
        });
        return mentions;
    }

    /** Keeps the lines of one generator, leg or probe. */
    private List<Mention> narrow(
            List<Mention> mentions, String what, String chosen, Function<Mention, String> valueOf) {
        Map<String, Integer> firstLines = new LinkedHashMap<>();
        mentions.forEach(mention -> firstLines.putIfAbsent(valueOf.apply(mention), mention.line()));
        Integer unnamedLine = firstLines.remove("");
        String named =
                firstLines.keySet().stream().limit(10).map(Problems::quote).collect(Collectors.joining(", "));
        if (!chosen.isEmpty() && !firstLines.isEmpty() && !firstLines.containsKey(chosen)) {
            throw problems.fatal(
                    0, "it lists nothing for the " + what + " " + Problems.quote(chosen) + ", only for " + named);
        }
        if (firstLines.size() < 2) {
            return mentions;
        }
        if (chosen.isEmpty()) {
            throw problems.fatal(
                    List.copyOf(firstLines.values()).get(1),
                    "the list mixes the " + what + "s " + named + ": choose one with --" + what);
        }
        if (unnamedLine != null) {
            throw problems.fatal(unnamedLine, "the line names no " + what + ", in a list that has " + named);
        }
        List<Mention> kept = mentions.stream()
                .filter(mention -> valueOf.apply(mention).equals(chosen))
                .toList();
        problems.warn(
                0,
                "left out " + (mentions.size() - kept.size()) + " of " + mentions.size()
                        + " tubes, which are for another " + what);
        return kept;
    }

    private List<ListedTube> eachOnce(List<Mention> mentions, Predicate<Tube> leftOut) {
        Map<TubeId, Mention> firsts = new LinkedHashMap<>();
        for (Mention mention : mentions) {
            ListedTube listed = mention.tube();
            Tube tube = sheet.find(listed.id()).orElse(null);
            if (tube == null) {
                problems.add(mention.line(), sheet.notHere(listed.id()));
            } else if (leftOut.test(tube)) {
                problems.warn(mention.line(), listed.id() + " is " + Text.word(tube.status()) + ", and is left out");
            } else {
                problems.warnIfUnreadable(mention.line(), listed.probe() + listed.extent() + listed.note());
                firsts.merge(listed.id(), mention, this::merged);
            }
        }
        return firsts.values().stream().map(Mention::tube).toList();
    }

    /** A job visits a tube once, so a second probe or extent for it must stay in sight. */
    private Mention merged(Mention first, Mention again) {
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
        return new Mention(first.line(), tube, first.scope());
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
