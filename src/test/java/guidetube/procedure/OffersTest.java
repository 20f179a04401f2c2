package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Entry;
import guidetube.journal.JobState;
import guidetube.journal.Probe;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Wanders through the tool's states, faults among them, and holds what is shown against what each command then does. */
class OffersTest {
    private static final int SEEDS = 4;
    private static final int STEPS = 300;
    private static final Tube OBSTRUCTION = Rehearsal.SHEET.tube(new TubeId(5, 23));

    private static final List<Fault> FAULTS = List.of(
            Fault.PORT_UNPLUGGED,
            Fault.CONTROLLER_REBOOT,
            Fault.EMERGENCY_STOP,
            Fault.CAMERA_DEAD,
            Fault.AIR_LOSS,
            Fault.RETRACTED_SWITCH_BROKEN,
            Fault.JAM,
            Fault.PROBE_STUCK,
            Fault.PUSHER_SILENT,
            Fault.MANIPULATOR_SILENT,
            Fault.MANIPULATOR_SLIP);

    /** What only the work itself can find out, and the faults of arguments that the operator types into a form. */
    private static final Set<RefusalCode> NOT_KNOWN_BEFOREHAND = EnumSet.of(
            RefusalCode.NOT_CONFIRMED,
            RefusalCode.NO_WALK,
            RefusalCode.POSITION_CHECK_FAILED,
            RefusalCode.TRIM_TOO_LARGE,
            RefusalCode.NO_SUCH_EXAMINATION,
            RefusalCode.PUSHER_REPORTS_PROBE);

    private final Set<CommandName> done = EnumSet.noneOf(CommandName.class);
    private final Set<RefusalCode> shownCodes = EnumSet.noneOf(RefusalCode.class);
    private Rehearsal rig;
    private Random random;

    @Test
    void whatIsOfferedIsAcceptedAndWhatIsRefusedGivesTheTrueReason() {
        for (int seed = 1; seed <= SEEDS; seed++) {
            random = new Random(seed);
            rig = new Rehearsal(Rehearsal.HORIZONTAL, seed).withChecksEvery(100);
            if (seed % 3 == 0) {
                rig.withManualPeers();
            } else if (seed % 4 == 0) {
                rig.on(WalkingTest.WALKER);
            }
            for (int step = 0; step < STEPS; step++) {
                disturb();
                rig.idle(0.1);
                tryOneCommand("seed " + seed + ", step " + step);
            }
        }
        assertThat(done).contains(CommandName.PROBE, CommandName.SCAN, CommandName.EXTEND);
        assertThat(shownCodes)
                .contains(
                        RefusalCode.FAULT_LATCHED,
                        RefusalCode.NOT_CALIBRATED,
                        RefusalCode.NOT_RETRACTED,
                        RefusalCode.NOT_LOCATED,
                        RefusalCode.PROBES_NOT_CLEAR,
                        RefusalCode.TUBE_NOT_OPEN,
                        RefusalCode.NOT_UNDER_TUBE,
                        RefusalCode.CANNOT_RECORD);
    }

    private void disturb() {
        switch (random.nextInt(60)) {
            case 0 -> rig.stop.raise("Stopped by the test");
            case 1 -> rig.whenProbeIsIn(() -> rig.stop.raise("Stopped by the test"));
            case 2 -> rig.when(now -> now.swing().moving(), () -> rig.stop.raise("Stopped by the test"));
            case 3, 4 -> rig.sim.faults().inject(any(FAULTS));
            case 5 -> rig.diskFull = true;
            case 6, 7, 8, 9, 10, 11, 12, 13, 14, 15 -> {
                rig.sim.faults().healAll();
                rig.diskFull = false;
                rig.idle(1);
            }
            default -> {}
        }
    }

    private void tryOneCommand(String where) {
        Map<CommandName, Ending.Declined> refusals = rig.station.refusals();
        CommandName name = choose(refusals);
        if (name == CommandName.CLOSE_JOB
                && rig.station.ledger().job().filter(JobEdits::isClosed).isPresent()) {
            return; // It names its job, and a closed one has no such button.
        }
        Guide guide = name == CommandName.TRIM_ZERO ? Guide.SECONDARY : any(List.of(Guide.values()));
        Tube tube = chooseTube(guide);
        Ending.Declined shown = refusals.getOrDefault(name, tubeRefusal(name, tube, guide));
        Command command = sample(name, tube.id(), guide);
        assertThat(CommandName.of(command.instruction())).contains(name);
        if (shown != null) {
            shownCodes.add(shown.code());
            assertThat(isSo(shown.code(), tube, guide))
                    .as("%s, %s: %s", where, command.name(), shown)
                    .isTrue();
        }
        // A command begins with a cycle, which may bring news that no screen could have shown.
        boolean[] news = {false};
        if (name.runsAlone()) {
            rig.when(now -> true, () -> news[0] = !rig.station.refusals().equals(refusals));
        }
        boolean diskWasGood = rig.snapshot.diskFailure() == null;
        long cycle = rig.snapshot.cycle();
        boolean disturbed = rig.diskFull || !rig.sim.faults().active().isEmpty();

        Ending ending = rig.run(command);

        boolean diskFilled = diskWasGood && rig.snapshot.diskFailure() != null;
        if (news[0] || diskFilled || ending instanceof Ending.Held) {
            return;
        }
        if (shown != null) {
            assertThat(ending).as("%s, %s", where, command.name()).isEqualTo(shown);
        } else if (ending instanceof Ending.Declined declined) {
            boolean metAFault = disturbed && rig.snapshot.cycle() > cycle + 1;
            assertThat(metAFault || NOT_KNOWN_BEFOREHAND.contains(declined.code()))
                    .as("%s: %s was offered, and then %s", where, command.name(), declined)
                    .isTrue();
        } else {
            done.add(name);
        }
    }

    /** Half of the time it heads for some real work, by the next command that the card would name. */
    private CommandName choose(Map<CommandName, Ending.Declined> refusals) {
        if (random.nextBoolean()) {
            return any(List.of(CommandName.values()));
        }
        CommandName goal = any(List.of(
                CommandName.CARRY_TO, CommandName.GO_TO, CommandName.PROBE, CommandName.EXTEND, CommandName.TRIM_ZERO));
        Optional<CommandName> next =
                Optional.ofNullable(refusals.get(goal)).flatMap(refusal -> NextCommand.after(refusal, refusals));
        next.ifPresent(name -> assertThat(refusals).doesNotContainKey(name));
        return next.orElse(goal);
    }

    private Tube chooseTube(Guide guide) {
        List<Tube> tubes = rig.station.reach().sheet().tubes();
        TubeId id = switch (random.nextInt(4)) {
            case 0 -> any(tubes).id();
            case 1 ->
                any(tubes.stream()
                                .filter(tube -> tube.status() != Tube.Status.OPEN)
                                .toList())
                        .id();
            default -> rig.truth.tubeOver(guide).orElse(any(tubes)).id();
        };
        return rig.station.reach().sheet().tube(id);
    }

    /** From the published status alone, as the application works it out. */
    private Ending.Declined tubeRefusal(CommandName name, Tube tube, Guide guide) {
        Snapshot now = rig.snapshot;
        var reach = rig.station.reach();
        double angleDeg = Stream.of(now.swing().targetDeg(), now.swing().encoderDeg(), 0.0)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return new TubePreconditions(reach, rig.machine.pose().orElse(null), angleDeg)
                .unmet(tube.id(), guide)
                .get(name);
    }

    /** Whether the instruments, the journal or the plant bear a reason out. */
    private boolean isSo(RefusalCode reason, Tube tube, Guide guide) {
        Snapshot now = rig.snapshot;
        List<ProbeState> probes = List.of(now.primary().state(), now.secondary().state());
        var job = rig.station.ledger().job();
        return switch (reason) {
            case FAULT_LATCHED -> now.fault() != null;
            case NOT_CONNECTED -> now.drive() == null;
            case NO_WALKER -> !rig.station.reach().walker().walks();
            case NOT_CALIBRATED -> now.calibration() == null;
            case NOT_RETRACTED -> now.guides() != Snapshot.Guides.RETRACTED;
            case NOT_LOCATED -> !now.located();
            case PLACE_UNKNOWN -> now.placement() == null;
            case PROBES_NOT_CLEAR ->
                !Set.of(ProbeState.CLEAR, ProbeState.DECLARED_CLEAR).containsAll(probes);
            case PROBE_OUT -> now.primary().out() || now.secondary().out();
            case PROBE_STUCK -> probes.contains(ProbeState.STUCK);
            case STANDARD_RUNNING -> probes.contains(ProbeState.STANDARD);
            case CANNOT_RECORD -> now.diskFailure() != null;
            case MANIPULATOR_NOT_STANDING -> rig.sim.faults().active().contains(Fault.MANIPULATOR_SILENT);
            case NOT_SCANNING -> now.activity() == null;
            case NO_JOB -> job.isEmpty();
            case JOB_OPENING -> !rig.station.logbook.allStored();
            case JOB_CLOSED -> job.orElseThrow().state() == JobState.CLOSED;
            case TUBE_NOT_OPEN -> tube.status() != Tube.Status.OPEN;
            case NOT_UNDER_TUBE -> isLost() || trueDistanceMm(guide, tube) > 0.1;
            case OUT_OF_REACH -> tube.status() != Tube.Status.OBSTRUCTED && guide == Guide.SECONDARY;
            case RISE_OBSTRUCTED ->
                isLost() || Stream.of(Guide.values()).anyMatch(each -> trueDistanceMm(each, OBSTRUCTION) < 21);
            default -> false;
        };
    }

    /** The manipulator is not where it says, which no sensor can show. */
    private boolean isLost() {
        return !rig.truth.tubeOver(Guide.PRIMARY).map(Tube::id).equals(Optional.ofNullable(rig.snapshot.placement()));
    }

    private double trueDistanceMm(Guide guide, Tube tube) {
        return Math.hypot(rig.truth.xMm(guide) - tube.xMm(), rig.truth.yMm(guide) - tube.yMm());
    }

    private Command sample(CommandName name, TubeId tube, Guide guide) {
        int job = rig.station.ledger().job().map(inHand -> inHand.number()).orElse(1);
        TubeId open = any(rig.station.reach().sheet().tubes().stream()
                        .filter(each -> each.status() == Tube.Status.OPEN)
                        .toList())
                .id();
        List<ListedTube> list = List.of(ListedTube.of(open));
        return switch (name) {
            case CALIBRATE -> Command.calibrate();
            case GO_TO -> Command.goTo(tube, guide);
            case CARRY_TO -> Command.carryTo(tube);
            case WALK_TO_MOUNT -> Command.walkToMount();
            case FORGET_BAD_HOLDS -> Command.forgetBadHolds();
            case SWING_TO -> Command.swingTo(random.nextInt(-90, 90));
            case JOG_BY -> Command.jogBy(any(List.of(-1.0, -0.05, 0.05, 1.0)));
            case JOG_HELD -> Command.jogWhile(1, () -> false);
            case EXTEND -> Command.extend();
            case RETRACT -> Command.retract();
            case PROBE -> Command.probe(tube, guide);
            case FIT_PROBE -> Command.fitProbe(guide, new Probe("bobbin", "1"));
            case OPEN_GROUPS -> Command.openGroups(Set.of(guide));
            case CLOSE_GROUPS -> Command.closeGroups(Set.of(guide));
            case TEST_LIFT -> Command.testLift();
            case TRIM_ZERO -> Command.trimZero(tube);
            case RELEASE -> Command.release();
            case CHECK_POSITION -> Command.checkPosition();
            case SCAN -> Rehearsal.SCAN;
            case CHOOSE_GUIDES -> Command.of(new Instruction.ChooseGuides(new Entry.GuidesChosen(Guide.PRIMARY)));
            case OPEN_JOB -> Command.openJob("test", rig.station.reach().sheet(), list);
            case RESUME_JOB -> Command.resumeJob(job);
            case CLOSE_JOB -> Command.edit(new Entry.JobClosed(job, false, "test"));
            case CANCEL_RETEST ->
                Command.edit(new Entry.RetestCancelled(list.get(0).examination(), "test"));
            case MARK_PLUGGED -> Command.edit(new Entry.PlugMarked(open, true, "test"));
            case REVISE_SHEET ->
                Command.edit(new Entry.SheetRevised(rig.station.reach().sheet(), "test"));
            case CLEAR_FAULT -> Command.clearFault();
            case PAUSE -> Command.pause();
            case SKIP -> Command.skip(open, "test");
            case ADD_RETESTS -> Command.addRetests(list, "test");
            case DECLARE_PROBES_CLEAR -> Command.declareProbesClear();
            case OVERRIDE -> Command.override(Sensor.END_SWITCH, "tester", "test", 1);
            case END_OVERRIDE -> Command.endOverride();
            case NOTE -> Command.note("test");
        };
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
