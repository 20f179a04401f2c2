package guidetube.tubesheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds tubes by position. The middle of each range of the array splits the rest of it, by x and by y in turn.
 *
 * <p>JTS's STRtree would do the job, but takes about five times as long to find the nearest tubes, which the planner asks for every placement.
 */
final class KdTree {
    private static final Comparator<Tube> BY_X = (a, b) -> Double.compare(a.xMm(), b.xMm());
    private static final Comparator<Tube> BY_Y = (a, b) -> Double.compare(a.yMm(), b.yMm());

    private final Tube[] tubes;

    KdTree(List<Tube> tubes) {
        this.tubes = tubes.toArray(Tube[]::new);
        split(0, this.tubes.length, true);
    }

    List<Tube> within(double xMm, double yMm, double radiusMm) {
        var search = new Search(xMm, yMm, radiusMm, Integer.MAX_VALUE);
        search.visit(0, tubes.length, true);
        return search.found;
    }

    List<Tube> nearest(double xMm, double yMm, int count) {
        var search = new Search(xMm, yMm, Double.POSITIVE_INFINITY, count);
        search.visit(0, count > 0 ? tubes.length : 0, true);
        return search.found;
    }

    private void split(int from, int to, boolean byX) {
        if (to - from > 1) {
            Arrays.sort(tubes, from, to, byX ? BY_X : BY_Y);
            int middle = (from + to) >>> 1;
            split(from, middle, !byX);
            split(middle + 1, to, !byX);
        }
    }

    private final class Search {
        final List<Tube> found = new ArrayList<>();
        final double xMm;
        final double yMm;
        final int most;
        double radiusSquared;

        Search(double xMm, double yMm, double radiusMm, int most) {
            this.xMm = xMm;
            this.yMm = yMm;
            this.most = most;
            radiusSquared = radiusMm * radiusMm;
        }

        void visit(int from, int to, boolean byX) {
            if (from >= to) {
                return;
            }
            int middle = (from + to) >>> 1;
            Tube tube = tubes[middle];
            double beyond = byX ? xMm - tube.xMm() : yMm - tube.yMm();
            visit(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, !byX);
            if (beyond * beyond <= radiusSquared) {
                offer(tube);
                visit(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, !byX);
            }
        }

        /**
         * When only the nearest few are wanted, keeps them sorted by distance and shrinks the radius to the furthest
         * kept.
         */
        private void offer(Tube tube) {
            double squared = squared(tube);
            if (squared > radiusSquared) {
                return;
            }
            int at = found.size();
            while (most < Integer.MAX_VALUE && at > 0 && squared(found.get(at - 1)) > squared) {
                at--;
            }
            found.add(at, tube);
            if (found.size() > most) {
                found.remove(most);
            }
            if (found.size() == most) {
                radiusSquared = squared(found.get(most - 1));
            }
        }

        private double squared(Tube tube) {
            double dx = tube.xMm() - xMm;
            double dy = tube.yMm() - yMm;
            return dx * dx + dy * dy;
        }
    }
}
