package guidetube.plan;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses positions for a position check. On a plain lattice, a manipulator that is a pitch off or a mirrored map looks
 * correct. Beside a plug, a gap or an edge, the operator can see the difference.
 */
public final class Landmarks {
    private static final int ROUND = 3;

    /** A slip to a diagonal neighbour on a square lattice counts as one pitch, too. */
    private static final double SLIP_STEPS = 1.5;

    private static final Surroundings PLAIN = new Surroundings(Tube.Status.OPEN, 0, 0, 0);

    /**
     * A possible landmark, with the errors that it would not reveal.
     *
     * @param unseenSlips how many neighbours look the same
     * @param unseenMirrors 0 to 2: one if the view is symmetric, and one if it equals the view across the centre line
     */
    private record Candidate(Tube tube, Surroundings view, long unseenSlips, int unseenMirrors) {}

    private Landmarks() {}

    /**
     * A round of three landmarks that takes the guides in turn, or fewer where the guides can reach no more.
     *
     * @param near where the manipulator stands: the round starts at the nearest of the best landmarks
     */
    public static List<Landmark> suggest(Reach reach, Set<Guide> guides, @Nullable Tube near) {
        return suggest(
                reach.sheet(),
                guides,
                near,
                Round.SPREAD_OUT,
                (tube, guide, from) -> reach.placementFor(tube, guide, from, 0));
    }

    /** Finds a shot that puts a guide under a position. */
    @Internal
    public interface Aim {
        Optional<Placement> at(TubeId tube, Guide guide, @Nullable Tube from);
    }

    @Internal
    public enum Round {
        /** Shows a slip, a mirrored map and a wrong scale alike. */
        SPREAD_OUT,
        /** Shows a slip with the least travel. It is for a manipulator whose map has passed a round that was spread out. */
        NEARBY
    }

    /** The same for any manipulator. */
    public static List<Landmark> suggest(Tubesheet sheet, Set<Guide> guides, @Nullable Tube near, Round kind, Aim aim) {
        DoubleSummaryStatistics across =
                sheet.tubes().stream().mapToDouble(Tube::xMm).summaryStatistics();
        List<Candidate> candidates = candidates(sheet, across.getMin() + across.getMax());
        double apartMm = (across.getMax() - across.getMin()) / 4;

        List<Guide> turns = guides.stream().sorted().toList();
        List<Landmark> round = new ArrayList<>();
        List<Tube> chosen = new ArrayList<>();
        for (int turn = 0; turn < ROUND && !turns.isEmpty(); turn++) {
            Guide guide = turns.get(turn % turns.size());
            Tube from = chosen.isEmpty() ? near : chosen.get(chosen.size() - 1);
            Comparator<Candidate> better = Comparator.comparingLong(Candidate::unseenSlips);
            if (kind == Round.SPREAD_OUT) {
                better = better.thenComparing(candidate ->
                                chosen.stream().anyMatch(tube -> tube.distanceMm(candidate.tube) < apartMm))
                        .thenComparingInt(Candidate::unseenMirrors)
                        .thenComparing(candidate -> candidate.tube.status() == Tube.Status.OPEN);
            }
            candidates.stream()
                    .filter(candidate -> !chosen.contains(candidate.tube))
                    .sorted(better.thenComparingDouble(candidate -> from == null ? 0 : from.distanceMm(candidate.tube)))
                    .flatMap(candidate -> landmark(candidate, guide, aim, from).stream())
                    .findFirst()
                    .ifPresent(landmark -> {
                        round.add(landmark);
                        chosen.add(sheet.tube(landmark.tube()));
                    });
        }
        return List.copyOf(round);
    }

    private static Optional<Landmark> landmark(Candidate candidate, Guide guide, Aim aim, @Nullable Tube from) {
        return aim.at(candidate.tube.id(), guide, from)
                .map(placement -> new Landmark(guide, candidate.tube.id(), candidate.view.description(), placement));
    }

    private static List<Candidate> candidates(Tubesheet sheet, double twiceCentreMm) {
        double slipMm = SLIP_STEPS
                * sheet.steps().stream()
                        .mapToDouble(step -> step.lengthMm())
                        .max()
                        .orElse(0);
        List<Candidate> candidates = new ArrayList<>();
        for (Tube tube : sheet.tubes()) {
            Surroundings view = Surroundings.of(tube, sheet);
            if (view.equals(PLAIN) && sheet.size() > 1) {
                continue;
            }
            long unseenSlips = sheet.within(tube.xMm(), tube.yMm(), slipMm).stream()
                    .filter(other ->
                            !other.equals(tube) && Surroundings.of(other, sheet).equals(view))
                    .count();
            boolean sameAcross = sheet.at(twiceCentreMm - tube.xMm(), tube.yMm())
                    .map(other -> Surroundings.of(other, sheet))
                    .filter(other -> other.equals(view) || other.equals(view.mirrored()))
                    .isPresent();
            candidates.add(new Candidate(
                    tube, view, unseenSlips, (sameAcross ? 1 : 0) + (view.equals(view.mirrored()) ? 1 : 0)));
        }
        return candidates;
    }
}
