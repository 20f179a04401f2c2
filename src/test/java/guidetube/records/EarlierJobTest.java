package guidetube.records;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Entry;
import guidetube.journal.Shift;
import guidetube.journal.TubeStatus;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a position check in one job means for the report of the job before. */
class EarlierJobTest {
    @TempDir
    Path folder;

    private final Shift shift =
            new Shift().open(1, 2, 3).check(true).run(1).check(true).run(2, 3).open(4);

    @Test
    void aFailedCheckMakesTheUncheckedVisitsOfAnEarlierJobSuspect() throws Exception {
        Report first = firstJobAfter(shift.check(false).check(true));

        assertThat(first.visits())
                .extracting(first::status)
                .containsExactly(TubeStatus.COMPLETE, TubeStatus.SUSPECT, TubeStatus.SUSPECT);
        assertThat(first.verdict()).contains("NOT finished", "2 open", "the last position check failed");
        assertThat(first.history().log())
                .last()
                .extracting(NumberedLine::text)
                .asString()
                .contains("check failed");
    }

    @Test
    void aGoodCheckFinishesTheEarlierJobAndLaterFailuresLeaveItAlone() throws Exception {
        assertThat(firstJobAfter(shift.check(true).run(4).check(false)).verdict())
                .startsWith("This leg is finished.");
    }

    @Test
    void aCheckStoredUnderSchema1StillSpeaksForItsOwnJobAlone() throws Exception {
        Report first = firstJobAfter(
                shift.then(new Entry.PositionChecked(false, List.of(), false)).check(true));

        assertThat(first.verdict()).contains("3 complete", "no good position check follows the last 1 shot");
        assertThat(first.history().lastSeq()).isEqualTo(9);
    }

    private Report firstJobAfter(Shift work) throws Exception {
        StoreTest.write(folder, work);
        try (Records records = Records.open(folder)) {
            return records.report(1);
        }
    }
}
