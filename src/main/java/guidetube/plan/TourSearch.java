package guidetube.plan;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * Shortens a tour by iterated 3-opt. It exchanges two or three legs between near neighbours until nothing gains. Then
 * it kicks the tour in one spot after another, repairs it there, and keeps the result unless it is longer. JGraphT's
 * tour heuristics need the complete graph, which a tubesheet is too large for.
 */
final class TourSearch {
    private static final int KICKS_PER_NODE = 5;
    private static final int KICK_SPAN = 30;
    private static final double LEAST_GAIN = 1e-6;

    /** After a kick, exchanges reach only this far along the tour, so that a kick costs the same on any sheet. */
    private static final int REPAIR_SPAN = 1000;

    interface Legs {
        double length(int a, int b);
    }

    private final Tour tour;
    private final Legs legs;
    private final int[][] neighbours;
    private final Queue<Integer> unsettled = new ArrayDeque<>();
    private final boolean[] queued;
    private int span = Integer.MAX_VALUE;

    /** Each node's neighbours are given nearest first. */
    TourSearch(Tour tour, Legs legs, int[][] neighbours) {
        this.tour = tour;
        this.legs = legs;
        this.neighbours = neighbours;
        queued = new boolean[neighbours.length];
    }

    void shorten(double effort) {
        int nodes = neighbours.length;
        for (int node = 0; node < nodes; node++) {
            unsettle(node);
        }
        settle();
        tour.keep();

        span = REPAIR_SPAN;
        int longest = Math.min(KICK_SPAN, (nodes - 2) / 2);
        var random = new SplittableRandom(1);
        for (int kicks = 0; longest > 1 && kicks < effort * KICKS_PER_NODE * nodes; kicks++) {
            double loss = kick(random.nextInt(nodes), 1 + random.nextInt(longest), 1 + random.nextInt(longest));
            if (settle() < loss) {
                tour.undo();
            }
            tour.keep();
        }
    }

    /** Perturbs the tour by swapping the two stretches that follow a node, and returns the length that this adds. */
    private double kick(int a, int firstNodes, int secondNodes) {
        int b = tour.after(a, 1);
        int c = tour.after(a, firstNodes);
        int d = tour.after(c, 1);
        int e = tour.after(c, secondNodes);
        int f = tour.after(e, 1);
        return -exchange(a, b, e, f) - exchange(a, e, d, c) - exchange(e, c, b, f);
    }

    private double settle() {
        double gained = 0;
        while (!unsettled.isEmpty()) {
            int node = unsettled.remove();
            queued[node] = false;
            double gain = improve(node, 1);
            gained += gain > 0 ? gain : improve(node, -1);
        }
        return gained;
    }

    /**
     * Lin and Kernighan's search, to a depth of three: drop t1-t2, add t2-t3, drop t3-t4, add t4-t5, drop t5-t6, and
     * close with t6-t1, for as long as more has been dropped than added. Makes the first change that gains.
     */
    private double improve(int t1, int way) {
        int t2 = tour.after(t1, way);
        for (int t3 : neighbours[t2]) {
            double gain = legs.length(t1, t2) - legs.length(t2, t3);
            if (gain <= LEAST_GAIN) {
                break;
            }
            if (t3 == tour.after(t2, way) || tooFar(t2, t3)) {
                continue;
            }
            double gained = reconnect(t1, t2, t3, way, gain);
            if (gained <= 0) {
                gained = splice(t1, t2, t3, way, gain);
            }
            if (gained > 0) {
                return gained;
            }
        }
        return 0;
    }

    /** With t4 before t3, the tour can be closed at once, or after one more exchange. */
    private double reconnect(int t1, int t2, int t3, int way, double gainSoFar) {
        int t4 = tour.after(t3, -way);
        double open = gainSoFar + legs.length(t3, t4);
        if (open - legs.length(t4, t1) > LEAST_GAIN) {
            return exchange(t1, t2, t4, t3);
        }
        for (int t5 : neighbours[t4]) {
            double gain = open - legs.length(t4, t5);
            if (gain <= LEAST_GAIN) {
                break;
            }
            int t6 = tour.after(t5, between(t2, t5, t4, way) ? way : -way);
            if (t5 != t1
                    && t5 != t3
                    && t6 != t4
                    && gain + legs.length(t5, t6) - legs.length(t6, t1) > LEAST_GAIN
                    && !tooFar(t4, t5)) {
                return exchange(t1, t2, t4, t3) + exchange(t1, t4, t6, t5);
            }
        }
        return 0;
    }

    /** With t4 after t3, the stretch from t2 to t3 has become a loop, which is cut open and spliced back in. */
    private double splice(int t1, int t2, int t3, int way, double gainSoFar) {
        int t4 = tour.after(t3, way);
        if (t4 == t1) {
            return 0;
        }
        for (int t5 : neighbours[t4]) {
            double gain = gainSoFar + legs.length(t3, t4) - legs.length(t4, t5);
            if (gain <= LEAST_GAIN) {
                break;
            }
            if (t5 == t3 || !between(t2, t5, t3, way) || tooFar(t4, t5)) {
                continue;
            }
            int t6 = tour.after(t5, way);
            if (gain + legs.length(t5, t6) - legs.length(t6, t1) > LEAST_GAIN) {
                return exchange(t1, t2, t3, t4) + exchange(t1, t3, t6, t5) + exchange(t3, t5, t2, t4);
            }
            t6 = tour.after(t5, -way);
            if (t5 != t2 && gain + legs.length(t5, t6) - legs.length(t6, t1) > LEAST_GAIN) {
                return exchange(t1, t2, t6, t5) + exchange(t2, t5, t3, t4);
            }
        }
        return 0;
    }

    private boolean between(int from, int node, int to, int way) {
        return tour.steps(from, node, way) <= tour.steps(from, to, way);
    }

    private boolean tooFar(int a, int b) {
        return Math.min(tour.steps(a, b, 1), tour.steps(a, b, -1)) > span;
    }

    /** Returns the length gained. */
    private double exchange(int a, int b, int c, int d) {
        tour.exchange(a, b, c, d);
        unsettle(a);
        unsettle(b);
        unsettle(c);
        unsettle(d);
        return legs.length(a, b) + legs.length(c, d) - legs.length(a, c) - legs.length(b, d);
    }

    private void unsettle(int node) {
        if (!queued[node]) {
            queued[node] = true;
            unsettled.add(node);
        }
    }
}
