package guidetube.tubesheet;

import static guidetube.tubesheet.ListPart.folded;

import guidetube.Remedy;
import guidetube.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads a tube list. It warns of anything that it leaves out, and refuses anything unknown or ambiguous. */
public final class ListFile {
    private static final String ALSO = " + ";

    private final Tubesheet sheet;
    private final Problems problems;

    private final ReportLines.Part ofReport;

    private ListFile(Tubesheet sheet, Problems problems) {
        this(sheet, problems, ReportLines.Part.OPEN);
    }

    private ListFile(Tubesheet sheet, Problems problems, ReportLines.Part ofReport) {
        this.ofReport = ofReport;
        this.sheet = sheet;
        this.problems = problems;
    }

    /** The examinations to make: plugged ones are left out, with a warning. */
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

    /** What an earlier outage covered: the tubes that its report calls complete, or all those of a plain list. */
    public static TubeList covered(Path file, Tubesheet sheet, Choice choice) {
        return new ListFile(sheet, new Problems(file.toString()), ReportLines.Part.COVERED)
                .list(String.valueOf(file.getFileName()), CellTable.bytes(file), choice, tube -> false);
    }

    private static TubeList read(Path file, Tubesheet sheet, Choice choice, Predicate<Tube> leftOut) {
        return new ListFile(sheet, new Problems(file.toString()))
                .list(String.valueOf(file.getFileName()), CellTable.bytes(file), choice, leftOut);
    }

    private TubeList list(String name, byte[] bytes, Choice choice, Predicate<Tube> leftOut) {
        sheet.identity().requireAgrees(choice.identity());
        List<ListEntry> entries = entries(
                worksheet(
                        ReportLines.of(CellTable.read(bytes, choice.encoding(), problems), ofReport, problems), choice),
                choice);
        if (entries.size() > InputLimits.TUBES) {
            throw problems.fatal(0, "the list has " + InputLimits.TOO_MANY_TUBES);
        }
        entries = ListPart.of(entries, choice, problems);
        SheetIdentity named = identity(entries).or(choice.identity()).or(sheet.identity());
        List<ListedTube> tubes = eachOnce(entries, leftOut);
        problems.refuseIfAny();
        if (tubes.isEmpty()) {
            throw problems.fatal(0, entries.isEmpty() ? "it lists no tubes" : "every tube that it lists is plugged");
        }
        return new TubeList(name, tubes, problems.warnings(), named.generator(), named.leg());
    }

    /** What the lines are for, which must be one leg and the tubesheet's. A revision in a title is the list's own. */
    private SheetIdentity identity(List<ListEntry> entries) {
        SheetIdentity named = SheetIdentity.NONE;
        for (ListEntry entry : entries) {
            if (entry.scope().equals(named)) {
                continue;
            }
            SheetIdentity own = entry.scope().withRevision("");
            if (own.conflictsWith(sheet.identity())) {
                problems.add(
                        entry.line(),
                        "the list is for " + own + ", but the tubesheet " + sheet.name() + " is of "
                                + sheet.identity());
            } else if (own.conflictsWith(named)) {
                problems.add(
                        entry.line(), "the list mixes " + named + " with " + own + ": give each a file of its own");
            } else {
                named = named.or(own);
                continue;
            }
            problems.refuseIfAny();
        }
        return named;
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
            candidates = tables.stream()
                    .filter(table -> !TitleIdentity.in(table.name()).conflictsWith(choice.identity()))
                    .filter(ListFile::holdsTubes)
                    .toList();
        }
        if (candidates.isEmpty()) {
            throw problems.fatal(0, "it lists no tubes");
        }
        if (candidates.size() > 1) {
            throw problems.fatal(
                    0,
                    "the worksheets " + names(candidates) + " each list tubes: choose one",
                    Remedy.CHOOSE_WORKSHEET,
                    candidates.stream().map(CellTable::name).toList());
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

    private List<ListEntry> entries(CellTable table, Choice choice) {
        if (HeadedTable.header(table).isEmpty()) {
            return TypedList.entries(table, problems);
        }
        List<ListEntry> entries = new ArrayList<>();
        Map<Header, ListColumns> columnsOf = new HashMap<>();
        var unknown = new UnknownColumns();
        HeadedTable.walk(table, problems, (id, line, header, scope, section) -> {
            header.doubt(id, line).ifPresent(why -> problems.add(line.number(), why));
            ListColumns columns = columnsOf.computeIfAbsent(header, ListColumns::new);
            columns.notUnderstood(line, unknown::add);
            entries.add(new ListEntry(line.number(), columns.examination(id, line, problems), scope, section));
        });
        unknown.report(entries, choice, problems);
        return entries;
    }

    private List<ListedTube> eachOnce(List<ListEntry> entries, Predicate<Tube> leftOut) {
        Map<Examination, ListEntry> firsts = new LinkedHashMap<>();
        Set<String> extents = new HashSet<>(Set.of(""));
        for (ListEntry entry : entries) {
            ListedTube listed = entry.tube();
            Tube tube = sheet.find(listed.id()).orElse(null);
            if (tube == null) {
                problems.add(entry.line(), sheet.notHere(listed.id()));
            } else if (leftOut.test(tube)) {
                problems.warn(entry.line(), listed.id() + " is " + Text.word(tube.status()) + ", and is left out");
            } else {
                problems.warnIfUnreadable(entry.line(), listed.probe() + listed.extent() + listed.note());
                if (extents.add(listed.extent())
                        && Extent.parse(listed.extent()).isEmpty()) {
                    problems.warn(
                            entry.line(),
                            "the extent " + Problems.quote(listed.extent())
                                    + " is not two landmarks, such as TEH TEC, so only a run in the same words covers it");
                }
                firsts.merge(listed.examination(), entry, this::merged);
            }
        }
        return firsts.values().stream().map(ListEntry::tube).toList();
    }

    private ListEntry merged(ListEntry first, ListEntry again) {
        ListedTube was = first.tube();
        var tube = new ListedTube(
                was.id(),
                was.probe(),
                was.extent(),
                joined(was.note(), again.tube().note()));
        problems.warn(
                again.line(),
                was.id() + " is already on line " + first.line() + "; the repeat is left out"
                        + (tube.equals(was) ? "" : ", but its note is kept"));
        return new ListEntry(first.line(), tube, first.scope(), first.table());
    }

    private static String joined(String known, String more) {
        if (more.isEmpty() || (ALSO + folded(known) + ALSO).contains(ALSO + folded(more) + ALSO)) {
            return known;
        }
        return known.isEmpty() ? more : known + ALSO + more;
    }
}
