package guidetube.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DriveTrainTest {
    private final DriveTrain worm = ToolProfile.DUAL_GUIDE_TUBE.drive();
    private final DriveTrain spur = ToolProfile.GUIDE_TUBE.drive();

    @Test
    void theRatioIsTheExactFractionAndNotTheQuotedOne() {
        assertThat(worm.ratio()).isCloseTo(730.5444, within(1e-4));
        assertThat(spur.ratio()).isCloseTo(434.8176, within(1e-4));
        assertThat(360 / worm.degPerCount()).isCloseTo(1_496_155, within(0.5));
    }

    @Test
    void theWormLocksAtRestButNotAtSpeed() {
        assertThat(worm.locksAtRest()).isTrue();
        assertThat(worm.locksAt(60.0)).isTrue();
        assertThat(worm.locksAt(60.2)).isFalse();
        assertThat(((Worm) worm.lastStage()).locksBelowRpm()).isCloseTo(worm.stageRpm(60.086), within(0.01));
        assertThat(spur.locksAtRest()).isFalse();
    }

    @Test
    void theGearheadLimitsTheSpeedAndTheWheelLimitsTheCurrent() {
        assertThat(worm.topSpeedDegPerS()).isCloseTo(98.557, within(1e-3));
        assertThat(worm.currentLimitA()).isEqualTo(2.78);
    }

    @Test
    void startingTorqueIsBelowRunningTorque() {
        assertThat(worm.outputTorqueNm(0)).isCloseTo(4.713, within(1e-3));
        assertThat(worm.outputTorqueNm(worm.topSpeedDegPerS())).isCloseTo(5.459, within(1e-3));
    }

    @Test
    void aLoadBeyondTheStartingTorqueIsRefusedWithTheFigures() {
        worm.requireCarries(4);
        assertThatThrownBy(() -> spur.requireCarries(4)).hasMessageContainingAll("4.00 Nm", "3.80 Nm");
    }

    @Test
    void aSecondStartCannotKeepTheLeadAngleThatLocks() {
        assertThatThrownBy(() -> new Worm(2, 38, 1, 15, 3.8, 20, 10.06)).hasMessageContaining("give about 7.6");
        assertThat(new Worm(2, 38, 1, 15, 7.583, 20, 10.06).locksAt(0)).isFalse();
    }

    @Test
    void aShortMoveNeverReachesTopSpeed() {
        assertThat(worm.quickestMoveS(90)).isCloseTo(90 / 98.557 + 0.12, within(1e-4));
        assertThat(worm.quickestMoveS(-1)).isCloseTo(2 * Math.sqrt(1 / 821.3), within(1e-4));
    }
}
