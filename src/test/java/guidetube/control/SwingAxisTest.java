package guidetube.control;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.tool.DriveTrain;
import guidetube.tool.ToolProfile;
import org.junit.jupiter.api.Test;

/** The encoder's watch for creep. */
class SwingAxisTest {
    private static final DriveTrain WITH_ENCODER = ToolProfile.DUAL_GUIDE_TUBE.drive();

    @Test
    void creepThatTurnsRoundCountsFromItsFurthestPoint() {
        assertThatThrownBy(() -> restThrough(WITH_ENCODER, 0.035, 0, -0.015)).hasMessageContaining("by 0.05°");
        assertThatThrownBy(() -> restThrough(WITH_ENCODER, -0.035, 0, 0.015)).hasMessageContaining("by 0.05°");
    }

    @Test
    void aServoThatHuntsByACountEitherWayDoesNotCreep() {
        DriveTrain coarse = ToolProfile.DUAL_GUIDE_TUBE.withHallSensorsAlone().drive();
        double count = coarse.degPerCount();
        assertThatCode(() -> restThrough(coarse, count, -count, count)).doesNotThrowAnyException();
        assertThatThrownBy(() -> restThrough(coarse, count, 2 * count)).hasMessageContaining("without a command");
    }

    /** The motor comes to rest at 0°, and is then read at each of the angles. */
    private static void restThrough(DriveTrain train, double... angles) {
        var axis = new SwingAxis(null, train, 1);
        axis.adopt(at(0));
        for (double deg : angles) {
            axis.update(at(deg));
            axis.checkCreep();
        }
    }

    private static DriveState at(double motorDeg) {
        return new DriveState(0, motorDeg, 0, false, true, false, true, false, false, null);
    }
}
