package guidetube.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.AngleSensor;
import guidetube.control.Sighting;
import guidetube.epos.Dialect;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tolerances in the mechanics and in the numeric camera. */
class TolerancesTest {
    private static Client tool(Setup setup, Tolerances tolerances) {
        return new Client(setup, Dialect.EPOS4, 1, tolerances).tuned().enable();
    }

    private static Client toolWith(Tolerance term, double size) {
        return tool(Client.HORIZONTAL, Tolerances.IDEAL.with(term, size));
    }

    /** The guide's angle less the motor's, after moving up to each angle in turn. */
    private static double[] errorsDeg(Client tool, double... anglesDeg) {
        tool.moveTo(anglesDeg[0] - 2);
        return DoubleStream.of(anglesDeg)
                .map(angle -> {
                    tool.moveTo(angle);
                    return tool.truth.angleDeg() - tool.truth.motorDeg() + tool.truth.backlashDeg() / 2;
                })
                .toArray();
    }

    private static double spread(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return all.getMax() - all.getMin();
    }

    @Test
    void aSeedGivesOneToolAndEveryTermOfIt() {
        assertThat(Tolerances.drawn(7)).isEqualTo(Tolerances.drawn(7)).isNotEqualTo(Tolerances.drawn(8));
        for (Tolerance term : Tolerance.values()) {
            assertThat(Math.abs(Tolerances.drawn(7).of(term))).isPositive().isLessThan(term.most());
            assertThat(Tolerances.drawn(7).times(3).of(term))
                    .isEqualTo(3 * Tolerances.drawn(7).of(term));
        }
    }

    @ParameterizedTest
    @CsvSource({"WHEEL_ERROR_DEG,0.035,360", "WORM_ERROR_DEG,0.012,9.4737"})
    void aGearErrorIsASineOverOneTurnOfItsGear(Tolerance term, double amplitudeDeg, double turnDeg) {
        double[] errors = errorsDeg(toolWith(term, amplitudeDeg), -turnDeg / 4, 0, turnDeg / 4);

        assertThat(Math.hypot(errors[0], errors[1])).isCloseTo(amplitudeDeg, within(0.001));
        assertThat(errors[2]).isCloseTo(-errors[0], within(0.001));
    }

    @Test
    void thePlayVariesOverTheSwing() {
        Client tool = toolWith(Tolerance.PLAY_VARIATION_DEG, 0.04);

        DoubleStream lostOnReversing = IntStream.rangeClosed(-8, 8).mapToDouble(stop -> {
            tool.moveTo(10 * stop + 1);
            tool.moveTo(10 * stop);
            double fromAbove = tool.truth.angleDeg();
            tool.moveTo(10 * stop - 1);
            tool.moveTo(10 * stop);
            return fromAbove - tool.truth.angleDeg();
        });

        assertThat(spread(lostOnReversing)).isCloseTo(0.04, within(0.002));
    }

    @Test
    void theDriveWindsUpUnderTheConduits() {
        var tolerances = Tolerances.IDEAL.with(Tolerance.CONDUIT_NM, 0.4).with(Tolerance.WIND_UP_DEG_PER_NM, 0.035);

        assertThat(errorsDeg(tool(Client.HORIZONTAL, tolerances), 90)[0]).isCloseTo(-0.4 * 0.035, within(0.001));
    }

    @Test
    void theDriveWindsUpUnderAVerticalSheetsLoad() {
        var vertical = new Setup(ToolProfile.DUAL_GUIDE_TUBE, new Jaw(60, 0), 4);
        Client tool = tool(vertical, Tolerances.IDEAL.with(Tolerance.WIND_UP_DEG_PER_NM, 0.035));

        assertThat(errorsDeg(tool, 0)[0]).isBetween(-4 * 0.035, -3.6 * 0.035);
    }

    @Test
    void theGuideTwistsAsItRisesAndComesBack() {
        Client tool = toolWith(Tolerance.LIFT_TWIST_DEG, 0.015);
        double downDeg = tool.truth.angleDeg();

        tool.setValve(true);
        tool.sleep(1);
        assertThat(tool.truth.extensions().get(0).angleDeg() - downDeg).isCloseTo(0.015, within(0.001));
        tool.setValve(false);
        tool.sleep(1);
        assertThat(tool.truth.angleDeg()).isEqualTo(downDeg);
    }

    @Test
    void anAsBuiltGuideStartsWhereItIsPutAndIsHeldByAJam() {
        Client tool = tool(Client.HORIZONTAL, Tolerances.drawn(3));
        assertThat(tool.truth.angleDeg()).isCloseTo(0, within(0.001));

        tool.sim.faults().inject(Fault.JAM);
        tool.moveTo(5);

        assertThat(tool.truth.angleDeg()).isCloseTo(0, within(0.002));
    }

    @ParameterizedTest
    @CsvSource({"READING_SCALE,0.001,0.16", "READING_BIAS_DEG,0.1,0.2", "READING_LIFT_DEG,0.1,0.1"})
    void theNumericCameraErrsByItsOwnTerms(Tolerance term, double size, double spreadDeg) {
        Client tool = toolWith(term, size);
        AngleSensor camera = tool.sim.numericCamera();
        for (int angle = -80; angle <= 80; angle += 40) {
            tool.moveTo(angle);
            camera.keepForFit(0, angle, false);
        }
        assertThat(camera.fit()).isDone();

        DoubleStream errors = IntStream.rangeClosed(-8, 8).mapToDouble(stop -> {
            tool.setValve(stop > 0);
            tool.moveTo(10 * stop);
            return ((Sighting.Reading) camera.look(0).orElseThrow()).angleDeg() - tool.truth.angleDeg();
        });

        assertThat(spread(errors)).isCloseTo(spreadDeg, within(0.025));
    }
}
