package guidetube.procedure;

import static guidetube.procedure.Rehearsal.HORIZONTAL;
import static guidetube.procedure.Rehearsal.SCAN;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which visits a position check speaks for. Each test starts from a paused scan whose visits await their check. */
class VouchingTest {
    private final Rehearsal tool =
            new Rehearsal().withChecksEvery(100).calibrated().withJob(8);

    @BeforeEach
    void runOneShotAndPause() {
        tool.whenProbeIsIn(() -> tool.done(Command.pause()));
        tool.done(SCAN);
        assertThat(tool.job().totals().complete()).isPositive();
    }

    @Test
    void aCheckThatFailsInTheNextJobMakesThemSuspectAndSaysSo() {
        tool.withJob(1);
        tool.sim.faults().inject(Fault.MANIPULATOR_SLIP);

        Rehearsal.declined(tool.run(Command.checkPosition()));

        assertThat(firstJob(tool).visits()).allMatch(Visit::suspect);
        assertThat(tool.entries(Entry.Warned.class))
                .anySatisfy(warned -> assertThat(warned.warning()).contains("job 1", "suspect"));
    }

    @Test
    void aCrashAloneRequeuesNothing() {
        tool.restartHost();

        tool.done(Command.calibrate(), SCAN);

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits()).hasSize(8).noneMatch(Visit::suspect);
    }

    @Test
    void noCheckVouchesAcrossARelease() {
        tool.done(Command.release(), Command.calibrate(), Command.checkPosition());

        assertNotVouchedFor(tool, "released");
    }

    @Test
    void noCheckVouchesAcrossARelocationWhileTheHostWasDown() {
        tool.sim.relocate();
        tool.restartHost();

        tool.done(Command.calibrate(), Command.checkPosition());

        assertNotVouchedFor(tool, "relocated");
    }

    @Test
    void noCheckVouchesAcrossARelocationAfterAManipulatorFault() {
        tool.sim.faults().inject(Fault.MANIPULATOR_DRIFT);
        tool.idle(0.2);
        tool.sim.faults().heal(Fault.MANIPULATOR_DRIFT);
        tool.sim.relocate();

        tool.done(Command.clearFault(), Command.checkPosition());

        assertNotVouchedFor(tool, "relocated");
    }

    @Test
    void noCheckVouchesAcrossARemount() {
        tool.sim.faults().inject(Fault.TOOL_REMOVED);
        tool.idle(0.2);
        tool.sim.faults().heal(Fault.TOOL_REMOVED);

        tool.done(Command.clearFault(), Command.calibrate(), Command.checkPosition());

        assertNotVouchedFor(tool, "remounted");
    }

    @Test
    void noCheckVouchesForAnotherHeading() {
        var jaw = new Jaw(HORIZONTAL.jaw().spacingMm(), HORIZONTAL.jaw().headingDeg() - 180);
        var turned = new Rehearsal(new Setup(HORIZONTAL.tool(), jaw, HORIZONTAL.loadNm()), 1);
        turned.stored.addAll(tool.stored);

        turned.withChecksEvery(100).done(Command.calibrate(), Command.checkPosition());

        assertNotVouchedFor(turned, "heading");
    }

    @Test
    void noCheckVouchesForAnotherTubesheet() {
        List<Tube> tubes = Rehearsal.SHEET.tubes();
        var other = new Tubesheet("other", tubes.subList(0, tubes.size() - 1));

        tool.done(Command.openJob("next", other, List.of()));
        tool.run(Command.checkPosition());

        assertNotVouchedFor(tool, "tubesheet");
    }

    private static void assertNotVouchedFor(Rehearsal tool, String cause) {
        Job job = firstJob(tool);
        assertThat(job.totals().complete()).isZero();
        assertThat(job.queue()).hasSize(8);
        assertThat(job.visits()).allSatisfy(visit -> {
            assertThat(job.nextCheck(visit)).isEmpty();
            assertThat(job.tube(visit.tube().id()).orElseThrow().reason()).contains(cause);
        });
    }

    private static Job firstJob(Rehearsal tool) {
        return tool.station.ledger().job(1).orElseThrow();
    }
}
