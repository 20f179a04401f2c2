package guidetube.plan.walk;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm.MatchingImpl;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.SimpleGraph;

/** Which tubes share a shot. It can mend itself when a walk changes, and take the mending back. */
final class Mates {
    /** The most tubes that one search for a new partner looks at. */
    private static final int SEARCH_TUBES = 80;

    private record Edge(int a, int b) {}

    private final ArmReach arm;
    private final int[] mates;
    private final Deque<int[]> changes = new ArrayDeque<>();
    private final int[] seenIn;
    private final int[] cameFrom;
    private int search;

    private Mates(ArmReach arm, int[] mates) {
        this.arm = arm;
        this.mates = mates;
        seenIn = new int[mates.length];
        cameFrom = new int[mates.length];
    }

    static Mates none(ArmReach arm) {
        int[] mates = new int[arm.positions()];
        Arrays.fill(mates, Stances.NONE);
        return new Mates(arm, mates);
    }

    Mates copy() {
        return new Mates(arm, mates.clone());
    }

    /** The tube's partner, or {@link Stances#NONE}. */
    int of(int tube) {
        return mates[tube];
    }

    /** The tube's pair if it has one, and otherwise the tube. */
    int task(int tube) {
        return mates[tube] == Stances.NONE ? tube : arm.pair(tube, mates[tube]);
    }

    int pairs() {
        return (int) Arrays.stream(mates).filter(mate -> mate != Stances.NONE).count() / 2;
    }

    /** A maximum matching of the allowed pairs, which keeps most of the present ones. */
    Mates most(IntPredicate allowed) {
        Graph<Integer, Edge> graph = new SimpleGraph<>(null, null, false);
        Mates start = none(arm);
        for (int tube = 0; tube < mates.length; tube++) {
            if (mates[tube] > tube && task(tube) != Stances.NONE && allowed.test(task(tube))) {
                start.join(tube, mates[tube]);
            }
        }
        Set<Edge> kept = new LinkedHashSet<>();
        for (int tube = 0; tube < mates.length; tube++) {
            for (ArmReach.Partner partner : arm.partners(tube)) {
                int other = partner.position();
                if (other > tube && allowed.test(partner.pair())) {
                    var edge = new Edge(tube, other);
                    graph.addVertex(tube);
                    graph.addVertex(other);
                    graph.addEdge(tube, other, edge);
                    if (start.of(tube) == other
                            || (start.of(tube) == Stances.NONE && start.of(other) == Stances.NONE)) {
                        start.join(tube, other);
                        kept.add(edge);
                    }
                }
            }
        }
        Mates most = none(arm);
        if (!kept.isEmpty()) {
            new SparseEdmondsMaximumCardinalityMatching<>(graph, () -> new MatchingImpl<>(graph, kept, kept.size()))
                    .getMatching()
                    .getEdges()
                    .forEach(edge -> most.join(edge.a, edge.b));
        }
        most.commit();
        return most;
    }

    void join(int a, int b) {
        set(a, b);
        set(b, a);
    }

    void separate(int tube) {
        set(mates[tube], Stances.NONE);
        set(tube, Stances.NONE);
    }

    void commit() {
        changes.clear();
    }

    /** Takes back every change since the last commit. */
    void rollBack() {
        while (!changes.isEmpty()) {
            int[] change = changes.pop();
            mates[change[0]] = change[1];
        }
    }

    /** Finds a single tube a partner by a short augmenting path, through the pairs that some stance of the walk serves. */
    boolean augment(int single, int[] servings) {
        int[] queue = new int[SEARCH_TUBES];
        queue[0] = single;
        seenIn[single] = ++search;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (ArmReach.Partner partner : arm.partners(queue[head])) {
                int other = partner.position();
                if (servings[partner.pair()] == 0 || seenIn[other] == search) {
                    continue;
                }
                cameFrom[other] = queue[head];
                if (mates[other] == Stances.NONE) {
                    flipPathTo(other);
                    return true;
                }
                if (tail < queue.length) {
                    seenIn[other] = search;
                    seenIn[mates[other]] = search;
                    queue[tail++] = mates[other];
                }
            }
        }
        return false;
    }

    private void flipPathTo(int end) {
        for (int tube = end; tube != Stances.NONE; ) {
            int former = mates[cameFrom[tube]];
            join(tube, cameFrom[tube]);
            tube = former;
        }
    }

    private void set(int tube, int mate) {
        changes.push(new int[] {tube, mates[tube]});
        mates[tube] = mate;
    }
}
