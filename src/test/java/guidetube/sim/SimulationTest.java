package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Drive;
import guidetube.control.DriveLimits;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.tool.DriveTrain;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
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
            sim.clock().sleep(Nanos.of(tool.drive().quickestMoveS(60) + 0.2));

            assertThat(drive.read().settled()).as("seed " + seed).isTrue();
            assertThat(sim.truth().motorDeg() - from).isCloseTo(60, within(0.15));
            assertThat(sim.truth().extended()).isTrue();
            assertThat(drive.read().retractedSwitch()).isFalse();
        }
    }
}
