package guidetube.journal;

import static guidetube.journal.Outcome.ABORTED;
import static guidetube.journal.Outcome.COMPLETE;
import static guidetube.journal.Outcome.INCOMPLETE;
import static guidetube.journal.Outcome.RESTRICTED;
import static guidetube.journal.Shift.listed;
import static guidetube.journal.Shift.tube;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.tubesheet.ListedTube;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LedgerTest {
    @Test
    void oneProbeMayFailWhileTheOtherCompletes() {
        Job job =
                new Shift().open(1, 2, 3).start(1, 3).end(COMPLETE, RESTRICTED).job();

        assertThat(statuses(job)).containsExactly(TubeStatus.COMPLETE, TubeStatus.WAITING, TubeStatus.RESTRICTED);
        assertThat(job.tube(tube(3)).orElseThrow().reason()).isEqualTo("stopped at the third support");
        assertThat(job.totals()).isEqualTo(new Totals(3, 1, 0, 2, 1, 0, 1, 2));
    }

    @Test
    void abortedAndInterruptedTubesRunAgainButIncompleteAndRestrictedOnesWait() {
        Shift shift = new Shift()
                .open(1, 2, 3, 4)
                .start(1, 2)
                .end(INCOMPLETE, RESTRICTED)
                .start(3)
                .end(ABORTED)
                .start(4);

        assertThat(shift.job().queue()).isEqualTo(listed(3, 4));
        assertThat(shift.job().totals().open()).isEqualTo(4);
        assertThat(shift.retest(1).skip(2).job().queue()).isEqualTo(listed(1, 3, 4));
    }

    @Test
    void aFailedCheckRequeuesExactlyTheTubesSinceTheLastGoodOne() {
        Job job = new Shift()
                .open(1, 2, 3, 4, 5, 6)
                .check(true)
                .run(1, 2)
                .check(true)
                .run(3)
                .start(4, 5)
                .end(COMPLETE, RESTRICTED)
                .skip(6)
                .check(false)
                .job();

        assertThat(job.queue()).isEqualTo(listed(3, 4, 5));
        assertThat(job.visits()).extracting(Visit::suspect).containsExactly(false, false, true, true, true);
        assertThat(job.visits()).extracting(Visit::end).doesNotContainNull();
        assertThat(job.checks().get(2).suspectVisits()).containsExactly(3L, 4L, 5L);
        assertThat(job.lastCheckFailed()).isTrue();
        assertThat(job.shotsSinceGoodCheck()).isEqualTo(2);
    }

    @Test
    void aLaterGoodCheckDoesNotClearSuspects() {
        Shift shift = new Shift().open(1).run(1).check(false).check(true);

        assertThat(statuses(shift.job())).containsExactly(TubeStatus.SUSPECT);
        assertThat(shift.run(1).job().visits())
                .extracting(Visit::status)
                .containsExactly(TubeStatus.SUSPECT, TubeStatus.COMPLETE);
    }

    @Test
    void aFailedCheckUndoesASkipThatFollowedASuspectVisitButOnlyOnce() {
        Shift shift = new Shift().open(1).start(1).end(RESTRICTED).skip(1).check(false);

        assertThat(statuses(shift.job())).containsExactly(TubeStatus.SUSPECT);
        assertThat(statuses(shift.skip(1).check(false).job())).containsExactly(TubeStatus.SKIPPED);
    }

    @Test
    void aLateEndDoesNotCreditASuspectVisit() {
        assertThat(statuses(
                        new Shift().open(1).start(1).check(false).end(COMPLETE).job()))
                .containsExactly(TubeStatus.SUSPECT);
        assertThat(statuses(new Shift()
                        .open(1)
                        .start(1)
                        .check(false)
                        .skip(1)
                        .end(COMPLETE)
                        .job()))
                .containsExactly(TubeStatus.SKIPPED);
    }

    @Test
    void theLegIsFinishedOnlyOnceAGoodCheckFollowsTheLastVisit() {
        Shift shift = new Shift().open(1, 2).check(true).run(1).skip(2);

        assertThat(shift.job().legFinished()).isFalse();
        assertThat(shift.check(true).job().legFinished()).isTrue();
        assertThat(shift.run(1).job().legFinished()).isFalse();
        assertThat(new Shift()
                        .open("bench", Shift.sheet(), listed(1), false)
                        .run(1)
                        .job()
                        .legFinished())
                .isTrue();
    }

    @Test
    void aRehearsalNeitherAdvancesARealJobNorSpoilsIt() {
        Shift shift = new Shift()
                .open(1, 2, 3)
                .run(1)
                .with(Provenance.SIMULATED)
                .run(2)
                .check(false)
                .with(Provenance.DRY_RUN)
                .skip(3);

        assertThat(statuses(shift.job())).containsExactly(TubeStatus.COMPLETE, TubeStatus.WAITING, TubeStatus.WAITING);
        assertThat(shift.with(Provenance.REAL).run(2, 3).check(true).job().legFinished())
                .isTrue();
    }

    @Test
    void noRehearsalReplacesAnUnfinishedRealJob() {
        Shift shift = new Shift().open(1);
        assertThat(shift.ledger().whyNoNewJob(Provenance.SIMULATED))
                .get()
                .asString()
                .contains("bobbin");
        assertThat(shift.ledger().whyNoNewJob(Provenance.REAL)).isEmpty();
        assertThat(shift.run(1).check(true).ledger().whyNoNewJob(Provenance.DRY_RUN))
                .isEmpty();
    }

    @Test
    void aFinishedRehearsalIsNotAFinishedLeg() {
        Job job = new Shift()
                .with(Provenance.SIMULATED)
                .open(1)
                .with(Provenance.REAL)
                .run(1)
                .check(true)
                .job();

        assertThat(job.finished()).isTrue();
        assertThat(job.legFinished()).isFalse();
    }

    @Test
    void retestsMergeWithoutDoublingLinesOrLosingWords() {
        Job job = new Shift()
                .open(
                        "bobbin",
                        Shift.sheet(),
                        List.of(new ListedTube(tube(1), "610", "full", "dented"), ListedTube.of(tube(2))),
                        true)
                .run(1, 2)
                .then(new Entry.RetestsAdded(List.of(new ListedTube(tube(1), "610", "", "")), "restricted"))
                .retest(1, 7, 7)
                .job();

        assertThat(job.queue())
                .containsExactly(new ListedTube(tube(1), "610", "full", "dented"), ListedTube.of(tube(7)));
        assertThat(job.totals()).isEqualTo(new Totals(3, 1, 0, 2, 2, 0, 1, 2));
    }

    @Test
    void aRetestAskedForDuringARunIsStillOwedAfterIt() {
        assertThat(new Shift().open(1).start(1).retest(1).end(COMPLETE).job().isQueued(tube(1)))
                .isTrue();
    }

    @Test
    void aSkipNeverHidesACompleteRun() {
        Job job = new Shift()
                .open(1, 2, 3)
                .run(1)
                .skip(1)
                .start(2, 3)
                .skip(2)
                .skip(3)
                .end(COMPLETE, ABORTED)
                .skip(9)
                .job();

        assertThat(statuses(job)).containsExactly(TubeStatus.COMPLETE, TubeStatus.COMPLETE, TubeStatus.SKIPPED);
    }

    @Test
    void aTubeChosenByHandJoinsAsAnExtra() {
        Job job = new Shift().open(1).run(9).job();

        assertThat(job.tubes()).extracting(JobTube::extra).containsExactly(false, true);
        assertThat(job.totals()).isEqualTo(new Totals(2, 1, 0, 1, 1, 1, 1, 1));
    }

    @Test
    void aNewJobStartsCleanWhileNumbersGoOn() {
        Ledger ledger = new Shift()
                .calibrate(1, 0.2)
                .open(1)
                .start(1)
                .calibrate(2, 0.9)
                .open(1)
                .end(COMPLETE)
                .ledger();

        assertThat(statuses(ledger.job().orElseThrow())).containsExactly(TubeStatus.WAITING);
        assertThat(ledger.lastVisit()).isEqualTo(1);
        assertThat(ledger.lastCalibration()).isEqualTo(2);
        assertThat(ledger.calibrations()).extracting(MountCalibration::passed).containsExactly(true, false);
    }

    @Test
    void randomShiftsBalanceAndBatchesWrittenTwiceCountOnce() {
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            Shift shift = randomShift(random);
            var retried = new Ledger();
            List<Line> lines = shift.lines();
            for (int from = 0; from < lines.size(); ) {
                List<Line> batch = lines.subList(from, Math.min(lines.size(), from + 1 + random.nextInt(8)));
                assertThat(batch.stream().map(retried::add).toList()).containsOnly(true);
                assertThat(batch.stream().map(retried::add).toList()).containsOnly(false);
                from += batch.size();
            }
            Job job = retried.job().orElseThrow();

            assertThat(job.tubes()).as("seed %d", seed).isEqualTo(shift.job().tubes());
            assertThat(job.checks()).isEqualTo(shift.job().checks());
            assertThat(statuses(job))
                    .filteredOn(TubeStatus::open)
                    .hasSize(job.totals().open());
            assertThat(job.queue()).hasSize(job.totals().queued());
            for (JobTube tube : job.tubes()) {
                if (tube.status() == TubeStatus.COMPLETE) {
                    assertThat(tube.lastVisit().map(Visit::status)).contains(TubeStatus.COMPLETE);
                }
            }
        }
    }

    private static Shift randomShift(Random random) {
        Shift shift = new Shift().calibrate(1, 0.2).open(1, 2, 3, 4, 5, 6);
        for (int step = 0; step < 25; step++) {
            int col = 1 + random.nextInt(8);
            switch (random.nextInt(7)) {
                case 0 -> shift.check(random.nextBoolean());
                case 1 -> shift.skip(col);
                case 2 -> shift.retest(col);
                case 3 -> shift.start(col);
                default ->
                    shift.start(col, col + 2)
                            .end(COMPLETE, List.of(Outcome.values()).get(random.nextInt(4)));
            }
        }
        return shift;
    }

    private static List<TubeStatus> statuses(Job job) {
        return job.tubes().stream().map(JobTube::status).toList();
    }
}
