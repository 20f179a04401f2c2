package guidetube.procedure;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Manipulator.ReportedStance;
import guidetube.control.Operator;
import guidetube.control.Question;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.plan.walk.ShortestWalks;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkPlanner;
import guidetube.plan.walk.WalkPlanners;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a walker from stance to stance, a permit at a time, and round the holds that it cannot grip. A walk takes minutes,
 * so each step is held to the tubesheet then in force.
 */
final class Walking {
    static final String NO_WAY_BACK =
            "no steps lead back to the walker's mounting stance, over the holds that are open and good";

    /** So many failed grips with no good step between them point to a gripper or to a lost place, not to the tubes. */
    private static final int MOST_FAILED_GRIPS = 6;

    private static final Pattern STANCE_NOTE =
            Pattern.compile("(?i)(.*\\d)[\\s,;]+(?:facing\\s+)?(-?\\d{1,3}(?:\\.\\d{1,6})?)\\s*(?:°|deg)?");

    private final Machine machine;
    private final Logbook logbook;
    private final Worker worker;
    private final Jobs jobs;
    private final transient WalkPlanners planners = new WalkPlanners();

    /** What is left of the walk under way. */
    private List<Stance> steps = List.of();
    /** Where those steps start, or where the walker last stood. */
    private @Nullable Stance last;

    private int failedGrips;

    Walking(Machine machine, Logbook logbook, Worker worker, Jobs jobs) {
        this.machine = machine;
        this.logbook = logbook;
        this.worker = worker;
        this.jobs = jobs;
    }

    /** Computes on the worker, for this sheet less the bad holds. */
    <T> T plan(String what, Reach reach, Function<WalkPlanner, T> computation) {
        machine.awaitStored();
        Set<TubeId> bad = badHolds();
        return machine.await(what, worker.start(() -> computation.apply(planners.on(reach, bad))));
    }

    @Nullable
    Stance last() {
        return last;
    }

    Set<TubeId> badHolds() {
        return logbook.ledger().badHolds(logbook.provenance());
    }

    /** Where the walker stands, by its own report or else by the operator's word. */
    Stance stance(Reach reach) {
        Optional<Stance> known = machine.stance();
        if (known.isPresent()) {
            return known.get();
        }
        Stance found = machine.awaitReportedStance()
                .map(named -> onSheet(reach, named))
                .orElseGet(() -> askStance(reach));
        machine.adoptStance(found);
        steps = List.of();
        last = found;
        return found;
    }

    /** With the guides lowered first, since that may end what an operator has stated of the stance. */
    boolean standsIn(Stance goal) {
        lower();
        return same(stance(jobs.reach()), goal);
    }

    /** Tries one step of the shortest walk to a stance, and returns false if no steps lead there. */
    boolean stepToward(Stance goal) {
        Stance from = stance(jobs.reach());
        if (steps.isEmpty() || !same(steps.get(steps.size() - 1), goal)) {
            steps = plan(
                            "the walk",
                            jobs.reach(),
                            planner -> planner.stances()
                                    .named(goal)
                                    .flatMap(named -> planner.shortest().to(named, from)))
                    .orElse(List.of());
        }
        if (steps.isEmpty()) {
            return false;
        }
        step();
        return true;
    }

    /** Tries one step of the way back, and returns false at the mount or if no steps lead there. */
    boolean stepTowardMount() {
        Optional<Stance> mount =
                plan("the way back", jobs.reach(), planner -> planner.stances().mount());
        return mount.isPresent() && !standsIn(mount.get()) && stepToward(mount.get());
    }

    boolean atMount() {
        Reach reach = jobs.reach();
        return reach.walker().isMount(stance(reach));
    }

    /** Walks to the stance of a placement, which is found afresh when a hold fails or is plugged. Empty if there is none. */
    Optional<Placement> walkTo(BiFunction<ShortestWalks, Stance, Optional<WalkPlan.Leg>> way) {
        while (true) {
            lower();
            Stance from = stance(jobs.reach());
            Optional<WalkPlan.Leg> leg = plan("the walk", jobs.reach(), planner -> way.apply(planner.shortest(), from));
            if (leg.isEmpty()) {
                return Optional.empty();
            }
            steps = leg.get().walk();
            while (!steps.isEmpty()) {
                step();
            }
            if (standsIn(leg.get().stance())) {
                return Optional.of(leg.get().placement());
            }
        }
    }

    List<Stance> steps() {
        return steps;
    }

    /** The walk under way is not taken up again: its sheet, its holds or its goal may have changed. */
    void dropWalk() {
        steps = List.of();
    }

    void commandEnded() {
        dropWalk();
        failedGrips = 0;
    }

    private void step() {
        lower();
        Reach reach = jobs.reach();
        Stance to = steps.get(0);
        List<Tube> holds = reach.walker().holds(reach.sheet(), to);
        if (machine.stance().isEmpty() || !reach.walker().grips(to, holds)) {
            dropWalk();
            return;
        }
        last = machine.stance().orElseThrow();
        Optional<TubeId> failed = machine.step(to, holds);
        if (failed.isEmpty()) {
            steps = List.copyOf(steps.subList(1, steps.size()));
            last = to;
            failedGrips = 0;
            return;
        }
        dropWalk();
        logbook.write(new Entry.GripFailed(failed.get()));
        machine.awaitStored();
        if (++failedGrips == MOST_FAILED_GRIPS) {
            machine.setLocated(false);
            throw RefusalCode.GRIPS_KEEP_FAILING.because(Text.format(
                    "%d grips in a row have failed; check the walker's grippers and its place, and forget the bad holds if the tubes were not at fault",
                    failedGrips));
        }
    }

    private void lower() {
        machine.awaitProbesClear();
        machine.retract();
    }

    private Stance onSheet(Reach reach, ReportedStance named) {
        return plan("the stance", reach, planner -> planner.stances().named(named.pivot(), named.facingDeg()))
                .orElseThrow(() -> RefusalCode.STANCE_UNKNOWN.because(Text.format(
                        "%s facing %s° is no stance of this walker on %s",
                        named.pivot(),
                        Text.plain(named.facingDeg()),
                        reach.sheet().name())));
    }

    private Stance askStance(Reach reach) {
        Stance before = last;
        Stance likely = plan(
                        "the stance",
                        reach,
                        planner -> Optional.ofNullable(before)
                                .flatMap(planner.stances()::named)
                                .or(planner.stances()::start))
                .orElseThrow(() -> RefusalCode.STANCE_UNKNOWN.because(
                        "the walker cannot stand anywhere on " + reach.sheet().name()));
        Operator.Answer answer = machine.ask(new Question.WalkerStandsAt(likely));
        if (answer.yes()) {
            return likely;
        }
        Matcher note = STANCE_NOTE.matcher(answer.note().strip());
        if (!note.matches()) {
            throw RefusalCode.STANCE_UNKNOWN.because(
                    "the walker's stance is not known; give its pivot and its facing as the answer's note, such as \"R9C40 60\"");
        }
        try {
            return onSheet(reach, new ReportedStance(TubeId.parse(note.group(1)), Double.parseDouble(note.group(2))));
        } catch (BadInputException e) {
            throw RefusalCode.STANCE_UNKNOWN.because("the walker's stance is not known: " + e.getMessage());
        }
    }

    /** A pivot's tube may have been plugged since one of them was found. */
    private static boolean same(Stance one, Stance other) {
        return ReportedStance.of(one).names(other);
    }
}
