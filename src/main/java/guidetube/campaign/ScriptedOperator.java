package guidetube.campaign;

import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.plan.Reach;
import guidetube.procedure.Command;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The scripted operator, who sees the job through with what a real one has: the screen, the fault's next step, and a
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

    private final boolean overrides;
    private Fault.@Nullable Kind lastFault;
    private OperatorConsole.@Nullable Sent delayed;
    private int wrongCommandsDue;
    private int failedAttempts;

    ScriptedOperator(Trial trial, SeededRandom random) {
        this.trial = trial;
        this.random = random;
        console = trial.console;
        operatorErrors = new OperatorErrors(trial, random.split());
        carelessness = random.oneOf(List.of(0.0, 0.3, 0.6));
        overrides = random.chance(0.6);
    }

    /** Works with the host that is attached, and says whether the job got finished. */
    boolean work() {
        delayed = null;
        while (failedAttempts <= MOST_FAILED_ATTEMPTS) {
            if (console.host().loop.allStored()) {
                trial.judge.audit.checkSettled(console.host().loop.ledger());
            }
            boolean faultsRemain = !trial.injector.allHealed();
            if (job().isPresent() && (wrongCommandsDue > 0 || (faultsRemain && random.chance(carelessness)))) {
                wrongCommandsDue = Math.max(0, wrongCommandsDue - 1);
                operatorErrors.commit();
            } else if (!faultsRemain && finished()) {
                return true;
            } else if (!(nextStep() instanceof Ending.Done)) {
                failedAttempts += faultsRemain ? 0 : 1;
                console.pass(random.scale(0.05, 1.5));
            }
        }
        return false;
    }

    void sendThenStop() {
        if (console.attached()) {
            delayed = console.send(operatorErrors.anyMove(), Licence.MOVE);
            console.stop();
        }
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
        Fault fault = screen.fault();
        if (screen.drive() == null || !console.host().loop.allStored()) {
            return bide();
        }
        if (screen.primary().state() == ProbeState.STUCK || screen.secondary().state() == ProbeState.STUCK) {
            return lookAtTheProbes();
        }
        if (fault != null) {
            return clear(fault.kind());
        }
        OperatorConsole.Sent stale = delayed;
        if (stale != null) {
            delayed = null;
            return console.deliver(stale);
        }
        Job job = job().orElse(null);
        if (job == null) {
            Scenario scenario = trial.scenario;
            scenario.tubes().forEach(tube -> trial.judge.actions.chose(tube.id()));
            return console.run(Command.openJob("trial", scenario.reach().sheet(), scenario.tubes()), Licence.NOTHING);
        }
        if (screen.whyNoLift() != null) {
            return lookAtTheProbes();
        }
        if (!screen.located() && !trial.injector.allHealed() && random.chance(0.2)) {
            operatorErrors.relocate();
        }
        Fault.Kind last = lastFault;
        lastFault = null;
        if (screen.calibration() == null) {
            return calibrate();
        }
        return last == Fault.Kind.RETRACTED_SWITCH ? testLift() : carryOn(job);
    }

    private Ending lookAtTheProbes() {
        if (!operatorErrors.probeInSight()) {
            console.declareProbesClear();
        }
        return bide();
    }

    private Ending clear(Fault.Kind kind) {
        boolean again = kind == lastFault && kind == Fault.Kind.END_SWITCH;
        lastFault = kind;
        if (again || (overrides && !trial.injector.allHealed())) {
            double minutes = random.scale(0.05, 2);
            switch (kind) {
                case CAMERA -> console.override(Sensor.CAMERA, minutes);
                case RETRACTED_SWITCH, LIFT -> console.override(Sensor.RETRACTED_SWITCH, minutes);
                case END_SWITCH -> console.override(Sensor.END_SWITCH, minutes);
                default -> {}
            }
        }
        return console.clearFault();
    }

    private Ending testLift() {
        Ending ending = console.run(Command.testLift(), Licence.MOVE);
        return ending instanceof Ending.Declined ? calibrate() : ending;
    }

    private Ending calibrate() {
        if (!trial.sim.truth().swingIsClear()) {
            park();
        }
        return console.calibrate();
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
        if (!(console.run(Command.carryTo(farthest.id()), Licence.MOVE) instanceof Ending.Done)
                && truth.retracted()
                && !operatorErrors.probeInSight()
                && truth.movePermit().isEmpty()) {
            trial.timeline.add("operator", "Park the manipulator by its own controls");
            trial.sim.park();
        }
    }

    private Ending carryOn(Job job) {
        if (job.totals().queued() > 0 || job.awaitsCheck()) {
            return console.run(Command.scan(Set.of(Guide.values())), Licence.MOVE);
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
            console.retest(trial.scenario.tubes());
        }
        return bide();
    }

    private Ending bide() {
        console.pass(0.2);
        return new Ending.Done();
    }

    private Optional<Job> job() {
        return console.host().loop.ledger().job();
    }
}
