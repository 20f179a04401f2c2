package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Placement;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tool.Travel;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The fewest steps to one goal. Each walk leaves out the stance that it starts from, and is absent if no steps lead there. */
@Internal
public final class ShortestWalks {
    private static final double SWING_SAMPLE_DEG = 1;

    private final Stances stances;
    private final ArmReach arm;

    ShortestWalks(ArmReach arm) {
        this.arm = arm;
        stances = arm.stances;
    }

    public Optional<List<Stance>> to(Stance goal, Stance from) {
        List<Integer> walk = new ArrayList<>(List.of(stances.number(from)));
        return paths().extendTo(walk, stances.number(goal)) ? Optional.of(steps(walk)) : Optional.empty();
    }

    /** With a shot that puts a guide under a position. It may be plugged, for a look: the caller decides whether a probe runs. */
    public Optional<WalkPlan.Leg> toShot(TubeId tube, Guide guide, Stance from, double fromDeg) {
        int wanted = stances.position(tube);
        int[] primaries = guide == Guide.PRIMARY
                ? new int[] {wanted}
                : Arrays.stream(arm.partners(wanted))
                        .mapToInt(ArmReach.Partner::position)
                        .toArray();
        return toNearest(primaries, from, stance -> shot(stance, primaries, wanted, guide, fromDeg));
    }

    /** To hold the primary guide under a position with the guides down, if possible where its whole swing is free. */
    public Optional<WalkPlan.Leg> toHold(TubeId tube, Stance from) {
        int[] primary = {stances.position(tube)};
        return toNearest(primary, from, stance -> held(stance, primary, freeSwing(stance)))
                .or(() -> toNearest(primary, from, stance -> held(stance, primary, pose -> true)));
    }

    /** To any placement with a suitable heading at which the whole swing is free, as a calibration needs it. */
    public Optional<WalkPlan.Leg> toPark(Stance from, DoublePredicate heading) {
        return walkUntil(
                from,
                stance -> held(
                        stance,
                        stances.armLengthFrom(stances.pivot(stance)),
                        freeSwing(stance).and(pose -> heading.test(pose.headingDeg()))));
    }

    /** Whether both guides could rise anywhere between the hard stops, clear of the feet and the obstructions. */
    public boolean swingIsFree(Stance stance, Pose pose) {
        Travel travel = arm.reach.travel();
        ArmReach.From from = arm.from(stance);
        return DoubleStream.iterate(
                        travel.minStopDeg(),
                        deg -> deg < travel.maxStopDeg() + SWING_SAMPLE_DEG,
                        deg -> deg + SWING_SAMPLE_DEG)
                .allMatch(deg -> from.clearToExtend(pose, deg));
    }

    /** A search for a goal that no stance serves would cover the whole sheet, so those around it are tried first. */
    private Optional<WalkPlan.Leg> toNearest(int[] primaries, Stance from, IntFunction<Optional<Placement>> serve) {
        boolean served = Arrays.stream(primaries)
                .flatMap(primary -> Arrays.stream(stances.legalAround(primary)))
                .anyMatch(stance -> serve.apply(stance).isPresent());
        return served ? walkUntil(from, serve) : Optional.empty();
    }

    private Optional<WalkPlan.Leg> walkUntil(Stance from, IntFunction<Optional<Placement>> serve) {
        List<Integer> walk = new ArrayList<>(List.of(stances.number(from)));
        if (!paths().extend(
                        walk,
                        stance -> stances.part(stance) != Stances.NONE
                                        && serve.apply(stance).isPresent()
                                ? 1
                                : 0)) {
            return Optional.empty();
        }
        int last = walk.get(walk.size() - 1);
        return serve.apply(last).map(placement -> new WalkPlan.Leg(steps(walk), stances.stance(last), placement));
    }

    /** Of the shots from one stance, the one with the least swing. */
    private Optional<Placement> shot(int stance, int[] primaries, int wanted, Guide guide, double fromDeg) {
        List<Placement> found = new ArrayList<>();
        inReach(stance, primaries).forEach(position -> {
            ArmReach.From from = arm.from(stance);
            from.forEachShot(position, (primary, partner) -> {
                if (partner == null
                        ? guide == Guide.PRIMARY
                        : guide == Guide.SECONDARY && partner.position() == wanted) {
                    TubeId secondary =
                            partner == null ? null : stances.tube(wanted).id();
                    var shot = new Shot(from.angleDeg(primary, partner, fromDeg), partner == null, secondary);
                    found.add(placement(stance, primary, List.of(shot)));
                }
            });
        });
        return found.stream()
                .min(Comparator.comparingDouble(
                        each -> Math.abs(each.shots().get(0).angleDeg() - fromDeg)));
    }

    private Optional<Placement> held(int stance, int[] primaries, Predicate<Pose> suits) {
        return inReach(stance, primaries)
                .mapToObj(primary -> placement(stance, primary, List.of()))
                .filter(each -> suits.test(each.pose()))
                .findFirst();
    }

    private Predicate<Pose> freeSwing(int stance) {
        return pose -> swingIsFree(stances.stance(stance), pose);
    }

    private IntStream inReach(int number, int[] positions) {
        Stance stance = stances.stance(number);
        return Arrays.stream(positions).filter(position -> stances.walker().reaches(stance, stances.tube(position)));
    }

    private Placement placement(int stance, int primary, List<Shot> shots) {
        Tube tube = stances.tube(primary);
        return new Placement(tube, shots, stances.stance(stance).poseAt(tube).headingDeg());
    }

    private PathFinder paths() {
        return new PathFinder(stances, stance -> true);
    }

    private List<Stance> steps(List<Integer> walk) {
        return walk.stream().skip(1).map(stances::stance).toList();
    }
}
