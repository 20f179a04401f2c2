package guidetube.vision;

import guidetube.vision.geometry.CylinderView.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Ridges that line up.
 *
 * @param heightMm at bearing 0
 */
record RidgeLine(double heightMm, double riseMmPerDeg, List<Place> places) {
    /** Fewer ridges than this line up by chance, or along a scratch. */
    private static final int LEAST_RIDGES = RidgeScan.COLUMNS * 3 / 8;

    /** The line of the given shape that passes within the tolerance of the most ridges. */
    static RidgeLine strongest(List<Place> ridges, double riseMmPerDeg, double bendMmPerDeg2, double toleranceMm) {
        double[] heights = new double[ridges.size()];
        Arrays.setAll(heights, i -> {
            double bearing = ridges.get(i).bearingDeg();
            return ridges.get(i).heightMm() - bearing * (riseMmPerDeg + bearing * bendMmPerDeg2);
        });
        double[] sorted = heights.clone();
        Arrays.sort(sorted);
        int first = 0;
        int count = 0;
        for (int low = 0, high = 0; high < sorted.length; high++) {
            while (sorted[high] - sorted[low] > 2 * toleranceMm) {
                low++;
            }
            if (high - low + 1 > count) {
                first = low;
                count = high - low + 1;
            }
        }
        List<Place> members = new ArrayList<>(count);
        for (int i = 0; i < heights.length; i++) {
            if (heights[i] >= sorted[first] && heights[i] <= sorted[first + count - 1]) {
                members.add(ridges.get(i));
            }
        }
        return new RidgeLine(count == 0 ? 0 : sorted[first + count / 2], riseMmPerDeg, members);
    }

    int strength() {
        return places.size();
    }

    boolean found() {
        return strength() >= LEAST_RIDGES;
    }

    /** The ridges that this line does not account for. */
    List<Place> others(List<Place> ridges) {
        List<Place> others = new ArrayList<>(ridges.size());
        int next = 0;
        // The members are in the order of the list that they came from.
        for (Place ridge : ridges) {
            if (next < places.size() && ridge.equals(places.get(next))) {
                next++;
            } else {
                others.add(ridge);
            }
        }
        return others;
    }
}
