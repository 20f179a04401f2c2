package guidetube.procedure;

import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.plan.Figures;
import guidetube.plan.Plan;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Scheduler;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkSchedule;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans a scan's examinations from where the tool stands, and warns once of what cannot be reached. */
final class ScanPlanner {
    private final Machine machine;
    private final Logbook logbook;
    private final Worker worker;
    private final Walking walking;
    private final Job job;
    private final Set<Guide> guides;
    private final Set<TubeId> unreachable = new HashSet<>();
    private boolean warnedOfNoWayBack;
    private double plannedShotS;

    ScanPlanner(Machine machine, Logbook logbook, Worker worker, Walking walking, Job job, Set<Guide> guides) {
        this.machine = machine;
        this.logbook = logbook;
        this.worker = worker;
        this.walking = walking;
        this.job = job;
        this.guides = guides;
    }

    ShotQueue plan(Reach reach, List<ListedTube> examinations, @Nullable ShotQueue inHand) {
        Map<Guide, String> fitted = fittedTypes();
        return reach.walker().walks()
                ? planWalk(reach, examinations, fitted, inHand)
                : planPlacements(reach, examinations, fitted);
    }

    /** The latest plan's time for a shot, with its share of the travel. */
    double plannedShotS() {
        return plannedShotS;
    }

    void warnOfNoWayBack() {
        if (!warnedOfNoWayBack) {
            warnedOfNoWayBack = true;
            logbook.write(new Entry.Warned(Walking.NO_WAY_BACK));
        }
    }

    private ShotQueue planPlacements(Reach reach, List<ListedTube> examinations, Map<Guide, String> fitted) {
        Tube from = machine.placement().orElse(null);
        double fromDeg = machine.encoderDeg();
        Schedule schedule = machine.await(
                "the plan", worker.start(() -> Scheduler.schedule(reach, examinations, guides, fitted, from, fromDeg)));
        takeUp(schedule.unreachable(), schedule.asPlan(reach.rules()).figures());
        return new ShotQueue(reach.sheet(), schedule);
    }

    /** Only a job's first plan is worth a long search. The tool is waiting for any later one. */
    private ShotQueue planWalk(
            Reach reach, List<ListedTube> examinations, Map<Guide, String> fitted, @Nullable ShotQueue route) {
        Stance from = walking.stance(reach);
        boolean first = route == null && job.visits().isEmpty();
        List<WalkPlan.Leg> inHand = route == null ? List.of() : List.copyOf(route.legsLeft());
        WalkSchedule planned = walking.plan(
                "the plan",
                reach,
                planner -> first
                        ? planner.plan(examinations, guides, fitted, from)
                        : planner.replan(examinations, guides, fitted, from, inHand));
        takeUp(planned.schedule().unreachable(), planned.walk().figures());
        if (planned.stranded()) {
            warnOfNoWayBack();
        }
        return new ShotQueue(reach.sheet(), planned);
    }

    private void takeUp(List<Plan.Unreachable> leftOut, Figures figures) {
        for (Plan.Unreachable left : leftOut) {
            if (unreachable.add(left.tube())) {
                logbook.write(new Entry.Warned(left.tube() + " cannot be reached: " + left.reason()));
            }
        }
        plannedShotS = 3600 * figures.hours() / Math.max(1, figures.shots());
    }

    /** A probe that nobody reports is taken to be what its last permit asked for. */
    private Map<Guide, String> fittedTypes() {
        Map<Guide, String> types = new EnumMap<>(Guide.class);
        job.visits().forEach(visit -> types.put(visit.guide(), visit.tube().probe()));
        guides.stream()
                .filter(guide -> machine.probe(guide).reported())
                .forEach(guide -> types.put(guide, machine.probe(guide).type()));
        return types;
    }
}
