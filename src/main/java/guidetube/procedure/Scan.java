package guidetube.procedure;

import guidetube.control.CheckedShot;
import guidetube.control.ListChanged;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Nanos;
import guidetube.control.Question;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.plan.Plan;
import guidetube.plan.Planner;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run at a job's queue, until it is empty, the operator pauses, or the tool holds. */
final class Scan {
    /** A tube whose pusher keeps aborting is left open rather than tried for ever. */
    private static final int TRIES = 2;

    private final Machine machine;
    private final Logbook logbook;
    private final Positioning positioning;
    private final PositionCheck check;
    private final Worker worker;
    private final Reach reach;
    private final Job job;
    private final Set<Guide> guides;
    private final Map<TubeId, Integer> tries = new HashMap<>();
    private final Set<TubeId> unreachable = new HashSet<>();
    private @Nullable ShotQueue route;
    private boolean queueGrew;
    private boolean pausing;
    private boolean checking;
    private int shots;
    private long began;
    private double plannedShotS;

    Scan(
            Machine machine,
            Logbook logbook,
            Positioning positioning,
            PositionCheck check,
            Worker worker,
            Reach reach,
            Job job,
            Set<Guide> guides) {
        this.machine = machine;
        this.logbook = logbook;
        this.positioning = positioning;
        this.check = check;
        this.worker = worker;
        this.reach = reach;
        this.job = job;
        this.guides = guides;
    }

    void run(Runnable betweenShots) {
        machine.requireCalibrated();
        began = machine.nanos();
        carryOn(betweenShots);
    }

    /** Between two shots the fields hold all of the scan's state, so a replay can begin there. */
    void carryOn(Runnable betweenShots) {
        while (!pausing) {
            betweenShots.run();
            machine.awaitStored();
            Optional<CheckedShot> next = nextShot();
            if (next.isPresent() ? check.due(job) : job.awaitsCheck()) {
                checkPosition();
            } else if (next.isPresent()) {
                visit(next.get());
            } else {
                break;
            }
        }
        positioning.lower();
    }

    /** Takes effect after the shot under way. */
    void pause() {
        pausing = true;
    }

    /** Retests join the route before the next shot, with a fresh count of tries. */
    void replan(List<ListedTube> retests) {
        retests.forEach(tube -> tries.remove(tube.id()));
        queueGrew = true;
    }

    boolean pausing() {
        return pausing;
    }

    Progress progress() {
        return new Progress(checking ? "Position check" : "Scanning", shots, shots + shotsLeft());
    }

    /** From the plan's times at first, and from the pace so far once there is one. */
    double secondsLeft() {
        return shotsLeft() * (shots < 5 ? plannedShotS : Nanos.toSeconds(machine.nanos() - began) / shots);
    }

    private void visit(CheckedShot shot) {
        positioning.goTo(shot);
        machine.awaitStored();
        positioning.seat(shot);
        // A tube may have been skipped while the guides were on their way.
        if (route != null && route.peek(job).equals(Optional.of(shot))) {
            try {
                machine.push(shot);
            } catch (ListChanged lastMoment) {
                return; // No permit was given, and the next shot is chosen from the list as it now stands.
            }
            shot.runs().forEach(run -> tries.merge(run.tube().id(), 1, Integer::sum));
            route.advance();
            shots++;
        }
    }

    private void checkPosition() {
        checking = true;
        int queued = job.totals().queued();
        if (!check.run(reach)) {
            if (!machine.ask(new Question.Relocated()).yes()) {
                throw new Refused("the position check failed; locate the manipulator, and resume");
            }
            if (!check.run(reach)) {
                throw new Refused("the position check failed twice; check the jaw, the leg and the manipulator's map");
            }
            tries.clear();
            queueGrew = true;
        }
        queueGrew |= job.totals().queued() > queued;
        checking = false;
    }

    private Optional<CheckedShot> nextShot() {
        if (route == null || queueGrew || route.peek(job).isEmpty()) {
            queueGrew = false;
            route = plan();
        }
        return route.peek(job);
    }

    private ShotQueue plan() {
        List<TubeId> tubes = job.queue().stream()
                .map(ListedTube::id)
                .filter(id -> tries.getOrDefault(id, 0) < TRIES)
                .toList();
        Tube from = machine.placement().orElse(null);
        double fromDeg = machine.encoderDeg();
        Plan plan =
                machine.await("the plan", worker.start(() -> new Planner(reach).plan(tubes, guides, from, fromDeg)));
        for (Plan.Unreachable left : plan.unreachable()) {
            if (unreachable.add(left.tube())) {
                logbook.write(new Entry.Warned(left.tube() + " cannot be reached: " + left.reason()));
            }
        }
        plannedShotS =
                3600 * plan.figures().hours() / Math.max(1, plan.figures().shots());
        return new ShotQueue(reach, plan);
    }

    private int shotsLeft() {
        return route == null ? 0 : route.shotsLeft();
    }
}
