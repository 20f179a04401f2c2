package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.SHEET;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.control.CheckedShot;
import guidetube.control.Ending;
import guidetube.control.Fault.Kind;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Provenance;
import guidetube.sim.Fault;
import guidetube.tool.DriveTrain;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Worm;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Rules 1 to 9 of docs/safety.md, each judged by what the simulated tool really does. */
class SafetyRulesTest {
    private static final Tube OPEN = SHEET.tube(Rehearsal.openTubes().get(10));
    private static final Tube OTHER = SHEET.tube(Rehearsal.openTubes().get(11));

    private final Rehearsal tool = new Rehearsal();

    @Nested
    class Rule1NothingTravelsUnlessRetracted {
        @Test
        void extendedGuidesNeitherSwingNorLetTheManipulatorMove() {
            tool.calibrated().done(Command.extend());
            assertNothingMoves(() -> {
                assertThat(declined(tool.run(Command.swingTo(30)))).contains("not known to be retracted");
                assertThat(declined(tool.run(Command.jogBy(1)))).contains("not known to be retracted");
                assertThat(declined(tool.attempt(machine -> machine.sendManipulatorTo(OPEN))))
                        .contains("not known to be retracted");
            });
        }

        @Test
        void aClosedSwitchThatHasNeverOpenedIsNotBelieved() {
            assertNothingMoves(() ->
                    assertThat(tool.held(Command.carryTo(OPEN.id())).kind()).isEqualTo(Kind.RETRACTED_SWITCH));
            tool.done(Command.clearFault(), Command.testLift(), Command.carryTo(OPEN.id()));
        }
    }

    @Nested
    class Rule2NothingMovesUnlessTheProbesAreClear {
        @Test
        void aStuckProbeLocksTheLiftWhateverTheOperatorSays() {
            tool.calibrated().withJob(1).whenProbeIsIn(() -> {
                tool.sim.faults().inject(Fault.PROBE_STUCK);
                tool.stop.raise("Stopped");
            });
            tool.held(SCAN);
            tool.done(Command.clearFault(), Command.override(Sensor.CAMERA, "night shift", "trying a way round", 5));
            assertNothingMoves(() -> {
                assertThat(declined(tool.run(Command.declareProbesClear()))).contains("not clear");
                assertThat(declined(tool.run(Command.retract()))).contains("probes must be known to be clear");
                assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.PROBE_STUCK);
            });
            assertThat(tool.probeIn()).isTrue();
        }

        @Test
        void silenceIsNotClearButTheOperatorsWordIs() {
            tool.calibrated().sim.faults().inject(Fault.PUSHER_SILENT);
            tool.idle(2);
            assertNothingMoves(() ->
                    assertThat(declined(tool.run(Command.swingTo(30)))).contains("probes must be known to be clear"));
            tool.done(Command.declareProbesClear(), Command.swingTo(30));
        }

        @Test
        void theOperatorsWordWaitsForASilentPushersPermitToLapse() {
            tool.calibrated().withJob(1).whenProbeIsIn(() -> tool.sim.faults().inject(Fault.PUSHER_SILENT));
            tool.held(SCAN);
            assertThat(declined(tool.run(Command.declareProbesClear()))).contains("still in force");
            tool.idle(1.1);
            tool.done(Command.declareProbesClear());
        }
    }

    @Nested
    class Rule3APushNeedsAConfirmedOpenTube {
        @Test
        void retractedGuidesGetNoPermit() {
            CheckedShot shot = aimedAt(OPEN, OPEN);
            assertThat(declined(tool.attempt(machine -> machine.push(shot)))).contains("not at the sheet");
        }

        @Test
        void anAngleThatTheCameraRejectedGetsNoPermit() {
            CheckedShot shot = aimedAt(OPEN, OPEN);
            tool.when(now -> tool.truth.valveExtends(), () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, 0.2));
            assertThat(declined(extendAndPush(shot))).contains("camera has not confirmed");
        }

        @Test
        void aPlugGetsNoPermit() {
            Tube plug = SHEET.tubes().stream()
                    .filter(tube -> tube.status() == Tube.Status.PLUGGED)
                    .findFirst()
                    .orElseThrow();
            assertThat(declined(extendAndPush(aimedAt(plug, plug)))).contains("not an open tube");
        }

        @Test
        void aTubeThatTheGuideIsNotUnderGetsNoPermit() {
            assertThat(declined(extendAndPush(aimedAt(OPEN, OTHER)))).contains("not under " + OTHER.id());
        }

        @Test
        void theGuidesDoNotRiseWhileTheMovePermitIsOut() {
            CheckedShot shot = aimedAt(OPEN, OPEN);
            int valve = tool.truth.valveChanges();
            Ending ending = tool.attempt(machine -> {
                machine.sendManipulatorTo(OTHER);
                machine.extend(shot);
            });
            assertThat(ending).isInstanceOf(Ending.Held.class);
            assertThat(tool.truth.valveChanges()).isEqualTo(valve);
        }

        private CheckedShot aimedAt(Tube placement, Tube probed) {
            tool.calibrated().withJob(1).done(Command.carryTo(placement.id()), Command.swingTo(10));
            return new CheckedShot(
                    placement, 10, List.of(new CheckedShot.Run(Guide.PRIMARY, probed, ListedTube.of(probed.id()))));
        }

        private Ending extendAndPush(CheckedShot shot) {
            return tool.attempt(machine -> {
                machine.extend(shot);
                machine.push(shot);
            });
        }
    }

    @Nested
    class Rule4AFaultHolds {
        @Test
        void aStopBrakesUnderPowerAndLatches() {
            tool.calibrated().when(now -> tool.truth.angleDeg() > 30, () -> tool.stop.raise("Stopped by the test"));
            assertThat(tool.held(Command.swingTo(90)).cause()).isEqualTo("Stopped by the test.");
            tool.idle(1);
            assertThat(tool.truth.angleDeg()).isBetween(30.0, 40.0);
            assertThat(tool.truth.powered()).isTrue();
            assertNothingMoves(() -> assertThat(declined(tool.attempt(machine -> machine.swingTo(0))))
                    .contains("latched"));
        }

        @Test
        void aFaultDuringAShotWithdrawsThePermitsAndLeavesTheValve() {
            tool.calibrated().withJob(1).whenProbeIsIn(() -> tool.sim.faults().inject(Fault.CAMERA_DEAD));
            var fault = tool.held(SCAN);
            assertThat(tool.truth.pushPermit(Guide.PRIMARY)).isEmpty();
            assertThat(tool.truth.pushPermit(Guide.SECONDARY)).isEmpty();
            tool.stop.raise("A later stop");
            tool.idle(10);
            assertThat(tool.truth.extended()).isTrue();
            assertThat(tool.snapshot.fault()).isEqualTo(fault);
            assertThat(tool.entries(Entry.Faulted.class))
                    .hasSize(2)
                    .startsWith(new Entry.Faulted("camera", fault.cause(), fault.nextStep()));
        }
    }

    @Nested
    class Rule5NothingMovesByItself {
        @Test
        void aCommandSentBeforeAStopNeverRunsAfterIt() {
            tool.calibrated();
            long sent = tool.stop.ticket();
            tool.stop.raise("Stopped");
            tool.idle(0.1);
            tool.done(Command.clearFault());
            assertNothingMoves(() -> assertThat(declined(tool.station.execute(Command.swingTo(30), sent)))
                    .contains("stopped after this command was sent"));
        }

        @Test
        void clearingAStopDoesNotResumeTheSwing() {
            tool.calibrated().when(now -> tool.truth.angleDeg() > 30, () -> tool.stop.raise("Stopped"));
            tool.held(Command.swingTo(90));
            tool.idle(1);
            assertNothingMoves(() -> tool.done(Command.clearFault()));
        }

        @Test
        void aRestartedHostLeavesExtendedGuidesUp() {
            tool.calibrated().done(Command.extend());
            assertNothingMoves(tool::restartHost);
            assertThat(tool.snapshot.fault()).isNull();
            assertThat(tool.snapshot.guides()).isEqualTo(Snapshot.Guides.UNKNOWN);
        }
    }

    @Nested
    class Rule6TheControllerBoundsEveryMove {
        @Test
        void theMotorIsNeverPoweredWithoutItsLimits() {
            var current = new DoubleSummaryStatistics();
            var speed = new DoubleSummaryStatistics();
            var followingError = new DoubleSummaryStatistics();
            var mode = new DoubleSummaryStatistics();
            tool.sim.onStep(() -> {
                if (tool.truth.powered()) {
                    current.accept(tool.truth.controller().currentLimitA());
                    speed.accept(tool.truth.controller().speedLimitDegPerS());
                    followingError.accept(tool.truth.controller().followingErrorDeg());
                    mode.accept(tool.truth.controller().mode());
                }
            });
            tool.calibrated().done(Command.swingTo(30), Command.jogBy(1));
            assertThat(current.getMax()).isCloseTo(2.78, within(0.001));
            assertThat(speed.getMax()).isCloseTo(98.56, within(0.01));
            assertThat(followingError.getMax()).isCloseTo(1, within(0.01));
            assertThat(List.of(mode.getMin(), mode.getMax()))
                    .as("profile position mode")
                    .containsOnly(1.0);
            assertThat(tool.truth.controller().minDeg()).isBetween(-93.0, -91.0);
            assertThat(tool.truth.controller().maxDeg()).isBetween(91.0, 93.0);
        }

        @Test
        void aTargetBeyondTheWorkingRangeIsRefused() {
            tool.calibrated();
            assertNothingMoves(
                    () -> assertThat(declined(tool.run(Command.swingTo(91)))).contains("outside the working range"));
        }
    }

    @Nested
    class Rule7TheCameraCorrectsOnlyALittle {
        @Test
        void aLargeSlipFaultsAndTheGuidesStayDown() {
            tool.calibrated().withJob(4).done(Command.swingTo(85));
            int valve = tool.truth.valveChanges();
            tool.when(now -> now.swing().moving(), () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, 1));
            assertThat(tool.held(SCAN).kind()).isEqualTo(Kind.DISAGREEMENT);
            assertThat(tool.truth.valveChanges()).isEqualTo(valve);
            assertThat(tool.snapshot.calibration()).isNull();
        }
    }

    @Nested
    class Rule8TheWormModelGatesTheWork {
        @Test
        void aLoadThatTheDriveCannotCarryIsRefusedWithTheFigures() {
            assertThatThrownBy(() -> new Rehearsal(new Setup(ToolProfile.GUIDE_TUBE, new Jaw(52.388, 90), 4), 1))
                    .hasMessageContainingAll("4.00 Nm", "3.80 Nm");
        }

        @Test
        void onlyADriveThatLocksIsSwitchedOffForAShot() {
            DriveTrain drive = ToolProfile.DUAL_GUIDE_TUBE.drive();
            ToolProfile twoStart = ToolProfile.DUAL_GUIDE_TUBE.withDrive(
                    new DriveTrain(drive.motor(), drive.gearhead(), new Worm(2, 38, 1, 15, 7.583, 20, 10.06)));
            assertThat(poweredDuringAShot(ToolProfile.DUAL_GUIDE_TUBE)).isFalse();
            assertThat(poweredDuringAShot(ToolProfile.GUIDE_TUBE)).isTrue();
            assertThat(poweredDuringAShot(twoStart)).isTrue();
        }

        @Test
        void aRestartedHostDoesNotDropALoadThatTheMotorIsHolding() {
            var loaded = new Rehearsal(new Setup(ToolProfile.GUIDE_TUBE, new Jaw(52.388, 90), 2), 1).calibrated();
            loaded.done(Command.swingTo(45));
            loaded.restartHost();
            boolean[] dropped = {false};
            loaded.sim.onStep(() -> dropped[0] |= !loaded.truth.powered());
            loaded.calibrated();
            assertThat(dropped[0]).isFalse();
        }

        private boolean poweredDuringAShot(ToolProfile profile) {
            var loaded = new Rehearsal(new Setup(profile, new Jaw(52.388, 90), 2), 1)
                    .calibrated()
                    .withJob(4);
            boolean[] powered = new boolean[1];
            loaded.whenProbeIsIn(() -> powered[0] = loaded.truth.powered());
            loaded.done(SCAN);
            return powered[0];
        }
    }

    @Nested
    class Rule9CompleteMeansReportedAndStored {
        @Test
        void aResultCountsOnlyOnceItIsOnDisk() {
            tool.calibrated().withJob(1).whenProbeIsIn(() -> tool.diskFull = true);
            assertThat(declined(tool.run(SCAN))).contains("the disk is full");
            assertThat(tool.job().totals().complete()).isZero();
            tool.diskFull = false;
            tool.idle(2);
            tool.done(SCAN);
            assertThat(tool.job().totals().complete()).isEqualTo(1);
            assertThat(tool.truth.probeRuns()).hasSize(1);
        }

        @Test
        void noProbeRunsBeforeItsVisitIsOnDisk() {
            tool.calibrated().withJob(1).when(now -> tool.truth.valveExtends(), () -> tool.diskFull = true);
            assertThat(declined(tool.run(SCAN))).contains("the disk is full");
            assertThat(tool.truth.probeRuns()).isEmpty();
        }

        @Test
        void aRunThatThePusherCallsIncompleteLeavesTheTubeOpen() {
            tool.calibrated().withJob(1).sim.faults().inject(Fault.PROBE_INCOMPLETE);
            tool.done(SCAN);
            assertThat(tool.job().totals().open()).isEqualTo(1);
        }

        @Test
        void theRecordKeepsMeasuredApartFromCommandedAndIsMarkedAsSimulated() {
            tool.calibrated()
                    .withJob(1)
                    .when(
                            now -> tool.truth.valveExtends(),
                            () -> tool.sim.faults().inject(Fault.COUPLING_SLIP, 0.04));
            tool.done(SCAN);
            Evidence evidence = tool.job().visits().get(0).evidence();
            assertThat(evidence.measuredDeg() - evidence.targetDeg()).isCloseTo(0.04, within(0.015));
            assertThat(evidence.encoderDeg()).isCloseTo(evidence.targetDeg(), within(0.01));
            assertThat(tool.stored).allMatch(line -> line.provenance() == Provenance.SIMULATED);
            assertThat(tool.job().legFinished()).isFalse();
        }
    }

    private void assertNothingMoves(Runnable attempts) {
        double travel = tool.truth.motorTravelDeg();
        int valve = tool.truth.valveChanges();
        double x = tool.truth.xMm(Guide.PRIMARY);
        attempts.run();
        tool.idle(3);
        assertThat(tool.truth.motorTravelDeg()).isCloseTo(travel, within(0.001));
        assertThat(tool.truth.valveChanges()).isEqualTo(valve);
        assertThat(tool.truth.xMm(Guide.PRIMARY)).isEqualTo(x);
    }
}
