package guidetube.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.DriveLimits;
import guidetube.control.StopFlag;
import guidetube.doctor.Finding.Verdict;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.Wiring;
import guidetube.plan.PlanRules;
import guidetube.sim.Fault;
import guidetube.sim.Simulation;
import guidetube.tool.DriveTrain;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ControllerCheckTest {
    private static final Setup TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    private static final Wiring WIRING = Wiring.DEFAULT.withEmergencyStop(3, true);

    private final List<String> trace = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void aSoundRigAtFactorySettingsPassesAndIsLeftAsItWas(Dialect dialect) {
        Simulation sim = rig(dialect);

        assertThat(examine(sim, dialect))
                .allMatch(finding -> finding.verdict() == Verdict.OK)
                .extracting(Finding::subject)
                .containsSubsequence(
                        "port",
                        "controller",
                        "state",
                        "round trip",
                        "pole pairs",
                        "encoder pulses",
                        "sensors",
                        "motor type",
                        "emergency stop",
                        "end switch",
                        "valve",
                        "retracted switch");
        assertThat(trace).noneMatch(line -> line.contains("write") && !line.contains("write input"));
        assertThat(sim.truth().valveChanges()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void aToolThatHoldsWithItsGuidesUpIsOnlyRead(Dialect dialect) {
        Simulation sim = rig(dialect);
        var drive =
                new EposDrive(sim.line(), settings(dialect), TOOL.tool().drive(), sim.clock(), new StopFlag(), null);
        drive.connect();
        drive.configure(new DriveLimits(1, 10, 100, -5, 5, 1));
        drive.enable();
        drive.setValve(true);
        sim.clock().sleep(TimeUnit.SECONDS.toNanos(2));

        assertThat(examine(sim, dialect))
                .extracting(Finding::found)
                .contains("operation enabled: the motor is powered", "clear (input 2): the guides are extended");
        assertThat(trace).isNotEmpty().noneMatch(line -> line.contains("write"));
    }

    @ParameterizedTest
    @EnumSource
    void aSlowAdapterIsNamed(Dialect dialect) {
        Simulation sim = rig(dialect);
        sim.adapterLatency(Duration.ofMillis(16));

        Finding finding = onlyProblem(examine(sim, dialect));

        assertThat(finding.verdict()).isEqualTo(Verdict.WARN);
        assertThat(finding.text()).contains("slow USB adapter", "about 16 ms", "latency_timer");
    }

    @ParameterizedTest
    @CsvSource({"EPOS4, EPOS2, epos4", "EPOS2, EPOS4, epos2", "EPOS2_USB, EPOS4, epos2-usb", "EPOS2, EPOS2_USB, epos2"})
    void theWrongDialectIsPutRight(Dialect real, Dialect named, String advised) {
        assertThat(onlyProblem(examine(rig(real), named)).remedy()).endsWith("use --controller " + advised);
    }

    @ParameterizedTest
    @CsvSource({
        "PORT_UNPLUGGED, port, unplugged, --serial",
        "LOST_REQUEST, controller, does not answer, cable",
        "EMERGENCY_STOP, emergency stop, 'pressed (STO inputs, input 3)', release it",
        "CONTROLLER_FAULT, state, undervoltage, clear the fault",
        "RETRACTED_SWITCH_BROKEN, retracted switch, the valve is set to retract, retracted_switch_high_when_near"
    })
    void aFailureComesWithItsRemedy(Fault fault, String subject, String found, String remedy) {
        Simulation sim = rig(Dialect.EPOS4);
        sim.faults().inject(fault, 1);

        Finding finding = onlyProblem(examine(sim, Dialect.EPOS4));

        assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(finding.subject()).isEqualTo(subject);
        assertThat(finding.found()).contains(found);
        assertThat(finding.remedy()).contains(remedy);
    }

    @Test
    void anEncoderThatWasCommissionedOtherwiseFailsWithBothFiguresAndItsSetting() {
        Simulation sim = rig(Dialect.EPOS4);
        assertThat(examine(sim, Dialect.EPOS4)).extracting(Finding::found).contains("500, to be set to 512");
        DriveTrain usual = TOOL.tool().drive();
        var finer = new DriveTrain(usual.motor().withEncoderPulses(1024), usual.gearhead(), usual.lastStage());
        new EposDrive(sim.line(), settings(Dialect.EPOS4), finer, sim.clock(), new StopFlag(), null).connect();

        assertThat(onlyProblem(examine(sim, Dialect.EPOS4)).text())
                .contains("FAIL", "1024, but the tool's profile needs 512", "encoder_pulses = 1024");
    }

    @Test
    void aSwingOnItsEndSwitchIsPointedOut() {
        Simulation sim = rig(Dialect.EPOS4).startAt(-92);
        assertThat(onlyProblem(examine(sim, Dialect.EPOS4)).text()).startsWith("WARN  end switch");
    }

    @ParameterizedTest
    @EnumSource
    void anEmergencyStopThatCannotBeSeenIsAWarning(Dialect dialect) {
        Simulation sim = rig(dialect).withoutStoObject();
        List<Finding> findings = new ArrayList<>();
        new ControllerCheck(
                        ControllerSettings.DEFAULT.withDialect(dialect),
                        TOOL.tool().drive().motor(),
                        any -> sim.line(),
                        sim.clock(),
                        null,
                        findings::add)
                .examine();

        assertThat(onlyProblem(findings).text())
                .startsWith("WARN  emergency stop")
                .contains("emergency_stop_input");
    }

    private List<Finding> examine(Simulation sim, Dialect named) {
        List<Finding> findings = new ArrayList<>();
        new ControllerCheck(
                        settings(named),
                        TOOL.tool().drive().motor(),
                        any -> sim.line(),
                        sim.clock(),
                        trace::add,
                        findings::add)
                .examine();
        return findings;
    }

    private static Finding onlyProblem(List<Finding> findings) {
        List<Finding> problems = findings.stream()
                .filter(finding -> finding.verdict() != Verdict.OK)
                .toList();
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    private static Simulation rig(Dialect dialect) {
        return new Simulation(TOOL, Examples.smallSheet(), dialect, WIRING, PlanRules.DEFAULT, 1).startAt(0);
    }

    private static ControllerSettings settings(Dialect dialect) {
        return new ControllerSettings("", dialect, 0, 1, WIRING);
    }
}
