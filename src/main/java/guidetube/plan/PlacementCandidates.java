package guidetube.plan;

import guidetube.Text;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * For each tube of a job, the placements from which it can be probed. Positions are numbered: first the tubes, in order
 * of name, and then the other placements. So tube {@code t} is probed by the primary guide from placement {@code t},
 * and by the secondary from any other.
 */
final class PlacementCandidates {
    private final List<Tube> positions = new ArrayList<>();
    private final List<Plan.Unreachable> unreachable = new ArrayList<>();
    private final int[][] placements;
    private final double[][] anglesDeg;

    PlacementCandidates(Reach reach, Collection<TubeId> tubes, Set<Guide> guides) {
        this(reach, tubes, tube -> guides);
        if (guides.isEmpty()) {
            throw new IllegalArgumentException("a plan needs at least one guide");
        }
    }

    /** Each tube has its own guides, as when the two probes are of different types. */
    PlacementCandidates(Reach reach, Collection<TubeId> tubes, Function<TubeId, Set<Guide>> guidesOf) {
        List<List<Reach.Target>> ways = new ArrayList<>();
        Map<TubeId, Integer> numbers = new HashMap<>();
        for (TubeId id : new TreeSet<>(tubes)) {
            Tube tube = reach.sheet().tube(id);
            Set<Guide> guides = guidesOf.apply(id);
            List<Reach.Target> found = waysTo(tube, reach, guides);
            if (found.isEmpty()) {
                unreachable.add(new Plan.Unreachable(id, whyNot(tube, reach, guides)));
            } else {
                numbers.put(id, positions.size());
                positions.add(tube);
                ways.add(found);
            }
        }
        placements = new int[ways.size()][];
        anglesDeg = new double[ways.size()][];
        for (int tube = 0; tube < ways.size(); tube++) {
            placements[tube] = new int[ways.get(tube).size()];
            anglesDeg[tube] = new double[placements[tube].length];
            for (int i = 0; i < placements[tube].length; i++) {
                Reach.Target way = ways.get(tube).get(i);
                if (numbers.putIfAbsent(way.tube().id(), positions.size()) == null) {
                    positions.add(way.tube());
                }
                placements[tube][i] = numbers.getOrDefault(way.tube().id(), -1);
                anglesDeg[tube][i] = way.angleDeg();
            }
        }
    }

    int tubes() {
        return placements.length;
    }

    int positions() {
        return positions.size();
    }

    Tube position(int number) {
        return positions.get(number);
    }

    /** Never empty. The tube's own position comes first, if the primary guide can probe it. */
    int[] placementsOf(int tube) {
        return placements[tube];
    }

    /** Whether the position is a tube of the job that the primary guide can probe. */
    boolean primaryProbes(int position) {
        return position < tubes() && placements[position][0] == position;
    }

    /** Whether one shot can probe the placement's own tube and this other one. */
    boolean pairs(int placement, int tube) {
        return placement != tube && primaryProbes(placement) && indexOf(placement, tube) >= 0;
    }

    double angleDeg(int placement, int tube) {
        return anglesDeg[tube][indexOf(placement, tube)];
    }

    int[] allTubes() {
        return IntStream.range(0, tubes()).toArray();
    }

    /** For each position, those of these tubes that can be probed from it, in the order given. */
    int[][] tubesByPlacement(int[] some) {
        int[] counts = new int[positions()];
        Arrays.stream(some).flatMap(tube -> Arrays.stream(placements[tube])).forEach(placement -> counts[placement]++);
        int[][] tubes = new int[positions()][];
        Arrays.setAll(tubes, placement -> new int[counts[placement]]);
        for (int i = some.length - 1; i >= 0; i--) {
            for (int placement : placements[some[i]]) {
                tubes[placement][--counts[placement]] = some[i];
            }
        }
        return tubes;
    }

    List<Plan.Unreachable> unreachable() {
        return List.copyOf(unreachable);
    }

    private int indexOf(int placement, int tube) {
        for (int i = 0; i < placements[tube].length; i++) {
            if (placements[tube][i] == placement) {
                return i;
            }
        }
        return -1;
    }

    static List<Reach.Target> waysTo(Tube tube, Reach reach, Set<Guide> guides) {
        List<Reach.Target> ways = new ArrayList<>();
        if (tube.status() == Tube.Status.OPEN) {
            if (guides.contains(Guide.PRIMARY)) {
                reach.idleAngle(tube, 0).ifPresent(angleDeg -> ways.add(new Reach.Target(tube, angleDeg)));
            }
            if (guides.contains(Guide.SECONDARY)) {
                ways.addAll(reach.sources(tube));
            }
        }
        return ways;
    }

    private static String whyNot(Tube tube, Reach reach, Set<Guide> guides) {
        if (tube.status() != Tube.Status.OPEN) {
            return "is " + Text.word(tube.status());
        }
        Optional<Tube> obstruction = reach.obstructionNear(tube);
        if (obstruction.isPresent()) {
            return "is within " + Text.plain(reach.rules().keepOutMm()) + " mm of the obstruction at "
                    + obstruction.get().id();
        }
        return guides.contains(Guide.PRIMARY)
                ? "would have the other guide too near an obstruction at every angle"
                : "is out of the secondary guide's reach from every placement";
    }
}
