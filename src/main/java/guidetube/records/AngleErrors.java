package guidetube.records;

import guidetube.journal.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The camera's angle less the target, once for each shot that the camera measured. With none, the figures are NaN. */
final class AngleErrors {
    private final List<Measured> shots = new ArrayList<>();

    record Measured(Visit visit, double errorDeg) {}

    AngleErrors(List<Visit> visits) {
        long counted = 0;
        for (Visit visit : visits) {
            Double errorDeg = of(visit);
            if (errorDeg != null && Double.isFinite(errorDeg) && visit.shot() != counted) {
                shots.add(new Measured(visit, errorDeg));
                counted = visit.shot();
            }
        }
    }

    static @Nullable Double of(Visit visit) {
        Double measuredDeg = visit.evidence().measuredDeg();
        return measuredDeg == null ? null : measuredDeg - visit.evidence().targetDeg();
    }

    List<Measured> shots() {
        return shots;
    }

    double meanDeg() {
        return shots.stream().mapToDouble(Measured::errorDeg).average().orElse(Double.NaN);
    }

    double rmsDeg() {
        return Math.sqrt(shots.stream()
                .mapToDouble(shot -> shot.errorDeg() * shot.errorDeg())
                .average()
                .orElse(Double.NaN));
    }

    double maxDeg() {
        return worst().map(shot -> Math.abs(shot.errorDeg())).orElse(Double.NaN);
    }

    Optional<Measured> worst() {
        return shots.stream().max(Comparator.comparingDouble(shot -> Math.abs(shot.errorDeg())));
    }
}
