package guidetube.plan;

import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;

/** The placements in running order. Each tube asked for is in exactly one shot, or is unreachable. */
public record Plan(List<Placement> placements, List<Unreachable> unreachable, Figures figures) {
    /** The reason completes a sentence that starts with the tube's name, such as "is plugged". */
    public record Unreachable(TubeId tube, String reason) {}

    /** The tubes that the plan probes, in running order. */
    public List<TubeId> tubes() {
        List<TubeId> tubes = new ArrayList<>();
        for (Placement placement : placements) {
            ProbedTubes.forEach(placement, (guide, tube) -> tubes.add(tube));
        }
        return tubes;
    }
}
