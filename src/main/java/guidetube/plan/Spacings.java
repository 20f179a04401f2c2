package guidetube.plan;

import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The distances that occur between a sheet's tubes, which are the jaws that fit it. */
final class Spacings {
    private static final int SAMPLES = 100;
    private static final double SAME_MM = 0.15;

    private Spacings() {}

    /** In rising order, to a micrometre. */
    static List<Double> upTo(Tubesheet sheet, double longestMm) {
        List<Tube> tubes = sheet.tubes();
        int samples = Math.min(SAMPLES, tubes.size());
        double[] distances = IntStream.range(0, samples)
                .mapToObj(i -> tubes.get(i * tubes.size() / samples))
                .flatMapToDouble(tube ->
                        sheet.within(tube.xMm(), tube.yMm(), longestMm).stream().mapToDouble(tube::distanceMm))
                .filter(mm -> mm > 0)
                .sorted()
                .toArray();
        List<Double> spacings = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= distances.length; next++) {
            if (next == distances.length || distances[next] - distances[first] > SAME_MM) {
                spacings.add(Math.round(distances[(first + next) / 2] * 1000) / 1000.0);
                first = next;
            }
        }
        return spacings;
    }
}
