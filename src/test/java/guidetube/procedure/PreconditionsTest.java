package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Optional;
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
    void anObstructedTubeIsCalledObstructedAndItsNeighbourTooNear() {
        Tube obstructed = first(Tube.Status.OBSTRUCTED);
        rig.calibrated();
        assertThat(Rehearsal.declined(rig.run(Command.goTo(obstructed.id(), Guide.SECONDARY))))
                .isEqualTo(obstructed.id() + " is obstructed");

        Reach usual = rig.station.reach();
        var wideKeepOut = new Reach(usual.sheet(), usual.jaw(), usual.travel(), new PlanRules(0.1, 40, 1, 5, 1000));
        var refusals = new TubePreconditions(wideKeepOut, null, 0).unmet(new TubeId(5, 21), Guide.PRIMARY);
        assertThat(refusals.get(CommandName.GO_TO).reason()).startsWith("R5C21 is too near the obstruction at R5C23");
    }

    @Test
    void afterAStopInAProbeRunTheNextCommandsLeadBackToTheProbe() {
        TubeId tube = Rehearsal.openTubes().get(0);
        rig.calibrated().done(Command.goTo(tube, Guide.PRIMARY));
        rig.whenProbeIsIn(() -> rig.stop.raise("Stopped by the test"));
        rig.held(Command.probe(tube, Guide.PRIMARY));
        rig.idle(10);

        assertThat(nextTowardsProbe()).contains(CommandName.CLEAR_FAULT);
        rig.done(Command.clearFault());
        assertThat(nextTowardsProbe()).contains(CommandName.RETRACT);
        rig.done(Command.retract(), Command.probe(tube, Guide.PRIMARY));
    }

    @Test
    void spacesAreNoReasonForARetest() {
        rig.withJob(1).idle(0.1);
        List<ListedTube> tubes = List.of(ListedTube.of(Rehearsal.openTubes().get(1)));

        assertThat(Rehearsal.declined(rig.run(Command.addRetests(tubes, "  ")))).isEqualTo("a retest needs a reason");
    }

    private Optional<CommandName> nextTowardsProbe() {
        var refusals = rig.station.refusals();
        return NextCommand.after(refusals.get(CommandName.PROBE), refusals);
    }

    private static Tube first(Tube.Status status) {
        return Rehearsal.SHEET.tubes().stream()
                .filter(tube -> tube.status() == status)
                .findFirst()
                .orElseThrow();
    }
}
