package guidetube.plan;

import guidetube.tubesheet.Tube;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The work of one placement, before its shots are put in order.
 *
 * @param primary whether the placement's own tube is probed
 * @param secondaries by angle
 */
record PlacementWork(Tube tube, boolean primary, List<Reach.Target> secondaries) {
    /** Groups the tubes by the placements that they were given. */
    static List<PlacementWork> all(PlacementCandidates options, int[] placementOf) {
        Map<Integer, PlacementWork> stops = new TreeMap<>();
        for (int tube = 0; tube < placementOf.length; tube++) {
            int placement = placementOf[tube];
            PlacementWork stop = stops.computeIfAbsent(
                    placement,
                    at -> new PlacementWork(
                            options.position(at), at < placementOf.length && placementOf[at] == at, new ArrayList<>()));
            if (placement != tube) {
                stop.secondaries.add(new Reach.Target(options.position(tube), options.angleDeg(placement, tube)));
            }
        }
        stops.values().forEach(stop -> stop.secondaries.sort(Comparator.comparingDouble(Reach.Target::angleDeg)));
        return List.copyOf(stops.values());
    }

    /**
     * Orders each placement's shots. They swing one way only, starting from the end nearer to the previous placement's
     * last angle.
     */
    static List<Placement> run(List<PlacementWork> stops, Reach reach, double fromDeg) {
        List<Placement> placements = new ArrayList<>();
        double atDeg = fromDeg;
        for (PlacementWork stop : stops) {
            List<Shot> shots = stop.shots(reach, atDeg);
            placements.add(new Placement(stop.tube, shots, reach.jaw().headingDeg()));
            atDeg = shots.get(shots.size() - 1).angleDeg();
        }
        return List.copyOf(placements);
    }

    /** The middle of the range of angles that these shots need. */
    double middleDeg() {
        return secondaries.isEmpty()
                ? 0
                : (secondaries.get(0).angleDeg()
                                + secondaries.get(secondaries.size() - 1).angleDeg())
                        / 2;
    }

    private List<Shot> shots(Reach reach, double fromDeg) {
        if (secondaries.isEmpty()) {
            return List.of(new Shot(reach.idleAngle(tube, fromDeg).orElseGet(() -> anyIdleAngle(reach)), true, null));
        }
        List<Reach.Target> sweep = new ArrayList<>(secondaries);
        if (fromDeg > middleDeg()) {
            Collections.reverse(sweep);
        }
        List<Shot> shots = new ArrayList<>();
        for (Reach.Target target : sweep) {
            shots.add(new Shot(
                    target.angleDeg(), primary && shots.isEmpty(), target.tube().id()));
        }
        return List.copyOf(shots);
    }

    /**
     * Searches from 0°, as the planner did when it accepted the tube. A search from another angle could miss a narrow
     * gap.
     */
    private double anyIdleAngle(Reach reach) {
        return reach.idleAngle(tube, 0).orElseThrow();
    }
}
