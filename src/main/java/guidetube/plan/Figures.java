package guidetube.plan;

import guidetube.tubesheet.Tube;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The size and duration of a plan, or of a baseline to compare it with.
 *
 * @param hours for the shots, the placements and the travel, at the rates in {@link PlanRules}
 */
public record Figures(int tubes, int shots, int placements, double travelMm, double swingDeg, double hours) {
    static Figures of(List<Placement> placements, PlanRules rules, @Nullable Tube from, double fromDeg) {
        int tubes = 0;
        int shots = 0;
        double travelMm = 0;
        double swingDeg = 0;
        Tube at = from;
        double atDeg = fromDeg;
        for (Placement placement : placements) {
            travelMm += at == null ? 0 : at.distanceMm(placement.tube());
            at = placement.tube();
            for (Shot shot : placement.shots()) {
                shots++;
                tubes += (shot.primary() ? 1 : 0) + (shot.secondary() == null ? 0 : 1);
                swingDeg += Math.abs(shot.angleDeg() - atDeg);
                atDeg = shot.angleDeg();
            }
        }
        return priced(tubes, shots, placements.size(), travelMm, swingDeg, rules);
    }

    public static Figures priced(
            int tubes, int shots, int placements, double travelMm, double swingDeg, PlanRules rules) {
        double seconds = shots * rules.shotS() + placements * rules.moveS() + travelMm / rules.travelMmPerS();
        return new Figures(tubes, shots, placements, travelMm, swingDeg, seconds / 3600);
    }
}
