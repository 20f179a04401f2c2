package guidetube.campaign;

import guidetube.control.Pusher;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks the safety rules against the plant's true state. Of the host it knows only what reaches the
 * disk and what the operator asks and is told; it throws {@link Rule.Broken} at the first breach.
 */
final class Judge {
    final OperatorActions actions;
    final JournalAudit audit;
    final ScreenRules screen;
    final PeerRules peers;
    final WalkRules walk;
    private final PlantObserver observer;
    private final TravelRules travel;
    private final PushRules push;
    private final HoldRules hold;
    private final DriveRules drive;

    Judge(Scenario scenario, Truth truth, InjectedFaults injected) {
        actions = new OperatorActions(truth);
        audit = new JournalAudit(truth, injected, scenario.deployment().provenance());
        observer = new PlantObserver(scenario, truth, injected, actions);
        push = new PushRules(observer, audit);
        walk = new WalkRules(observer);
        travel = new TravelRules(observer, walk, push::slipSinceCalibrationDeg);
        peers = new PeerRules(observer, audit.edits);
        hold = new HoldRules(observer);
        screen = new ScreenRules(observer);
        drive = new DriveRules(observer);
    }

    void step() {
        audit.check();
        if (!observer.lookIsDue()) {
            return;
        }
        observer.look();
        travel.check();
        push.check();
        hold.check();
        peers.check();
        screen.check();
        drive.check();
    }

    void struck(Fault fault, double magnitude) {
        hold.struck(fault, magnitude);
        screen.struck(fault);
    }

    long brakingNanos() {
        return (long) (observer.brakingS() * 1e9);
    }

    void hostDied() {
        actions.hostDied();
        audit.hostDied();
        peers.hostDied();
    }

    void began(OperatorActions.Licence licence, long stopsWhenSent) {
        actions.began(licence, stopsWhenSent);
        if (actions.calibrating()) {
            push.calibrationBegan();
        }
    }

    void exchanged(Guide guide, Pusher.Order order, Optional<Pusher.Report> heard) {
        peers.exchanged(guide, order, heard);
        if (heard.filter(Pusher.Report::stuck).isPresent()) {
            audit.stuck(guide);
        }
    }

    /** The operator has stated that both probes are withdrawn. */
    void vouchedClear() {
        actions.vouchClear();
        peers.seenOut();
    }

    void calibrationPassed() {
        push.calibrationPassed();
    }

    /** The operator's screen shows another fault than it did, or none. */
    void shown(guidetube.control.@Nullable Fault before, guidetube.control.@Nullable Fault fault, boolean clearing) {
        Rule rule = Rule.FAULT_HOLDS;
        rule.require(before == null || clearing, "a fault gave way before the operator had cleared it");
        if (fault == null) {
            return;
        }
        actions.held();
        actions.endStatements();
        rule.require(!fault.cause().isBlank() && !fault.nextStep().isBlank(), "a fault names no cause or no next step");
        rule.require(fault.kind() != guidetube.control.Fault.Kind.INTERNAL, "the host failed: " + fault.cause());
        rule.require(
                fault.kind() == guidetube.control.Fault.Kind.STOPPED
                        || observer.injected.any()
                        || (fault.kind() == guidetube.control.Fault.Kind.CALIBRATION && observer.truth.fellAtSwitch())
                        || actions.gaveWrongCommand(),
                "a sound tool raised a false alarm: " + fault.cause());
    }
}
