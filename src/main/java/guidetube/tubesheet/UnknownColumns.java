package guidetube.tubesheet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names a list's columns that are not understood, and refuses one that seems to sort the tubes by generator or leg. */
final class UnknownColumns {
    /** No plant has more generators, so a column with more values is something else. */
    private static final int MOST_GENERATORS = 8;

    private final Map<String, Set<String>> valuesByHeading = new LinkedHashMap<>();

    void add(String heading, String cell) {
        Set<String> values = valuesByHeading.computeIfAbsent(heading, unused -> new HashSet<>());
        if (values.size() <= MOST_GENERATORS) {
            values.add(cell);
        }
    }

    void report(List<ListEntry> entries, Choice choice, Problems problems) {
        if (valuesByHeading.isEmpty()) {
            return;
        }
        problems.warn(
                0,
                "columns that are not understood are kept as notes: "
                        + valuesByHeading.keySet().stream().map(Problems::quote).collect(Collectors.joining(", ")));
        requireNoneSorts("generator", SheetIdentity::generator, entries, choice, problems);
        requireNoneSorts("leg", SheetIdentity::leg, entries, choice, problems);
    }

    private void requireNoneSorts(
            String what,
            Function<SheetIdentity, String> part,
            List<ListEntry> entries,
            Choice choice,
            Problems problems) {
        if (entries.stream().anyMatch(entry -> !part.apply(entry.scope()).isEmpty())) {
            return;
        }
        String chosen = part.apply(choice.identity());
        valuesByHeading.forEach((heading, values) -> {
            boolean fewRepeated = values.size() > 1 && values.size() <= Math.min(MOST_GENERATORS, entries.size() - 1);
            boolean holdsChosen = !chosen.isEmpty()
                    && values.stream()
                            .anyMatch(value -> part.apply(new Choice(value, value).identity())
                                    .equals(chosen));
            long named = values.stream()
                    .filter(value -> GeneratorLeg.removedFrom(value).isBlank())
                    .map(value -> part.apply(TitleIdentity.in(value)))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .count();
            if (named > 1 || (fewRepeated && holdsChosen)) {
                throw problems.fatal(
                        0,
                        "the column " + Problems.quote(heading) + " is not understood, but may give each tube's " + what
                                + ": head it " + Problems.quote(what) + ", or remove it");
            }
        });
    }
}
