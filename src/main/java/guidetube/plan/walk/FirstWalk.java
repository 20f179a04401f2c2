package guidetube.plan.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a walk, stance by stance, that serves given pairs and the tubes left single. Each instance builds one. */
final class FirstWalk {
    private final Workload work;
    private final Stances stances;
    private final Mates mates;
    private final PathFinder paths;
    private final List<Integer> walk;
    private final BitSet open = new BitSet();
    private int credited;

    /** The walk begins with these stances, or anywhere if there are none. */
    FirstWalk(Workload work, Mates mates, List<Integer> beginning) {
        this.work = work;
        this.mates = mates;
        stances = work.stances;
        paths = new PathFinder(stances, work::canStand);
        walk = new ArrayList<>(beginning);
        Arrays.stream(work.tubes()).forEach(tube -> open.set(mates.task(tube)));
        credit();
    }

    /** Always goes to the nearest stance with work left, and of those to the one with the most. */
    List<Integer> greedy() {
        if (walk.isEmpty() && !open.isEmpty()) {
            serve(work.tubes()[0]);
        }
        var spent = new BitSet();
        while (!open.isEmpty()) {
            extend(stance -> {
                int tasks = spent.get(stance) ? 0 : openTasksAt(stance);
                spent.set(stance, tasks == 0);
                return tasks;
            });
        }
        return walk;
    }

    /** Takes the tubes to and fro along lanes, so that none is left behind to come back for. */
    List<Integer> alongLanes(double directionDeg, double widthMm) {
        double cos = Math.cos(Math.toRadians(directionDeg));
        double sin = Math.sin(Math.toRadians(directionDeg));
        ToDoubleFunction<Integer> along =
                tube -> stances.tube(tube).xMm() * cos + stances.tube(tube).yMm() * sin;
        ToDoubleFunction<Integer> across =
                tube -> stances.tube(tube).yMm() * cos - stances.tube(tube).xMm() * sin;
        List<Integer> left = new ArrayList<>(Arrays.stream(work.tubes()).boxed().toList());
        left.sort(Comparator.comparingDouble(across));
        boolean forward = true;
        for (int next = 0; next < left.size(); ) {
            if (!open.get(mates.task(left.get(next)))) {
                next++;
                continue;
            }
            double edgeMm = across.applyAsDouble(left.get(next)) + widthMm;
            List<Integer> lane = new ArrayList<>();
            while (next < left.size() && across.applyAsDouble(left.get(next)) <= edgeMm) {
                lane.add(left.get(next++));
            }
            lane.sort(
                    forward
                            ? Comparator.comparingDouble(along)
                            : Comparator.comparingDouble(along).reversed());
            lane.forEach(this::serve);
            forward = !forward;
        }
        return walk;
    }

    private void serve(int tube) {
        int task = mates.task(tube);
        if (!open.get(task)) {
            return;
        }
        IntPredicate near =
                stance -> stances.tube(stances.pivot(stance)).distanceMm(stances.tube(tube)) <= work.arm.outermostMm();
        IntUnaryOperator worth = stance ->
                near.test(stance) && Arrays.binarySearch(work.tasksAt(stance), task) >= 0 ? openTasksAt(stance) : 0;
        if (walk.isEmpty()) {
            walk.add(PathFinder.best(IntStream.range(0, stances.count()), worth));
            credit();
        } else {
            extend(worth);
        }
    }

    private void extend(IntUnaryOperator worth) {
        if (!paths.extend(walk, worth)) {
            throw new IllegalStateException("no stance serves a task that was found possible");
        }
        credit();
    }

    private int openTasksAt(int stance) {
        int count = 0;
        for (int task : work.tasksAt(stance)) {
            count += open.get(task) ? 1 : 0;
        }
        return count;
    }

    private void credit() {
        for (; credited < walk.size(); credited++) {
            Arrays.stream(work.tasksAt(walk.get(credited))).forEach(open::clear);
        }
    }
}
