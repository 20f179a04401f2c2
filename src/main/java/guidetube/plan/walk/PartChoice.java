package guidetube.plan.walk;

import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The stances fall into parts that no steps join. This chooses the one that a walk stays in. */
final class PartChoice {
    /** How many of the parts that come near the most tubes are compared in full. */
    private static final int PARTS_COMPARED = 12;

    private PartChoice() {}

    /** The part that reaches the most tubes, and then pairs the most. The start is one stance, or none to start anywhere. */
    static Workload best(ArmReach arm, Map<TubeId, Set<Guide>> tubes, List<Integer> start) {
        List<Workload> best = new ArrayList<>();
        for (int part : start.isEmpty() ? nearMostTubes(arm, tubes.keySet()) : enteredFrom(arm.stances, start.get(0))) {
            var candidate = new Workload(arm, tubes, part);
            int gain =
                    best.isEmpty() ? 0 : candidate.tubes().length - best.get(0).tubes().length;
            if (gain > 0) {
                best.clear();
            }
            if (gain >= 0) {
                best.add(candidate);
            }
        }
        return best.size() == 1
                ? best.get(0)
                : best.stream()
                        .map(each -> Map.entry(
                                each, Mates.none(arm).most(each::isPossible).pairs()))
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElseGet(() -> new Workload(arm, tubes, Stances.NONE));
    }

    /** A stance that has lost a hold is in no part, but those a step away are. */
    private static List<Integer> enteredFrom(Stances stances, int start) {
        return IntStream.concat(IntStream.of(start), Arrays.stream(stances.next(start)))
                .map(stances::part)
                .filter(part -> part != Stances.NONE)
                .distinct()
                .boxed()
                .toList();
    }

    private static List<Integer> nearMostTubes(ArmReach arm, Set<TubeId> tubes) {
        Stances stances = arm.stances;
        int[] tubesNear = new int[stances.count()];
        int[] lastCounted = new int[stances.count()];
        for (TubeId tube : tubes) {
            int position = stances.position(tube);
            for (int primary : arm.withPartners(position)) {
                for (int stance : stances.legalAround(primary)) {
                    int part = stances.part(stance);
                    if (lastCounted[part] != position + 1) {
                        lastCounted[part] = position + 1;
                        tubesNear[part]++;
                    }
                }
            }
        }
        int most = Arrays.stream(tubesNear).max().orElse(0);
        return IntStream.range(0, tubesNear.length)
                .filter(part -> 2 * tubesNear[part] > most)
                .boxed()
                .sorted(Comparator.comparingInt(part -> -tubesNear[part]))
                .limit(PARTS_COMPARED)
                .toList();
    }
}
