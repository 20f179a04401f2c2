package guidetube.journal;

import static guidetube.journal.Shift.bobbin;
import static guidetube.journal.Shift.plusPoint;
import static guidetube.journal.Shift.tube;
import static guidetube.journal.TubeStatus.COMPLETE;
import static guidetube.journal.TubeStatus.INCOMPLETE;
import static guidetube.journal.TubeStatus.RESTRICTED;
import static guidetube.journal.TubeStatus.SKIPPED;
import static guidetube.journal.TubeStatus.SUSPECT;
import static guidetube.journal.TubeStatus.WAITING;
import static guidetube.tool.Guide.PRIMARY;
import static guidetube.tool.Guide.SECONDARY;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.CalibrationGroup.State;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutageLedgerTest {
    private static final Tubesheet HOT = Shift.sheet("A", "hot");

    @Test
    void theWorkedOutageBalancesAtEveryStepEvenIfEachLineIsWrittenTwice() {
        for (int steps = 1; steps <= WorkedOutage.STEPS.size(); steps++) {
            var ledger = new Ledger();
            for (Line line : WorkedOutage.after(steps).lines()) {
                assertThat(List.of(ledger.add(line), ledger.add(line))).containsExactly(true, false);
            }
            assertThat(Stream.<ToIntFunction<Totals>>of(Totals::listed, Totals::complete, Totals::excused, Totals::open)
                            .map(part -> ledger.jobs().stream()
                                    .map(Job::totals)
                                    .mapToInt(part)
                                    .sum()))
                    .as("step %d", steps)
                    .isEqualTo(WorkedOutage.STEPS.get(steps - 1).totals());
        }
    }

    @Test
    void aShortRetestWithAnotherProbeLeavesTheFullLengthExaminationOpen() {
        Job job = open(bobbin(1))
                .examine(PRIMARY, bobbin(1), Outcome.INCOMPLETE, "")
                .then(retest(plusPoint(1)))
                .examine(PRIMARY, plusPoint(1))
                .job();

        assertThat(statuses(job)).containsExactly(INCOMPLETE, COMPLETE);
        assertThat(job.tube(tube(1)).orElseThrow().status()).isEqualTo(INCOMPLETE);
        assertThat(job.finished()).isFalse();
    }

    @Test
    void aCompleteRunCountsOnlyWithTheRightProbeOverTheWholeExtent() {
        Job job = open(bobbin(1), bobbin(2), plusPoint(3))
                .fit(PRIMARY, "Bobbin", "7")
                .examine(PRIMARY, bobbin(1), Outcome.COMPLETE, "TEC-TEH")
                .examine(PRIMARY, bobbin(2), Outcome.COMPLETE, "TEH 07C")
                .examine(PRIMARY, plusPoint(3))
                .job();

        assertThat(statuses(job)).containsExactly(COMPLETE, INCOMPLETE, INCOMPLETE);
        assertThat(job.tubes())
                .extracting(JobTube::reason)
                .containsExactly("", "covered TEH 07C, not all of TEH TEC", "run with Bobbin, not +Point");
    }

    @Test
    void aLongRunCompletesAShorterExaminationWithTheSameProbeAndTakesItDownWithIt() {
        Shift shift = open(bobbin(1), new ListedTube(tube(1), "bobbin", "TEH 03H", ""), plusPoint(1))
                .examine(PRIMARY, bobbin(1));

        assertThat(statuses(shift.job())).containsExactly(COMPLETE, COMPLETE, WAITING);
        assertThat(shift.job().visits().get(0).probe()).hasToString("probe not reported");
        assertThat(statuses(shift.check(false).job())).containsExactly(SUSPECT, SUSPECT, WAITING);
    }

    @Test
    void aGroupThatNeverClosesRequeuesItsOwnExaminationsInEveryJob() {
        Shift shift = open(bobbin(1), bobbin(2), bobbin(3), bobbin(4))
                .fit(PRIMARY, "bobbin", "1")
                .openGroup(PRIMARY)
                .openGroup(SECONDARY)
                .examine(PRIMARY, bobbin(1))
                .examine(SECONDARY, bobbin(2))
                .examine(PRIMARY, bobbin(3), Outcome.RESTRICTED, "")
                .examine(PRIMARY, bobbin(4))
                .retest(4)
                .examine(SECONDARY, bobbin(4))
                .open("cold", Shift.sheet("A", "cold"), List.of(bobbin(1)), false)
                .examine(PRIMARY, bobbin(1));
        assertThat(shift.job().state()).as("until its group closes").isEqualTo(JobState.OPEN);

        Ledger ledger = shift.fit(PRIMARY, "bobbin", "2").ledger();

        assertThat(ledger.groups()).extracting(CalibrationGroup::state).containsExactly(State.NEVER_CLOSED, State.OPEN);
        assertThat(ledger.jobs())
                .map(OutageLedgerTest::statuses)
                .containsExactly(List.of(SUSPECT, COMPLETE, RESTRICTED, COMPLETE), List.of(SUSPECT));
    }

    @Test
    void aVisitAfterItsGroupClosedDoesNotCount() {
        assertThat(statuses(open(bobbin(1))
                        .openGroup(PRIMARY)
                        .endGroup(PRIMARY, State.CLOSED)
                        .examine(PRIMARY, bobbin(1))
                        .job()))
                .containsExactly(SUSPECT);
    }

    @Test
    void aRehearsalEndsNoRealGroup() {
        Ledger ledger = open(bobbin(1))
                .openGroup(PRIMARY)
                .with(Provenance.SIMULATED)
                .endGroup(PRIMARY, State.CLOSED)
                .fit(PRIMARY, "bobbin", "9")
                .ledger();

        assertThat(ledger.openGroup(Provenance.REAL, PRIMARY)).isPresent();
    }

    @Test
    void jobsStayOpenUntilClosedAndGoingBackReopensOne() {
        Shift shift = open(bobbin(1))
                .open(2)
                .open(3)
                .then(new Entry.JobClosed(1, false, "tool swap"))
                .then(new Entry.JobClosed(3, true, "wrong list"));
        assertThat(shift.ledger().jobs())
                .extracting(Job::state)
                .containsExactly(JobState.CLOSED, JobState.OPEN, JobState.ABANDONED);

        Job job =
                shift.then(new Entry.JobResumed(1)).examine(PRIMARY, bobbin(1)).job();

        assertThat(job.number()).isEqualTo(1);
        assertThat(job.state()).isEqualTo(JobState.FINISHED);
    }

    @Test
    void aPlugExcusesWhatIsOpenInEveryJobOnItsLegUntilItIsTakenBack() {
        Shift shift = open(bobbin(1), plusPoint(1))
                .examine(PRIMARY, bobbin(1))
                .open("cold", Shift.sheet("A", "cold"), List.of(bobbin(1)), false)
                .open("second", HOT, List.of(bobbin(2)), false)
                .then(new Entry.PlugMarked(tube(1), true, "wear"))
                .open("later", HOT, List.of(bobbin(1)), false);

        assertThat(shift.ledger().jobs())
                .map(OutageLedgerTest::statuses)
                .containsExactly(List.of(COMPLETE, SKIPPED), List.of(WAITING), List.of(WAITING), List.of(SKIPPED));
        assertThat(shift.job().sheet().tube(tube(1)).status()).isEqualTo(Tube.Status.PLUGGED);
        assertThat(shift.job().tubes().get(0).excusedBy()).isEqualTo("day shift");
        assertThat(shift.then(new Entry.PlugMarked(tube(1), false, "wrong tube"))
                        .job()
                        .queue())
                .containsExactly(bobbin(1));
    }

    @Test
    void aRevisionExcusesTheTubesThatItPlugsAndKeepsMarkedPlugs() {
        Tubesheet revised = HOT.with(Tube.Status.PLUGGED, List.of(tube(2)))
                .identified(HOT.identity().withRevision("2"));
        Job job = open(bobbin(1), bobbin(2), bobbin(3))
                .then(new Entry.PlugMarked(tube(1), true, ""))
                .then(new Entry.SheetRevised(revised, ""))
                .job();

        assertThat(job.queue()).containsExactly(bobbin(3));
        assertThat(job.tubes())
                .extracting(JobTube::reason)
                .containsExactly("plugged", "plugged in revision 2 of the tubesheet", "");
        assertThat(job.sheet().identity().revision()).isEqualTo("2");
    }

    @Test
    void cancellingARetestLeavesTheJobAsItWas() {
        Shift shift = open(bobbin(1), bobbin(2)).examine(PRIMARY, bobbin(1));
        Job before = shift.job();
        for (ListedTube mistake : List.of(bobbin(1), bobbin(2), plusPoint(1), bobbin(9))) {
            shift.then(retest(mistake)).then(new Entry.RetestCancelled(mistake.examination(), "typo"));
        }

        assertThat(statuses(shift.job())).isEqualTo(statuses(before));
        assertThat(shift.job().totals()).isEqualTo(before.totals());
    }

    @Test
    void cancellingARetestNeverRestoresAVisitThatHasBeenDoubtedSince() {
        Job job = open(bobbin(1))
                .openGroup(PRIMARY)
                .examine(PRIMARY, bobbin(1))
                .retest(1)
                .endGroup(PRIMARY, State.FAILED)
                .then(new Entry.RetestCancelled(bobbin(1).examination(), "typo"))
                .job();

        assertThat(statuses(job)).containsExactly(SUSPECT);
    }

    private static Shift open(ListedTube... tubes) {
        return new Shift().open("hot", HOT, List.of(tubes), false);
    }

    private static Entry retest(ListedTube tube) {
        return new Entry.RetestsAdded(List.of(tube), "analysis");
    }

    private static List<TubeStatus> statuses(Job job) {
        return job.tubes().stream().map(JobTube::status).toList();
    }
}
