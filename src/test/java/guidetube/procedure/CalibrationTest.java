package guidetube.procedure;

import static guidetube.procedure.Rehearsal.HORIZONTAL;
import static guidetube.procedure.Rehearsal.VERTICAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Fault.Kind;
import guidetube.epos.Dialect;
import guidetube.journal.MountCalibration;
import guidetube.journal.MountCalibration.Figure;
import guidetube.sim.Fault;
import guidetube.tool.Calibrator;
import guidetube.tool.DriveTrain;
import guidetube.tool.Gearhead;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    @ParameterizedTest
    @ValueSource(doubles = {-92.8, -91.5, -40, 92.8})
    void itFindsZeroFromAnywhereOnOrOffTheSwitch(double startDeg) {
        var tool = new Rehearsal();
        tool.sim.startAt(startDeg);
        tool.calibrated().done(Command.swingTo(45));
        assertThat(tool.truth.angleDeg()).isCloseTo(45, within(0.06));
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itMeasuresTheBacklashEvenWhenALoadHidesItFromMostStops(boolean vertical) {
        var tool = new Rehearsal(vertical ? VERTICAL : HORIZONTAL, 3).calibrated();
        assertThat(tool.figure("backlash")).isCloseTo(tool.truth.backlashDeg(), within(0.02));
    }

    @Test
    void aGuideThatFallsThroughTheSwitchsEdgeGivesNoZeroUntilTheConduitsAreShifted() {
        // At this heading the load overcomes friction a tenth of a degree short of the edge.
        var tool = new Rehearsal(new Setup(VERTICAL.tool(), VERTICAL.jaw().turnedTo(175.65), 3), 1);

        assertThat(tool.held(Command.calibrate()).cause()).contains("fell 0.3", "shift the conduits");
        assertThat(tool.truth.fellAtSwitch()).isTrue();

        tool.sim.shiftConduits();
        tool.done(Command.clearFault(), Command.calibrate(), Command.swingTo(0));
        assertThat(tool.truth.angleDeg()).isCloseTo(0, within(0.06));
        assertThat(tool.truth.fellAtSwitch()).isFalse();
    }

    @Test
    void theCameraMustSeeTheLastStrokeEndThoughTheSwitchHasClosed() {
        var tool = new Rehearsal();
        tool.when(now -> tool.station.progress().step().equals("Timing the strokes") && tool.truth.extended(), () -> {
            tool.sim.faults().inject(Fault.STICKY_CYLINDER, 100);
            tool.when(
                    now -> !tool.truth.valveExtends(), () -> tool.sim.faults().inject(Fault.RETRACTED_SWITCH_STUCK_ON));
        });

        assertThat(tool.held(Command.calibrate()).cause()).contains("sees the guides still");
    }

    @Test
    void aShortStrokeDoesNotShortenTheWaitForARiseThatNoCameraSees() {
        ToolProfile usual = HORIZONTAL.tool();
        var staysDown = new Calibrator(30, 30, 133, 0.5, 3, -130, 10, false, 110, 26);
        var profile = new ToolProfile(
                usual.name(),
                usual.drive(),
                usual.travel(),
                usual.lift(),
                staysDown,
                usual.accuracy(),
                usual.smallestJawMm());
        var tool = new Rehearsal(Setup.of(profile), 1);
        tool.when(
                now -> tool.station.progress().step().equals("Timing the strokes") && tool.truth.liftMm() > 5,
                () -> tool.sim.faults().inject(Fault.STICKY_CYLINDER, 100));
        tool.when(
                now -> tool.station.progress().step().equals("Timing the strokes")
                        && tool.truth.liftMm() > 5
                        && !tool.truth.valveExtends(),
                () -> tool.sim.faults().inject(Fault.AIR_LOSS, 100));

        assertThat(tool.calibrated().figure("retract_time"))
                .isLessThan(usual.lift().strokeS() / 2);
        assertThat(tool.figure("extend_time")).isEqualTo(usual.lift().strokeS());
    }

    @Test
    void aPictureThatGoesStaleAtTheSwitchGivesNoZero() {
        var tool = new Rehearsal();
        tool.when(
                now -> tool.station.progress().step().equals("Taking the zero") && tool.truth.angleDeg() < -91.2,
                () -> tool.sim.faults().inject(Fault.CAMERA_STALE));

        assertThat(tool.held(Command.calibrate()).cause()).contains("the feed is stale");
    }

    @Test
    void itMeasuresTheCamerasLatency() {
        var tool = new Rehearsal().calibrated();
        double usual = tool.figure("latency");
        tool.sim.faults().inject(Fault.CAMERA_DELAYED, 100);
        assertThat(tool.calibrated().figure("latency") - usual).isCloseTo(0.1, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aSlowAdapterCostsTimeButNotAccuracy(Dialect dialect) {
        var tool = new Rehearsal(HORIZONTAL, HORIZONTAL, dialect, 5);
        tool.sim.adapterLatency(Duration.ofMillis(16));
        tool.calibrated().done(Command.swingTo(-60));
        assertThat(tool.truth.angleDeg()).isCloseTo(-60, within(0.06));
        tool.withJob(6).done(Rehearsal.SCAN);
        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void theQuotedRatioInPlaceOfTheExactOneFailsAndSaysWhichLimit() {
        DriveTrain real = HORIZONTAL.tool().drive();
        ToolProfile quoted = HORIZONTAL
                .tool()
                .withDrive(new DriveTrain(real.motor(), new Gearhead(19, 1, 0.7, 12_000), real.lastStage()));
        var tool = new Rehearsal(Setup.of(quoted), HORIZONTAL, Dialect.EPOS4, 1);
        assertThat(tool.held(Command.calibrate()).cause()).contains("Gear ratio", "the limit is 0.500 %");
        tool.done(Command.clearFault());
        assertThat(tool.figure("ratio_error")).isCloseTo(1.17, within(0.15));
        assertThat(Rehearsal.declined(tool.run(Command.swingTo(0)))).contains("not calibrated");
    }

    @ParameterizedTest
    @CsvSource({
        "END_SWITCH_BROKEN, END_SWITCH, did not close",
        "END_SWITCH_STUCK_ON, END_SWITCH, did not open",
        "RETRACTED_SWITCH_STUCK_ON, LIFT, did not open",
        "RETRACTED_SWITCH_BROKEN, LIFT, did not close",
        "AIR_LOSS, LIFT, no air",
        "CAMERA_DEAD, CAMERA, No frames",
    })
    void aDeadPartIsNamed(Fault fault, Kind kind, String words) {
        var tool = new Rehearsal();
        tool.sim.faults().inject(fault);
        var held = tool.held(Command.calibrate());
        assertThat(held.kind()).as(held.cause()).isEqualTo(kind);
        assertThat(held.cause()).contains(words);
        assertThat(tool.snapshot.calibration()).isNull();
    }

    @Test
    void withADeadEndSwitchTheHardStopIsMetGently() {
        var tool = new Rehearsal();
        tool.sim.faults().inject(Fault.END_SWITCH_BROKEN);
        tool.held(Command.calibrate());
        tool.idle(1);
        assertThat(tool.truth.peakTorqueNm()).isBetween(0.5, 2.5);
        assertThat(tool.snapshot.drive().currentA()).as("no longer pressing").isBetween(-0.05, 0.05);
    }

    @Test
    void aZeroTrimOnAKnownTubeMovesTheZeroByWhatWasJogged() {
        var tool = new Rehearsal().calibrated();
        var tube = Rehearsal.openTubes().get(20);
        tool.done(Command.goTo(tube, Guide.SECONDARY));
        double before = tool.truth.angleDeg();
        double inward = -Math.copySign(0.2, before);
        tool.done(
                Command.jogBy(inward), Command.trimZero(tube), Command.swingTo(1), Command.goTo(tube, Guide.SECONDARY));
        assertThat(tool.truth.angleDeg() - before).isCloseTo(inward, within(0.04));
        tool.done(Command.jogBy(2 * inward));
        assertThat(Rehearsal.declined(tool.run(Command.trimZero(tube)))).contains("0.50° is the most");
    }

    @Test
    void zeroTrimsAddUpWithTheirSignsAndAmendTheCalibrationInForce() {
        var tool = new Rehearsal().calibrated();
        var placement = Rehearsal.SHEET.tube(Rehearsal.openTubes().get(8));
        var target = tool.station.reach().targets(placement).stream()
                .filter(each -> Math.abs(each.angleDeg()) < 80)
                .findFirst()
                .orElseThrow();
        tool.done(Command.carryTo(placement.id()), Command.swingTo(target.angleDeg()));
        for (double stepDeg : new double[] {0.2, -0.2, 0.2}) {
            tool.done(Command.jogBy(stepDeg), Command.trimZero(target.tube().id()));
        }
        assertThat(tool.figure("zero_trim")).isCloseTo(-0.2, within(0.05));
        assertThat(tool.snapshot.calibration()).isEqualTo(1);

        tool.restartHost();
        tool.calibrated();

        assertThat(tool.snapshot.calibration()).isEqualTo(2);
        assertThat(tool.station.ledger().calibrations())
                .extracting(MountCalibration::number)
                .containsExactly(1, 1, 1, 1, 2);
    }

    @Test
    void releasingTheToolVoidsTheCalibrationAndLetsItBeUnplugged() {
        var tool = new Rehearsal().calibrated();
        tool.done(Command.extend(), Command.release());
        assertThat(tool.truth.retracted()).isTrue();
        assertThat(tool.truth.powered()).isFalse();
        assertThat(tool.snapshot.calibration()).isNull();
    }

    @Test
    void aRisingFigureWarnsBeforeItFails() {
        assertThat(Trends.warnings(backlashes(0.30, 0.31, 0.30))).isEmpty();
        assertThat(Trends.warnings(backlashes(0.30, 0.38, 0.46)))
                .singleElement()
                .asString()
                .contains("Backlash is 0.46°", "within 3 calibrations");
        assertThat(Trends.warnings(backlashes(0.55))).singleElement().asString().contains("limit of 0.60°");
    }

    private static List<MountCalibration> backlashes(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new MountCalibration(
                        1,
                        "tool",
                        52.388,
                        true,
                        30,
                        List.of(new Figure("backlash", "Backlash", value, 0.6, "°")),
                        List.of(),
                        ""))
                .toList();
    }
}
