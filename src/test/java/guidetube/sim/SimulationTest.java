package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Drive;
import guidetube.control.DriveLimits;
import guidetube.control.DriveState;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.tool.DriveTrain;
import guidetube.tool.Gearhead;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final DriveTrain TRAIN = ToolProfile.DUAL_GUIDE_TUBE.drive();

    static Drive readyDrive(Simulation sim, Dialect dialect, DriveTrain train) {
        var drive = new EposDrive(
                sim.line(), ControllerSettings.DEFAULT.withDialect(dialect), train, sim.clock(), new StopFlag(), null);
        drive.connect();
        drive.configure(new DriveLimits(
                train.currentLimitA(), train.topSpeedDegPerS(), train.accelerationDegPerS2(), -200, 200, 1));
        drive.enable();
        return drive;
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void theRealDriverSwingsAndExtendsEveryTool(Dialect dialect) {
        for (long seed = 0; seed < 24; seed++) {
            ToolProfile tool = ToolProfile.ALL.get((int) seed % 2);
            tool = seed % 3 == 0 ? tool.withHallSensorsAlone() : tool;
            double loadNm = seed < 12 ? 0 : 0.85 * tool.drive().carriesNm();
            var sim = Simulation.of(new Setup(tool, new Jaw(60, 90), loadNm), dialect, seed)
                    .startAt(0);
            Drive drive = readyDrive(sim, dialect, tool.drive());
            double from = sim.truth().motorDeg();

            drive.moveTo(60, tool.drive().topSpeedDegPerS());
            drive.setValve(true);
            sim.clock().sleep(SimTime.of(tool.drive().quickestMoveS(60) + 0.2));

            assertThat(drive.read().settled()).as("seed " + seed).isTrue();
            assertThat(sim.truth().motorDeg() - from).isCloseTo(60, within(0.15));
            assertThat(sim.truth().extended()).isTrue();
            assertThat(drive.read().retractedSwitch()).isFalse();
        }
    }

    @Test
    void aSeedGivesTheSameRunEveryTime() {
        assertThat(noisyRun(7)).isEqualTo(noisyRun(7)).isNotEqualTo(noisyRun(8));
    }

    private static List<DriveState> noisyRun(long seed) {
        var sim = Simulation.of(Client.HORIZONTAL, Dialect.EPOS4, seed).startAt(0);
        Drive drive = readyDrive(sim, Dialect.EPOS4, TRAIN);
        sim.faults().inject(Fault.SERIAL_NOISE, 0.005);
        drive.moveTo(40, 50);
        return Stream.generate(drive::read).limit(200).toList();
    }

    @Test
    void aNewHostFindsTheMoveOfOneThatDiedMidSwing() {
        var sim = Simulation.of(Client.HORIZONTAL, Dialect.EPOS2, 1).startAt(0);
        Drive first = readyDrive(sim, Dialect.EPOS2, TRAIN);
        var alive = new AtomicBoolean(true);
        sim.onStep(() -> {
            if (sim.truth().angleDeg() > 20 && alive.getAndSet(false)) {
                throw new CancellationException();
            }
        });
        first.moveTo(60, 90);
        assertThatThrownBy(() -> Stream.generate(first::read).limit(1000).forEach(state -> {}))
                .isInstanceOf(CancellationException.class);
        sim.clock().sleep(2 * SimTime.SECOND);

        assertThat(readyDrive(sim, Dialect.EPOS2, TRAIN).read().motorDeg()).isCloseTo(60, within(0.001));
    }

    @Test
    void aPlantWithAnotherGearheadSwingsAnotherAngle() {
        var rounded = new DriveTrain(TRAIN.motor(), new Gearhead(19, 1, 0.7, 12_000), TRAIN.lastStage());
        var sim = Simulation.of(Setup.of(ToolProfile.DUAL_GUIDE_TUBE.withDrive(rounded)), Dialect.EPOS4, 1);
        readyDrive(sim.startAt(-90), Dialect.EPOS4, TRAIN).moveTo(180, 90);
        sim.clock().sleep(5 * SimTime.SECOND);
        assertThat(sim.truth().motorTravelDeg()).isCloseTo(182.13, within(0.01));
    }

    @Test
    void theWallClockJumpsAloneAndAStallTakesMonotonicTime() {
        var sim = Simulation.of(Client.HORIZONTAL, Dialect.EPOS4, 1).startClockAt(Instant.EPOCH);
        sim.faults().inject(Fault.CLOCK_JUMP, 3600);
        sim.faults().inject(Fault.HOST_STALL, 2);
        sim.clock().sleep(SimTime.SECOND);
        sim.clock().sleep(SimTime.SECOND);
        assertThat(sim.clock().nanos()).isEqualTo(4 * SimTime.SECOND);
        assertThat(sim.clock().now()).isEqualTo(Instant.ofEpochSecond(3604));
    }

    @Test
    void anotherThreadInjectsAFaultAndLiftsThePaceOfARunningClock() throws Exception {
        var sim = Simulation.of(Client.HORIZONTAL, Dialect.EPOS4, 1);
        sim.clock().pace(1);
        var host = CompletableFuture.runAsync(() -> sim.clock().sleep(3600 * SimTime.SECOND));
        assertThatThrownBy(() -> host.get(200, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);

        sim.faults().inject(Fault.CONTROLLER_FAULT);
        sim.clock().pace(Double.POSITIVE_INFINITY);
        host.get(60, TimeUnit.SECONDS);
        assertThat(sim.truth().controller().state()).isEqualTo(PowerState.FAULT);
    }

    @Test
    void everyFaultTakesItsDefaultAndOnlyLastingOnesStayActive() {
        var sim = Simulation.of(Client.HORIZONTAL, Dialect.EPOS4, 1);
        Stream.of(Fault.values()).forEach(sim.faults()::inject);
        sim.clock().sleep(SimTime.SECOND);
        assertThat(sim.faults().active()).contains(Fault.JAM).doesNotContain(Fault.CONTROLLER_REBOOT);
        sim.faults().healAll();
        assertThat(sim.faults().active()).isEmpty();
        assertThatThrownBy(() -> sim.faults().inject(Fault.LOST_REPLY, Double.NaN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lost-reply must be from 0 to 1");
    }

    @Test
    void theManualListsEveryFaultAndQuirk() throws IOException {
        assertThat(Files.readString(Path.of("docs", "simulator.md")))
                .contains(Stream.<Enum<?>>concat(Stream.of(Fault.values()), Stream.of(Quirk.values()))
                        .map(kind -> "`" + Text.word(kind) + "`")
                        .toList());
    }
}
