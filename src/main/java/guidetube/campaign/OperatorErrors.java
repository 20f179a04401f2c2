package guidetube.campaign;

import guidetube.campaign.OperatorActions.Licence;
import guidetube.control.CheckedShot;
import guidetube.control.Ending;
import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.plan.Shot;
import guidetube.procedure.Command;
import guidetube.procedure.Instruction;
import guidetube.procedure.MachineCall;
import guidetube.procedure.MachineCall.Verb;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Commands given at the wrong time, and the machine's calls in the wrong order, so that every interlock is exercised.
 * The operator is careless but no liar: a false statement that nothing can contradict would defeat any machine.
 */
final class OperatorErrors {
    /** A planned edit comes up to this long before the permit is due. */
    private static final double EDIT_LEAD_S = 0.12;

    private static final List<Verb> ONE_VISIT =
            List.of(Verb.RETRACT, Verb.SEND_MANIPULATOR, Verb.SWING, Verb.AWAIT_PLACEMENT, Verb.EXTEND, Verb.PUSH);

    private final Trial trial;
    private final OperatorConsole console;
    private final SeededRandom random;
    private final Reach reach;
    private int retests;
    private int editsPlanned;
    private long editLeadNanos;
    /** From the guides' seating to the permit, in the last shot. */
    private long permitDelayNanos;

    private boolean permitted;
    private long seatedAt;
    private boolean edited;

    OperatorErrors(Trial trial, SeededRandom random) {
        this.trial = trial;
        this.random = random;
        console = trial.console;
        reach = trial.scenario.reach();
        trial.sim.onStep(this::editAtTheSheet);
    }

    void commit() {
        trial.judge.actions.noteWrongCommand();
        Guide guide = anyGuide();
        switch (random.upTo(22)) {
            case 0, 1, 2, 3, 4 -> console.run(anyMove(), Licence.MOVE);
            case 5 -> console.run(Command.jogBy(random.between(-4, 4)), Licence.JOG);
            case 6 -> console.jog(random.sign(), random.scale(0.05, 2), random.chance(0.7));
            case 7 -> probeByHand(guide);
            case 8, 9 -> console.clearFault();
            case 10, 11 -> interrupt();
            case 12 -> {
                if (random.chance(0.2)) {
                    release();
                } else {
                    console.run(
                            random.chance(0.5) ? Command.checkPosition() : Command.scan(Set.of(guide)), Licence.MOVE);
                }
            }
            case 15 -> editsPlanned += 4;
            case 16 -> visitAPlug();
            case 13, 14 -> {
                console.run(Command.carryTo(anyTube().id()), Licence.MOVE);
                console.pass(random.between(0, 4));
                console.run(random.chance(0.5) ? Command.extend() : Command.testLift(), Licence.MOVE);
            }
            default -> giveCarelessOrders();
        }
    }

    Command anyMove() {
        return switch (random.upTo(7)) {
            case 0 -> Command.goTo(anyTube().id(), anyGuide());
            case 1 -> Command.carryTo(anyTube().id());
            case 2, 3 -> Command.swingTo(anyAngle());
            case 4 -> Command.extend();
            case 5 -> Command.retract();
            default -> Command.testLift();
        };
    }

    /** One of the commands that may come in the middle of other work. */
    void interrupt() {
        ListedTube listed = random.oneOf(trial.scenario.tubes());
        switch (random.upTo(8)) {
            case 0 -> console.aside(Command.pause());
            case 1 -> skip(listed.id());
            case 2 -> retest(listed.id());
            case 3, 4 -> console.override(random.oneOf(List.of(Sensor.values())), random.scale(0.02, 2));
            case 5 -> console.endOverride();
            default -> {
                // A manual pusher says only what the operator says, so nothing could contradict a false statement.
                boolean pushersHeard = trial.scenario.deployment().pushers() != Deployment.Connection.MANUAL
                        && !trial.injected.within(1, Fault.PUSHER_SILENT, Fault.PUSHER_FALSELY_CLEAR)
                        && !trial.injected.peersLaggedWithin(1);
                if (pushersHeard || !probeInSight()) {
                    console.declareProbesClear();
                }
            }
        }
    }

    /** Before the position check instead of after it, which hides any slip from that check. */
    void relocate() {
        Truth truth = trial.sim.truth();
        if (truth.retracted()
                && !probeInSight()
                && truth.movePermit().isEmpty()
                && !trial.injected.on(Fault.MIRRORED_LEG)) {
            trial.timeline.add("operator", "Relocate the manipulator by its own controls");
            trial.sim.relocate();
            trial.injector.mend(Fault.HEADING_WRONG);
            trial.judge.audit.relocated();
        }
    }

    boolean probeInSight() {
        Truth truth = trial.sim.truth();
        return truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
    }

    private void release() {
        boolean booksAreCurrent = console.host().loop.allStored();
        if (console.run(Command.release(), Licence.RELEASE) instanceof Ending.Done && booksAreCurrent) {
            trial.judge.audit.released();
        }
    }

    /** It takes the place of the job in hand, whose last visits may still await their check. */
    void openAnotherJob() {
        console.openJob("another", List.of(random.oneOf(trial.scenario.tubes())));
    }

    /** Watches the plant, so that a planned skip or retest falls in the last cycles before its tube's permit. */
    private void editAtTheSheet() {
        Truth truth = trial.sim.truth();
        if (editsPlanned == 0 || !truth.extended() || !console.attached()) {
            seatedAt = truth.nanos();
            edited = false;
            permitted = false;
        } else if (truth.pushPermit(Guide.PRIMARY).isPresent()
                || truth.pushPermit(Guide.SECONDARY).isPresent()) {
            permitDelayNanos = permitted ? permitDelayNanos : truth.nanos() - seatedAt;
            permitted = true;
        } else if (!permitted
                && !edited
                && permitDelayNanos > 0
                && truth.nanos() - seatedAt >= permitDelayNanos - editLeadNanos) {
            edited = true;
            truth.tubeOver(anyGuide())
                    .map(Tube::id)
                    .filter(id -> trial.scenario.tubes().stream()
                            .anyMatch(listed -> listed.id().equals(id)))
                    .ifPresent(this::edit);
        }
    }

    private void edit(TubeId tube) {
        editsPlanned--;
        editLeadNanos = (long) (random.between(0, EDIT_LEAD_S) * 1e9);
        console.soon(random.chance(0.3) ? () -> skip(tube) : () -> retest(tube));
    }

    /** Either way, the tube is to get no permit. */
    private void skip(TubeId tube) {
        console.aside(
                random.chance(0.5)
                        ? Command.skip(tube, "not needed after all")
                        : Command.edit(new Entry.PlugMarked(tube, true, "leaking")));
    }

    /** Each has a note of its own, by which the judge knows the visit that answers it. */
    private void retest(TubeId tube) {
        console.retest(List.of(new ListedTube(tube, "", "", "retest " + ++retests)));
    }

    private void probeByHand(Guide guide) {
        TubeId tube = random.oneOf(trial.scenario.tubes()).id();
        if (random.chance(0.7)) {
            console.run(Command.goTo(tube, guide), Licence.MOVE);
        }
        console.run(Command.probe(tube, guide), Licence.MOVE);
    }

    /** The calls are in order, so only the tube's status stands between the probe and the plug. */
    private void visitAPlug() {
        if (console.screen().whyNoPush() != null) {
            console.run(Command.checkPosition(), Licence.MOVE);
        }
        Tube plug = anyTubeThatIs(Tube.Status.PLUGGED);
        trial.judge.actions.chose(plug.id());
        reach.placementFor(plug.id(), Guide.PRIMARY, null, 0).ifPresent(placement -> {
            var run = new CheckedShot.Run(Guide.PRIMARY, plug, new ListedTube(plug.id(), "", "", EditRules.CARELESS));
            var shot = new CheckedShot(plug, placement.shots().get(0).angleDeg(), List.of(run));
            console.run(Command.of(new Instruction.CallMachine(calls(shot))), Licence.MOVE);
        });
    }

    /** The calls of one visit, with some left out and some out of place. */
    private void giveCarelessOrders() {
        CheckedShot shot = anyShot();
        CheckedShot other = anyShot();
        List<MachineCall> calls = new ArrayList<>(calls(shot));
        for (int slips = random.upTo(3); slips > 0; slips--) {
            if (random.chance(0.5)) {
                calls.remove(random.upTo(calls.size()));
            } else {
                calls.add(random.upTo(calls.size() + 1), strayCall(random.chance(0.5) ? shot : other));
            }
        }
        console.run(Command.of(new Instruction.CallMachine(calls)), Licence.MOVE);
    }

    private static List<MachineCall> calls(CheckedShot shot) {
        return ONE_VISIT.stream().map(verb -> new MachineCall(verb, shot)).toList();
    }

    private MachineCall strayCall(CheckedShot shot) {
        return switch (random.upTo(6)) {
            case 0 -> new MachineCall(Verb.RISE_WHERE_PARKED, shot);
            case 1 -> new MachineCall(Verb.RISE_AS_THEY_STAND, shot);
            case 2 -> new MachineCall(Verb.JOG, shot);
            default -> random.oneOf(calls(shot));
        };
    }

    /** Clear of obstructions, as the machine may assume, but at times for a plug or for a tube that is elsewhere. */
    private CheckedShot anyShot() {
        while (true) {
            Stance stance = trial.sim.truth().believedStance().orElse(null);
            Tube tube = stance == null ? anyTube() : anyTubeNear(stance);
            Guide guide = anyGuide();
            Placement placement = (stance == null
                            ? reach.placementFor(tube.id(), guide, null, anyAngle())
                            : heedlessOfFeet(stance, tube))
                    .orElse(null);
            if (placement != null) {
                Tube probed = random.chance(0.15) ? anyTube() : tube;
                TubeId named = random.chance(0.05) ? anyTube().id() : probed.id();
                trial.judge.actions.chose(named);
                return new CheckedShot(
                        placement.pose(),
                        placement.shots().get(0).angleDeg(),
                        List.of(new CheckedShot.Run(guide, probed, new ListedTube(named, "", "", EditRules.CARELESS))));
            }
        }
    }

    private Optional<Placement> heedlessOfFeet(Stance stance, Tube tube) {
        Pose pose = stance.poseAt(tube);
        double angleDeg = reach.travel().clamp(anyAngle());
        return Optional.of(new Placement(tube, List.of(new Shot(angleDeg, true, null)), pose.headingDeg()))
                .filter(unused -> reach.clearToExtend(pose, angleDeg));
    }

    /** Mostly within the arm's reach. */
    private Tube anyTubeNear(Stance stance) {
        return random.oneOf(reach.sheet()
                .within(
                        stance.pivot().xMm(),
                        stance.pivot().yMm(),
                        1.1 * reach.walker().farthestMm()));
    }

    /** Often beside a plug or an obstruction, where a mistake costs most. */
    private Tube anyTube() {
        List<Tube> all = reach.sheet().tubes();
        if (random.chance(0.6)) {
            return random.oneOf(all);
        }
        Tube.Status status = random.chance(0.4) ? Tube.Status.PLUGGED : Tube.Status.OBSTRUCTED;
        Tube odd = anyTubeThatIs(status);
        return status == Tube.Status.PLUGGED ? odd : random.oneOf(reach.sheet().nearest(odd.xMm(), odd.yMm(), 19));
    }

    private Tube anyTubeThatIs(Tube.Status status) {
        return random.oneOf(reach.sheet().tubes().stream()
                .filter(tube -> tube.status() == status)
                .toList());
    }

    private Guide anyGuide() {
        return random.chance(0.5) ? Guide.PRIMARY : Guide.SECONDARY;
    }

    private double anyAngle() {
        return reach.travel().middleDeg() + 0.55 * reach.travel().spanDeg() * random.between(-1, 1);
    }
}
