package guidetube.procedure;

import static guidetube.procedure.Rehearsal.HORIZONTAL;
import static guidetube.procedure.Rehearsal.VERTICAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Ending;
import guidetube.control.Fault.Kind;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.sim.Fault;
import guidetube.sim.Tolerance;
import guidetube.sim.Tolerances;
import guidetube.tool.Gauge;
import guidetube.tool.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calibration on tools with a workshop's tolerances. */
class AsBuiltTest {
    private static final double[] ANGLES = {-88, 61, -37, 12, 89, -64, 38, -11};

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTrueErrorLiesWithinTheStatedAccuracy(boolean vertical) {
        int within = 0;
        int tools = 10;
        for (int seed = 1; seed <= tools; seed++) {
            var tool = asBuilt(vertical ? VERTICAL : HORIZONTAL, seed).calibrated();
            double statedDeg = errors(tool).accuracyDeg();

            assertThat(statedDeg).isBetween(0.04, 0.2);
            within += (int) DoubleStream.of(ANGLES)
                    .filter(deg -> Math.abs(trueErrorDeg(tool, deg)) <= statedDeg)
                    .count();
        }
        assertThat(within).isGreaterThanOrEqualTo((int) (0.95 * tools * ANGLES.length));
    }

    @Test
    void aToolBeyondTheUsualTolerancesStatesAWorseAccuracyOrIsRefused() {
        var doubtful = new Rehearsal(HORIZONTAL, 1, Tolerances.drawn(1).with(Tolerance.READING_SCALE, 0.0025));
        assertThat(errors(doubtful.calibrated()).budget())
                .anyMatch(source -> source.key().equals("unusual") && source.deg() > 0.05);
        assertThat(errors(new Rehearsal().calibrated()).budget())
                .noneMatch(source -> source.key().equals("unusual"));

        var worse = new Rehearsal(HORIZONTAL, 1, Tolerances.drawn(1).with(Tolerance.READING_SCALE, 0.0035));
        assertThat(worse.held(Command.calibrate()).cause()).contains("Error that the calibration cannot rule out");
    }

    /** With the jaw near level the wind-up bows the sweep by as much as the play, which shows only near the ends. */
    @ParameterizedTest
    @CsvSource({"180, 3.7, 3", "180, 3.7, 17", "180, 2.53, 131", "170, 1.28, 167", "345, 4.09, 188"})
    void aLoadThatKeepsTheGuideOnOneSideNearlyEverywhereLeavesThePlayRight(
            double headingDeg, double loadNm, long seed) {
        var tool = asBuilt(new Setup(VERTICAL.tool(), VERTICAL.jaw().turnedTo(headingDeg), loadNm), seed)
                .calibrated();

        assertThat(tool.figure("backlash")).isCloseTo(tool.truth.backlashDeg(), within(0.06));
    }

    @Test
    void theChangeOfThePlayIsStatedOnlyWhereBothItsSidesWereSeen() {
        var oneSided = new Setup(VERTICAL.tool(), VERTICAL.jaw().turnedTo(180), 3.7);

        assertThat(latest(asBuilt(oneSided, 3).calibrated()).figures())
                .noneMatch(one -> one.key().equals("play_change"));
        assertThat(asBuilt(HORIZONTAL, 3).calibrated().figure("play_change")).isBetween(0.0, 0.1);
    }

    @Test
    void theLearnedDriveNeedsNoTrim() {
        var tool = asBuilt(VERTICAL, 2).calibrated();

        for (double angleDeg : ANGLES) {
            tool.done(Command.swingTo(angleDeg));
            assertThat(tool.snapshot.swing().trims()).isZero();
            assertThat(tool.snapshot.swing().encoderDeg())
                    .isCloseTo(tool.snapshot.camera().angleDeg(), within(0.025));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "WHEEL_ERROR_DEG,     0.3, Transmission error of the gears",
        "WORM_ERROR_DEG,      0.14, Transmission error of the gears",
        "PLAY_VARIATION_DEG,  0.3, Change of the play",
        "WIND_UP_DEG_PER_NM,  0.14, Wind-up of the drive",
        "LIFT_TWIST_DEG,      0.2, Angle change on extending",
        "READING_SCALE,       0.0043, Bias of the camera",
        "READING_BIAS_DEG,    0.15, Worst residual",
    })
    void aTermPastItsBoundIsRefusedWithTheFigureAndARemedy(Tolerance term, double size, String named) {
        Setup setup = term == Tolerance.WIND_UP_DEG_PER_NM ? VERTICAL : HORIZONTAL;
        var tool = new Rehearsal(setup, 1, Tolerances.drawn(1).with(term, size));

        var held = tool.held(Command.calibrate());
        tool.idle(0.1);

        assertThat(held.kind()).isEqualTo(Kind.CALIBRATION);
        assertThat(held.cause())
                .contains(named)
                .containsPattern("is \\d\\.\\d+.*, and the limit is \\d\\.\\d+.*\\. [A-Z]");
        assertThat(held.cause() + held.nextStep()).doesNotContainIgnoringCase("overrid");
        assertThat(latest(tool).passed()).isFalse();
        assertThat(tool.snapshot.calibration()).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-50, 0, 50})
    void aCouplingThatSlipsDuringTheSweepIsNotLearned(double atDeg) {
        var tool = asBuilt(HORIZONTAL, 3);
        tool.when(
                now -> tool.station.progress().step().equals("Sweeping") && tool.truth.angleDeg() > atDeg,
                () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, 0.2));

        assertThat(tool.held(Command.calibrate()).cause()).contains("coupling");
    }

    /** A bumped camera and a calibrator that has slipped on its seat look the same. */
    @ParameterizedTest
    @EnumSource(names = {"COUPLING_SLIP", "CAMERA_BUMPED"})
    void aShiftAfterTheCalibrationIsCaughtAsEarlyAsOnAnIdealTool(Fault shift) {
        for (double angleDeg : new double[] {-80, 70}) {
            for (int sign : new int[] {-1, 1}) {
                var tool = asBuilt(VERTICAL, 4).calibrated();
                // The cap on the correction, and the play if the shift is towards its far side.
                boolean acrossThePlay = sign * angleDeg < 0;
                double capDeg = 0.3 + (acrossThePlay ? tool.truth.backlashDeg() : 0);
                tool.sim.faults().inject(shift, sign * (capDeg + 0.06));

                assertThat(tool.held(Command.swingTo(angleDeg)).kind()).isEqualTo(Kind.DISAGREEMENT);
            }
        }
    }

    @Test
    void aJamAfterTheCalibrationIsCaught() {
        var tool = asBuilt(HORIZONTAL, 5).calibrated();
        tool.when(now -> now.swing().moving(), () -> tool.sim.faults().inject(Fault.JAM));

        assertThat(tool.run(Command.swingTo(60))).isInstanceOf(Ending.Held.class);
        assertThat(tool.snapshot.calibration()).isNull();
    }

    /** Two calibrations' zeros scatter, so one run says little. */
    @Test
    void aGaugeTableCorrectsWhatTheToolCannotSeeEvenBeyondItsEnds() {
        assertThat(LongStream.rangeClosed(1, 8)
                        .mapToDouble(AsBuiltTest::worstErrorWithGaugeDeg)
                        .average()
                        .orElseThrow())
                .isLessThan(0.04);
    }

    private static double worstErrorWithGaugeDeg(long seed) {
        var tool = new Rehearsal(VERTICAL, seed, Tolerances.drawn(6).with(Tolerance.READING_SCALE, 0.002)).calibrated();
        List<Gauge.Point> points = new ArrayList<>();
        for (double deg = -75; deg <= 75; deg += 15) {
            points.add(new Gauge.Point(deg, deg + trueErrorDeg(tool, deg)));
        }
        assertThat(Math.abs(trueErrorDeg(tool, 89))).isGreaterThan(0.1);
        double statedDeg = errors(tool).accuracyDeg();

        var gauge = new Gauge("plate.csv", points);
        tool.done(Command.useGauge(gauge), Command.calibrate());
        double worstDeg = DoubleStream.of(ANGLES)
                .map(deg -> Math.abs(trueErrorDeg(tool, deg)))
                .max()
                .orElseThrow();

        assertThat(errors(tool).gauge()).isEqualTo(gauge);
        assertThat(errors(tool).accuracyDeg()).isBetween(worstDeg, statedDeg);
        return worstDeg;
    }

    private static Rehearsal asBuilt(Setup setup, long seed) {
        return new Rehearsal(setup, seed, Tolerances.drawn(seed));
    }

    private static double trueErrorDeg(Rehearsal tool, double angleDeg) {
        tool.done(Command.swingTo(angleDeg), Command.extend());
        double errorDeg = tool.truth.angleDeg() - angleDeg;
        tool.done(Command.retract());
        return errorDeg;
    }

    private static ErrorModel errors(Rehearsal tool) {
        return latest(tool).errors();
    }

    private static MountCalibration latest(Rehearsal tool) {
        List<MountCalibration> all = tool.station.ledger().calibrations();
        return all.get(all.size() - 1);
    }
}
