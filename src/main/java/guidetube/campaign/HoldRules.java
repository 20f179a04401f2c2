package guidetube.campaign;

import guidetube.Text;
import guidetube.control.Sensor;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rules 4 and 5: a fault or a stop holds the tool, and nothing moves that nobody has asked for since. */
final class HoldRules {
    /** The host lets a smaller jump of the clock pass. {@link PeerLink} judges a shorter stall. */
    private static final double PASSING_S = 2.5;
    /** The end switch is rightly closed up to about this far from its edge. */
    private static final double SWITCH_ZONE_DEG = 2;

    private static final Fault[] ALARMS = {
        Fault.PORT_UNPLUGGED,
        Fault.CONTROLLER_FAULT,
        Fault.SENSOR_FAULT,
        Fault.TOOL_REMOVED,
        Fault.MANIPULATOR_SILENT,
        Fault.MANIPULATOR_DRIFT,
        Fault.HEADING_MISSING,
        Fault.MANIPULATOR_FAULT,
        Fault.PUSHER_FAULT,
        Fault.RETRACTED_SWITCH_STUCK_ON,
        Fault.END_SWITCH_STUCK_ON
    };

    private final PlantObserver now;
    private final Truth truth;
    private final InjectedFaults injected;
    private final PlantObserver.Stopwatch unasked;
    private final PlantObserver.Stopwatch unaskedInReach;
    private final PlantObserver.Stopwatch alarmed;
    private final PlantObserver.Stopwatch blind;
    private final PlantObserver.Stopwatch voided;
    private final PlantObserver.Stopwatch unnoticed;
    private boolean silentInTube;
    private boolean permitIsVoid;
    private boolean wasLatched;
    private double strayDeg;

    HoldRules(PlantObserver now) {
        this.now = now;
        truth = now.truth;
        injected = now.injected;
        unasked = now.stopwatch();
        unaskedInReach = now.stopwatch();
        alarmed = now.stopwatch();
        blind = now.stopwatch();
        voided = now.stopwatch();
        unnoticed = now.stopwatch();
    }

    /** A fault that is over in an instant still voids the permit that is out. */
    void struck(Fault fault, double magnitude) {
        boolean ofTime = fault == Fault.CLOCK_JUMP || fault == Fault.HOST_STALL;
        permitIsVoid |= (now.pushPermit || now.movePermit)
                && (fault == Fault.CONTROLLER_REBOOT || (ofTime && Math.abs(magnitude) > PASSING_S));
        if (fault == Fault.PUSHER_SILENT) {
            silentInTube = Stream.of(Guide.values())
                    .anyMatch(guide -> injected.on(fault, guide)
                            && truth.probeIn(guide)
                            && truth.pushPermit(guide).isPresent());
        }
    }

    void check() {
        checkStillness();
        checkAlarms();
    }

    private void checkStillness() {
        boolean idle = now.actions.licence() == OperatorActions.Licence.NOTHING;
        Rule rule = now.actions.latched() ? Rule.FAULT_HOLDS : Rule.NOTHING_MOVES_UNASKED;
        double idleS = unasked.time(idle);
        boolean acts = now.pushPermit || now.movePermit || now.valveSwitched || now.poweredUp;
        if (idle && acts) {
            rule.require(idleS <= now.reactionS(), act());
        }
        // A jog whose key is up already may still end in a fault, and the motor is then eased off as after any other.
        boolean justLatched = now.actions.latched() && !wasLatched;
        wasLatched = now.actions.latched();
        double inReachS = unaskedInReach.time(idle && !injected.linkDown() && !justLatched);
        if (!idle) {
            strayDeg = 0;
        } else if (now.drivenDeg > 0 && inReachS > now.brakingS() && !injected.on(Fault.JAM)) {
            // A jam holds the guide, so the motor that is eased off it moves only within the play.
            strayDeg += now.drivenDeg;
            rule.require(
                    strayDeg
                            <= TravelRules.TWITCH_DEG
                                    + now.scenario.tool().drive().degPerCount(),
                    "the swing moves with no command in force");
        }
    }

    private String act() {
        if (now.valveSwitched) {
            return "the valve switched with no command in force";
        }
        return now.poweredUp
                ? "the motor was powered with no command in force"
                : "a permit is out with no command in force";
    }

    private void checkAlarms() {
        Rule rule = Rule.FAULT_HOLDS;
        boolean permit = now.pushPermit || now.movePermit;
        Fault alarm = permit ? alarm() : null;
        if (alarmed.outlastsReaction(alarm != null) && alarm != null) {
            throw rule.broken("a permit outlasts the fault " + Text.word(alarm));
        }
        boolean unseen = now.pushPermit
                && injected.within(0, Fault.CAMERA_DEAD, Fault.CAMERA_FROZEN, Fault.CAMERA_BLINDED)
                && !injected.on(Fault.CAMERA_STALE)
                && !now.overridden(Sensor.CAMERA);
        double blindS = blind.time(unseen);
        rule.require(blindS == 0 || blindS <= now.cameraReactionS(), "a push permit outlasts the camera");
        silentInTube &= injected.on(Fault.PUSHER_SILENT) && now.actions.licence() != OperatorActions.Licence.NOTHING;
        rule.require(!unnoticed.outlastsReaction(silentInTube), "work goes on although a pusher fell silent in a tube");
        // A permit that has lapsed during a stall must not come back to life after it.
        permitIsVoid &= permit || injected.hostAwayWithin(0.1);
        rule.require(
                !voided.outlastsReaction(permitIsVoid), "a permit outlasts a reboot, a stall or a jump of the clock");
    }

    /** A fault that the controller, a switch or a peer is showing. */
    private @Nullable Fault alarm() {
        for (Fault fault : ALARMS) {
            if (injected.on(fault) && shows(fault)) {
                return fault;
            }
        }
        return null;
    }

    private boolean shows(Fault fault) {
        return switch (fault) {
            case PUSHER_FAULT -> !injected.on(Fault.PUSHER_SILENT);
            case MANIPULATOR_DRIFT, HEADING_MISSING -> now.pushPermit;
            case RETRACTED_SWITCH_STUCK_ON -> now.pushPermit && !now.overridden(Sensor.RETRACTED_SWITCH);
            case END_SWITCH_STUCK_ON ->
                now.pushPermit
                        && !now.overridden(Sensor.END_SWITCH)
                        && now.scenario.tool().travel().clearOfSwitchDeg(truth.angleDeg()) > SWITCH_ZONE_DEG;
            default -> true;
        };
    }
}
