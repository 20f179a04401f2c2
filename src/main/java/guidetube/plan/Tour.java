package guidetube.plan;

import java.util.Arrays;

/** A closed tour of the numbers 0 to n - 1, whose changes can be taken back. */
final class Tour {
    private final int[] order;
    private final int[] place;
    private int[] reversals = new int[64];
    private int logged;

    Tour(int[] order) {
        this.order = order;
        place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
    }

    /**
     * The node that lies {@code steps} further along the tour, or back if negative. The steps must not exceed one lap.
     */
    int after(int node, int steps) {
        return order[wrap(place[node] + steps)];
    }

    /** The steps from one node to another, going forwards (1) or backwards (-1). */
    int steps(int from, int to, int direction) {
        return wrap(direction * (place[to] - place[from]));
    }

    /** Replaces the legs a-b and c-d, which run the same way round, with a-c and b-d. */
    void exchange(int a, int b, int c, int d) {
        boolean forwards = after(a, 1) == b;
        int first = forwards ? b : a;
        int last = forwards ? c : d;
        int length = steps(first, last, 1) + 1;
        // Reversing the rest of the tour instead gives the same legs.
        boolean rest = 2 * length > order.length;
        int start = rest ? wrap(place[last] + 1) : place[first];
        int count = rest ? order.length - length : length;
        reverse(start, count);
        if (logged == reversals.length) {
            reversals = Arrays.copyOf(reversals, 2 * logged);
        }
        reversals[logged++] = start;
        reversals[logged++] = count;
    }

    void keep() {
        logged = 0;
    }

    /** Goes back to the tour last kept. */
    void undo() {
        for (; logged > 0; logged -= 2) {
            reverse(reversals[logged - 2], reversals[logged - 1]);
        }
    }

    private void reverse(int start, int count) {
        for (int i = 0; i < count / 2; i++) {
            int left = wrap(start + i);
            int right = wrap(start + count - 1 - i);
            int node = order[left];
            order[left] = order[right];
            order[right] = node;
            place[order[left]] = left;
            place[node] = right;
        }
    }

    private int wrap(int index) {
        return index < 0 ? index + order.length : index >= order.length ? index - order.length : index;
    }
}
