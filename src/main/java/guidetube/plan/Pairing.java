package guidetube.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.Matching;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.SimpleGraph;

/** A shot probes one tube or a pair, so a maximum matching of the tubes gives the fewest shots. */
final class Pairing {
    static final int UNPAIRED = -1;

    interface Allowed {
        boolean test(int primary, int secondary);
    }

    private record Pair(int primary, int secondary, int wholeDeg) {}

    private Pairing() {}

    /** Makes the most pairs. Returns, for each tube, the placement of its pair or {@link #UNPAIRED}. */
    static int[] most(PlacementCandidates options, Allowed allowed) {
        int[] placements = new int[options.tubes()];
        Arrays.fill(placements, UNPAIRED);
        List<Pair> pairs = commonestAngleFirst(options, allowed);
        if (pairs.isEmpty()) {
            // The library's matcher takes no empty graph.
            return placements;
        }
        Graph<Integer, Pair> graph = new SimpleGraph<>(null, null, false);
        for (int tube = 0; tube < options.tubes(); tube++) {
            graph.addVertex(tube);
        }
        // A pair that works either way round goes in once, at its commoner angle.
        pairs.removeIf(pair -> !graph.addEdge(pair.primary, pair.secondary, pair));

        for (Pair pair : new SparseEdmondsMaximumCardinalityMatching<>(graph, () -> greedy(graph, pairs))
                .getMatching()
                .getEdges()) {
            placements[pair.primary] = pair.primary;
            placements[pair.secondary] = pair.primary;
        }
        return placements;
    }

    /** The matching keeps most of the pairs that it starts from. Starting with one angle leaves little to swing. */
    private static Matching<Integer, Pair> greedy(Graph<Integer, Pair> graph, List<Pair> pairs) {
        boolean[] taken = new boolean[graph.vertexSet().size()];
        Set<Pair> chosen = new LinkedHashSet<>();
        for (Pair pair : pairs) {
            if (!taken[pair.primary] && !taken[pair.secondary]) {
                taken[pair.primary] = true;
                taken[pair.secondary] = true;
                chosen.add(pair);
            }
        }
        return new MatchingImpl<>(graph, chosen, chosen.size());
    }

    private static List<Pair> commonestAngleFirst(PlacementCandidates options, Allowed allowed) {
        List<Pair> pairs = new ArrayList<>();
        Map<Integer, Integer> counts = new HashMap<>();
        for (int tube = 0; tube < options.tubes(); tube++) {
            for (int placement : options.placementsOf(tube)) {
                if (options.pairs(placement, tube) && allowed.test(placement, tube)) {
                    var pair = new Pair(placement, tube, (int) Math.round(options.angleDeg(placement, tube)));
                    pairs.add(pair);
                    counts.merge(pair.wholeDeg, 1, Integer::sum);
                }
            }
        }
        pairs.sort(Comparator.<Pair>comparingInt(pair -> -counts.getOrDefault(pair.wholeDeg, 0))
                .thenComparingInt(Pair::wholeDeg));
        return pairs;
    }
}
