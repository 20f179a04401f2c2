package guidetube.epos;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.StopFlag;
import guidetube.plan.PlanRules;
import guidetube.sim.Fault;
import guidetube.sim.Simulation;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmergencyStopTest {
    private static final Setup TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);

    @ParameterizedTest
    @CsvSource({
        "EPOS4, true, true, 0, true",
        "EPOS4, true, false, 0, false",
        "EPOS4, false, true, 0, false",
        "EPOS4, false, true, 3, true",
        "EPOS2, false, true, 0, false",
        "EPOS2, false, true, 5, true",
    })
    void withTheMotorOffItIsSeenByTheStoInputsOrAContactAndCostsNoFifthExchange(
            Dialect dialect, boolean stoObject, boolean watchSto, int input, boolean seen) {
        Wiring wiring = Wiring.DEFAULT.withEmergencyStop(input, watchSto);
        var sim = new Simulation(TOOL, Examples.smallSheet(), dialect, wiring, PlanRules.DEFAULT, 1);
        if (!stoObject) {
            sim.withoutStoObject();
        }
        var settings = new ControllerSettings("", dialect, 0, 1, wiring);
        var drive = new EposDrive(sim.line(), settings, TOOL.tool().drive(), sim.clock(), new StopFlag(), null);
        drive.connect();
        drive.read();
        for (int i = 0; i < 8; i++) {
            long before = sim.truth().exchanges();
            assertThat(drive.read().emergencyStop()).isFalse();
            assertThat(sim.truth().exchanges() - before).isLessThanOrEqualTo(4);
        }

        sim.faults().inject(Fault.EMERGENCY_STOP);
        drive.read();
        assertThat(drive.read().emergencyStop()).isEqualTo(seen);
        assertThat(drive.read().fault()).isNull();
    }
}
