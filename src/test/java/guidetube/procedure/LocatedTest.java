package guidetube.procedure;

import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.CheckedShot;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No push is permitted unless a position check vouches for where the guides are. */
class LocatedTest {
    private static final TubeId TUBE = Rehearsal.openTubes().get(0);
    private static final Command GO = Command.goTo(TUBE, Guide.PRIMARY);
    private static final Command PROBE = Command.probe(TUBE, Guide.PRIMARY);

    private final Rehearsal tool = new Rehearsal().withChecksEvery(100).calibrated();

    @Test
    void probingByHandWaitsForTheFirstCheckWithTheGuidesDown() {
        tool.done(GO);
        assertThat(declined(tool.run(PROBE))).contains("check the position");
        assertThat(tool.truth.retracted()).isTrue();
        assertThat(tool.station.ledger().job()).isEmpty();

        tool.done(Command.checkPosition(), GO, PROBE);
        assertThat(tool.truth.probeRuns()).hasSize(1);
    }

    @Test
    void probingByHandIsRefusedAfterAFailedCheck() {
        tool.done(Command.checkPosition());
        tool.sim.faults().inject(Fault.MANIPULATOR_SLIP);
        assertThat(declined(tool.run(Command.checkPosition()))).contains("failed");

        tool.done(GO);
        assertThat(declined(tool.run(PROBE))).contains("check the position");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void noProcedureCanGoRoundIt() {
        Tube tube = Rehearsal.SHEET.tube(TUBE);
        tool.done(GO);
        var shot = new CheckedShot(
                tube,
                tool.machine.targetDeg().orElseThrow(),
                List.of(new CheckedShot.Run(Guide.PRIMARY, tube, ListedTube.of(TUBE))));

        assertThat(declined(tool.attempt(machine -> {
                    machine.extend(shot);
                    machine.push(shot);
                })))
                .contains("check the position");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }
}
