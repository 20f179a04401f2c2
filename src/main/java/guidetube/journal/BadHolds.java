package guidetube.journal;

import guidetube.tubesheet.TubeId;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The tubes that a walker has failed to grip, in each kind of work. */
final class BadHolds {
    private final Map<Provenance, Set<TubeId>> tubes = new EnumMap<>(Provenance.class);

    /** In order, and never changed afterwards. */
    Set<TubeId> in(Provenance work) {
        return tubes.getOrDefault(work, Set.of());
    }

    void add(Provenance work, TubeId tube) {
        Set<TubeId> more = new TreeSet<>(in(work));
        more.add(tube);
        tubes.put(work, Collections.unmodifiableSet(more));
    }

    void forget(Provenance work) {
        tubes.remove(work);
    }
}
