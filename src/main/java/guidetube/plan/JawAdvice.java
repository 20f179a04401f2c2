package guidetube.plan;

import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a list would cost with one jaw and heading. The figures come from a shorter search than a plan's. */
public record JawAdvice(double spacingMm, double headingDeg, Figures figures, int unreachable) {
    private static final int SPACINGS = 5;
    private static final double EFFORT = 0.05;

    /** The opposite headings are left out, as they give the same pairs with the guides exchanged. */
    private static final List<Double> HEADINGS_DEG = List.of(90.0, 0.0, 45.0, 135.0, 30.0, 60.0, 120.0, 150.0);

    /**
     * Ranks the present jaw and the smallest ones that fit the sheet: by the tubes left unreached, then by hours.
     * Headings that bring the same directions into the swing appear once.
     */
    public static List<JawAdvice> rank(Reach present, Collection<TubeId> tubes, Set<Guide> guides, double smallestMm) {
        List<JawAdvice> advice = new ArrayList<>();
        for (double spacingMm : spacings(present, smallestMm)) {
            Set<Set<Long>> tried = new HashSet<>(Set.of(Set.of()));
            Stream.concat(Stream.of(present.jaw().headingDeg()), HEADINGS_DEG.stream())
                    .map(headingDeg -> new Reach(
                            present.sheet(), new Jaw(spacingMm, headingDeg), present.travel(), present.rules()))
                    .filter(reach -> tried.add(directions(reach)))
                    .forEachOrdered(reach -> advice.add(of(reach, tubes, guides)));
        }
        advice.sort(Comparator.comparingInt(JawAdvice::unreachable).thenComparingDouble(each -> each.figures.hours()));
        return List.copyOf(advice);
    }

    private static JawAdvice of(Reach reach, Collection<TubeId> tubes, Set<Guide> guides) {
        Plan plan = new Planner(reach, EFFORT).plan(tubes, guides);
        return new JawAdvice(
                reach.jaw().spacingMm(),
                reach.jaw().headingDeg(),
                plan.figures(),
                plan.unreachable().size());
    }

    /** The jaws worth trying: the present one, and then the smallest that fit the sheet. */
    public static List<Double> spacings(Reach present, double smallestMm) {
        double presentMm = present.jaw().spacingMm();
        double toleranceMm = present.rules().pairToleranceMm();
        Stream<Double> fitting = Spacings.upTo(
                        present.sheet(), smallestMm + 4 * present.sheet().pitchMm())
                .stream()
                .filter(mm -> mm >= smallestMm - toleranceMm && mm <= 1000)
                .limit(SPACINGS)
                .filter(mm -> Math.abs(mm - presentMm) > toleranceMm)
                .map(mm -> Math.max(mm, smallestMm));
        return Stream.concat(Stream.of(presentMm), fitting).toList();
    }

    /** The map directions, in whole degrees, in which the secondary finds tubes. */
    private static Set<Long> directions(Reach reach) {
        List<Tube> tubes = reach.sheet().tubes();
        return Stream.iterate(0, i -> i < tubes.size(), i -> i + 1 + tubes.size() / 100)
                .flatMap(i -> reach.targets(tubes.get(i)).stream())
                .map(target -> Math.floorMod(Math.round(reach.jaw().headingDeg() + target.angleDeg()), 360L))
                .collect(Collectors.toSet());
    }
}
