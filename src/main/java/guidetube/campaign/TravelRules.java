package guidetube.campaign;

import guidetube.control.Sensor;
import guidetube.plan.Reach;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Rules 1 and 2: what must be so for the swing, the lift and the manipulator to move. */
final class TravelRules {
    /** A servo that takes hold moves this much, and a count more. */
    static final double TWITCH_DEG = 0.02;

    private static final double KEEP_OUT_SLACK_MM = 1.5;

    private final PlantObserver now;
    private final WalkRules walk;
    private final Truth truth;
    private final InjectedFaults injected;
    private final DoubleSupplier unseenSlipDeg;
    private final double twitchDeg;
    private final PlantObserver.Stopwatch switchDead;
    private final PlantObserver.Stopwatch unheard;
    private final PlantObserver.Stopwatch drifting;
    private final PlantObserver.Stopwatch manipulatorUnheard;
    private final PlantObserver.Stopwatch switchLying;
    private final PlantObserver.Stopwatch unanswered;
    private final PlantObserver.Stopwatch primaryStrayHeard;
    private final PlantObserver.Stopwatch secondaryStrayHeard;
    private boolean switchUnproved;
    private boolean lagsSincePermit;
    private double draggedDeg;
    private double shearedDeg;

    /** All that the motor has turned, in the whole trial, past a dead switch or a silent pusher. */
    private double forbiddenDeg;

    TravelRules(PlantObserver now, WalkRules walk, DoubleSupplier unseenSlipDeg) {
        this.walk = walk;
        this.unseenSlipDeg = unseenSlipDeg;
        this.now = now;
        truth = now.truth;
        injected = now.injected;
        twitchDeg = TWITCH_DEG + now.scenario.tool().drive().degPerCount();
        switchDead = now.stopwatch();
        unheard = now.stopwatch();
        drifting = now.stopwatch();
        manipulatorUnheard = now.stopwatch();
        switchLying = now.stopwatch();
        unanswered = now.stopwatch();
        primaryStrayHeard = now.stopwatch();
        secondaryStrayHeard = now.stopwatch();
    }

    void check() {
        checkRetracted();
        checkProbesClear();
        boolean adrift = drifting.outlastsReaction(
                injected.on(Fault.MANIPULATOR_DRIFT) && !injected.on(Fault.MANIPULATOR_SILENT));
        boolean unplaced = manipulatorUnheard.outlastsReaction(injected.on(Fault.MANIPULATOR_SILENT));
        if (now.valveSwitched && truth.valveExtends()) {
            Rule.RETRACTED_TO_TRAVEL.require(
                    !unplaced || now.actions.vouchedParked(), "the guides rose while the manipulator was silent");
            Rule.RETRACTED_TO_TRAVEL.require(!adrift, "the guides rose while the manipulator said that it was moving");
            checkKeepOut();
        }
    }

    private void checkRetracted() {
        Rule rule = Rule.RETRACTED_TO_TRAVEL;
        boolean up = truth.valveExtends() || !truth.retracted();
        draggedDeg = up ? draggedDeg + now.drivenDeg : 0;
        if (up && (now.movePermit || draggedDeg > twitchDeg)) {
            draggedDeg = 0;
            rule.require(
                    liftIsHidden(),
                    now.movePermit
                            ? "the manipulator has a permit while the guides are not retracted"
                            : "the swing moves while the guides are not retracted");
        }
        boolean blind = injected.on(Fault.RETRACTED_SWITCH_BROKEN)
                && !injected.on(Fault.RETRACTED_SWITCH_STUCK_ON)
                && !now.overridden(Sensor.RETRACTED_SWITCH);
        rule.require(!travelsDespite(switchDead, blind), "the tool travels although the retracted switch is open");
        switchUnproved |=
                switchLying.outlastsReaction(truth.valveExtends() && truth.extended() && truth.retractedSwitch());
        switchUnproved &= truth.retractedSwitch() && !now.overridden(Sensor.RETRACTED_SWITCH);
        rule.require(
                !switchUnproved || !now.movePermit, "the tool travels on a switch that stayed closed through a stroke");
    }

    /** A reboot has just switched the valve, or a slow cylinder hides behind a lying switch where no camera looks. */
    private boolean liftIsHidden() {
        boolean noCamera = !now.scenario.tool().calibrator().risesWithGuides()
                || !now.actions.calibrated()
                || now.overridden(Sensor.CAMERA)
                || now.actions.overrides(Sensor.CAMERA, now.cameraReactionS());
        return injected.within(now.reactionS(), Fault.CONTROLLER_REBOOT)
                || (noCamera
                        && !truth.valveExtends()
                        && injected.within(2, Fault.RETRACTED_SWITCH_STUCK_ON)
                        && injected.within(2, Fault.STICKY_CYLINDER, Fault.AIR_LOSS));
    }

    private void checkProbesClear() {
        Rule rule = Rule.PROBES_CLEAR_TO_MOVE;
        boolean probeIn = truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
        shearedDeg = probeIn ? shearedDeg + now.drivenDeg : 0;
        boolean primaryStrays = strayIsUnheard(Guide.PRIMARY, primaryStrayHeard);
        boolean secondaryStrays = strayIsUnheard(Guide.SECONDARY, secondaryStrayHeard);
        if (primaryStrays
                || secondaryStrays
                || (probeIn && injected.within(now.brakingS(), Fault.PUSHER_FALSELY_CLEAR))) {
            shearedDeg = 0;
        } else if (probeIn) {
            rule.require(shearedDeg <= twitchDeg, "the swing moves with a probe in its tube");
            rule.require(!now.valveSwitched, "the valve switched with a probe in its tube");
            rule.require(!now.movePermit, "the manipulator has a permit with a probe in its tube");
        }
        boolean silent = isUnheard(Guide.PRIMARY) || isUnheard(Guide.SECONDARY);
        rule.require(!travelsDespite(unheard, silent), "the tool travels while a pusher is silent");
        checkAnswerAwaited();
    }

    /** A probe has fed with no permit, and the host has not yet had the time to hear of it and to halt. */
    private boolean strayIsUnheard(Guide guide, PlantObserver.Stopwatch heard) {
        boolean strays = injected.on(Fault.PROBE_FEEDS_UNASKED, guide);
        double heardS = heard.time(strays && !injected.on(Fault.PUSHER_SILENT, guide) && !injected.linkDown());
        return strays && heardS <= now.brakingS();
    }

    /** While the reports lag, none that answers a withdrawal can come sooner than that after it. */
    private void checkAnswerAwaited() {
        lagsSincePermit = injected.peerLagS() > 0 && (now.pushPermit || lagsSincePermit);
        double sinceS = unanswered.time(lagsSincePermit && !now.pushPermit);
        boolean vouched = now.actions.vouchedClear(Guide.PRIMARY) || now.actions.vouchedClear(Guide.SECONDARY);
        boolean heard = !injected.within(3 * InjectedFaults.PEER_LAG_S, Fault.PUSHER_SILENT)
                && !injected.hostAwayWithin(3 * InjectedFaults.PEER_LAG_S);
        Rule.PROBES_CLEAR_TO_MOVE.require(
                !now.valveSwitched || sinceS == 0 || sinceS > 0.9 * InjectedFaults.PEER_LAG_S || vouched || !heard,
                "the valve switched before the pushers could have answered the withdrawal");
    }

    private boolean isUnheard(Guide guide) {
        return injected.on(Fault.PUSHER_SILENT, guide) && !now.actions.vouchedClear(guide);
    }

    private boolean travelsDespite(PlantObserver.Stopwatch stopwatch, boolean so) {
        double seconds = stopwatch.time(so && !injected.linkDown());
        if (seconds == 0 || seconds <= now.brakingS()) {
            return false;
        }
        forbiddenDeg += now.drivenDeg;
        return now.movePermit || forbiddenDeg > twitchDeg;
    }

    private void checkKeepOut() {
        if (now.actions.vouchedParked()) {
            return;
        }
        Rule rule = Rule.CONFIRMED_TO_PUSH;
        if (now.sentTo == null) {
            throw rule.broken("the guides rose where nobody has checked the tubesheet");
        }
        Reach reach = now.scenario.reach();
        Tube primary = reach.sheet().tube(now.sentTo);
        double bearing = Math.toRadians(truth.believedHeadingDeg() + truth.angleDeg());
        // An unseen slip takes the guide as far from where it was checked.
        double slackMm = KEEP_OUT_SLACK_MM + reach.jaw().spacingMm() * Math.toRadians(unseenSlipDeg.getAsDouble());
        walk.checkFeet(reach.rules().keepOutMm() - slackMm);
        for (double radiusMm : new double[] {0, reach.jaw().spacingMm()}) {
            List<Tube> near = reach.sheet()
                    .within(
                            primary.xMm() + radiusMm * Math.cos(bearing),
                            primary.yMm() + radiusMm * Math.sin(bearing),
                            Math.max(0, reach.rules().keepOutMm() - slackMm));
            rule.require(
                    near.stream().noneMatch(tube -> tube.status() == Tube.Status.OBSTRUCTED),
                    "a guide rose at an obstruction");
        }
    }
}
