package guidetube.sim;

import static guidetube.sim.Client.CONTROLWORD;
import static guidetube.sim.Client.HORIZONTAL;
import static guidetube.sim.Client.POSITION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.epos.Dialect;
import guidetube.tool.DriveTrain;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Worm;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanicsTest {
    private static final ToolProfile WORM = ToolProfile.DUAL_GUIDE_TUBE;

    private final Client client = new Client(Dialect.EPOS4).tuned();
    private final Truth truth = client.truth;

    private static Client vertical(ToolProfile tool, double loadNm, long seed) {
        return new Client(new Setup(tool, new Jaw(60, 90), loadNm), Dialect.EPOS4, seed).tuned();
    }

    private static double secondsUntil(Client client, BooleanSupplier condition) {
        long start = client.truth.nanos();
        for (int ms = 0; ms < 20_000 && !condition.getAsBoolean(); ms++) {
            client.sleep(0.001);
        }
        assertThat(condition.getAsBoolean()).isTrue();
        return SimTime.seconds(client.truth.nanos() - start);
    }

    @Test
    void aMoveTakesTheTimeOfItsRamps() {
        client.enable().startMove(80);
        assertThat(secondsUntil(client, () -> (truth.controller().statusword() & Client.REACHED) != 0))
                .isCloseTo(WORM.drive().quickestMoveS(80), within(0.01));
    }

    @Test
    void movesThatAreReplacedAtAnyMomentStayWithinTheLimitsAndEndAtTheLastTarget() {
        var random = new SplittableRandom(1);
        double top = WORM.drive().topSpeedDegPerS();
        client.sim.onStep(() -> assertThat(Math.abs(truth.motorSpeedDegPerS())).isLessThan(top + 0.01));
        client.write(0x6065_00, 20);
        client.enable();
        for (int i = 0; i < 200; i++) {
            client.write(0x6081_00, random.nextInt(100, 12_001));
            client.startMove(random.nextDouble(-20, 20));
            client.sleep(random.nextDouble(0.2));
        }
        client.write(0x6081_00, 12_000);
        client.moveTo(7);
        assertThat(client.read(POSITION)).isEqualTo(client.counts(7));
    }

    @Test
    void switchingThePowerAtRestMovesNothingAtAll() {
        for (int angle = 1; angle < 20; angle++) {
            client.enable().moveTo(angle);
            double travel = truth.motorTravelDeg();
            double guide = truth.angleDeg();
            client.write(CONTROLWORD, 0);
            client.enable();
            assertThat(truth.motorTravelDeg()).isEqualTo(travel);
            assertThat(truth.angleDeg()).isEqualTo(guide);
        }
    }

    @Test
    void theGuideTrailsTheMotorByHalfTheBacklash() {
        client.enable().moveTo(30);
        assertThat(truth.backlashDeg()).isBetween(0.24, 0.36);
        assertThat(truth.angleDeg() - truth.motorDeg()).isCloseTo(-truth.backlashDeg() / 2, within(1e-3));
        double before = truth.angleDeg();
        client.moveTo(29.8);
        assertThat(truth.angleDeg()).isCloseTo(before, within(1e-9));
        client.moveTo(20);
        assertThat(truth.angleDeg() - truth.motorDeg()).isCloseTo(truth.backlashDeg() / 2, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"20,45,1", "70,45,1", "-20,-45,-1", "-70,-45,-1", "-20,1,-1", "20,1,1"})
    void aLoadPicksTheFlankExceptNearTheTop(double from, double to, int flank) {
        Client loaded = vertical(WORM, 4, 1).enable();
        loaded.moveTo(from);
        loaded.moveTo(to);
        Truth real = loaded.truth;
        assertThat(real.angleDeg() - real.motorDeg()).isCloseTo(flank * real.backlashDeg() / 2, within(1e-3));
    }

    @Test
    void liftingTheLoadTakesTheCurrentThatTheWormModelGives() {
        Client loaded = vertical(WORM, 4, 1).enable();
        loaded.moveTo(90);
        loaded.startMove(0);
        loaded.sleep(0.15);
        double expected = WORM.drive().currentForA(4, WORM.drive().topSpeedDegPerS());
        assertThat(-loaded.truth.currentA()).isCloseTo(expected, within(0.15 * expected));
    }

    @Test
    void unpoweredOnAVerticalSheetTheWormStaysAndThePredecessorSags() {
        DriveTrain drive = WORM.drive();
        ToolProfile twoStart =
                WORM.withDrive(new DriveTrain(drive.motor(), drive.gearhead(), new Worm(2, 38, 1, 15, 7.6, 20, 10)));
        for (long seed = 0; seed < 10; seed++) {
            assertThat(letGoAt45(WORM, seed)).isCloseTo(45, within(0.5));
            assertThat(letGoAt45(ToolProfile.GUIDE_TUBE, seed)).isCloseTo(70.5, within(1e-6));
            assertThat(letGoAt45(twoStart, seed)).isCloseTo(93, within(1e-6));
        }
    }

    private static double letGoAt45(ToolProfile tool, long seed) {
        Client loaded = vertical(tool, 3, seed).enable();
        loaded.moveTo(45);
        loaded.sleep(60);
        assertThat(loaded.truth.angleDeg()).as("held").isCloseTo(45, within(0.5));
        loaded.write(CONTROLWORD, 0);
        loaded.sleep(60);
        return loaded.truth.angleDeg();
    }

    @Test
    void theWormRunsOnIfItLosesPowerAboveItsLockingSpeed() {
        assertThat(runOnDeg(4000)).isLessThan(5);
        assertThat(runOnDeg(12_000)).isGreaterThan(25);
    }

    private static double runOnDeg(int rpm) {
        Client loaded = vertical(WORM, 4, 1);
        loaded.write(0x6081_00, rpm);
        loaded.enable().startMove(90);
        secondsUntil(loaded, () -> loaded.truth.angleDeg() > 55);
        loaded.write(CONTROLWORD, 0);
        loaded.sleep(5);
        return loaded.truth.angleDeg() - 55;
    }

    @Test
    void aLoadBeyondTheCurrentLimitStallsIntoAFollowingError() {
        Client loaded = vertical(WORM, 4, 1).enable();
        loaded.moveTo(80);
        loaded.write(0x3001_02, 800);
        loaded.moveTo(0);
        assertThat(loaded.error()).isEqualTo(0x8611);
        assertThat(loaded.truth.angleDeg()).isCloseTo(80, within(0.5));
    }

    @Test
    void aJamMeetsThePeakCurrentAndThenOnlyTheContinuousOne() {
        client.write(0x6065_00, -1);
        client.enable().sim.faults().inject(Fault.JAM);
        client.startMove(10);
        client.sleep(0.5);
        assertThat(truth.currentA()).isEqualTo(2.5);
        assertThat(truth.angleDeg()).isCloseTo(0, within(1e-9));
        assertThat(truth.peakTorqueNm()).isBetween(7.0, 10.06);
        client.sleep(5);
        assertThat(truth.currentA()).isEqualTo(1.56);
    }

    @Test
    void theEndSwitchClosesAtItsAngleAndOpensLater() {
        for (long seed = 0; seed < 5; seed++) {
            var slow = new Client(HORIZONTAL, Dialect.EPOS4, seed).tuned();
            slow.sim.startAt(-91);
            slow.write(0x6081_00, 100);
            slow.enable().startMove(-1);
            secondsUntil(slow, slow.truth::endSwitch);
            double closed = slow.truth.angleDeg();
            slow.startMove(0);
            secondsUntil(slow, () -> !slow.truth.endSwitch());
            assertThat(closed).isCloseTo(-91.5, within(0.021));
            assertThat(slow.truth.angleDeg() - closed).isBetween(0.11, 0.19);
        }
    }

    @Test
    void aStrokeTakesTimeAndIsRecordedAtItsEnd() {
        client.setValve(true);
        assertThat(secondsUntil(client, () -> !truth.retractedSwitch())).isBetween(0.04, 0.1);
        assertThat(secondsUntil(client, () -> !truth.extensions().isEmpty())).isBetween(0.25, 0.4);
        assertThat(truth.liftMm()).isBetween(26.0, 27.75);
        client.setValve(false);
        assertThat(secondsUntil(client, truth::retractedSwitch)).isBetween(0.3, 0.45);
        assertThat(truth.extensions()).hasSize(1);
    }

    @Test
    void aStickyCylinderIsLate() {
        client.sim.faults().inject(Fault.STICKY_CYLINDER, 5);
        client.setValve(true);
        assertThat(secondsUntil(client, truth::extended)).isBetween(1.6, 2.3);
    }

    @Test
    void withoutAirTheGuidesSinkAndReturningAirLiftsThemAgain() {
        client.setValve(true);
        client.sleep(1);
        client.sim.faults().inject(Fault.AIR_LOSS);
        assertThat(secondsUntil(client, truth::retracted)).isBetween(2.0, 3.0);
        client.sim.faults().healAll();
        assertThat(secondsUntil(client, truth::extended)).isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "END_SWITCH_STUCK_ON,0,false,3",
        "END_SWITCH_BROKEN,-92,false,2",
        "RETRACTED_SWITCH_STUCK_ON,0,true,2",
        "RETRACTED_SWITCH_BROKEN,0,false,0",
        "TOOL_REMOVED,-92,false,0"
    })
    void aFaultySwitchLiesToTheController(Fault fault, double angleDeg, boolean extend, int pins) {
        client.sim.startAt(angleDeg);
        client.setValve(extend);
        client.sleep(1);
        assertThat(client.read(0x3141_01)).isNotEqualTo(pins);
        client.sim.faults().inject(fault);
        assertThat(client.read(0x3141_01)).isEqualTo(pins);
    }

    @Test
    void theEncoderMissesASlipButSeesCreep() {
        client.sim.faults().inject(Fault.COUPLING_SLIP, 2);
        assertThat(client.read(POSITION)).isZero();
        assertThat(truth.angleDeg()).isCloseTo(2, within(1e-9));

        client.enable().sim.faults().inject(Fault.WORM_CREEP, 0.1);
        client.sleep(10);
        assertThat(client.read(POSITION)).as("while it holds").isZero();
        client.write(CONTROLWORD, 0);
        client.sleep(10);
        assertThat(client.read(POSITION)).isCloseTo(client.counts(1), within(5));
    }
}
