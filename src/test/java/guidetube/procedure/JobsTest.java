package guidetube.procedure;

import static guidetube.procedure.Rehearsal.SCAN;
import static guidetube.procedure.Rehearsal.SHEET;
import static guidetube.procedure.Rehearsal.declined;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobState;
import guidetube.journal.TubeStatus;
import guidetube.tubesheet.Examination;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobsTest {
    private static final Tubesheet A_HOT = SHEET.identified(new SheetIdentity("", "", "A", "hot", "1"));
    private static final Tubesheet B_HOT = SHEET.identified(new SheetIdentity("", "", "B", "hot", "1"));
    private static final List<TubeId> TUBES = Rehearsal.openTubes().subList(0, 6);
    private static final TubeId TUBE = TUBES.get(0);

    private final Rehearsal rig = new Rehearsal();

    @Test
    void openingAJobLeavesTheOtherOpenAndSaysSo() {
        rig.done(open(A_HOT), open(B_HOT));

        assertThat(job(1).state()).isEqualTo(JobState.OPEN);
        assertThat(rig.entries(Entry.Warned.class).get(0).warning()).contains("job 1", "stays open, with 6");

        rig.done(Command.resumeJob(1));
        rig.restartHost();

        assertThat(rig.job().number()).isEqualTo(1);
        assertThat(rig.station.reach().sheet().identity()).isEqualTo(A_HOT.identity());
        assertThat(declined(rig.run(Command.resumeJob(3)))).isEqualTo("there is no job 3");
    }

    @Test
    void goingBackToAnotherGeneratorWithTheSameMapNeedsItsOwnPositionCheck() {
        rig.withChecksEvery(100).calibrated();
        rig.done(open(A_HOT), Command.checkPosition(), open(B_HOT), Command.checkPosition(), Command.resumeJob(2));
        assertThat(rig.machine.located()).isTrue();

        rig.done(Command.resumeJob(1), SCAN);

        assertThat(job(1).checks()).extracting(check -> check.afterVisit()).containsExactly(0L, 0L, 6L);
    }

    @Test
    void aClosedJobTakesNoWorkUntilOneGoesBackToIt() {
        rig.calibrated().done(open(A_HOT));
        assertThat(declined(edit(new Entry.JobClosed(1, true, " ")))).isEqualTo("abandoning a job needs a reason");
        accept(new Entry.JobClosed(1, true, "wrong list"));

        assertThat(declined(rig.run(SCAN))).startsWith("job 1 is abandoned");
        assertThat(declined(rig.run(Command.skip(TUBE, "late")))).startsWith("job 1 is abandoned");

        rig.done(Command.resumeJob(1), SCAN);
        assertThat(job(1).state()).isEqualTo(JobState.FINISHED);
    }

    @Test
    void tubesPluggedDuringAScanGetNoPermit() {
        rig.calibrated().done(open(A_HOT));
        rig.whenProbeIsIn(() -> {
            List<TubeId> left = rig.job().queue().stream()
                    .map(ListedTube::id)
                    .filter(id -> rig.job().examinations(id).get(0).visits().isEmpty())
                    .toList();
            assertThat(declined(edit(new Entry.JobClosed(1, false, "enough")))).contains("pause it first");
            rig.done(
                    Command.edit(new Entry.PlugMarked(left.get(0), true, "by the plugging crew")),
                    Command.edit(
                            new Entry.SheetRevised(A_HOT.with(Tube.Status.PLUGGED, left.subList(1, 2)), "revision 2")));
        });

        rig.done(SCAN);

        assertThat(rig.job().count(TubeStatus.SKIPPED)).isEqualTo(2);
        assertThat(rig.entries(Entry.VisitStarted.class))
                .hasSize(4)
                .allMatch(visit ->
                        rig.station.reach().sheet().tube(visit.tube().id()).status() == Tube.Status.OPEN);
    }

    @Test
    void aRevisionMustMapTheSameLeg() {
        rig.done(open(A_HOT));

        assertThat(declined(edit(new Entry.SheetRevised(B_HOT, "new")))).contains("generator B", "generator A");
        assertThat(declined(edit(new Entry.SheetRevised(SHEET.mirrored(), "new"))))
                .contains("stand in other places");
    }

    @Test
    void aNewerSheetReachesTheOpenJobsOnItsLegAndAnOlderOneDoesNot() {
        Tubesheet plugged = A_HOT.with(Tube.Status.PLUGGED, List.of(TUBE));
        rig.done(
                open(A_HOT),
                open(B_HOT),
                Command.openJob("later", plugged, List.of()),
                Command.of(new Instruction.OfferSheet(A_HOT)));
        rig.idle(0.1);

        assertThat(job(1).isQueued(TUBE)).isFalse();
        assertThat(job(2).isQueued(TUBE)).isTrue();
    }

    @Test
    void anExaminationMayBeNamedInPartIfThatLeavesNoDoubt() {
        rig.done(Command.openJob("test", SHEET, List.of(new ListedTube(TUBE, "bobbin", "TEH TEC", ""))));
        accept(new Entry.RetestsAdded(
                List.of(
                        new ListedTube(TUBE, "+Point", "TSH-3 TSH+3", ""),
                        new ListedTube(TUBE, "+Point", "01H 02H", "")),
                "analysis"));

        assertThat(declined(edit(new Entry.RetestCancelled(new Examination(TUBE, "+point", ""), "mistake"))))
                .contains("+Point TSH-3 TSH+3 or", "+Point 01H 02H");
        assertThat(declined(edit(new Entry.RetestCancelled(new Examination(TUBE, "bobbin", ""), "mistake"))))
                .contains("has no retest");
        accept(new Entry.RetestCancelled(new Examination(TUBE, "", "02H-01H"), "mistake"));
        accept(new Entry.TubeSkipped(new Examination(TUBE, "BOBBIN", ""), "restricted"));

        assertThat(rig.job().queue()).extracting(ListedTube::extent).containsExactly("TSH-3 TSH+3");
        assertThat(rig.job().totals().listed()).isEqualTo(2);
    }

    private static Command open(Tubesheet sheet) {
        return Command.openJob("test", sheet, TUBES.stream().map(ListedTube::of).toList());
    }

    private Ending edit(Entry edit) {
        return rig.run(Command.edit(edit));
    }

    private void accept(Entry edit) {
        rig.done(Command.edit(edit));
        rig.idle(0.1);
    }

    private Job job(int number) {
        return rig.station.ledger().job(number).orElseThrow();
    }
}
