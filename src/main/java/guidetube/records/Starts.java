package guidetube.records;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.Visit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows a journal, to know which start governed each visit. */
final class Starts {
    private final NavigableMap<Long, Start> bySeq = new TreeMap<>();
    private final NavigableMap<Long, Start> byFirstVisit = new TreeMap<>();
    private @Nullable Start current;

    void follow(NumberedLine numbered) {
        Entry entry = numbered.line().entry();
        if (entry instanceof Entry.Started) {
            current = new Start(bySeq.size() + 1, numbered);
            bySeq.put(numbered.seq(), current);
        } else if (current != null && entry instanceof Entry.VisitStarted visit) {
            if (current.count(visit.visit())) {
                byFirstVisit.put(visit.visit(), current);
            }
        } else if (current != null && entry instanceof Entry.ShutDown) {
            current.end(numbered.line());
            current = null;
        }
    }

    /** Oldest first. */
    List<Start> all() {
        return List.copyOf(bySeq.values());
    }

    /** Those that opened the job, ran it or checked it, and those that found it in hand with work still to come. */
    List<Start> ofJob(Job job, List<NumberedLine> log) {
        NavigableSet<Start> starts = new TreeSet<>(Comparator.comparing(Start::number));
        job.visits().forEach(visit -> of(visit).ifPresent(starts::add));
        for (NumberedLine numbered : log) {
            Entry entry = numbered.line().entry();
            if (entry instanceof Entry.JobOpened || entry instanceof Entry.PositionChecked) {
                at(numbered.seq()).ifPresent(starts::add);
            }
        }
        int last = job.state() == JobState.OPEN
                ? Integer.MAX_VALUE
                : starts.isEmpty() ? 0 : starts.last().number();
        log.stream()
                .filter(numbered -> numbered.line().entry() instanceof Entry.Started)
                .flatMap(numbered -> at(numbered.seq()).stream())
                .filter(start -> start.number() < last)
                .forEach(starts::add);
        return List.copyOf(starts);
    }

    private Optional<Start> at(long seq) {
        return Optional.ofNullable(bySeq.floorEntry(seq)).map(Map.Entry::getValue);
    }

    /** Empty for a visit from before starts were recorded. */
    Optional<Start> of(Visit visit) {
        return Optional.ofNullable(byFirstVisit.floorEntry(visit.number()))
                .map(Map.Entry::getValue)
                .filter(start -> visit.number() <= start.lastVisit());
    }
}
