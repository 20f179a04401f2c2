package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.Fault.Kind;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositioningTest {
    @ParameterizedTest
    @CsvSource({
        "dual-guide-tube, false, 0, 90, 0.1, 0.03",
        "dual-guide-tube, false, 4, 90, 0.1, 0.03",
        "dual-guide-tube, false, 4, 0, 0.1, 0.03",
        "dual-guide-tube, true, 0, 90, 0.15, 0.05",
        "dual-guide-tube, true, 4, 90, 0.15, 0.05",
        "guide-tube, false, 2, 90, 0.1, 0.03",
    })
    void theTrueErrorStaysWithinToleranceOverTwentyMounts(
            String name, boolean hall, double loadNm, double headingDeg, double worstDeg, double rmsDeg) {
        ToolProfile profile = hall ? ToolProfile.named(name).withHallSensorsAlone() : ToolProfile.named(name);
        var squares = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= 20; seed++) {
            var tool = new Rehearsal(new Setup(profile, new Jaw(52.388, headingDeg), loadNm), seed).calibrated();
            var random = new Random(seed);
            for (int swing = 0; swing < 30; swing++) {
                double target = profile.travel().rangeDeg() * Math.max(-1, Math.min(1, random.nextDouble(-1.1, 1.1)));
                tool.done(Command.swingTo(target));
                squares.accept(Math.pow(tool.truth.angleDeg() - target, 2));
            }
        }
        assertThat(Math.sqrt(squares.getMax())).isLessThanOrEqualTo(worstDeg);
        assertThat(Math.sqrt(squares.getAverage())).isLessThanOrEqualTo(rmsDeg);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.25, 0.25})
    void theCameraTrimsOutASmallSlipAndRemembersIt(double slipDeg) {
        var tool = new Rehearsal().calibrated();
        tool.when(now -> now.swing().moving(), () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, slipDeg));
        tool.done(Command.swingTo(40));
        assertThat(tool.snapshot.swing().trims()).isPositive();
        assertThat(tool.truth.angleDeg()).isCloseTo(40, within(0.06));
        for (int swing = 0; swing < 10; swing++) {
            tool.done(Command.swingTo(swing % 2 == 0 ? -50 : 50));
        }
        assertThat(tool.snapshot.swing().trims()).isZero();
    }

    @Test
    void framesThatBeginToComeLateCauseNoTrim() {
        Rehearsal tool = new Rehearsal().calibrated();
        tool.sim.faults().inject(Fault.CAMERA_DELAYED, 900);

        for (int angleDeg = 5; angleDeg <= 60; angleDeg += 5) {
            double targetDeg = angleDeg % 2 == 0 ? angleDeg : -angleDeg;
            tool.idle(1);
            tool.done(Command.swingTo(targetDeg));
            assertThat(tool.truth.angleDeg()).isCloseTo(targetDeg, within(0.05));
        }
    }

    @Test
    void guidesThatShiftAsTheyRiseAreRetractedAndTrimmedBeforeAnyPermit() {
        var tool = new Rehearsal().calibrated().withJob(1);
        int before = tool.truth.extensions().size();
        tool.when(now -> tool.truth.valveExtends(), () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, 0.15));
        tool.done(SCAN);
        assertThat(tool.truth.extensions()).hasSize(before + 2);
        assertThat(tool.truth.probeRuns())
                .singleElement()
                .satisfies(run -> assertThat(run.angleDeg())
                        .isCloseTo(tool.job().visits().get(0).evidence().targetDeg(), within(0.06)));
    }

    @Test
    void guidesThatShiftAtEveryRiseFaultAfterTwoMoreTries() {
        var tool = new Rehearsal().calibrated().withJob(1);
        int valve = tool.truth.valveChanges();
        for (int rise = 0; rise < 5; rise++) {
            int change = valve + 2 * rise + 1;
            double slip = rise % 2 == 0 ? 0.15 : -0.15;
            tool.when(
                    now -> tool.truth.valveChanges() == change,
                    () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, slip));
        }
        assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.OFF_TARGET);
        assertThat(tool.truth.valveChanges() - valve).isEqualTo(5);
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void theSwingRunsWhileTheManipulatorTravels() {
        var tool = new Rehearsal().calibrated();
        tool.done(Command.swingTo(-85));
        boolean[] together = {false};
        tool.when(
                now -> tool.truth.manipulatorMoving() && Math.abs(tool.truth.speedDegPerS()) > 1,
                () -> together[0] = true);
        tool.done(Command.goTo(Rehearsal.openTubes().get(30), Guide.SECONDARY));
        assertThat(together[0]).isTrue();
        assertThat(tool.truth.tubeOver(Guide.SECONDARY).orElseThrow().id())
                .isEqualTo(Rehearsal.openTubes().get(30));
    }

    @Test
    void aHeldJogKeepsItsTargetCloseAndEndsWhenReleased() {
        var tool = new Rehearsal().calibrated();
        var lead = new DoubleSummaryStatistics();
        tool.sim.onStep(() -> lead.accept(Math.abs(tool.truth.controller().targetDeg() - tool.truth.motorDeg())));
        tool.done(Command.jogWhile(1, () -> tool.truth.angleDeg() < 10));
        assertThat(tool.truth.angleDeg()).isBetween(10.0, 10.4);
        assertThat(lead.getMax()).isLessThan(1);
    }

    @Test
    void aJogStopsAtTheEndOfTheWorkingRange() {
        var tool = new Rehearsal().calibrated();
        tool.done(Command.swingTo(85), Command.jogWhile(1, () -> true));
        assertThat(tool.truth.angleDeg()).isCloseTo(90, within(0.1));
    }
}
