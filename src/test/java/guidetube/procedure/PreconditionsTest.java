package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PreconditionsTest {
    private final Rehearsal rig = new Rehearsal();

    @Test
    void extendIsOfferedWhereTheOperatorHasParkedTheTool() {
        rig.done(Command.testLift());
        assertThat(rig.machine.placement()).isEmpty();

        assertThat(rig.station.refusals()).doesNotContainKey(CommandName.EXTEND);
        rig.done(Command.extend());
        assertThat(rig.snapshot.guides()).isEqualTo(Snapshot.Guides.EXTENDED);
    }

    @Test
    void scanIsNotOfferedForAJobThatWasOpenedForAnotherJaw() {
        rig.withJob(2).idle(0.1);
        rig.stored.replaceAll(line -> line.entry() instanceof Entry.JobOpened job
                ? new Line(
                        line.time(),
                        line.operator(),
                        line.provenance(),
                        new Entry.JobOpened(job.name(), job.sheet(), job.tubes(), job.tool(), new Jaw(60, 90), false),
                        line.job())
                : line);
        rig.restartHost();
        rig.calibrated();

        Ending.Declined shown = rig.station.refusals().get(CommandName.SCAN);
        assertThat(shown.code()).isEqualTo(RefusalCode.JOB_FOR_OTHER_JAW);
        assertThat(shown.data()).containsEntry("spacing_mm", 60.0);
        assertThat(rig.run(Rehearsal.SCAN)).isEqualTo(shown);
    }

    @Test
    void aCommandIsRefusedForTheReasonShownAndOtherwiseOnlyForItsArguments() {
        var random = new Random(1);
        List<CommandName> names = List.of(CommandName.values());
        List<TubeId> tubes = Rehearsal.openTubes();
        Set<RefusalCode> seen = EnumSet.noneOf(RefusalCode.class);
        for (int step = 0; step < 300; step++) {
            if (random.nextInt(25) == 0) {
                rig.stop.raise("Stopped by the test");
            }
            rig.idle(0.1);
            CommandName name = names.get(random.nextInt(names.size()));
            Command command = sample(name, tubes.get(random.nextInt(tubes.size())));
            assertThat(CommandName.of(command.instruction())).contains(name);
            assertThat(name.runsAlone()).isEqualTo(!command.isAside());

            Ending.Declined shown = rig.station.refusals().get(name);
            Ending ending = rig.run(command);
            if (shown != null) {
                seen.add(shown.code());
                assertThat(ending).as("step %d, %s", step, name).isEqualTo(shown);
            } else if (ending instanceof Ending.Declined declined) {
                assertThat(declined.code())
                        .as("step %d, %s: %s", step, name, declined)
                        .isIn(RefusalCode.OTHER, RefusalCode.OUT_OF_REACH, RefusalCode.JOB_CLOSED);
            }
            if (random.nextInt(4) == 0) {
                rig.run(Command.clearFault());
            }
        }
        assertThat(seen).contains(RefusalCode.FAULT_LATCHED, RefusalCode.NOT_CALIBRATED, RefusalCode.NOT_RETRACTED);
    }

    private static Command sample(CommandName name, TubeId tube) {
        return switch (name) {
            case CALIBRATE -> Command.calibrate();
            case GO_TO -> Command.goTo(tube, Guide.PRIMARY);
            case CARRY_TO -> Command.carryTo(tube);
            case SWING_TO -> Command.swingTo(10);
            case JOG_BY -> Command.jogBy(1);
            case JOG_HELD -> Command.jogWhile(1, () -> false);
            case EXTEND -> Command.extend();
            case RETRACT -> Command.retract();
            case PROBE -> Command.probe(tube, Guide.PRIMARY);
            case FIT_PROBE -> Command.fitProbe(Guide.PRIMARY, new Probe("bobbin", "1"));
            case OPEN_GROUPS -> Command.openGroups(Set.of(Guide.PRIMARY));
            case CLOSE_GROUPS -> Command.closeGroups(Set.of(Guide.PRIMARY));
            case TEST_LIFT -> Command.testLift();
            case TRIM_ZERO -> Command.trimZero(tube);
            case RELEASE -> Command.release();
            case CHECK_POSITION -> Command.checkPosition();
            case SCAN -> Rehearsal.SCAN;
            case OPEN_JOB -> Command.openJob("test", Rehearsal.SHEET, List.of(ListedTube.of(tube)));
            case RESUME_JOB -> Command.resumeJob(1);
            case CLOSE_JOB -> Command.edit(new Entry.JobClosed(1, false, "test"));
            case CANCEL_RETEST ->
                Command.edit(new Entry.RetestCancelled(ListedTube.of(tube).examination(), "test"));
            case MARK_PLUGGED -> Command.edit(new Entry.PlugMarked(tube, true, "test"));
            case REVISE_SHEET -> Command.edit(new Entry.SheetRevised(Rehearsal.SHEET, "test"));
            case CLEAR_FAULT -> Command.clearFault();
            case PAUSE -> Command.pause();
            case SKIP -> Command.skip(tube, "test");
            case ADD_RETESTS -> Command.addRetests(List.of(ListedTube.of(tube)), "test");
            case DECLARE_PROBES_CLEAR -> Command.declareProbesClear();
            case OVERRIDE -> Command.override(Sensor.END_SWITCH, "tester", "test", 1);
            case END_OVERRIDE -> Command.endOverride();
            case NOTE -> Command.note("test");
        };
    }
}
