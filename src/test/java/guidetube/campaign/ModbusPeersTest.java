package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.campaign.Deployment.Connection;
import guidetube.journal.Provenance;
import guidetube.sim.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModbusPeersTest {
    @Test
    void aJobEndsOnModbusThoughEachSideFreezesUnderAPermitAndTheSerialsWrap() {
        var deployment = new Deployment(Connection.MODBUS, Connection.MODBUS, Provenance.SIMULATED);
        var trial = new Trial(
                Scenarios.calm(6, deployment)
                        .with(List.of(whileProbing(Fault.PUSHER_SILENT), whileProbing(Fault.HOST_STALL))),
                Cameras.NUMERIC);

        assertThat(trial.run().reason()).isEmpty();
        assertThat(String.join("\n", trial.timeline.lines()))
                .contains("pusher is silent", "A permit lapsed", "wraps in block 200", "wraps in block 400");
    }

    /** The pusher's silence outlasts its probe's way home, so the second fault meets a new permit. */
    private static ScheduledFault whileProbing(Fault fault) {
        return new ScheduledFault(
                new FaultKind.OfPlant(fault, fault.defaultMagnitude()),
                ScheduledFault.Phase.PROBING,
                fault == Fault.HOST_STALL ? 3 : 0.2,
                3);
    }
}
