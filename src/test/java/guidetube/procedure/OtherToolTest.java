package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.sim.Tolerances;
import guidetube.tool.DriveTrain;
import guidetube.tool.Gearhead;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Travel;
import guidetube.tool.Worm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tool built by somebody else, with twice the gear ratio and a shorter swing. */
class OtherToolTest {
    @ParameterizedTest
    @CsvSource({"-80, 80, -81.5", "-80, 80, 81.5", "-60, 85, -61.5", "-60, 85, 86.5", "-88, 30, 31.5"})
    void itCalibratesAndSwingsTrueWithItsEndSwitchAtEitherEnd(double minDeg, double maxDeg, double switchDeg) {
        var tool = new Rehearsal(theirs(new Travel(maxDeg, switchDeg, maxDeg + 3, 0.3, -minDeg, 3 - minDeg)), 1);
        tool.sim.startAt(switchDeg > 0 ? minDeg - 2 : maxDeg + 2);
        tool.calibrated();

        assertThat(tool.figure("latency")).isCloseTo(tool.truth.cameraLatencyNanos() / 1e9, within(0.02));
        assertThat(tool.truth.controller().minDeg()).isCloseTo(minDeg - 2.75, within(0.1));
        assertThat(tool.truth.controller().maxDeg()).isCloseTo(maxDeg + 2.75, within(0.1));
        for (double angleDeg : new double[] {maxDeg, minDeg, 20}) {
            tool.done(Command.swingTo(angleDeg));
            assertThat(tool.truth.angleDeg()).isCloseTo(angleDeg, within(0.06));
        }
        for (double angleDeg : new double[] {maxDeg + 0.5, minDeg - 0.5}) {
            assertThat(Rehearsal.declined(tool.run(Command.swingTo(angleDeg)))).contains("outside the working range");
        }
    }

    @Test
    void withUnequalTravelAJogEndsWithTheRangeAndAScanFinishes() {
        var tool = new Rehearsal(theirs(new Travel(85, 86.5, 88, 0.3, 45, 48)), 2, Tolerances.drawn(2)).calibrated();

        tool.done(Command.swingTo(-44.5), Command.jogBy(-1));
        assertThat(tool.truth.angleDeg()).isCloseTo(-45, within(0.15));

        tool.withJob(12).done(Rehearsal.SCAN);
        assertThat(tool.job().finished()).isTrue();
    }

    private static Setup theirs(Travel travel) {
        ToolProfile ours = ToolProfile.DUAL_GUIDE_TUBE;
        var drive = new DriveTrain(
                ours.drive().motor(), new Gearhead(729, 25, 0.7, 12_000), new Worm(1, 50, 1, 15, 3.8, 20, 10.06));
        var theirs = new ToolProfile(
                ours.name(), drive, travel, ours.lift(), ours.calibrator(), ours.accuracy(), ours.smallestJawMm());

        return Setup.of(theirs);
    }
}
