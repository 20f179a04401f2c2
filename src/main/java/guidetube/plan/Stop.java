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
record Stop(Tube tube, boolean primary, List<Reach.Target> secondaries) {
    /** Groups the tubes by the placements that they were given. */
    static List<Stop> all(Options options, int[] placementOf) {
        Map<Integer, Stop> stops = new TreeMap<>();
        for (int tube = 0; tube < placementOf.length; tube++) {
            int placement = placementOf[tube];
            Stop stop = stops.computeIfAbsent(
                    placement,
                    at -> new Stop(
                            options.position(at), at < placementOf.length && placementOf[at] == at, new ArrayList<>()));
            if (placement != tube) {
                stop.secondaries.add(new Reach.Target(options.position(tube), options.angleDeg(placement, tube)));
            }
        }
        stops.values().forEach(stop -> stop.secondaries.sort(Comparator.comparingDouble(Reach.Target::angleDeg)));
        return List.copyOf(stops.values());
    }

    /** Runs the stops in the order given. Each swings one way only, from the end nearer to where the last left off. */
    static List<Placement> run(List<Stop> stops, Reach reach, double fromDeg) {
        List<Placement> placements = new ArrayList<>();
        double atDeg = fromDeg;
        for (Stop stop : stops) {
            List<Shot> shots = stop.shots(reach, atDeg);
            placements.add(new Placement(stop.tube, shots, reach.jaw().headingDeg()));
            atDeg = shots.get(shots.size() - 1).angleDeg();
        }
        return List.copyOf(placements);
    }

    /** The middle of the swing that the stop needs. */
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

    /** The search from 0 is the one that admitted the tube; one from elsewhere can step over a narrow gap. */
    private double anyIdleAngle(Reach reach) {
        return reach.idleAngle(tube, 0).orElseThrow();
    }
}
