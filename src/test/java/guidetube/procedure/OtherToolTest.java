package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.tool.DriveTrain;
import guidetube.tool.Gearhead;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Travel;
import guidetube.tool.Worm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tool built by somebody else, with twice the gear ratio and a shorter swing. */
class OtherToolTest {
    @ParameterizedTest
    @ValueSource(doubles = {-81.5, 81.5})
    void itCalibratesAndSwingsTrueWithItsEndSwitchAtEitherEnd(double switchDeg) {
        ToolProfile ours = ToolProfile.DUAL_GUIDE_TUBE;
        var drive = new DriveTrain(
                ours.drive().motor(), new Gearhead(729, 25, 0.7, 12_000), new Worm(1, 50, 1, 15, 3.8, 20, 10.06));
        var theirs = new ToolProfile(
                ours.name(),
                drive,
                new Travel(80, switchDeg, 83, 0.3),
                ours.lift(),
                ours.calibrator(),
                ours.accuracy(),
                ours.smallestJawMm());

        var tool = new Rehearsal(Setup.of(theirs), 1).calibrated();

        assertThat(tool.figure("latency")).isCloseTo(tool.truth.cameraLatencyNanos() / 1e9, within(0.02));
        for (double angleDeg : new double[] {80, -80, 30}) {
            tool.done(Command.swingTo(angleDeg));
            assertThat(tool.truth.angleDeg()).isCloseTo(angleDeg, within(0.06));
        }
    }
}
