package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CheckedShot;
import guidetube.control.ListChanged;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Nanos;
import guidetube.control.OutOfReach;
import guidetube.control.ProbeNeeds;
import guidetube.control.ProbeNotReady;
import guidetube.control.Question;
import guidetube.control.RefusalCode;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.TubeStatus;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run at a job's queue, until it is empty, the operator pauses, or the tool holds. */
final class Scan {
    /** An examination whose pusher keeps aborting is left open rather than tried for ever. */
    private static final int TRIES = 2;

    private static final int VOID_GROUPS = 3;

    private final Machine machine;
    private final Logbook logbook;
    private final Positioning positioning;
    private final PositionCheck check;
    private final ScanPlanner planner;

    private final Job job;
    private final Set<Guide> guides;
    private final Map<Examination, Integer> tries = new HashMap<>();
    private Reach reach;
    private @Nullable ShotQueue route;
    /** Those that the route was planned round. */
    private Set<TubeId> badHolds = Set.of();

    private int suspects;
    private int groupsBefore;
    private boolean replanDue;
    private boolean pausing;
    private boolean checking;
    private int shots;
    private long began;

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
        planner = new ScanPlanner(machine, logbook, worker, positioning.walking, job, guides);
        this.reach = reach;
        this.job = job;
        this.guides = guides;
    }

    /** The route that an earlier scan of this job left, if any, is repaired rather than planned anew. */
    void run(@Nullable ShotQueue inHand, Runnable betweenShots) {
        route = inHand;
        replanDue = true;
        machine.requireCalibrated();
        began = machine.nanos();
        groupsBefore = logbook.ledger().lastGroup();
        carryOn(betweenShots);
    }

    /** Between two shots the fields hold all of the scan's state, so a replay can begin there. */
    void carryOn(Runnable betweenShots) {
        while (!pausing) {
            betweenShots.run();
            machine.awaitStored();
            Optional<CheckedShot> next = nextShot();
            boolean checkDue = next.isPresent() ? check.due(job) : job.awaitsCheck();
            // No group is opened before a position check, which may take long, and all are closed before the last one.
            ProbeNeeds needs = next.map(shot -> checkDue ? ProbeNeeds.NONE : needsOf(shot))
                    .orElse(ProbeNeeds.groupsClosed(guides));
            if (pausing || prepareProbes(needs)) {
                continue;
            }
            if (checkDue) {
                checkPosition();
            } else if (next.isPresent()) {
                if (isInStance()) {
                    visit(next.get());
                }
            } else if (!stepTowardMount()) {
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
        Set<TubeId> tubes = retests.stream().map(ListedTube::id).collect(Collectors.toSet());
        tries.keySet().removeIf(examination -> tubes.contains(examination.tube()));
        replanDue = true;
    }

    /** A walker's route came from a longer search than the next scan has time for. */
    @Nullable
    ShotQueue routeToKeep() {
        return reach.walker().walks() ? route : null;
    }

    List<Stance> routeLeft() {
        return route == null ? List.of() : route.routeLeft();
    }

    boolean pausing() {
        return pausing;
    }

    Progress progress() {
        return new Progress(checking ? "Position check" : "Scanning", shots, shots + shotsLeft());
    }

    /** From the plan's times at first, and from the pace so far once there is one. */
    double secondsLeft() {
        return shotsLeft() * (shots < 5 ? planner.plannedShotS() : Nanos.toSeconds(machine.nanos() - began) / shots);
    }

    private boolean prepareProbes(ProbeNeeds needs) {
        requireStandardsPass();
        return machine.prepareProbes(needs, () -> pausing || isStale());
    }

    /** If the walker is not there yet, it takes one step, so that a pause, an edit or a failed grip is heeded before the next. */
    private boolean isInStance() {
        Optional<Stance> goal = Objects.requireNonNull(route).stance();
        if (goal.isEmpty() || positioning.walking.standsIn(goal.get())) {
            return true;
        }
        if (!positioning.walking.stepToward(goal.get())) {
            replanDue = true;
        }
        return false;
    }

    private boolean stepTowardMount() {
        if (!reach.walker().returnToMount()) {
            return false;
        }
        boolean stepped = positioning.walking.stepTowardMount();
        if (!stepped && !positioning.walking.atMount()) {
            planner.warnOfNoWayBack();
        }
        return stepped;
    }

    private void visit(CheckedShot shot) {
        try {
            CheckedShot aimed = positioning.goTo(reach, shot);
            // The list or the sheet may change while the guides are on their way, and again while they rise.
            if (!isStillNext(shot)) {
                return;
            }
            positioning.seat(aimed);
            if (!isStillNext(shot)) {
                return;
            }
            machine.push(aimed);
        } catch (ListChanged | ProbeNotReady lastMoment) {
            return; // No permit was given. The next round starts from the list and the probes as they now stand.
        } catch (OutOfReach refusal) {
            setAside(refusal);
            return;
        }
        shot.runs().forEach(run -> tries.merge(run.listed().examination(), 1, Integer::sum));
        Objects.requireNonNull(route).advance();
        shots++;
    }

    /** The rest of the job need not wait for one placement. Its examinations stay queued, and the next scan tries again. */
    private void setAside(OutOfReach refusal) {
        List<ListedTube> left = Objects.requireNonNull(route).dropPlacement();
        left.forEach(listed -> tries.put(listed.examination(), TRIES));
        logbook.write(new Entry.Warned(refusal.getMessage() + ", so this scan leaves out "
                + left.stream().map(ListedTube::label).collect(Collectors.joining(", "))));
    }

    private boolean isStillNext(CheckedShot shot) {
        machine.awaitStored();
        return route != null && !isSheetChanged() && route.peek(reach, job).equals(Optional.of(shot));
    }

    /** Examinations go back in the queue with each failed group, so a bad standard would have them run for ever. */
    private void requireStandardsPass() {
        for (Guide guide : guides) {
            int voidInARow = 0;
            for (CalibrationGroup group : logbook.ledger().groups()) {
                if (group.guide() == guide && group.number() > groupsBefore && group.ended() != null) {
                    voidInARow = group.state().voidsVisits() ? voidInARow + 1 : 0;
                }
            }
            if (voidInARow >= VOID_GROUPS) {
                throw RefusalCode.STANDARD_FAILING.because(Text.format(
                        "%d calibration groups in a row of the %s probe have failed or run out of time; check the probe and the standard, and resume",
                        voidInARow, Text.word(guide)));
            }
        }
    }

    private void checkPosition() {
        checking = true;
        int queued = job.totals().queued();
        if (!check.run(reach)) {
            if (!machine.ask(new Question.Relocated()).yes()) {
                throw RefusalCode.POSITION_CHECK_FAILED.because(
                        "the position check failed; locate the manipulator, and resume");
            }
            if (!check.run(reach)) {
                throw RefusalCode.POSITION_CHECK_FAILED.because(
                        "the position check failed twice; check the jaw, the leg and the manipulator's map");
            }
            tries.clear();
            replanDue = true;
        }
        replanDue |= job.totals().queued() > queued;
        checking = false;
    }

    private Optional<CheckedShot> nextShot() {
        if (job.count(TubeStatus.SUSPECT) > suspects) {
            job.tubes().stream()
                    .filter(each -> each.status() == TubeStatus.SUSPECT)
                    .forEach(each -> tries.remove(each.listed().examination()));
            replanDue = true;
        }
        suspects = job.count(TubeStatus.SUSPECT);
        if (route == null || isStale() || route.peek(reach, job).isEmpty()) {
            // An edit may come while the planner works.
            do {
                replanDue = false;
                if (isSheetChanged()) {
                    reach = reach.on(job.sheet());
                    positioning.walking.dropWalk();
                }
                badHolds = positioning.walking.badHolds();
                route = plan();
                machine.awaitStored();
            } while (isStale());
        }
        return route.peek(reach, job);
    }

    /** Whether the route was planned for less work than there is now, on another sheet, or over a hold that is bad. */
    private boolean isStale() {
        return replanDue || isSheetChanged() || !badHolds.equals(positioning.walking.badHolds());
    }

    private boolean isSheetChanged() {
        return !job.sheet().tubes().equals(reach.sheet().tubes());
    }

    private ShotQueue plan() {
        List<ListedTube> examinations = job.queue().stream()
                .filter(each -> tries.getOrDefault(each.examination(), 0) < TRIES)
                .toList();
        return planner.plan(reach, examinations, route);
    }

    private static ProbeNeeds needsOf(CheckedShot shot) {
        return ProbeNeeds.toRun(shot.runs().stream()
                .collect(Collectors.toMap(
                        CheckedShot.Run::guide, run -> run.listed().probe())));
    }

    private int shotsLeft() {
        return route == null ? 0 : route.shotsLeft();
    }
}
