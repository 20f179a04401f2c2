package guidetube.plan.walk;

import guidetube.plan.Placement;
import guidetube.plan.Plan;
import guidetube.plan.Shot;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives each pair and single tube its stance and its guides, and orders the placements of each stance. */
final class ShotLayout {
    private record PlannedShot(boolean primary, ArmReach.@Nullable Partner secondary) {}

    private final Workload work;
    private final Stances stances;
    private final List<Integer> walk;
    /** For each stance of the walk, the shots by the primary guide's position. */
    private final List<Map<Integer, List<PlannedShot>>> shots = new ArrayList<>();

    private final BitSet done = new BitSet();
    private double atDeg;

    /** The walk must serve all the mates. */
    ShotLayout(Workload work, Mates mates, List<Integer> walk) {
        this.work = work;
        this.walk = walk;
        stances = work.stances;
        walk.forEach(unused -> shots.add(new TreeMap<>()));
        assign((placed, primary, partner) -> partner != null
                        && mates.of(primary) == partner.position()
                        && work.primaryMayProbe(primary)
                        && work.secondaryMayProbe(partner.position())
                ? new PlannedShot(true, partner)
                : null);
        // A single tube costs no move if a placement that is made anyway can serve it.
        assign((placed, primary, partner) -> placed ? single(primary, partner) : null);
        assign((placed, primary, partner) -> partner == null ? single(primary, null) : null);
        assign((placed, primary, partner) -> single(primary, partner));
    }

    /** Stances after the last placement are kept only as the way back. */
    WalkPlan plan(List<Plan.Unreachable> unreachable, boolean returns) {
        List<WalkPlan.Leg> legs = new ArrayList<>();
        List<Stance> way = new ArrayList<>();
        for (int i = 0; i < walk.size(); i++) {
            Stance stance = stances.stance(walk.get(i));
            way.add(stance);
            Map<Integer, List<PlannedShot>> left = new TreeMap<>(shots.get(i));
            Tube at = stance.pivot();
            while (!left.isEmpty()) {
                Tube from = at;
                var next = Collections.min(
                        left.entrySet(),
                        Comparator.comparingDouble(each -> from.distanceMm(stances.tube(each.getKey()))));
                legs.add(new WalkPlan.Leg(List.copyOf(way), stance, placement(stance, next.getKey(), next.getValue())));
                at = stances.tube(next.getKey());
                left.remove(next.getKey());
                way.clear();
            }
        }
        return WalkPlan.priced(legs, returns ? way : List.of(), unreachable, 0, work.arm);
    }

    private interface Choice {
        /** The shot to make of a possible one, if any. Placed says whether its placement already has a shot. */
        @Nullable
        PlannedShot of(boolean placed, int primary, ArmReach.@Nullable Partner partner);
    }

    private void assign(Choice choice) {
        for (int i = 0; i < walk.size(); i++) {
            Map<Integer, List<PlannedShot>> here = shots.get(i);
            if (work.canStand(walk.get(i))) {
                work.arm.forEachShot(walk.get(i), (primary, partner) -> {
                    PlannedShot shot = choice.of(here.containsKey(primary), primary, partner);
                    if (shot != null && !done.get(partner == null ? primary : partner.position())) {
                        here.computeIfAbsent(primary, unused -> new ArrayList<>())
                                .add(shot);
                        done.set(primary, shot.primary || done.get(primary));
                        done.set(partner == null ? primary : partner.position());
                    }
                });
            }
        }
    }

    private @Nullable PlannedShot single(int primary, ArmReach.@Nullable Partner partner) {
        boolean may = partner == null ? work.primaryMayProbe(primary) : work.secondaryMayProbe(partner.position());
        return may ? new PlannedShot(partner == null, partner) : null;
    }

    private Placement placement(Stance stance, int primary, List<PlannedShot> planned) {
        ArmReach.From from = work.arm.from(stance);
        List<Shot> made = new ArrayList<>();
        for (PlannedShot shot : planned) {
            made.add(new Shot(
                    from.angleDeg(primary, shot.secondary, atDeg),
                    shot.primary,
                    shot.secondary == null
                            ? null
                            : stances.tube(shot.secondary.position()).id()));
        }
        made.sort(Comparator.comparingDouble(shot -> atDeg > 0 ? -shot.angleDeg() : shot.angleDeg()));
        atDeg = made.get(made.size() - 1).angleDeg();
        Pose pose = stance.poseAt(stances.tube(primary));
        return new Placement(pose.tube(), List.copyOf(made), pose.headingDeg());
    }
}
