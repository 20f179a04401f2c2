package guidetube.plan;

import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stages for a manipulator that goes straight to any position, and holds the tool at one heading. */
final class FixedHeadingStages implements StagePlanner {
    private final Reach reach;
    private @Nullable Tube at;
    private double atDeg;

    FixedHeadingStages(Reach reach, @Nullable Tube from, double fromDeg) {
        this.reach = reach;
        at = from;
        atDeg = fromDeg;
    }

    @Override
    public List<Plan.Unreachable> unreachable(List<TubeId> tubes, Set<Guide> guides) {
        return new PlacementCandidates(reach, tubes, guides).unreachable();
    }

    @Override
    public boolean reaches(Guide guide, TubeId tube) {
        return !PlacementCandidates.waysTo(reach.sheet().tube(tube), reach, Set.of(guide))
                .isEmpty();
    }

    @Override
    public Set<TubeId> paired(Map<TubeId, Set<Guide>> offer) {
        PlacementCandidates options = candidates(offer);
        int[] placementOf = Pairing.most(options, (primary, secondary) -> true);
        return IntStream.range(0, placementOf.length)
                .filter(tube -> placementOf[tube] != Pairing.UNPAIRED)
                .mapToObj(tube -> options.position(tube).id())
                .collect(Collectors.toSet());
    }

    @Override
    public Plan next(Map<TubeId, Set<Guide>> offer, boolean last) {
        Plan plan = new Planner(reach).plan(candidates(offer), at, atDeg);
        for (Placement placement : plan.placements()) {
            at = placement.tube();
            placement.shots().forEach(shot -> atDeg = shot.angleDeg());
        }
        return plan;
    }

    private PlacementCandidates candidates(Map<TubeId, Set<Guide>> offer) {
        return new PlacementCandidates(reach, offer.keySet(), tube -> offer.getOrDefault(tube, Set.of()));
    }
}
