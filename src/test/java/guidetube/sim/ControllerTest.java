package guidetube.sim;

import static guidetube.sim.Client.ACKNOWLEDGED;
import static guidetube.sim.Client.CONTROLWORD;
import static guidetube.sim.Client.POSITION;
import static guidetube.sim.Client.REACHED;
import static guidetube.sim.Client.TARGET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.epos.Dialect;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControllerTest {
    private static final int MODE = 0x6060_00;

    private final Client client = new Client(Dialect.EPOS4);

    @Test
    void walksTheStateMachine() {
        int[][] commandsAndStates = {
            {0x0F, 0x40}, {0x06, 0x21}, {0x07, 0x23}, {0x0F, 0x27}, {0x0B, 0x07}, {0x06, 0x07},
            {0x0F, 0x27}, {0x07, 0x23}, {0x02, 0x40}, {0x06, 0x21}, {0x0F, 0x27}, {0x00, 0x40}
        };
        for (int[] step : commandsAndStates) {
            client.write(CONTROLWORD, step[0]);
            client.sleep(0.02);
            assertThat(client.status() & 0x6F).as("after %x", step[0]).isEqualTo(step[1]);
        }
        assertThat(client.enable().status()).isEqualTo(0x0437);
        assertThat(client.truth.motorTravelDeg()).isZero();
    }

    @Test
    void anEpos2RefreshesItsPowerStageBeforeItIsEnabled() {
        var epos2 = new Client(Dialect.EPOS2);
        epos2.write(CONTROLWORD, 0x06);
        epos2.write(CONTROLWORD, 0x0F);
        assertThat(epos2.status()).isEqualTo(0x4123);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromTheFactoryTheRetractedSwitchIsAPositiveLimit(boolean bothWays) {
        client.sim.quirk(Quirk.LIMIT_BLOCKS_BOTH_WAYS, bothWays);
        client.enable().moveTo(-5);
        assertThat(client.truth.controller().state().faulted()).isEqualTo(bothWays);
        client.moveTo(5);
        assertThat(client.error()).isEqualTo(0x8A81);
        assertThat(client.truth.powered()).isFalse();
    }

    @Test
    void fromTheFactoryAnEpos2MasksItsOutputs() {
        var epos2 = new Client(Dialect.EPOS2);
        epos2.setValve(true);
        assertThat(epos2.truth.valveExtends()).isFalse();
        epos2.write(0x2078_02, 1 << 15);
        assertThat(epos2.truth.valveExtends()).isTrue();
    }

    @Test
    void theFactoryCurrentBreaksTheWheelAtAHardStop() {
        client.sim.startAt(-90);
        client.write(0x3142_01, 255);
        client.enable().moveTo(-10);
        assertThat(client.error()).isEqualTo(0x8611);
        assertThat(client.truth.peakTorqueNm()).isGreaterThan(40);
    }

    @Test
    void theFactoryEncoderSettingMakesItRunSlow() {
        client.enable().startMove(-20);
        client.sleep(0.5);
        double asked = ToolProfile.DUAL_GUIDE_TUBE.drive().degPerS(1000);
        assertThat(client.truth.motorSpeedDegPerS()).isCloseTo(-asked * 500 / 512, within(1e-6));
        assertThat(client.read(0x606C_00)).isEqualTo(-1000);
        assertThat(client.read(0x30D1_02)).isNegative();
    }

    @Test
    void hallSensorsAloneWorkOnlyOnceTheyAreSetUp() {
        Setup hall = Setup.of(ToolProfile.DUAL_GUIDE_TUBE.withHallSensorsAlone());
        var untouched = new Client(hall, Dialect.EPOS4, 1).enable();
        untouched.moveTo(-10);
        assertThat(untouched.error()).isEqualTo(0x7320);

        var halfDone = new Client(hall, Dialect.EPOS4, 1).tuned();
        halfDone.write(0x3000_01, 0x10_0000);
        assertThat(halfDone.enable().error()).isEqualTo(0x6320);

        var done = new Client(hall, Dialect.EPOS4, 1).tuned();
        done.write(0x3000_01, 0x10_0000);
        done.write(0x6402_00, 11);
        double from = done.truth.motorDeg();
        done.enable().moveTo(45);
        assertThat(done.read(0x3000_05)).isEqualTo(6);
        assertThat(done.read(POSITION)).isEqualTo(548);
        assertThat(done.truth.motorDeg() - from).isCloseTo(45, within(0.05));
    }

    @Test
    void inputPolarityGoesByPinOnAnEpos4AndByFunctionOnAnEpos2() {
        client.tuned().write(0x3141_02, 0b11);
        assertThat(client.read(0x60FD_00)).isEqualTo(1 << 16);

        var epos2 = new Client(Dialect.EPOS2);
        assertThat(epos2.read(0x2071_01)).isEqualTo(1 << 14);
        epos2.write(0x2071_03, 0xC000);
        assertThat(epos2.read(0x2071_01)).isEqualTo(1 << 15);
    }

    @Test
    void untilASetPointIsAcknowledgedTheOldTargetReachedStands() {
        client.tuned().enable().sim.faults().inject(Fault.SLOW_ACKNOWLEDGE, 30);
        client.write(TARGET, client.counts(40));
        client.write(CONTROLWORD, 0x3F);
        assertThat(client.status() & (REACHED | ACKNOWLEDGED)).isEqualTo(REACHED);
        client.sleep(0.03);
        assertThat(client.status() & (REACHED | ACKNOWLEDGED)).isEqualTo(ACKNOWLEDGED);

        client.write(CONTROLWORD, 0x0F);
        client.moveTo(-40);
        assertThat(client.read(POSITION)).as("dropped under acknowledge").isEqualTo(client.counts(40));
    }

    @ParameterizedTest
    @CsvSource({"true,10", "false,20"})
    void aRepeatedRelativeMoveRunsTwiceUnlessItNeedsAnEdge(boolean needsEdge, double degrees) {
        client.tuned().enable().sim.quirk(Quirk.SET_POINT_NEEDS_EDGE, needsEdge);
        client.write(TARGET, client.counts(10));
        client.write(CONTROLWORD, 0x7F);
        client.write(CONTROLWORD, 0x7F);
        client.sleep(1);
        assertThat(client.read(POSITION)).isCloseTo(client.counts(degrees), within(1));
    }

    @Test
    void aQueuedSetPointWaitsForTheMoveUnderWay() {
        client.tuned().enable().startMove(40);
        client.write(TARGET, 0);
        client.write(CONTROLWORD, 0x1F);
        client.sleep(2);
        assertThat(client.truth.motorTravelDeg()).isCloseTo(80, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHaltBrakesUnderPowerAndItsReleaseMayResume(boolean resumes) {
        client.tuned().enable().sim.quirk(Quirk.HALT_RELEASE_RESUMES, resumes);
        client.startMove(80);
        client.sleep(0.3);
        client.write(CONTROLWORD, 0x10F);
        assertThat(client.status() & REACHED).isZero();
        client.sleep(0.13);
        assertThat(client.status()).isEqualTo(0x0437);
        int halted = client.read(POSITION);

        client.write(CONTROLWORD, 0x0F);
        client.sleep(1);
        assertThat(client.read(POSITION)).isEqualTo(resumes ? client.counts(80) : halted);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTargetLeftInTheDriveMayRunAtTheNextEnable(boolean runs) {
        client.tuned().enable().sim.quirk(Quirk.OLD_TARGET_RUNS_ON_ENABLE, runs);
        client.startMove(80);
        client.write(CONTROLWORD, 0x07);
        client.sleep(1);
        int left = client.read(POSITION);
        client.enable().sleep(2);
        assertThat(client.read(POSITION)).isEqualTo(runs ? client.counts(80) : left);
    }

    @Test
    void thePositionWindowDelaysTargetReached() {
        client.tuned().write(0x6067_00, 10);
        client.write(0x6068_00, 500);
        client.enable().startMove(1);
        client.sleep(0.4);
        assertThat(client.status() & REACHED).isZero();
        client.sleep(0.3);
        assertThat(client.status() & REACHED).isNotZero();
    }

    @Test
    void aTargetBeyondASoftwareLimitFaultsInsteadOfBeingClipped() {
        client.tuned().enable().sim.quirk(Quirk.ZERO_LIMITS_MEAN_OFF, false);
        client.moveTo(1);
        assertThat(client.read(0x603F_00)).isEqualTo(0x8A82);
        assertThat(client.truth.motorTravelDeg()).isZero();
    }

    @Test
    void aFaultResetsOnlyOnAnEdgeAndOnceItsCauseHasGone() {
        client.enable().sim.faults().inject(Fault.CONTROLLER_FAULT);
        client.write(CONTROLWORD, 0x80);
        assertThat(client.read(0x603F_00)).isEqualTo(0x3220);
        client.sim.faults().healAll();
        client.write(CONTROLWORD, 0x80);
        assertThat(client.status()).isEqualTo(0x0008);
        client.write(CONTROLWORD, 0);
        client.write(CONTROLWORD, 0x80);
        assertThat(client.status()).isEqualTo(0x0040);
        assertThat(client.read(0x1003_00)).isOne();
    }

    @Test
    void aSensorFaultLosesThePosition() {
        client.tuned().enable().moveTo(10);
        client.sim.faults().inject(Fault.SENSOR_FAULT);
        assertThat(client.error()).isEqualTo(0x7388);
        assertThat(client.read(POSITION)).isZero();
    }

    @Test
    void aRebootDropsThePowerAndTheValve() {
        client.tuned().enable().setValve(true);
        client.sim.faults().inject(Fault.CONTROLLER_REBOOT);
        client.sleep(1);
        assertThat(client.truth.powered()).isFalse();
        assertThat(client.truth.valveExtends()).isFalse();
        assertThat(client.read(0x3001_02)).isEqualTo(15_000);
    }

    @Test
    void aVelocityMoveWaitsForAControlwordAndThenOutlivesItsHost() {
        client.tuned().write(MODE, 3);
        client.enable().write(0x60FF_00, 6000);
        client.sleep(1);
        assertThat(client.truth.motorTravelDeg()).isZero();
        client.write(CONTROLWORD, 0x0F);
        client.sim.line().close();
        client.sleep(5);
        assertThat(client.truth.angleDeg()).isCloseTo(93, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"17,-90.45,-90.25", "1,-90.45,-89.75", "-4,-92.4,-92.2", "37,-85.01,-84.99"})
    void homingEndsItsOffsetAwayFromWhatItSeeks(int method, double lowest, double highest) {
        client.sim.startAt(-85);
        client.tuned().write(0x3142_01, 24);
        client.write(MODE, 6);
        client.write(0x6098_00, method);
        client.write(0x6099_01, 500);
        client.write(0x6099_02, 50);
        client.write(0x30B0_00, 777);
        client.write(0x30B1_00, client.counts(1));
        client.enable().write(CONTROLWORD, 0x1F);
        client.sleep(15);

        assertThat(client.status()).isEqualTo(0x9437);
        assertThat(client.read(POSITION)).isEqualTo(777);
        assertThat(client.truth.angleDeg()).isBetween(lowest, highest);
    }
}
