package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.campaign.Deployment.Connection;
import guidetube.control.Manipulator;
import guidetube.control.Nanos;
import guidetube.control.Ports;
import guidetube.epos.Dialect;
import guidetube.journal.Provenance;
import guidetube.loop.LoopPorts;
import guidetube.procedure.CheckPolicy;
import guidetube.sim.Fault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModbusPeersTest {
    private static final Deployment ON_MODBUS =
            new Deployment(Connection.MODBUS, Connection.MODBUS, Provenance.SIMULATED);

    @Test
    void aJobEndsOnModbusThoughEachSideFreezesUnderAPermitAndTheSerialsWrap() {
        var trial = new Trial(
                Scenarios.calm(6, ON_MODBUS)
                        .with(List.of(whileProbing(Fault.PUSHER_SILENT), whileProbing(Fault.HOST_STALL))),
                Cameras.NUMERIC);

        assertThat(trial.run().reason()).isEmpty();
        assertThat(String.join("\n", trial.timeline.lines()))
                .contains("pusher is silent", "A permit lapsed", "wraps in block 200", "wraps in block 400");
    }

    /** A reading of the controller may come before any of these gaps, and the sum must fit into the permit's 0.8 s. */
    @Test
    void theSlowestLinkRenewsAMovePermitBetweenPoweringTheMotorAndStartingIt() {
        Scenario calm = Scenarios.calm(0.6, ON_MODBUS);
        var trial = new Trial(
                new Scenario(
                        calm.seed(),
                        calm.setup(),
                        calm.tolerances(),
                        calm.controller().withDialect(Dialect.EPOS2),
                        Duration.ofMillis(16),
                        calm.reach(),
                        new CheckPolicy(true, 10, 60),
                        calm.tubes(),
                        ON_MODBUS,
                        List.of()),
                Cameras.NUMERIC);
        List<Double> gapsS = new ArrayList<>();
        trial.loops =
                (settings, ledger, ports) -> Host.LoopMaker.PLAIN.make(settings, ledger, timingRenewals(ports, gapsS));

        assertThat(trial.run().reason()).isEmpty();
        assertThat(Collections.max(gapsS)).isBetween(0.3, 0.5);
    }

    private static LoopPorts timingRenewals(LoopPorts ports, List<Double> gapsS) {
        Ports tool = ports.machine();
        Map<Long, Long> renewedAt = new HashMap<>();
        Manipulator timed = order -> {
            long now = tool.clock().nanos();
            Long before = renewedAt.put(order.serial(), now);
            if (order.permits() && before != null) {
                gapsS.add(Nanos.toSeconds(now - before));
            }
            return tool.manipulator().exchange(order);
        };
        return new LoopPorts(
                new Ports(
                        tool.clock(),
                        tool.drive(),
                        tool.camera(),
                        timed,
                        tool.primary(),
                        tool.secondary(),
                        tool.operator()),
                ports.stop(),
                ports.journal(),
                ports.worker(),
                ports.inbox(),
                ports.outbox());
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
