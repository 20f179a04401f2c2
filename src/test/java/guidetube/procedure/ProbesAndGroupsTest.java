package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.tool.Guide.PRIMARY;
import static guidetube.tool.Guide.SECONDARY;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.CheckedShot;
import guidetube.control.Pusher;
import guidetube.control.Snapshot;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.CalibrationGroup.State;
import guidetube.journal.Entry;
import guidetube.journal.Probe;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.sim.Fault;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProbesAndGroupsTest {
    private static final List<TubeId> TUBES = Rehearsal.openTubes();
    private static final TubeId FIRST = TUBES.get(0);

    private final Rehearsal tool = new Rehearsal();

    @Test
    void aTubeWithTwoLinesGetsTwoPermitsAndOneProbeChanges() {
        withBobbins();
        open(bobbin(FIRST), plusPoint(FIRST), bobbin(TUBES.get(1)), plusPoint(TUBES.get(1)));

        tool.done(SCAN);

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits())
                .hasSize(4)
                .allMatch(visit -> visit.probe().reported()
                        && visit.probe().suits(visit.tube().probe()));
        assertThat(tool.entries(Entry.ProbeFitted.class)).hasSize(2 + 1);
        assertThat(groups()).extracting(CalibrationGroup::state).containsOnly(State.CLOSED);
    }

    @Test
    void pushersThatReportNoProbeRunAMixedListWithNoQuestion() {
        open(bobbin(FIRST), plusPoint(FIRST));

        tool.done(SCAN);

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits())
                .extracting(Visit::probe)
                .containsExactly(Probe.NOT_REPORTED, Probe.NOT_REPORTED);
        assertThat(groups()).isEmpty();
    }

    @Test
    void theOperatorOfAManualPusherIsToldWhatToFitAndKeepsItsGroups() {
        tool.withManualPeers();
        open(bobbin(FIRST), plusPoint(FIRST));

        tool.done(Command.openGroups(Set.of(PRIMARY)), Command.scan(Set.of(PRIMARY)));

        assertThat(tool.job().finished()).isTrue();
        assertThat(tool.job().visits())
                .allMatch(visit -> visit.group() != 0
                        && visit.probe().type().equalsIgnoreCase(visit.tube().probe()))
                .hasSize(2);
    }

    @Test
    void noPermitGoesToTheWrongTypeOfProbeOrOutsideAGroup() {
        withBobbins();
        open(bobbin(FIRST), plusPoint(FIRST));
        tool.done(Command.goTo(FIRST, PRIMARY));

        assertThat(pushCarelessly(plusPoint(FIRST))).contains("needs a +Point probe");
        assertThat(pushCarelessly(bobbin(FIRST))).contains("must run the reference standard first");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void aFailedStandardPutsBackExactlyItsOwnExaminations() {
        withBobbins();
        open(TUBES.stream().limit(12).map(ProbesAndGroupsTest::bobbin).toArray(ListedTube[]::new));
        tool.sim.faults().inject(Fault.STANDARD_FAILS, 2);
        tool.when(
                now -> groups().stream().anyMatch(group -> group.state() == State.FAILED),
                () -> tool.sim.faults().heal(Fault.STANDARD_FAILS));

        tool.done(SCAN);

        CalibrationGroup failed = groups().stream()
                .filter(group -> group.state() == State.FAILED)
                .findFirst()
                .orElseThrow();
        assertThat(failed.visits()).isPositive();
        assertThat(tool.job().visits())
                .hasSize(12 + failed.visits())
                .allMatch(visit -> visit.suspect() == (visit.group() == failed.number()));
        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void aStandardThatAlwaysFailsEndsTheScan() {
        withBobbins();
        open(bobbin(FIRST));
        tool.sim.faults().inject(Fault.STANDARD_FAILS, 3);

        assertThat(Rehearsal.declined(tool.run(SCAN))).contains("3 calibration groups in a row");
        assertThat(tool.job().totals().complete()).isZero();
    }

    @Test
    void aScanClosesItsGroupsInTimeButOneLeftIdleRunsOut() {
        tool.checks = new CheckPolicy(false, 1000, 1000, 3);
        tool.restartHost();
        withBobbins();
        open(bobbin(FIRST), bobbin(TUBES.get(1)), bobbin(TUBES.get(2)));
        Command scan = Command.scan(Set.of(PRIMARY));
        tool.whenProbeIsIn(() -> tool.done(Command.pause()));
        tool.done(scan);
        while (tool.snapshot.primary().group().dueNanos() - tool.snapshot.nanos() > 10e9) {
            tool.idle(1);
        }
        assertThat(tool.entries(Entry.Warned.class))
                .anyMatch(line -> line.warning().contains("must be closed within"));

        tool.whenProbeIsIn(() -> tool.done(Command.pause()));
        tool.done(scan);
        tool.restartHost();
        tool.idle(180);

        assertThat(groups()).extracting(CalibrationGroup::state).containsExactly(State.CLOSED, State.NEVER_CLOSED);
        assertThat(tool.job().visits())
                .extracting(Visit::status)
                .containsExactly(TubeStatus.COMPLETE, TubeStatus.SUSPECT);
    }

    @Test
    void aStuckProbeLeavesItsGroupUnclosedAndIsNotSentBack() {
        withBobbins();
        open(bobbin(FIRST), bobbin(TUBES.get(1)));
        tool.when(
                now -> tool.job().totals().complete() == 1,
                () -> tool.sim.faults().inject(Fault.PROBE_STUCK, 1));

        tool.held(Command.scan(Set.of(PRIMARY)));
        tool.idle(1);

        assertThat(tool.job().tubes())
                .extracting(each -> each.status())
                .containsExactlyInAnyOrder(TubeStatus.SUSPECT, TubeStatus.RESTRICTED);
    }

    @Test
    void aPusherThatIsNotReadyHoldsTheScanWithNoFault() {
        withBobbins();
        open(bobbin(FIRST));
        tool.when(now -> now.movePermit() != null, () -> tool.sim.faults().inject(Fault.PUSHER_NOT_READY, 1));
        tool.when(now -> "the primary pusher to be ready".equals(now.waitingFor()), () -> {
            assertThat(tool.truth.probeRuns()).isEmpty();
            tool.sim.faults().heal(Fault.PUSHER_NOT_READY);
        });

        tool.done(SCAN);

        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void aStandardThatOutlastsItsRequestIsNoFaultAndNothingMoves() {
        withBobbins();
        open(bobbin(FIRST));
        tool.when(now -> tool.truth.runningStandard(PRIMARY), () -> tool.stop.raise("test"));
        tool.held(SCAN);
        tool.done(Command.clearFault());

        assertThat(tool.snapshot.primary().state()).isEqualTo(Snapshot.ProbeState.STANDARD);
        assertThat(Rehearsal.declined(tool.run(Command.swingTo(5)))).contains("reference standard");
        tool.done(SCAN);
        assertThat(tool.job().finished()).isTrue();
    }

    @Test
    void aTubePluggedWhileTheGuidesAreUnderItGetsNoPermit() {
        open(bobbin(FIRST));
        tool.when(
                now -> now.guides() == Snapshot.Guides.EXTENDED,
                () -> tool.done(Command.edit(new Entry.PlugMarked(FIRST, true, "leaking"))));

        tool.done(SCAN);

        assertThat(tool.job().totals().excused()).isEqualTo(1);
        assertThat(pushCarelessly(bobbin(FIRST))).contains("changed in the job or on the tubesheet");
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    @Test
    void aSheetRevisedWhileTheGuidesRiseGetsNoPermitInItsNewPlug() {
        open(bobbin(FIRST));
        var revised = new Entry.SheetRevised(Rehearsal.SHEET.with(Tube.Status.PLUGGED, List.of(FIRST)), "new plugs");
        tool.when(now -> !tool.truth.retracted(), () -> tool.done(Command.edit(revised)));

        tool.done(SCAN);

        assertThat(tool.job().totals().excused()).isEqualTo(1);
        assertThat(tool.truth.probeRuns()).isEmpty();
    }

    private String pushCarelessly(ListedTube examination) {
        Tube tube = Rehearsal.SHEET.tube(examination.id());
        var shot = new CheckedShot(tube, 0, List.of(new CheckedShot.Run(PRIMARY, tube, examination)));
        return Rehearsal.declined(tool.attempt(machine -> {
            var positioning = new Positioning(machine, tool.station.walking);
            positioning.goTo(tool.station.reach(), shot);
            positioning.seat(shot);
            machine.push(shot);
        }));
    }

    private void withBobbins() {
        Stream.of(PRIMARY, SECONDARY)
                .forEach(guide -> tool.sim.fitProbe(guide, new Probe("bobbin", guide.name()), Pusher.Group.NONE));
    }

    private void open(ListedTube... examinations) {
        tool.calibrated().done(Command.openJob("test", Rehearsal.SHEET, List.of(examinations)));
    }

    private List<CalibrationGroup> groups() {
        return tool.station.ledger().groups();
    }

    private static ListedTube bobbin(TubeId tube) {
        return new ListedTube(tube, "bobbin", "TEH TEC", "");
    }

    private static ListedTube plusPoint(TubeId tube) {
        return new ListedTube(tube, "+Point", "TSH-3 TSH+3", "");
    }
}
