package guidetube.tubesheet;

import guidetube.BadInputException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** The map of one leg of one steam generator. */
public final class Tubesheet {
    private final String name;
    private final TreeMap<TubeId, Tube> tubes = new TreeMap<>();

    public Tubesheet(String name, Collection<Tube> tubes) {
        this.name = name;
        tubes.forEach(tube -> this.tubes.put(tube.id(), tube));
    }

    public String name() {
        return name;
    }

    /** Every position, by row and then column. */
    public List<Tube> tubes() {
        return List.copyOf(tubes.values());
    }

    public Optional<Tube> find(TubeId id) {
        return Optional.ofNullable(tubes.get(id));
    }

    public Tube tube(TubeId id) {
        return find(id).orElseThrow(() -> new BadInputException(id + " is not on this tubesheet"));
    }
}
