package guidetube.service;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Ports;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.log.LogSettings;
import guidetube.log.OperationalLog;
import guidetube.log.Secrets;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.sim.Simulation;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlLoopTest {
    private static final Setup TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    private static final int HALT_TAKES_NANOS = 200_000_000;

    private final Simulation sim = Simulation.of(TOOL, Dialect.EPOS4, 1);
    private final StopFlag stop = new StopFlag();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void whateverEndsTheThreadInMidSwingTheMotorIsHaltedAndTheCommandFails(boolean error) {
        // An exception is handled once, and ends the thread when the handler meets it again.
        Runnable failure = () -> {
            if (error) {
                throw new StackOverflowError("staged");
            }
            throw new IllegalStateException("staged");
        };
        try (Service service = serviceThatFailsInALongSwing(failure)) {
            Ending ending = service.execute(Command.calibrate(), stop.ticket());

            assertThat(((Ending.Held) ending).fault().kind()).isEqualTo(Fault.Kind.INTERNAL);
            assertThat(service.failure().join().cause()).contains("staged");
        }
        double targetDeg = sim.truth().controller().targetDeg();
        sim.clock().sleep(HALT_TAKES_NANOS);
        assertThat(sim.truth().motorSpeedDegPerS()).isZero();
        assertThat(Math.abs(targetDeg - sim.truth().angleDeg())).isGreaterThan(1);
    }

    @Test
    void anInternalFaultIsLoggedWithItsWholeStackAndItsCause(@TempDir Path logs) {
        var thrown = new AtomicBoolean();
        Runnable once = () -> {
            if (!thrown.getAndSet(true)) {
                throw new IllegalStateException("staged", new IOException("the root of it"));
            }
        };
        try (var log = OperationalLog.open(logs, LogSettings.DEFAULT, new Secrets(List.of()), notice -> {});
                Service service = serviceThatFailsInALongSwing(once)) {
            service.execute(Command.calibrate(), stop.ticket());
        }

        assertThat(logs.resolve("guidetube.log"))
                .content()
                .contains("Held (internal)", "guidetube.procedure.Calibration", "java.lang.Thread.run")
                .containsOnlyOnce("Caused by: java.io.IOException: the root of it");
    }

    private Service serviceThatFailsInALongSwing(Runnable failure) {
        var drive = new EposDrive(
                sim.line(), ControllerSettings.DEFAULT, TOOL.tool().drive(), sim.clock(), stop, null);
        var ports = new Ports(
                sim.clock(),
                drive,
                sim.numericCamera(),
                sim.manipulator(),
                sim.pusher(Guide.PRIMARY),
                sim.pusher(Guide.SECONDARY),
                sim.operator());
        var equipment = new Equipment(ports, stop, Provenance.SIMULATED, true, snapshot -> {
            double toGoDeg =
                    Math.abs(sim.truth().controller().targetDeg() - sim.truth().angleDeg());
            if (sim.truth().motorSpeedDegPerS() != 0 && toGoDeg > 4) {
                failure.run();
            }
        });
        var reach = new Reach(Examples.smallSheet(), TOOL.jaw(), TOOL.tool().travel(), PlanRules.DEFAULT);
        return new Service(
                TOOL,
                reach,
                CheckPolicy.NONE,
                equipment,
                lines -> CompletableFuture.completedFuture(true),
                new Ledger());
    }
}
