package guidetube.plan.walk;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Shortest walks, by breadth-first search. */
final class PathFinder {
    private final Stances stances;
    private final IntPredicate canStand;
    private final int[] seenIn;
    private final int[] cameFrom;
    private final int[] queue;
    private int search;

    PathFinder(Stances stances, IntPredicate canStand) {
        this.stances = stances;
        this.canStand = canStand;
        seenIn = new int[stances.count()];
        cameFrom = new int[stances.count()];
        queue = new int[stances.count()];
    }

    /** Lengthens a walk to a stance, or returns false if no steps lead there. */
    boolean extendTo(List<Integer> walk, int goal) {
        return extend(walk, stance -> stance == goal ? 1 : 0);
    }

    /** Lengthens a walk to the worthiest of the nearest stances that have any worth, or returns false if none has. */
    boolean extend(List<Integer> walk, IntUnaryOperator worth) {
        int from = walk.get(walk.size() - 1);
        queue[0] = from;
        seenIn[from] = ++search;
        for (int head = 0, tail = 1; head < tail; ) {
            int end = tail;
            int best = best(Arrays.stream(queue, head, end), worth);
            if (best != Stances.NONE) {
                int at = walk.size();
                for (int stance = best; stance != from; stance = cameFrom[stance]) {
                    walk.add(at, stance);
                }
                return true;
            }
            for (; head < end; head++) {
                for (int next : stances.next(queue[head])) {
                    if (seenIn[next] != search && canStand.test(next)) {
                        seenIn[next] = search;
                        cameFrom[next] = queue[head];
                        queue[tail++] = next;
                    }
                }
            }
        }
        return false;
    }

    /** The first stance of the greatest worth above 0, or {@link Stances#NONE}. */
    static int best(IntStream candidates, IntUnaryOperator worth) {
        int best = Stances.NONE;
        int most = 0;
        for (int stance : candidates.toArray()) {
            int value = worth.applyAsInt(stance);
            if (value > most) {
                best = stance;
                most = value;
            }
        }
        return best;
    }
}
