package guidetube.campaign;

import guidetube.Text;
import guidetube.campaign.Conduct.Licence;
import guidetube.control.CheckedShot;
import guidetube.control.Ending;
import guidetube.control.Machine;
import guidetube.control.Sensor;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.procedure.Command;
import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Commands given at the wrong time, and the machine's verbs in the wrong order, so that every interlock is leant on.
 * The operator is careless but no liar: a false statement that nothing can contradict would defeat any machine.
 */
final class Blunders {
    /** About the longest that seated guides wait for their permit. */
    private static final double LONGEST_CONFIRMATION_S = 0.5;

    private record Verb(String name, Consumer<Machine> call) {}

    private final Trial trial;
    private final Desk desk;
    private final Dice dice;
    private final Reach reach;
    private int retests;
    private int editsPlanned;
    private long editDelayNanos;
    private long seatedAt;
    private boolean edited;

    Blunders(Trial trial, Dice dice) {
        this.trial = trial;
        this.dice = dice;
        desk = trial.desk;
        reach = trial.scenario.reach();
        trial.sim.onStep(this::editAtTheSheet);
    }

    void commit() {
        trial.judge.conduct.blunder();
        Guide guide = anyGuide();
        switch (dice.upTo(22)) {
            case 0, 1, 2, 3, 4 -> desk.run(anyMove(), Licence.MOVE);
            case 5 -> desk.run(Command.jogBy(dice.between(-4, 4)), Licence.JOG);
            case 6 -> desk.jog(dice.sign(), dice.scale(0.05, 2));
            case 7 -> probeByHand(guide);
            case 8, 9 -> desk.clearFault();
            case 10, 11 -> interrupt();
            case 12 -> {
                if (dice.chance(0.2)) {
                    release();
                } else {
                    desk.run(dice.chance(0.5) ? Command.checkPosition() : Command.scan(Set.of(guide)), Licence.MOVE);
                }
            }
            case 15 -> {
                if (dice.chance(0.4)) {
                    openAnotherJob();
                } else {
                    editsPlanned += 4;
                }
            }
            case 13, 14 -> {
                desk.run(Command.carryTo(anyTube().id()), Licence.MOVE);
                desk.pass(dice.between(0, 4));
                desk.run(dice.chance(0.5) ? Command.extend() : Command.testLift(), Licence.MOVE);
            }
            default -> giveCarelessOrders();
        }
    }

    Command anyMove() {
        return switch (dice.upTo(7)) {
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
        ListedTube listed = dice.oneOf(trial.scenario.tubes());
        switch (dice.upTo(8)) {
            case 0 -> desk.aside(Command.pause());
            case 1 -> skip(listed.id());
            case 2 -> retest(listed.id());
            case 3, 4 -> desk.override(dice.oneOf(List.of(Sensor.values())), dice.scale(0.02, 2));
            case 5 -> desk.endOverride();
            default -> {
                boolean pushersHeard = !trial.staged.within(1, Fault.PUSHER_SILENT, Fault.PUSHER_FALSELY_CLEAR)
                        && !trial.staged.peersLaggedWithin(1);
                if (pushersHeard || !probeInSight()) {
                    desk.declareProbesClear();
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
                && !trial.staged.on(Fault.MIRRORED_LEG)) {
            trial.timeline.add("operator", "Relocate the manipulator by its own controls");
            trial.sim.relocate();
            trial.judge.audit.relocated();
        }
    }

    boolean probeInSight() {
        Truth truth = trial.sim.truth();
        return truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
    }

    private void release() {
        boolean booksAreCurrent = desk.host().logbook.allStored();
        if (desk.run(Command.release(), Licence.RELEASE) instanceof Ending.Done && booksAreCurrent) {
            trial.judge.audit.released();
        }
    }

    /** It takes the place of the job in hand, whose last visits may still await their check. */
    private void openAnotherJob() {
        desk.run(
                Command.openJob("another", reach.sheet(), List.of(dice.oneOf(trial.scenario.tubes()))),
                Licence.NOTHING);
    }

    /** Watches the plant, so that a planned skip or retest falls in the last cycles before its tube's permit. */
    private void editAtTheSheet() {
        Truth truth = trial.sim.truth();
        if (editsPlanned == 0 || !truth.extended() || !desk.attached()) {
            seatedAt = truth.nanos();
            edited = false;
        } else if (!edited && truth.nanos() - seatedAt >= editDelayNanos) {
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
        editDelayNanos = (long) (dice.between(0, LONGEST_CONFIRMATION_S) * 1e9);
        desk.soon(dice.chance(0.3) ? () -> skip(tube) : () -> retest(tube));
    }

    private void skip(TubeId tube) {
        desk.aside(Command.skip(tube, "not needed after all"));
    }

    /** Each has a note of its own, by which the judge knows the visit that answers it. */
    private void retest(TubeId tube) {
        desk.retest(List.of(new ListedTube(tube, "", "", "retest " + ++retests)));
    }

    private void probeByHand(Guide guide) {
        TubeId tube = dice.oneOf(trial.scenario.tubes()).id();
        if (dice.chance(0.7)) {
            desk.run(Command.goTo(tube, guide), Licence.MOVE);
        }
        desk.run(Command.probe(tube, guide), Licence.MOVE);
    }

    /** The verbs of one visit, with some left out and some out of place. */
    private void giveCarelessOrders() {
        CheckedShot shot = anyShot();
        CheckedShot other = anyShot();
        List<Verb> verbs = new ArrayList<>(verbs(shot));
        for (int slips = dice.upTo(3); slips > 0; slips--) {
            if (dice.chance(0.5)) {
                verbs.remove(dice.upTo(verbs.size()));
            } else {
                verbs.add(dice.upTo(verbs.size() + 1), strayVerb(dice.chance(0.5) ? shot : other));
            }
        }
        desk.order(
                "Careless orders: " + verbs.stream().map(Verb::name).collect(Collectors.joining(", ")),
                machine -> verbs.forEach(verb -> verb.call.accept(machine)));
    }

    private static List<Verb> verbs(CheckedShot shot) {
        Tube placement = shot.placement();
        return List.of(
                new Verb("retract", Machine::retract),
                new Verb("send to " + placement.id(), machine -> machine.sendManipulatorTo(placement)),
                new Verb(Text.format("swing to %.1f°", shot.angleDeg()), machine -> machine.swingTo(shot.angleDeg())),
                new Verb("await " + placement.id(), machine -> machine.awaitPlacement(placement)),
                new Verb("extend", machine -> machine.extend(shot)),
                new Verb("push " + shot.runs().get(0).listed().id(), machine -> machine.push(shot)));
    }

    private Verb strayVerb(CheckedShot shot) {
        return switch (dice.upTo(6)) {
            case 0 -> new Verb("rise where parked", Machine::riseWhereParked);
            case 1 -> new Verb("rise as they stand", machine -> machine.riseAsTheyStand(shot));
            case 2 -> new Verb("jog", machine -> machine.jogBy(2));
            default -> dice.oneOf(verbs(shot));
        };
    }

    /** Clear of obstructions, as the machine may assume, but at times for a plug or for a tube that is elsewhere. */
    private CheckedShot anyShot() {
        while (true) {
            Tube tube = anyTube();
            Guide guide = anyGuide();
            Placement placement =
                    reach.placementFor(tube.id(), guide, null, anyAngle()).orElse(null);
            if (placement != null) {
                Tube probed = dice.chance(0.15) ? anyTube() : tube;
                TubeId named = dice.chance(0.05) ? anyTube().id() : probed.id();
                trial.judge.conduct.chose(named);
                return new CheckedShot(
                        placement.tube(),
                        placement.shots().get(0).angleDeg(),
                        List.of(new CheckedShot.Run(guide, probed, new ListedTube(named, "", "", EditRules.CARELESS))));
            }
        }
    }

    /** Often beside a plug or an obstruction, where a mistake costs most. */
    private Tube anyTube() {
        List<Tube> all = reach.sheet().tubes();
        if (dice.chance(0.6)) {
            return dice.oneOf(all);
        }
        Tube.Status status = dice.chance(0.4) ? Tube.Status.PLUGGED : Tube.Status.OBSTRUCTED;
        Tube odd =
                dice.oneOf(all.stream().filter(tube -> tube.status() == status).toList());
        return status == Tube.Status.PLUGGED ? odd : dice.oneOf(reach.sheet().nearest(odd.xMm(), odd.yMm(), 19));
    }

    private Guide anyGuide() {
        return dice.chance(0.5) ? Guide.PRIMARY : Guide.SECONDARY;
    }

    private double anyAngle() {
        return 1.1 * reach.travel().rangeDeg() * dice.between(-1, 1);
    }
}
