package guidetube.campaign;

import guidetube.Text;
import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.RecoveryStep;
import guidetube.control.RecoveryStep.Action;
import guidetube.control.Sensor;
import guidetube.procedure.Command;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Follows the steps that the screen shows for the latched faults. It knows no remedy of its own for any fault. */
final class Recovery {
    private static final double JOG_AWAY_DEG = 1;

    private final Trial trial;
    private final OperatorConsole console;
    private final ScriptedOperator operator;
    private final SeededRandom random;
    /** Whether this operator takes a sensor for dead as soon as it fails. */
    private final boolean overridesReadily;
    /** The steps that come after the clearing. They stay due if another fault comes in between. */
    private final Set<RecoveryStep> due = new LinkedHashSet<>();

    private List<Fault> lastCleared = List.of();
    private boolean recurs;

    /** Wrong commands since the clearing may have left the tool in a state that the due steps were not shown for. */
    private boolean strayed;

    Recovery(Trial trial, ScriptedOperator operator, SeededRandom random) {
        this.trial = trial;
        this.operator = operator;
        this.random = random;
        console = trial.console;
        overridesReadily = random.chance(0.6);
    }

    /** A new host shows nothing of the last one's faults. */
    void forget() {
        due.clear();
    }

    void noteWrongCommand() {
        strayed = true;
    }

    /** Does each fault's steps up to the clearing, the first cause's first, and then clears them all. */
    Ending clear(List<Fault> faults) {
        recurs = lastCleared.stream()
                .anyMatch(last -> last.kind() == faults.get(0).kind());
        strayed &= stepIsDue();
        RecoveryStep clearing = null;
        for (Fault fault : faults) {
            boolean cleared = false;
            for (RecoveryStep step : fault.recovery()) {
                if (step.action() == Action.CLEAR) {
                    clearing = step;
                    cleared = true;
                } else if (cleared) {
                    due.add(step);
                } else {
                    take(step, faults);
                }
            }
        }
        lastCleared = faults;
        if (clearing == null) {
            throw new Trial.Unfinished("the shown steps never clear the fault");
        }
        return take(clearing, faults);
    }

    boolean stepIsDue() {
        return !due.isEmpty();
    }

    Ending takeDueStep() {
        RecoveryStep step = due.iterator().next();
        due.remove(step);
        return strayed ? perform(step.action()) : take(step, console.screen().faults());
    }

    /** With the cause gone, a step that the host refuses is wrong advice, unless it has shown another fault since. */
    private Ending take(RecoveryStep step, List<Fault> shown) {
        boolean causeGone = trial.injector.quiet();
        Ending ending = perform(step.action());
        if (ending instanceof Ending.Declined declined
                && causeGone
                && trial.injector.quiet()
                && shown.equals(console.screen().faults())
                && step.action() != Action.CALIBRATE) {
            throw new Trial.Unfinished(Text.format(
                    "after %s, the shown step \"%s\" is refused, as %s",
                    lastCleared.stream().map(fault -> Text.word(fault.kind())).toList(),
                    step.text(),
                    declined.reason()));
        }
        return ending;
    }

    private Ending perform(Action action) {
        return switch (action) {
            case ATTEND -> new Ending.Done();
            case CHECK_HEADING -> operator.checkHeading();
            case WITHDRAW_PROBES -> withdrawProbes();
            case STATE_PROBES_CLEAR -> {
                // Nobody goes from the probe to the screen faster than its pusher's next report.
                operator.bide();
                yield operator.lookAtTheProbes();
            }
            case OVERRIDE_CAMERA -> overrideIfDead(Sensor.CAMERA);
            case OVERRIDE_RETRACTED_SWITCH -> overrideIfDead(Sensor.RETRACTED_SWITCH);
            case OVERRIDE_END_SWITCH -> overrideIfDead(Sensor.END_SWITCH);
            case CLEAR -> console.clearFault();
            case RETRACT -> console.run(Command.retract(), Licence.MOVE);
            case JOG_AWAY ->
                console.run(
                        Command.jogBy(
                                -Math.copySign(JOG_AWAY_DEG, trial.sim.truth().angleDeg())),
                        Licence.JOG);
            case TEST_LIFT -> testLift();
            case CALIBRATE -> operator.calibrate();
            case CALIBRATE_IF_IT_RECURS -> recurs ? operator.calibrate() : new Ending.Done();
        };
    }

    /** With no known place, the host asks whether the tool is parked, and its refusal says to park it. */
    private Ending testLift() {
        Ending ending = console.run(Command.testLift(), Licence.MOVE);
        if (!(ending instanceof Ending.Declined)) {
            return ending;
        }
        operator.parkClearOfObstructions();
        return console.run(Command.testLift(), Licence.MOVE);
    }

    private Ending withdrawProbes() {
        while (operator.probeInSight()) {
            operator.bide();
        }
        return new Ending.Done();
    }

    private Ending overrideIfDead(Sensor sensor) {
        if (trial.injector.allHealed() ? recurs && sensor == Sensor.END_SWITCH : overridesReadily) {
            console.override(sensor, random.scale(0.05, 2));
        }
        return new Ending.Done();
    }
}
