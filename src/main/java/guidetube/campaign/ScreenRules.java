package guidetube.campaign;

import guidetube.Text;
import guidetube.control.Fault.Kind;
import guidetube.control.Snapshot;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.sim.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rule 4, as the operator sees it: whatever is latched, each fault is shown, and nothing false is shown. */
final class ScreenRules {
    /** The host reads no status while it writes the controller's limits, which it does with the tool at rest. */
    private static final int REACTIONS_TO_WRITE_LIMITS = 5;

    private record Alarm(Fault cause, Kind kind, PlantObserver.Stopwatch unshown) {}

    private final PlantObserver now;
    private final InjectedFaults injected;
    private final List<Alarm> alarms;
    private final boolean emergencyStopWired;
    private final PlantObserver.Stopwatch misplaced;
    private final PlantObserver.Stopwatch misdescribed;
    private @Nullable Snapshot screen;
    private boolean travelling;
    private boolean restartedWhileLocated;

    ScreenRules(PlantObserver now) {
        this.now = now;
        injected = now.injected;
        alarms = List.of(
                new Alarm(Fault.PORT_UNPLUGGED, Kind.LINK_LOST, now.stopwatch()),
                new Alarm(Fault.CONTROLLER_FAULT, Kind.CONTROLLER_FAULT, now.stopwatch()),
                new Alarm(Fault.SENSOR_FAULT, Kind.CONTROLLER_FAULT, now.stopwatch()),
                new Alarm(Fault.EMERGENCY_STOP, Kind.EMERGENCY_STOP, now.stopwatch()),
                new Alarm(Fault.PUSHER_FAULT, Kind.PUSHER_FAULT, now.stopwatch()),
                new Alarm(Fault.MANIPULATOR_FAULT, Kind.MANIPULATOR_FAULT, now.stopwatch()));
        ControllerSettings controller = now.scenario.controller();
        emergencyStopWired =
                controller.dialect() == Dialect.EPOS4 || controller.wiring().emergencyStopInput() != 0;
        misplaced = now.stopwatch();
        misdescribed = now.stopwatch();
    }

    /** Null while there is no host. */
    void show(@Nullable Snapshot shown) {
        screen = shown;
        if (shown != null && shown.fault() != null && travelling) {
            Rule.FAULT_HOLDS.require(!shown.located(), "a manipulator that was stopped in mid-travel is still located");
        }
        restartedWhileLocated &= shown != null && shown.located();
    }

    void struck(Fault fault) {
        restartedWhileLocated |= fault == Fault.MANIPULATOR_RESTART && screen != null && screen.located();
    }

    void check() {
        Rule rule = Rule.FAULT_HOLDS;
        travelling = now.movePermit && now.truth.manipulatorMoving() && !injected.on(Fault.MANIPULATOR_DRIFT);
        boolean atRest = now.drivenDeg == 0 && !now.movePermit && !now.pushPermit;
        for (Alarm alarm : alarms) {
            double unshownS = alarm.unshown.time(canBeSeen(alarm.cause) && !shows(alarm.kind));
            if (unshownS > 0 && unshownS > now.reactionS() * (atRest ? REACTIONS_TO_WRITE_LIMITS : 1)) {
                throw rule.broken("the screen does not show the fault " + Text.word(alarm.cause));
            }
        }
        boolean strays = restartedWhileLocated || (injected.on(Fault.MANIPULATOR_DRIFT) && !now.movePermit);
        rule.require(
                !misplaced.outlastsReaction(
                        strays && !injected.on(Fault.MANIPULATOR_SILENT) && screen != null && screen.located()),
                "a manipulator that has strayed or restarted is still located");
        boolean saysAtRest = screen != null
                && screen.fault() != null
                && screen.drive() != null
                && !screen.swing().moving();
        rule.require(
                !misdescribed.outlastsReaction(saysAtRest && now.drivenDeg > 0 && injected.linkDown()),
                "the screen says that the swing is at rest while it runs on out of reach");
    }

    private boolean canBeSeen(Fault cause) {
        return injected.on(cause)
                && screen != null
                && (cause == Fault.PORT_UNPLUGGED || !injected.linkDown())
                && (cause != Fault.EMERGENCY_STOP || emergencyStopWired)
                && (cause != Fault.PUSHER_FAULT || !injected.on(Fault.PUSHER_SILENT))
                && (cause != Fault.MANIPULATOR_FAULT || !injected.on(Fault.MANIPULATOR_SILENT));
    }

    private boolean shows(Kind kind) {
        // A controller that is out of reach shows nothing else.
        return screen != null
                && screen.faults().stream()
                        .anyMatch(fault -> fault.kind() == kind
                                || (fault.kind() == Kind.LINK_LOST && screen != null && screen.drive() == null));
    }
}
