package guidetube.tubesheet;

import guidetube.BadInputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The map of one leg of one steam generator. It never changes, and is safe to share between threads. */
public final class Tubesheet {
    private final String name;
    private final SheetIdentity identity;
    private final Map<TubeId, Tube> byId = new HashMap<>();
    private final List<Tube> tubes;

    // Made when first needed. Two threads may both make one, which does no harm.
    private volatile @Nullable KdTree index;
    private volatile @Nullable List<Step> steps;

    public Tubesheet(String name, Collection<Tube> tubes) {
        this(name, SheetIdentity.NONE, tubes);
    }

    public Tubesheet(String name, SheetIdentity identity, Collection<Tube> tubes) {
        this.name = name;
        this.identity = identity;
        tubes.forEach(tube -> byId.put(tube.id(), tube));
        this.tubes =
                byId.values().stream().sorted(Comparator.comparing(Tube::id)).toList();
    }

    public String name() {
        return name;
    }

    /** {@link SheetIdentity#NONE} if its file gives none. */
    public SheetIdentity identity() {
        return identity;
    }

    /** Every position, by row and then column. */
    public List<Tube> tubes() {
        return tubes;
    }

    public int size() {
        return tubes.size();
    }

    public Optional<Tube> find(TubeId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Tube tube(TubeId id) {
        return find(id).orElseThrow(() -> new BadInputException(notHere(id)));
    }

    /** The positions no further than this from a point. */
    public List<Tube> within(double xMm, double yMm, double radiusMm) {
        return index().within(xMm, yMm, radiusMm);
    }

    /** The {@code count} positions nearest to a point, nearest first. */
    public List<Tube> nearest(double xMm, double yMm, int count) {
        return index().nearest(xMm, yMm, count);
    }

    /** The position at a point, give or take a quarter of the pitch. */
    public Optional<Tube> at(double xMm, double yMm) {
        List<Tube> found = within(xMm, yMm, pitchMm() / 4);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The offsets from a tube to its neighbours, shortest first: six on a triangular lattice, four on a square one. */
    public List<Step> steps() {
        List<Step> known = steps;
        if (known == null) {
            known = Step.of(this);
            steps = known;
        }
        return known;
    }

    /** The distance between nearest neighbours; 0 if the sheet has only one position. */
    public double pitchMm() {
        return steps().isEmpty() ? 0 : steps().get(0).lengthMm();
    }

    public Tubesheet named(String newName) {
        return new Tubesheet(newName, identity, tubes);
    }

    public Tubesheet identified(SheetIdentity newIdentity) {
        return new Tubesheet(name, newIdentity, tubes);
    }

    /** With these positions given a new status. */
    public Tubesheet with(Tube.Status status, Collection<TubeId> ids) {
        Set<Tube> changed = all(ids);
        return new Tubesheet(
                name,
                identity,
                tubes.stream()
                        .map(tube ->
                                changed.contains(tube) ? new Tube(tube.id(), tube.xMm(), tube.yMm(), status) : tube)
                        .toList());
    }

    /** A copy without these positions, as where stay rods stand. */
    public Tubesheet without(Collection<TubeId> ids) {
        Set<Tube> gone = all(ids);
        return new Tubesheet(
                name,
                identity,
                tubes.stream().filter(tube -> !gone.contains(tube)).toList());
    }

    /** The other leg: each tube keeps its name and status, and left and right are exchanged. */
    public Tubesheet mirrored() {
        return new Tubesheet(
                name,
                identity.otherLeg(),
                tubes.stream()
                        .map(tube -> new Tube(tube.id(), 0 - tube.xMm(), tube.yMm(), tube.status()))
                        .toList());
    }

    /** Says that a tube is missing, and what the sheet has instead. */
    String notHere(TubeId id) {
        String missing = id + " is not on this tubesheet";
        if (tubes.isEmpty()) {
            return missing;
        }
        List<Integer> cols = tubes.stream()
                .filter(tube -> tube.id().row() == id.row())
                .map(tube -> tube.id().col())
                .toList();
        if (cols.isEmpty()) {
            return missing + " (it has no row " + id.row() + "; its rows are "
                    + tubes.get(0).id().row() + "-"
                    + tubes.get(size() - 1).id().row() + ")";
        }
        IntSummaryStatistics range = cols.stream().mapToInt(col -> col).summaryStatistics();
        int parity = range.getMin() % 2;
        boolean alternate = cols.size() > 1 && cols.stream().allMatch(col -> col % 2 == parity);
        boolean gap = id.col() > range.getMin() && id.col() < range.getMax() && (!alternate || id.col() % 2 == parity);
        return missing + " (row " + id.row() + " has " + (!alternate ? "" : parity == 0 ? "the even " : "the odd ")
                + "columns " + range.getMin() + "-" + range.getMax() + (gap ? ", with a gap there)" : ")");
    }

    private Set<Tube> all(Collection<TubeId> ids) {
        return ids.stream().map(this::tube).collect(Collectors.toSet());
    }

    private KdTree index() {
        KdTree known = index;
        if (known == null) {
            known = new KdTree(tubes);
            index = known;
        }
        return known;
    }
}
