package guidetube.plan.walk;

import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tubes to probe, and what the stances of one connected part can do for them. A <i>task</i> is a tube or a pair, by
 * its number in {@link ArmReach}.
 */
final class Workload {
    /** Bounds the memory of a long arm on a large sheet, at 160 MB. */
    private static final long MOST_CACHED_TASKS = 40_000_000;

    final ArmReach arm;
    final Stances stances;
    private final int part;
    private final BitSet forPrimary = new BitSet();
    private final BitSet forSecondary = new BitSet();
    private final BitSet possible = new BitSet();
    private final Map<Integer, int[]> tasksByStance = new HashMap<>();
    private long cachedTasks;

    Workload(ArmReach arm, Map<TubeId, Set<Guide>> tubes, int part) {
        this.arm = arm;
        this.part = part;
        stances = arm.stances;
        tubes.forEach((id, guides) -> {
            if (arm.reach.sheet().tube(id).status() == Tube.Status.OPEN) {
                forPrimary.set(stances.position(id), guides.contains(Guide.PRIMARY));
                forSecondary.set(stances.position(id), guides.contains(Guide.SECONDARY));
            }
        });
        for (int primary = 0; primary < arm.positions(); primary++) {
            findPossibleTasks(primary);
        }
    }

    /** Other tubes, in the same part. */
    Workload with(Map<TubeId, Set<Guide>> tubes) {
        return new Workload(arm, tubes, part);
    }

    boolean canStand(int stance) {
        return stance != Stances.NONE && part != Stances.NONE && stances.part(stance) == part;
    }

    /** Whether some stance can do the task. */
    boolean isPossible(int task) {
        return possible.get(task);
    }

    /** The tubes that some stance reaches. */
    int[] tubes() {
        return possible.get(0, arm.positions()).stream().toArray();
    }

    /** In rising order, so tubes come before pairs. */
    int[] tasksAt(int stance) {
        int[] tasks = tasksByStance.get(stance);
        if (tasks == null) {
            var found = new BitSet();
            if (canStand(stance)) {
                arm.forEachShot(stance, (primary, partner) -> addTasks(primary, partner, found));
            }
            tasks = found.stream().toArray();
            cachedTasks += tasks.length;
            if (cachedTasks > MOST_CACHED_TASKS) {
                tasksByStance.clear();
                cachedTasks = tasks.length;
            }
            tasksByStance.put(stance, tasks);
        }
        return tasks;
    }

    boolean primaryMayProbe(int position) {
        return forPrimary.get(position);
    }

    boolean secondaryMayProbe(int position) {
        return forSecondary.get(position);
    }

    private void addTasks(int primary, ArmReach.@Nullable Partner partner, BitSet tasks) {
        if (partner == null) {
            if (forPrimary.get(primary)) {
                tasks.set(primary);
            }
        } else if (forSecondary.get(partner.position())) {
            tasks.set(partner.position());
            if (forPrimary.get(primary)) {
                tasks.set(partner.pair());
            }
        }
    }

    /** Stops once nothing is left to find, which in the open takes only a few of the stances around. */
    private void findPossibleTasks(int primary) {
        if (allFound(primary)) {
            return;
        }
        int[] pivots = stances.armLengthFrom(primary);
        // Neighbours in the list lie on the same side, so skip through it.
        int skip = Math.max(1, pivots.length / 6);
        for (int first = 0; first < skip; first++) {
            for (int i = first; i < pivots.length; i += skip) {
                for (int facing = 0; facing < stances.facings(); facing++) {
                    int stance = stances.at(pivots[i], facing);
                    if (canStand(stance)) {
                        arm.from(stance)
                                .forEachShot(primary, (unused, partner) -> addTasks(primary, partner, possible));
                    }
                }
                if (allFound(primary)) {
                    return;
                }
            }
        }
    }

    private boolean allFound(int primary) {
        boolean probes = forPrimary.get(primary);
        for (ArmReach.Partner partner : arm.partners(primary)) {
            if (partner.clear()
                    && forSecondary.get(partner.position())
                    && !possible.get(probes ? partner.pair() : partner.position())) {
                return false;
            }
        }
        return !probes || possible.get(primary);
    }
}
