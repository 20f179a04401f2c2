package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import guidetube.control.CheckedShot;
import guidetube.control.Manipulator;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import java.util.List;
import org.junit.jupiter.api.Test;

class PoseTest {
    private static final Tube TUBE = Rehearsal.SHEET.tube(Rehearsal.openTubes().get(20));

    @Test
    void eachVisitKeepsTheHeadingThatItWasPlannedAt() {
        var tool = new Rehearsal(new Setup(ToolProfile.DUAL_GUIDE_TUBE, new Jaw(52.388, 30), 0), 1);

        tool.calibrated().withJob(2).done(Rehearsal.SCAN);

        assertThat(tool.job().visits())
                .extracting(visit -> visit.evidence().headingDeg())
                .containsExactly(30.0, 30.0);
    }

    @Test
    void theSwingMakesUpForTheHeadingThatTheManipulatorReports() {
        var tool = new Rehearsal().calibrated().withJob(4);
        tool.sim.faults().inject(Fault.HEADING_OFF, -7);

        tool.done(Rehearsal.SCAN);

        assertThat(tool.job().visits())
                .extracting(visit -> visit.guide(), visit -> visit.evidence().headingDeg())
                .contains(tuple(Guide.SECONDARY, 83.0));
        assertThat(tool.truth.probeRuns())
                .allSatisfy(run -> assertThat(run.entered()).isEqualTo(run.permitted()));
    }

    @Test
    void aTurnInPlaceWithoutAPermitIsAFault() {
        var tool = new Rehearsal().calibrated();
        tool.done(Command.goTo(TUBE.id(), Guide.PRIMARY));

        tool.alterReports(
                said -> new Manipulator.Report(said.serial(), false, said.at(), said.run(), 91.0, null, null));
        tool.idle(0.1);

        assertThat(tool.snapshot.fault().cause()).contains("had no permit to turn");
    }

    @Test
    void aHeadingThatTheToolDoesNotHaveGetsNoLift() {
        var tool = new Rehearsal().calibrated();
        var turned = new Pose(TUBE, 0);

        assertThat(Rehearsal.declined(tool.attempt(machine -> {
                    machine.sendManipulatorTo(turned);
                    machine.awaitPose(turned);
                    machine.swingTo(0);
                    machine.extend(new CheckedShot(turned, 0, List.of()));
                })))
                .contains("not standing at");
        assertThat(tool.truth.retracted()).isTrue();
    }
}
