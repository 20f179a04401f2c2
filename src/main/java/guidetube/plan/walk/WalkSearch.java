package guidetube.plan.walk;

import guidetube.plan.PlanRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Shortens a walk by simulated annealing, and changes the pairs along with it. Each trial replaces a stretch of the walk.
 * It stands only if every tube is still served, and the tubes whose pairs it breaks find new partners or are worth their
 * extra shots. Costs are in steps.
 */
final class WalkSearch {
    private static final double FIRST_TEMPERATURE = 0.55;
    private static final double LAST_TEMPERATURE = 0.15;
    private static final int LONGEST_REROUTE = 4;
    private static final int LONGEST_TURNED = 10;
    private static final int LONGEST_REVERSED = 80;
    private static final int DRAWS = 12;

    private final Workload work;
    private final Stances stances;
    private final Mates mates;
    private final List<Integer> walk;
    private final int fixedFirst;
    private final int fixedLast;
    private final double stepsPerShot;
    private final SplittableRandom random = new SplittableRandom(1);
    /** For each task, how many stances of the walk serve it. */
    private final int[] servings;
    /** For each pair, one of its tubes. */
    private final int[] tubeOfPair;

    private int spareShots;
    private double temperature;

    /** The walk must serve all the mates. The search may add as many shots as are spare, where that saves time. */
    WalkSearch(
            Workload work, Mates mates, List<Integer> walk, boolean startIsFixed, boolean endIsFixed, int spareShots) {
        this.work = work;
        this.mates = mates.copy();
        this.walk = new ArrayList<>(walk);
        this.spareShots = spareShots;
        stances = work.stances;
        fixedFirst = startIsFixed ? 1 : 0;
        fixedLast = endIsFixed ? 1 : 0;
        PlanRules rules = work.arm.reach.rules();
        stepsPerShot = (rules.shotS() + rules.moveS()) / stances.walker().stepS();
        servings = new int[work.arm.numbers()];
        tubeOfPair = new int[servings.length];
        for (int tube = 0; tube < work.arm.positions(); tube++) {
            for (ArmReach.Partner partner : work.arm.partners(tube)) {
                tubeOfPair[partner.pair()] = tube;
            }
        }
        count(walk, 1);
    }

    List<Integer> walk() {
        return walk;
    }

    /** The most pairs that the walk allows. */
    Mates bestMates() {
        return mates.most(pair -> servings[pair] > 0);
    }

    /** Less for a quicker plan, among searches that began with the same mates and spare shots. */
    double cost() {
        return walk.size() - spareShots * stepsPerShot;
    }

    /** The heat, from 0 to 1, says how freely the walk may grow at first. The last tenth of the trials only shorten it. */
    WalkSearch anneal(long trials, double heat) {
        for (long trial = 0; trial < trials && walk.size() > 1; trial++) {
            double left = 1 - trial / (0.9 * trials);
            temperature = left <= 0 ? 0 : LAST_TEMPERATURE + heat * left * (FIRST_TEMPERATURE - LAST_TEMPERATURE);
            int first = fixedFirst + random.nextInt(walk.size() - fixedFirst - fixedLast + 1);
            int most = walk.size() - fixedLast - first;
            double allowance = -temperature * Math.log(1 - random.nextDouble());
            switch (random.nextInt(8)) {
                case 0 -> turn(first, first + Math.min(most, 1 + random.nextInt(LONGEST_TURNED)), allowance);
                case 1, 2 -> reverse(first, first + Math.min(most, 2 + random.nextInt(LONGEST_REVERSED)), allowance);
                default ->
                    reroute(
                            first,
                            first + Math.min(most, random.nextInt(1 + random.nextInt(LONGEST_REROUTE + 1) + 1)),
                            allowance);
            }
        }
        return this;
    }

    /** Drops, shifts or adds a few stances. */
    private void reroute(int first, int end, double allowance) {
        int length = end - first + (allowance >= 1 ? 1 : -random.nextInt(5) / 2);
        List<Integer> stretch = new ArrayList<>();
        if (length >= 0 && length + end - first > 0 && bridge(at(first - 1), at(end), length, stretch)) {
            tryReplacing(first, end, stretch, allowance);
        }
    }

    /** Walks a stretch with the body turned, which may cancel the turns at its ends. */
    private void turn(int first, int end, double allowance) {
        int side = random.nextInt(2);
        List<Integer> turned = new ArrayList<>();
        for (int stance : walk.subList(first, end)) {
            turned.add(stances.turned(stance, side));
        }
        if (turned.stream().allMatch(work::canStand)) {
            trySplicing(first, end, turned, allowance);
        }
    }

    /** The 2-opt move. */
    private void reverse(int first, int end, double allowance) {
        if (end - first > 1 && mayJoin(at(first - 1), at(end - 1), 3) && mayJoin(at(first), at(end), 3)) {
            List<Integer> reversed = new ArrayList<>(walk.subList(first, end));
            Collections.reverse(reversed);
            trySplicing(first, end, reversed, allowance);
        }
    }

    /** Puts stances in place of a stretch, with the steps that join them to the rest. It may take in a stance on each side. */
    private void trySplicing(int first, int end, List<Integer> middle, double allowance) {
        int from = Math.max(fixedFirst, first - random.nextInt(2));
        int to = Math.min(walk.size() - fixedLast, end + random.nextInt(2));
        List<Integer> stretch = new ArrayList<>();
        if (!middle.isEmpty() && join(at(from - 1), middle.get(0), stretch)) {
            stretch.addAll(middle.get(0) == at(from - 1) ? middle.subList(1, middle.size()) : middle);
            int last = stretch.isEmpty() ? at(from - 1) : stretch.get(stretch.size() - 1);
            if (last == at(to) && !stretch.isEmpty()) {
                tryReplacing(from, to, stretch.subList(0, stretch.size() - 1), allowance);
            } else if (last != at(to) && join(last, at(to), stretch)) {
                tryReplacing(from, to, stretch, allowance);
            }
        }
    }

    private boolean join(int from, int to, List<Integer> into) {
        return from == to || bridge(from, to, 0, into) || bridge(from, to, 1, into) || bridge(from, to, 2, into);
    }

    /** Appends so many random stances that lead from one stance to another, either of which may be a free end. */
    private boolean bridge(int from, int to, int length, List<Integer> into) {
        if (length == 0) {
            return from == Stances.NONE || to == Stances.NONE || stances.adjacent(from, to);
        }
        if ((from == Stances.NONE && to == Stances.NONE) || !mayJoin(from, to, length + 1)) {
            return false;
        }
        List<Integer> path = new ArrayList<>();
        boolean backward = from == Stances.NONE;
        int at = backward ? to : from;
        int goal = backward ? Stances.NONE : to;
        for (int left = length; left > 0; left--) {
            at = draw(at, goal, left);
            if (at == Stances.NONE) {
                return false;
            }
            path.add(backward ? 0 : path.size(), at);
        }
        return into.addAll(path);
    }

    /** A random next stance from which the goal may be so many steps away. */
    private int draw(int from, int goal, int steps) {
        int oddsOfTurn = goal == Stances.NONE || !stances.sameFacing(from, goal) ? 4 : 12;
        for (int draw = 0; draw < DRAWS; draw++) {
            int next = stances.anyNext(from, random.nextInt(oddsOfTurn) == 0, random);
            if (work.canStand(next) && next != goal && mayJoin(next, goal, steps)) {
                return next;
            }
        }
        return Stances.NONE;
    }

    private boolean mayJoin(int from, int to, int steps) {
        return from == Stances.NONE || to == Stances.NONE || stances.mayBeWithin(from, to, steps);
    }

    private void tryReplacing(int first, int end, List<Integer> stretch, double allowance) {
        double slack = allowance - (stretch.size() - (end - first));
        if (slack < 0) {
            return;
        }
        List<Integer> gone = new ArrayList<>(walk.subList(first, end));
        List<Integer> added = new ArrayList<>();
        for (Integer stance : stretch) {
            if (!gone.remove(stance)) {
                added.add(stance);
            }
        }
        count(added, 1);
        count(gone, -1);
        if (mend(gone, Math.min(spareShots, (int) (slack / stepsPerShot)))) {
            mates.commit();
            walk.subList(first, end).clear();
            walk.addAll(first, stretch);
        } else {
            mates.rollBack();
            count(gone, 1);
            count(added, -1);
        }
    }

    /** Finds new partners for the pairs that only these stances served. False if that loses a tube, or too many pairs. */
    private boolean mend(List<Integer> gone, int mayLose) {
        List<Integer> parted = new ArrayList<>();
        for (int stance : gone) {
            for (int task : work.tasksAt(stance)) {
                if (servings[task] > 0) {
                    continue;
                }
                if (task < work.arm.positions()) {
                    return false;
                }
                int tube = tubeOfPair[task];
                if (mates.task(tube) == task) {
                    parted.add(tube);
                    parted.add(mates.of(tube));
                    mates.separate(tube);
                }
            }
        }
        int lost = parted.size() / 2;
        int failures = 0;
        for (int tube : parted) {
            if (mates.of(tube) == Stances.NONE) {
                if (mates.augment(tube, servings)) {
                    lost--;
                } else if (++failures > 2 * mayLose + 2) {
                    return false;
                }
            }
        }
        if (lost > mayLose) {
            return false;
        }
        spareShots -= lost;
        return true;
    }

    private void count(List<Integer> some, int change) {
        for (int stance : some) {
            for (int task : work.tasksAt(stance)) {
                servings[task] += change;
            }
        }
    }

    private int at(int index) {
        return index < 0 || index >= walk.size() ? Stances.NONE : walk.get(index);
    }
}
