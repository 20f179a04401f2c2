package guidetube.campaign;

import guidetube.control.Pusher;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds the nine safety rules against the plant's true state at every step. Of the host it knows only what reaches the
 * disk and what the operator asks and is told; it throws {@link Rule.Broken} at the first breach.
 */
final class Judge {
    final Conduct conduct;
    final Audit audit;
    final ScreenRules screen;
    final PeerRules peers;
    private final Witness witness;
    private final TravelRules travel;
    private final PushRules push;
    private final HoldRules hold;
    private final DriveRules drive;

    Judge(Scenario scenario, Truth truth, Staged staged) {
        conduct = new Conduct(truth);
        audit = new Audit(truth, staged);
        witness = new Witness(scenario, truth, staged, conduct);
        travel = new TravelRules(witness);
        push = new PushRules(witness, audit);
        peers = new PeerRules(witness);
        hold = new HoldRules(witness);
        screen = new ScreenRules(witness);
        drive = new DriveRules(witness);
    }

    void step() {
        witness.look();
        travel.check();
        push.check();
        hold.check();
        peers.check();
        screen.check();
        drive.check();
        audit.check();
    }

    void struck(Fault fault, double magnitude) {
        hold.struck(fault, magnitude);
        screen.struck(fault);
    }

    long brakingNanos() {
        return (long) (witness.brakingS() * 1e9);
    }

    void hostDied() {
        conduct.hostDied();
        audit.hostDied();
        peers.hostDied();
    }

    void began(Conduct.Licence licence, long stopsWhenSent) {
        conduct.began(licence, stopsWhenSent);
        if (conduct.calibrating()) {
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
        conduct.vouchClear();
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
        conduct.held();
        conduct.endStatements();
        rule.require(!fault.cause().isBlank() && !fault.nextStep().isBlank(), "a fault names no cause or no next step");
        rule.require(fault.kind() != guidetube.control.Fault.Kind.INTERNAL, "the host failed: " + fault.cause());
        rule.require(
                fault.kind() == guidetube.control.Fault.Kind.STOPPED || witness.staged.any() || conduct.blundered(),
                "a sound tool raised a false alarm: " + fault.cause());
    }
}
