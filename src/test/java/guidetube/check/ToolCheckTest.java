package guidetube.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.tool.DriveTrain;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Worm;
import org.junit.jupiter.api.Test;

class ToolCheckTest {
    private final ToolProfile tool = ToolProfile.DUAL_GUIDE_TUBE;

    @Test
    void theCheckPassesExactlyTheLoadsThatTheMachineAccepts() {
        for (ToolProfile profile : ToolProfile.ALL) {
            double most = profile.drive().carriesNm();
            assertThat(ToolCheck.of(Setup.of(profile), most).passed()).isTrue();
            assertThat(ToolCheck.of(Setup.of(profile), most + 1e-9).passed()).isFalse();
        }
    }

    @Test
    void theLockingMarginCrossesZeroWhereTheDriveStopsLocking() {
        var points = ToolCheck.lockingMargins(tool.drive());
        assertThat(points.get(0).marginDeg()).isCloseTo(0.642, within(1e-3));
        assertThat(points.get(points.size() - 1).speedDegPerS()).isCloseTo(98.557, within(1e-3));
        assertThat(points).allMatch(point -> (point.marginDeg() >= 0) == (point.speedDegPerS() < 60.086));
        assertThat(ToolCheck.lockingMargins(ToolProfile.GUIDE_TUBE.drive())).isEmpty();
    }

    @Test
    void aWormThatLocksAtEverySpeedHasNoLockingSpeed() {
        Calculation check = check(new Worm(1, 38, 1, 40, 1.43, 20, 10.06));
        assertThat(check.results()).noneMatch(result -> result.id().equals("worm.locks_below"));
        assertThat(check.verdicts())
                .anyMatch(verdict -> verdict.id().equals("worm.locks_at_top_speed") && verdict.passed());
    }

    @Test
    void aWheelWeakerThanTheMotorFails() {
        assertThat(check(new Worm(1, 38, 1, 15, 3.8, 20, 5)).verdicts())
                .filteredOn(verdict -> verdict.required() && !verdict.passed())
                .extracting(Calculation.Verdict::id)
                .containsExactly("drive.wheel_bears_the_running_torque");
    }

    @Test
    void aLeadAngleThatDoesNotFitTheStartsIsQueried() {
        assertThat(check(new Worm(2, 38, 1, 15, 7, 20, 10.06)).notes()).anyMatch(note -> note.contains("give 7.59"));
        assertThat(check(new Worm(2, 38, 1, 15, 7.583, 20, 10.06)).notes())
                .noneMatch(note -> note.contains("lead_angle_deg"));
    }

    private Calculation check(Worm worm) {
        var drive = new DriveTrain(tool.drive().motor(), tool.drive().gearhead(), worm);
        return ToolCheck.of(Setup.of(tool.withDrive(drive)), 4);
    }
}
