package guidetube.plan.walk;

import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** For each position of a sheet, the others between two distances from it. Each is looked up when first needed. */
final class Ring {
    private final Tubesheet sheet;
    private final Map<TubeId, Integer> numbers;
    private final double innerMm;
    private final double outerMm;
    private final AtomicReferenceArray<int @Nullable []> known;

    Ring(Tubesheet sheet, Map<TubeId, Integer> numbers, double innerMm, double outerMm) {
        this.sheet = sheet;
        this.numbers = numbers;
        this.innerMm = innerMm;
        this.outerMm = outerMm;
        known = new AtomicReferenceArray<>(sheet.size());
    }

    int[] around(int position) {
        int[] ring = known.get(position);
        if (ring == null) {
            Tube centre = sheet.tubes().get(position);
            List<Tube> near = sheet.within(centre.xMm(), centre.yMm(), outerMm);
            ring = new int[near.size()];
            int count = 0;
            for (Tube other : near) {
                if (other.distanceMm(centre) >= innerMm && !other.id().equals(centre.id())) {
                    ring[count++] = numbers.getOrDefault(other.id(), -1);
                }
            }
            ring = Arrays.copyOf(ring, count);
            known.set(position, ring);
        }
        return ring;
    }
}
