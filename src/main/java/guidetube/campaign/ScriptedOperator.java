package guidetube.campaign;

import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.plan.Reach;
import guidetube.procedure.Command;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The scripted operator, who sees the job through with what a real one has: the screen, with its guidance and each fault's {@link Recovery}, and a
 * view of the probes. While faults last, the work is mixed with {@link OperatorErrors}.
 */
final class ScriptedOperator {
    /** Once all has healed, a job that fails more often than this is unfinished. */
    private static final int MOST_FAILED_ATTEMPTS = 8;

    private final Trial trial;
    private final OperatorConsole console;
    private final SeededRandom random;
    private final OperatorErrors operatorErrors;
    /** The chance of a wrong command between two commands. */
    private final double carelessness;

    private final Recovery recovery;

    private OperatorConsole.@Nullable Sent delayed;
    private int wrongCommandsDue;
    private int failedAttempts;

    ScriptedOperator(Trial trial, SeededRandom random) {
        this.trial = trial;
        this.random = random;
        console = trial.console;
        operatorErrors = new OperatorErrors(trial, random.split());
        carelessness = trial.scenario.schedule().isEmpty() ? 0 : random.oneOf(List.of(0.0, 0.3, 0.6));
        recovery = new Recovery(trial, this, random.split());
    }

    /** Works with the host that is attached, until the job is finished. */
    void work() {
        recovery.forget();
        delayed = null;
        while (failedAttempts <= MOST_FAILED_ATTEMPTS) {
            if (console.host().loop.allStored()) {
                trial.judge.audit.checkSettled(console.host().loop.ledger());
                trial.judge.audit.checkSettled(console.host().shownLedger);
            }
            boolean faultsRemain = !trial.injector.allHealed();
            if (job().isPresent() && (wrongCommandsDue > 0 || (faultsRemain && random.chance(carelessness)))) {
                wrongCommandsDue = Math.max(0, wrongCommandsDue - 1);
                recovery.noteWrongCommand();
                operatorErrors.commit();
            } else if (!faultsRemain && finished()) {
                return;
            } else if (!(nextStep() instanceof Ending.Done)) {
                failedAttempts += faultsRemain ? 0 : 1;
                console.pass(random.scale(0.05, 1.5));
            }
        }
        throw new Trial.Unfinished("the job kept failing after all had healed");
    }

    void sendThenStop() {
        if (console.connected()) {
            delayed = console.send(operatorErrors.anyMove(), Licence.MOVE, random.chance(0.5));
            console.stop();
        }
    }

    void handOver() {
        console.soon(() -> console.handOver(random.chance(0.3)));
    }

    void interrupt() {
        console.soon(operatorErrors::interrupt);
    }

    void startWrongCommands() {
        wrongCommandsDue += 3 + random.upTo(8);
        console.soon(() -> console.aside(Command.pause()));
    }

    private boolean finished() {
        return console.screen().fault() == null
                && console.host().loop.allStored()
                && job().filter(Job::finished).isPresent();
    }

    private Ending nextStep() {
        Snapshot screen = console.screen();
        if (screen.drive() == null || !console.host().loop.allStored()) {
            return bide();
        }
        if (screen.fault() != null) {
            return recovery.clear(screen.faults());
        }
        OperatorConsole.Sent stale = delayed;
        if (stale != null) {
            delayed = null;
            return console.deliver(stale);
        }
        Job job = job().orElse(null);
        if (job == null) {
            return console.openJob("trial", trial.scenario.tubes());
        }
        if (screen.whyNoLift() != null) {
            return lookAtTheProbes();
        }
        if (!screen.located() && !trial.injector.allHealed() && random.chance(0.2)) {
            operatorErrors.relocate();
        }
        if (recovery.stepIsDue()) {
            return recovery.takeDueStep();
        }
        if (job.uncheckedVisits() > 0 && random.chance(carelessness / 2)) {
            operatorErrors.openAnotherJob();
            return bide();
        }
        if (screen.calibration() == null || trial.injector.awaitsCalibration()) {
            return calibrate();
        }
        return screen.guides() == Snapshot.Guides.UNKNOWN ? console.run(Command.retract(), Licence.MOVE) : carryOn(job);
    }

    boolean probeInSight() {
        return operatorErrors.probeInSight();
    }

    Ending checkHeading() {
        if (trial.injected.on(Fault.HEADING_WRONG)) {
            operatorErrors.relocate();
        }
        return new Ending.Done();
    }

    Ending lookAtTheProbes() {
        if (!probeInSight()) {
            console.declareProbesClear();
        }
        return bide();
    }

    Ending calibrate() {
        if (trial.sim.truth().fellAtSwitch()) {
            trial.timeline.add("operator", "Shift the conduits");
            trial.sim.shiftConduits();
        }
        // A walker whose place is known parks the tool by itself.
        if (!walks() || console.screen().placement() == null || random.chance(0.3)) {
            parkClearOfObstructions();
        }
        Ending ending = console.calibrate();
        if (walks()
                && ending instanceof Ending.Declined
                && !trial.sim.truth().swingIsClear()
                && !console.screen().located()) {
            // The walker has parked the tool by a count or a heading that is plainly wrong.
            operatorErrors.relocate();
        }
        return ending;
    }

    void parkClearOfObstructions() {
        if (!trial.sim.truth().swingIsClear()) {
            park();
        }
    }

    /** With the host's permit where it gives one, and otherwise by the manipulator's own controls. */
    private void park() {
        Reach reach = trial.scenario.reach();
        Tube obstruction = reach.sheet().tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OBSTRUCTED)
                .findFirst()
                .orElseThrow();
        Tube farthest = Collections.max(reach.sheet().tubes(), Comparator.comparingDouble(obstruction::distanceMm));
        Truth truth = trial.sim.truth();
        TubeId place = walks() ? trial.scenario.tubes().get(0).id() : farthest.id();
        if ((!(console.run(Command.carryTo(place), Licence.MOVE) instanceof Ending.Done)
                        || (walks() && !truth.swingIsClear()))
                && truth.retracted()
                && !operatorErrors.probeInSight()
                && truth.movePermit().isEmpty()) {
            trial.timeline.add("operator", "Park the manipulator by its own controls");
            trial.sim.park();
        }
    }

    private Ending carryOn(Job job) {
        if (job.totals().queued() > 0 || job.awaitsCheck() || job.awaitsGroup()) {
            Ending ending = console.run(Command.scan(Set.of(Guide.values())), Licence.MOVE);
            if (walks()
                    && console.screen().fault() == null
                    && (ending instanceof Ending.Declined || job.totals().queued() > 0)) {
                freeTheWalker(job, ending);
            }
            return ending;
        }
        List<ListedTube> open = job.tubes().stream()
                .filter(tube -> tube.status().open())
                .map(JobTube::listed)
                .toList();
        if (!open.isEmpty()) {
            console.retest(open);
            // A tube that will not pass may be the wrong one, or no tube at all.
            return job.opened().checksRequired() ? console.run(Command.checkPosition(), Licence.MOVE) : bide();
        }
        if (trial.injector.waiting()) {
            runAllAgain(job);
        }
        return bide();
    }

    /** Makes more work for the faults that are still to come, from tubes that were marked as plugged too. */
    private void runAllAgain(Job job) {
        trial.scenario.tubes().stream()
                .map(ListedTube::id)
                .distinct()
                .filter(id -> job.sheet().tube(id).status() == Tube.Status.PLUGGED)
                .forEach(id -> console.aside(Command.edit(new Entry.PlugMarked(id, false, "marked by mistake"))));
        console.retest(trial.scenario.tubes());
    }

    /** What a crew does when bad holds or new plugs keep a walker from its tubes. */
    private void freeTheWalker(Job job, Ending scan) {
        if (!console.desk().overview.badHolds().isEmpty()) {
            trial.timeline.add("operator", "Clean the tube ends that would not hold");
            trial.sim.mendHolds();
            if (!console.screen().located()) {
                operatorErrors.relocate();
            }
            console.run(Command.forgetBadHolds(), Licence.NOTHING);
        } else if (scan instanceof Ending.Done
                && trial.injector.allHealed()
                && trial.injector.quiet()
                && !job.sheet().tubes().equals(trial.scenario.reach().sheet().tubes())) {
            job.queue().stream()
                    .map(ListedTube::id)
                    .filter(this::wasWarnedOf)
                    .forEach(tube -> console.aside(Command.skip(tube, "a new plug has taken the walker's hold")));
        }
    }

    private boolean wasWarnedOf(TubeId tube) {
        return console.host().shownLedger.lines().stream()
                .anyMatch(line -> line.entry() instanceof Entry.Warned warned
                        && warned.warning().startsWith(tube + " cannot be reached"));
    }

    private boolean walks() {
        return trial.scenario.reach().walker().walks();
    }

    Ending bide() {
        console.pass(0.2);
        return new Ending.Done();
    }

    private Optional<Job> job() {
        return console.job();
    }
}
