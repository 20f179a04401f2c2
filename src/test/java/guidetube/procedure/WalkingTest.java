package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.CheckedShot;
import guidetube.control.Manipulator;
import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.sim.Fault;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WalkingTest {
    static final Walker WALKER = new Walker(
            List.of(List.of(26.194, 0.0), List.of(-13.097, 22.685), List.of(-13.097, -22.685)),
            55,
            60,
            0.3,
            List.of(25.0, 95.0),
            100,
            "R4C14",
            60,
            true);
    private static final Stance MOUNT = new Stance(Rehearsal.SHEET.tube(new TubeId(4, 14)), 60);
    private static final TubeId FAR = new TubeId(1, 31);
    private static final List<ListedTube> TUBES = Stream.of(new TubeId(1, 3), new TubeId(1, 7), new TubeId(1, 27), FAR)
            .map(ListedTube::of)
            .toList();

    private final Rehearsal tool = new Rehearsal().on(WALKER);

    @Test
    void aScanWalksToEveryTubeAndLandmarkAndBackToTheMount() {
        open(tool.withChecksEvery(50)).done(Rehearsal.SCAN);

        assertFinished(tool);
        assertThat(tool.job().visits().stream()
                        .map(visit -> visit.evidence().headingDeg())
                        .distinct())
                .hasSizeGreaterThan(1);
        assertThat(tool.truth.believedStance()).contains(MOUNT);
    }

    @Test
    void aHoldThatFailsIsWalkedRoundAndIsStillBadAfterARestart() {
        open(tool).sim.faults().inject(Fault.GRIP_FAILS);

        tool.done(Rehearsal.SCAN);
        tool.restartHost();

        assertFinished(tool);
        assertThat(tool.entries(Entry.GripFailed.class)).hasSize(1);
        assertThat(tool.station.walkAhead().badHolds())
                .containsExactly(tool.entries(Entry.GripFailed.class).get(0).tube());
        tool.done(Command.forgetBadHolds());
        assertThat(tool.station.walkAhead().badHolds()).isEmpty();
    }

    @Test
    void aPlugAtTheMountIsNeverGrippedAndTheOperatorIsToldThatThereIsNoWayBack() {
        TubeId hold = WALKER.holds(Rehearsal.SHEET, MOUNT).get(0).id();
        open(tool).whenProbeIsIn(() -> tool.run(Command.edit(new Entry.PlugMarked(hold, true, "leaking"))));

        tool.done(Command.goTo(FAR, Guide.PRIMARY), Rehearsal.SCAN);

        assertFinished(tool);
        assertThat(tool.entries(Entry.Warned.class)).containsExactly(new Entry.Warned(Walking.NO_WAY_BACK));
        assertThat(Rehearsal.declined(tool.run(Command.walkToMount()))).isEqualTo(Walking.NO_WAY_BACK);
    }

    @Test
    void aTubeThatIsMarkedAsPluggedDuringAWalkIsNotGripped() {
        List<Stance> permittedOverPlug = new ArrayList<>();
        open(tool).when(now -> now.carrier().stepPermit() != null, () -> {
            Stance next = tool.station.walkAhead().steps().get(1);
            TubeId hold = WALKER.holds(Rehearsal.SHEET, next).get(0).id();
            tool.done(Command.edit(new Entry.PlugMarked(hold, true, "leaking")));
            tool.when(
                    now -> Manipulator.ReportedStance.of(next)
                            .equals(now.carrier().stepPermit()),
                    () -> permittedOverPlug.add(next));
        });

        tool.done(Command.goTo(FAR, Guide.PRIMARY));

        assertThat(permittedOverPlug).isEmpty();
        assertThat(tool.truth.tubeOver(Guide.PRIMARY).map(Tube::id)).contains(FAR);
    }

    @Test
    void aPauseDoesNotLengthenTheRoute() {
        List<Integer> stepsLeft = new ArrayList<>();
        var shortArmed = new Walker(WALKER.feetMm(), 27, 60, 12, List.of(45.0, 55.0), 40, "R4C14", 60, true);
        tool.on(shortArmed).calibrated().withJob(Integer.MAX_VALUE);

        for (int scan = 0; scan < 2; scan++) {
            tool.whenProbeIsIn(() -> {
                stepsLeft.add(tool.station.walkAhead().later().size());
                tool.done(Command.pause());
            });
            tool.done(Rehearsal.SCAN);
        }

        assertThat(stepsLeft.get(1)).isPositive().isLessThanOrEqualTo(stepsLeft.get(0));
    }

    @Test
    void anOperatorIsToldEachStepAndNamesTheHoldThatFailsAndTheStanceAfterARestart() {
        open(tool.withManualPeers()).sim.faults().inject(Fault.GRIP_FAILS);
        tool.done(Command.goTo(FAR, Guide.SECONDARY));
        assertThat(tool.truth.tubeOver(Guide.SECONDARY).map(Tube::id)).contains(FAR);
        assertThat(tool.entries(Entry.GripFailed.class)).hasSize(1);

        tool.restartHost();
        tool.done(Command.declareProbesClear(), Command.testLift(), Command.walkToMount());

        assertThat(tool.truth.believedStance()).contains(MOUNT);
    }

    @Test
    void aWalkerThatReportsNoHeadingIsRefused() {
        open(tool).sim.faults().inject(Fault.HEADING_MISSING);

        assertThat(Rehearsal.declined(tool.run(Rehearsal.SCAN))).contains("reports no heading");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void aStepThatEndsInAnotherStanceIsAFault() {
        var astray = new Manipulator.ReportedStance(new TubeId(7, 17), 0);
        tool.calibrated()
                .when(
                        now -> now.carrier().stepPermit() != null,
                        () -> tool.alterReports(said -> new Manipulator.Report(
                                said.serial(),
                                said.moving(),
                                null,
                                said.run(),
                                null,
                                said.moving() ? null : astray,
                                null)));

        assertThat(tool.held(Command.goTo(FAR, Guide.PRIMARY)).cause()).contains("does not report standing at");
    }

    @Test
    void theInterlocksRefuseALongStepAPlugAFarTubeAndAGuideAtAFoot() {
        tool.calibrated().done(Command.walkToMount());
        var far = new Stance(Rehearsal.SHEET.tube(new TubeId(2, 20)), 60);
        var onPlug = new Stance(Rehearsal.SHEET.tube(new TubeId(5, 13)), 60);
        Pose atFoot = MOUNT.poseAt(WALKER.holds(Rehearsal.SHEET, MOUNT).get(0));

        assertThat(stepTo(far)).contains("not one step");
        assertThat(stepTo(onPlug)).contains("no open tube to grip");
        assertThat(Rehearsal.declined(
                        tool.attempt(machine -> machine.sendManipulatorTo(MOUNT.poseAt(Rehearsal.SHEET.tube(FAR))))))
                .contains("does not reach");
        assertThat(Rehearsal.declined(tool.attempt(machine -> {
                    machine.sendManipulatorTo(atFoot);
                    machine.awaitPose(atFoot);
                    machine.swingTo(0);
                    machine.extend(new CheckedShot(atFoot, 0, List.of()));
                })))
                .contains("at one of the walker's feet");
        assertThat(Rehearsal.declined(tool.attempt(machine -> {
                    machine.declareParked();
                    machine.riseWhereParked();
                })))
                .contains("at one of the walker's feet");

        tool.calibrated();
        assertThat(tool.truth.swingIsClear())
                .as("a calibration parks the tool clear of the foot")
                .isTrue();
    }

    @Test
    void onAVerticalSheetTheEncoderAloneAllowsForGravityAtAnyHeading() {
        Rehearsal vertical = new Rehearsal(Rehearsal.VERTICAL, 1).on(WALKER).calibrated();
        vertical.done(Command.override(Sensor.CAMERA, "test", "to see the encoder alone", 60));

        for (ListedTube tube : TUBES) {
            for (double angleDeg : new double[] {-45, 45}) {
                vertical.done(Command.goTo(tube.id(), Guide.PRIMARY), Command.swingTo(angleDeg));
                vertical.idle(0.3);
                assertThat(Math.abs(vertical.truth.angleDeg() - angleDeg))
                        .as("at heading %.0f", vertical.truth.believedHeadingDeg())
                        .isLessThan(vertical.truth.backlashDeg() / 2);
            }
        }
    }

    @Test
    void onAVerticalSheetACalibrationFirstTurnsTheToolToWhereItsSweepShowsThePlay() {
        var level = new Walker(WALKER.feetMm(), 55, 60, 0.3, WALKER.reachMm(), 100, "R4C14", 0, false);
        Rehearsal vertical = new Rehearsal(Rehearsal.VERTICAL, 1).on(level).calibrated();

        assertThat(Math.abs(vertical.truth.believedHeadingDeg())).isBetween(45.0, 135.0);
        assertThat(vertical.figure("backlash")).isCloseTo(vertical.truth.backlashDeg(), within(0.03));
    }

    private String stepTo(Stance to) {
        return Rehearsal.declined(tool.attempt(machine -> machine.step(to, WALKER.holds(Rehearsal.SHEET, to))));
    }

    private static Rehearsal open(Rehearsal rig) {
        rig.calibrated().done(Command.openJob("test", Rehearsal.SHEET, TUBES));
        return rig;
    }

    private static void assertFinished(Rehearsal rig) {
        assertThat(rig.job().finished()).isTrue();
        assertThat(rig.truth.probeRuns())
                .extracting(run -> run.entered())
                .containsExactlyInAnyOrderElementsOf(
                        TUBES.stream().map(ListedTube::id).toList());
    }
}
