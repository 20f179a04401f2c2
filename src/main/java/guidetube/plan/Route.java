package guidetube.plan;

import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the placements for short travel and little swing. The tour search needs a closed loop, so a dummy node, the
 * gap, joins the route's two ends at no cost.
 */
final class Route implements TourSearch.Legs {
    /**
     * The cost of swing, as travel. It is enough to break the many ties on a lattice, and too small to lengthen the
     * travel.
     */
    private static final double MM_PER_DEG = 0.05;

    /**
     * Added to the distance from the gap to every placement but the start, so that the route always begins at the
     * start.
     */
    private static final double START_BIAS_MM = 1e6;

    private static final int NEIGHBOURS = 8;

    private final List<PlacementWork> stops;
    private final double[] xMm;
    private final double[] yMm;
    private final double[] swingMm;
    private final int gap;
    private final int start;

    private Route(List<PlacementWork> stops, int start) {
        this.stops = stops;
        this.start = start;
        gap = stops.size();
        xMm = stops.stream().mapToDouble(stop -> stop.tube().xMm()).toArray();
        yMm = stops.stream().mapToDouble(stop -> stop.tube().yMm()).toArray();
        swingMm = stops.stream()
                .mapToDouble(stop -> stop.middleDeg() * MM_PER_DEG)
                .toArray();
    }

    /** Starts at the placement nearest to the manipulator, when its position is known. */
    static List<PlacementWork> through(List<PlacementWork> stops, @Nullable Tube from, double effort) {
        if (stops.size() < 2) {
            return stops;
        }
        int start = from == null
                ? -1
                : IntStream.range(0, stops.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> from.distanceMm(stops.get(i).tube())))
                        .orElseThrow();
        return new Route(stops, start).shortest(effort);
    }

    @Override
    public double length(int a, int b) {
        if (a == gap || b == gap) {
            return start < 0 || a == start || b == start ? 0 : START_BIAS_MM;
        }
        double dx = xMm[a] - xMm[b];
        double dy = yMm[a] - yMm[b];
        double swing = swingMm[a] - swingMm[b];
        return Math.sqrt(dx * dx + dy * dy + swing * swing);
    }

    private List<PlacementWork> shortest(double effort) {
        int[][] neighbours = neighbours();
        var tour = new Tour(firstTour());
        new TourSearch(tour, this, neighbours).shorten(effort);

        int next = tour.after(gap, 1);
        int direction = (start < 0 ? next < tour.after(gap, -1) : next == start) ? 1 : -1;
        return IntStream.rangeClosed(1, gap)
                .mapToObj(steps -> stops.get(tour.after(gap, direction * steps)))
                .toList();
    }

    /** A first tour that snakes across the sheet in strips, whose width suits the density of the placements. */
    private int[] firstTour() {
        var across = Arrays.stream(xMm).summaryStatistics();
        var up = Arrays.stream(yMm).summaryStatistics();
        double areaMm2 = (across.getMax() - across.getMin() + 1) * (up.getMax() - up.getMin() + 1);
        double stripMm = Math.sqrt(3 * areaMm2 / gap);
        long[] strip = Arrays.stream(yMm)
                .mapToLong(y -> (long) ((y - up.getMin()) / stripMm))
                .toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, gap).boxed().toList());
        order.sort(Comparator.<Integer>comparingLong(i -> strip[i])
                .thenComparingDouble(i -> strip[i] % 2 == 0 ? xMm[i] : -xMm[i]));
        order.add(Math.max(0, order.indexOf(start)), gap);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Each node's neighbours, nearest first. The gap is a neighbour of all, so that any placement can end the route.
     */
    private int[][] neighbours() {
        List<Tube> numbered = IntStream.range(0, gap)
                .mapToObj(i -> new Tube(new TubeId(i, 0), xMm[i], yMm[i], Tube.Status.OPEN))
                .toList();
        var map = new Tubesheet("stops", numbered);
        int[][] neighbours = new int[gap + 1][0];
        for (int i = 0; i < gap; i++) {
            int stop = i;
            neighbours[i] = map.nearest(xMm[i], yMm[i], NEIGHBOURS + 1).stream()
                    .map(tube -> tube.id().row())
                    .map(other -> other == stop ? gap : other)
                    .sorted(Comparator.comparingDouble(other -> length(stop, other)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return neighbours;
    }
}
