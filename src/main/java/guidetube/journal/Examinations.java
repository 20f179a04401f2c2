package guidetube.journal;

import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A job's examinations, in the order in which they joined it, with a running count of each status. */
final class Examinations {
    private final List<ExaminationHistory> all = new ArrayList<>();
    private final Map<TubeId, List<ExaminationHistory>> byTube = new HashMap<>();
    private final Map<TubeStatus, Integer> counts = new EnumMap<>(TubeStatus.class);
    private final JobSheet sheet;
    private int extras;

    Examinations(JobSheet sheet) {
        this.sheet = sheet;
    }

    Stream<ExaminationHistory> stream() {
        return all.stream();
    }

    int size() {
        return all.size();
    }

    int extras() {
        return extras;
    }

    int count(TubeStatus status) {
        return counts.getOrDefault(status, 0);
    }

    List<ExaminationHistory> of(TubeId tube) {
        return byTube.getOrDefault(tube, List.of());
    }

    Optional<ExaminationHistory> find(Examination wanted) {
        return of(wanted.tube()).stream()
                .filter(history -> history.listed().examination().equals(wanted))
                .findFirst();
    }

    /** The same words are tried first, which spares a replay the parsing of every extent. */
    Optional<ExaminationHistory> find(ListedTube line) {
        List<ExaminationHistory> ofTube = of(line.id());
        for (ExaminationHistory history : ofTube) {
            if (history.listed().probe().equals(line.probe())
                    && history.listed().extent().equals(line.extent())) {
                return Optional.of(history);
            }
        }
        return ofTube.isEmpty() ? Optional.empty() : find(line.examination());
    }

    ExaminationHistory findOrAdd(ListedTube line, boolean extra) {
        return find(line).orElseGet(() -> {
            var history = new ExaminationHistory(line, extra);
            history.closeOff(sheet.closure(line.id()));
            all.add(history);
            byTube.computeIfAbsent(line.id(), id -> new ArrayList<>(1)).add(history);
            tally(history, +1);
            return history;
        });
    }

    /**
     * Retest lists often name tubes alone, so a blank probe or extent stands for any that the tube has. A line that
     * matches none adds an examination, whose blanks are filled from the tube's first.
     */
    void retest(ListedTube asked, Entry.RetestsAdded retests, Instant time, long lastVisit) {
        List<ExaminationHistory> ofTube = of(asked.id());
        List<ExaminationHistory> matches = ofTube.stream()
                .filter(history -> retests.byTube()
                        || filled(asked, history.listed())
                                .examination()
                                .equals(history.listed().examination()))
                .toList();
        for (ExaminationHistory match : matches) {
            ListedTube words = filled(asked, match.listed());
            change(match, history -> history.retest(words, retests.reason(), false, time, lastVisit));
        }
        if (matches.isEmpty()) {
            ListedTube words =
                    ofTube.isEmpty() ? asked : filled(asked, ofTube.get(0).listed());
            change(findOrAdd(words, false), history -> history.retest(words, retests.reason(), true, time, lastVisit));
        }
    }

    void cancelRetest(ExaminationHistory history) {
        if (history.isOnlyARetest()) {
            tally(history, -1);
            all.remove(history);
            of(history.listed().id()).remove(history);
        } else {
            change(history, ExaminationHistory::cancelRetest);
        }
    }

    void followSheet() {
        byTube.keySet().forEach(this::followSheet);
    }

    void followSheet(TubeId tube) {
        change(tube, history -> history.closeOff(sheet.closure(tube)));
    }

    void change(TubeId tube, Consumer<ExaminationHistory> change) {
        of(tube).forEach(history -> change(history, change));
    }

    void change(ExaminationHistory history, Consumer<ExaminationHistory> change) {
        tally(history, -1);
        change.accept(history);
        tally(history, +1);
    }

    private void tally(ExaminationHistory history, int sign) {
        counts.merge(history.status(), sign, Integer::sum);
        extras += history.extra() ? sign : 0;
    }

    private static ListedTube filled(ListedTube asked, ListedTube known) {
        return new ListedTube(
                asked.id(),
                or(asked.probe(), known.probe()),
                or(asked.extent(), known.extent()),
                or(asked.note(), known.note()));
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
