package guidetube.tubesheet;

import guidetube.Remedy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps the lines of a list that a {@link Choice} asks for. Generators, legs and tables are never joined unasked. */
final class ListPart {
    private static final int NAMED = 10;

    private final Problems problems;
    private List<ListEntry> entries;

    private ListPart(List<ListEntry> entries, Problems problems) {
        this.entries = entries;
        this.problems = problems;
    }

    static List<ListEntry> of(List<ListEntry> entries, Choice choice, Problems problems) {
        var part = new ListPart(entries, problems);
        String table = folded(choice.table());
        if (!table.isEmpty() && !table.equals("all")) {
            part.narrowToTable(table);
        }
        part.narrow(
                "generator",
                Remedy.CHOOSE_GENERATOR,
                choice.identity().generator(),
                each -> each.scope().generator());
        part.narrow(
                "leg",
                Remedy.CHOOSE_LEG,
                choice.identity().leg(),
                each -> each.scope().leg());
        if (!choice.probe().isBlank()) {
            part.narrow(
                    "probe",
                    Remedy.CHOOSE_PROBE,
                    folded(choice.probe()),
                    each -> folded(each.tube().probe()));
        }
        if (!table.equals("all")) {
            part.requireOneTable();
        }
        return part.entries;
    }

    static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private void narrow(String what, Remedy remedy, String chosen, Function<ListEntry, String> valueOf) {
        Map<String, Integer> firstLines = firstLines(valueOf);
        Integer unnamedLine = firstLines.remove("");
        String named =
                firstLines.keySet().stream().limit(NAMED).map(Problems::quote).collect(Collectors.joining(", "));
        if (!chosen.isEmpty() && firstLines.isEmpty()) {
            problems.warn(
                    0, "it names no " + what + ", so the choice of " + Problems.quote(chosen) + " leaves nothing out");
        } else if (!chosen.isEmpty() && !firstLines.containsKey(chosen)) {
            throw problems.fatal(
                    0, "it lists nothing for the " + what + " " + Problems.quote(chosen) + ", only for " + named);
        }
        if (firstLines.size() < 2) {
            return;
        }
        if (chosen.isEmpty()) {
            throw problems.fatal(
                    List.copyOf(firstLines.values()).get(1),
                    "the list mixes the " + what + "s " + named + ": choose one",
                    remedy,
                    firstLines.keySet());
        }
        if (unnamedLine != null) {
            throw problems.fatal(unnamedLine, "the line names no " + what + ", in a list that has " + named);
        }
        keep(entry -> valueOf.apply(entry).equals(chosen), "for another " + what);
    }

    private void narrowToTable(String chosen) {
        Predicate<ListEntry> isChosen = chosen.matches("\\d+")
                ? entry -> chosen.equals(Integer.toString(entry.table().number()))
                : entry -> folded(entry.table().title()).contains(chosen);
        if (entries.stream().noneMatch(isChosen)) {
            throw problems.fatal(0, "it has no table " + Problems.quote(chosen) + ", only " + tables());
        }
        keep(isChosen, "in another table");
    }

    private void requireOneTable() {
        var firstLines = firstLines(ListEntry::table);
        List<Integer> starts = List.copyOf(firstLines.values());
        if (starts.size() > 1) {
            throw problems.fatal(
                    starts.get(1),
                    "the list has " + starts.size() + " titled tables, which may be for different generators or legs: "
                            + tables() + ". Choose one, or join them all",
                    Remedy.CHOOSE_TABLE,
                    firstLines.keySet().stream()
                            .map(table -> Integer.toString(table.number()))
                            .toList());
        }
    }

    /** A title's last line is the one most likely to tell it from the others. */
    private String tables() {
        return firstLines(ListEntry::table).keySet().stream()
                .limit(NAMED)
                .map(table -> table.number() + " "
                        + (table.title().isEmpty()
                                ? "(no title)"
                                : Problems.quote(table.title().replaceFirst("(?s).* / ", ""))))
                .collect(Collectors.joining(", "));
    }

    private <T> Map<T, Integer> firstLines(Function<ListEntry, T> valueOf) {
        Map<T, Integer> firstLines = new LinkedHashMap<>();
        entries.forEach(entry -> firstLines.putIfAbsent(valueOf.apply(entry), entry.line()));
        return firstLines;
    }

    private void keep(Predicate<ListEntry> wanted, String whereOthersAre) {
        int all = entries.size();
        entries = entries.stream().filter(wanted).toList();
        if (entries.size() < all) {
            problems.warn(
                    0, "left out " + (all - entries.size()) + " of " + all + " tubes, which are " + whereOthersAre);
        }
    }
}
