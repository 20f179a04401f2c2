package guidetube.plan;

import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan beside its yardsticks, all for the tubes that it reaches.
 *
 * @param lowerBound no plan does better: every probe works in every shot, every placement serves all the tubes that it
 *     could, and travel and swing are free
 * @param rowByRow to and fro along the rows, pairing each tube with a free one, in its own row if possible
 * @param singleProbe to and fro along the rows, one tube at a time
 */
public record Summary(
        Figures plan, Figures lowerBound, Figures rowByRow, Figures singleProbe, List<Plan.Unreachable> unreachable) {
    public static Summary of(Reach reach, Plan plan, Set<Guide> guides) {
        var options = new PlacementCandidates(reach, plan.tubes(), guides);
        int[] alone = IntStream.range(0, options.tubes())
                .map(tube -> options.placementsOf(tube)[0])
                .toArray();
        return new Summary(
                plan.figures(),
                lowerBound(options, guides.size(), reach.rules()),
                alongRows(options, pairedInOrder(options, alone), reach),
                alongRows(options, alone, reach),
                plan.unreachable());
    }

    /** The baselines take the schedule's stages one after another. The bound leaves out the changes of probe. */
    public static Summary of(Reach reach, Schedule schedule, Set<Guide> guides) {
        PlanRules rules = reach.rules();
        Plan plan = schedule.asPlan(rules);
        List<Summary> stages = schedule.stages().stream()
                .map(stage -> of(reach, stage.plan(), stage.probes().keySet()))
                .toList();
        int runs = plan.figures().tubes();
        int placements = lowerBound(new PlacementCandidates(reach, plan.tubes(), guides), guides.size(), rules)
                .placements();
        double changingH = schedule.probeChanges() * rules.probeChangeS() / 3600;
        return new Summary(
                plan.figures(),
                Figures.priced(runs, (runs + guides.size() - 1) / guides.size(), placements, 0, 0, rules),
                sum(stages.stream().map(Summary::rowByRow), changingH),
                sum(stages.stream().map(Summary::singleProbe), changingH),
                plan.unreachable());
    }

    private static Figures sum(Stream<Figures> parts, double extraH) {
        return parts.reduce(
                new Figures(0, 0, 0, 0, 0, extraH),
                (a, b) -> new Figures(
                        a.tubes() + b.tubes(),
                        a.shots() + b.shots(),
                        a.placements() + b.placements(),
                        a.travelMm() + b.travelMm(),
                        a.swingDeg() + b.swingDeg(),
                        a.hours() + b.hours()));
    }

    private static Figures lowerBound(PlacementCandidates options, int probes, PlanRules rules) {
        int[][] served = options.tubesByPlacement(options.allTubes());
        // For the lower bound, each tube costs 1/n of a placement, where n is the most tubes that any of its placements
        // can serve.
        double placements = IntStream.range(0, options.tubes())
                .mapToDouble(tube -> 1.0
                        / Arrays.stream(options.placementsOf(tube))
                                .map(placement -> served[placement].length)
                                .max()
                                .orElseThrow())
                .sum();
        int shots = (options.tubes() + probes - 1) / probes;
        return Figures.priced(options.tubes(), shots, (int) Math.ceil(placements - 1e-6), 0, 0, rules);
    }

    private static int[] pairedInOrder(PlacementCandidates options, int[] alone) {
        int[][] served = options.tubesByPlacement(options.allTubes());
        int[] placementOf = alone.clone();
        boolean[] taken = new boolean[alone.length];
        for (int next = 0; next < alone.length; next++) {
            int tube = next;
            int row = options.position(tube).id().row();
            IntStream.concat(Arrays.stream(served[tube]), Arrays.stream(options.placementsOf(tube)))
                    .filter(other -> !taken[tube] && other < alone.length && !taken[other])
                    .filter(other -> options.pairs(tube, other) || options.pairs(other, tube))
                    .boxed()
                    .min(Comparator.comparing(
                            other -> options.position(other).id().row() != row))
                    .ifPresent(other -> {
                        placementOf[tube] = options.pairs(tube, other) ? tube : other;
                        placementOf[other] = placementOf[tube];
                        taken[tube] = true;
                        taken[other] = true;
                    });
        }
        return placementOf;
    }

    private static Figures alongRows(PlacementCandidates options, int[] placementOf, Reach reach) {
        List<PlacementWork> stops = PlacementWork.all(options, placementOf);
        int[] rows = stops.stream()
                .mapToInt(stop -> stop.tube().id().row())
                .distinct()
                .sorted()
                .toArray();
        Comparator<TubeId> toAndFro = Comparator.comparingInt(TubeId::row)
                .thenComparingInt(id -> Arrays.binarySearch(rows, id.row()) % 2 == 0 ? id.col() : -id.col());
        List<PlacementWork> ordered = stops.stream()
                .sorted(Comparator.comparing(stop -> stop.tube().id(), toAndFro))
                .toList();
        return Figures.of(PlacementWork.run(ordered, reach, 0), reach.rules(), null, 0);
    }
}
