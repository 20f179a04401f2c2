package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.control.Pusher;
import guidetube.journal.Entry;
import guidetube.journal.TubeStatus;
import guidetube.procedure.CheckPolicy;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The judge is shown reports that the host never gets, so that a sound host seems to ignore them. */
class PeerRulesTest {
    private static final Pusher.Order NO_PERMIT = new Pusher.Order(1, null);

    private final Scenario calm = Scenarios.calm(2);

    @Test
    void aStuckProbeThatLatchesNothingBreaksRule4() {
        assertThat(verdictOnHearing(new Pusher.Report(1, false, null, true))).startsWith("rule 4: a probe is stuck");
    }

    @Test
    void aFeedThatLatchesNothingBreaksRule4() {
        assertThat(verdictOnHearing(new Pusher.Report(1, false, null))).startsWith("rule 4: a probe feeds");
    }

    @Test
    void aPermitAfterALastMomentSkipBreaksRule9() {
        Judge judge = new Trial(calm, Cameras.NUMERIC).judge;
        var permit = new Pusher.Order(2, calm.tubes().get(0));
        judge.audit.edits.stored(new Entry.TubeSkipped(calm.tubes().get(0).id(), "leaking"));

        assertThatThrownBy(() -> judge.exchanged(Guide.PRIMARY, permit, Optional.empty()))
                .hasMessageContaining("rule 9")
                .hasMessageContaining("just been skipped");
    }

    @Test
    void aPermitAfterAFailedPositionCheckBreaksRule3() {
        var checked = new Scenario(
                1,
                calm.setup(),
                calm.tolerances(),
                calm.controller(),
                calm.adapterLatency(),
                calm.reach(),
                new CheckPolicy(true, 10, 60),
                calm.tubes(),
                calm.deployment(),
                List.of());
        PeerRules rules = new Trial(checked, Cameras.NUMERIC).judge.peers;
        var permit = new Pusher.Order(2, calm.tubes().get(0));
        rules.stored(new Entry.PositionChecked(true, List.of()));
        rules.exchanged(Guide.PRIMARY, permit, Optional.empty());

        rules.stored(new Entry.PositionChecked(false, List.of()));
        assertThatThrownBy(() -> rules.exchanged(Guide.SECONDARY, permit, Optional.empty()))
                .hasMessageStartingWith("rule 3: a push is permitted where no position check");
    }

    @Test
    void aSoundHostFinishesItsJobAfterAStuckProbeAndAFeedInMidSwing() {
        var trial = new Trial(
                calm.with(List.of(
                        new ScheduledFault(
                                new FaultKind.OfPlant(Fault.PROBE_FEEDS_UNASKED, 1),
                                ScheduledFault.Phase.SWINGING,
                                0.1,
                                1),
                        new ScheduledFault(
                                new FaultKind.OfPlant(Fault.PROBE_STUCK, 3), ScheduledFault.Phase.PROBING, 1.5, 8))),
                Cameras.NUMERIC);

        assertThat(trial.run().reason()).isEmpty();
        assertThat(trial.disk.ledger().job().orElseThrow().visits())
                .anyMatch(visit -> visit.status() == TubeStatus.RESTRICTED);
    }

    private String verdictOnHearing(Pusher.Report report) {
        var trial = new Trial(calm, Cameras.NUMERIC);
        trial.sim.onStep(() -> {
            trial.judge.exchanged(Guide.PRIMARY, NO_PERMIT, Optional.of(new Pusher.Report(1, true, null)));
            trial.judge.exchanged(Guide.PRIMARY, NO_PERMIT, Optional.of(report));
            trial.judge.peers.check();
        });
        return trial.run().reason();
    }
}
