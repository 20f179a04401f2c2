package guidetube.records;

import static guidetube.journal.Shift.bobbin;
import static guidetube.journal.Shift.plusPoint;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.journal.OutageHeader;
import guidetube.journal.Shift;
import guidetube.journal.WorkedOutage;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.LandmarkOrder;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadBackTest {
    private static final Tubesheet HOT = Shift.sheet("A", "hot");

    @TempDir
    Path data;

    /** On the hot leg, +Point is owed in tubes 1 to 6 and 39, bobbin in 39, and 40 is excused. */
    @BeforeEach
    void recordMostOfAnOutage() throws Exception {
        try (Store store = Store.open(data)) {
            store.append(WorkedOutage.after(7).lines()).get();
        }
    }

    @Test
    void theOpenLinesOfAReportBecomeTheNextList() {
        List<ListedTube> open = List.of(
                plusPoint(1),
                plusPoint(2),
                plusPoint(3),
                plusPoint(4),
                plusPoint(5),
                plusPoint(6),
                bobbin(39),
                new ListedTube(Shift.tube(39), "+Point", "03H-2 03H+2", ""));
        for (ReportFormat format : List.of(ReportFormat.CSV, ReportFormat.XLSX)) {
            for (Path report : List.of(job(1, format, false), outage(format))) {
                TubeList list = ListFile.read(report, HOT, Choice.NONE);

                assertThat(list.tubes()).as(report.toString()).isEqualTo(open);
                assertThat(list.warnings()).anyMatch(warning -> warning.contains("did not pass last time"));
            }
        }
    }

    @Test
    void aReportThatCannotBeTheNextListSaysWhy() {
        assertThatThrownBy(() -> ListFile.read(job(2, ReportFormat.CSV, false), HOT, Choice.NONE))
                .hasMessageContaining("nothing is open");
        assertThatThrownBy(() -> ListFile.read(job(1, ReportFormat.CSV, true), HOT, Choice.NONE))
                .hasMessageContaining("use the report of tubes");
        assertThatThrownBy(() -> ListFile.read(job(1, ReportFormat.CSV, false), Shift.sheet("B", "hot"), Choice.NONE))
                .hasMessageContainingAll("generator A", "generator B");
    }

    @Test
    void aSampleIsAShareOfAllTubesDrawnFromThoseNotCoveredBefore() {
        var earlier = List.of(ListFile.covered(outage(ReportFormat.CSV), HOT, new Choice("A", "hot")));

        TubeList fifth = new Selection("", "", 0, 20, 1).of(Selection.ALL.of(HOT), HOT, earlier, LandmarkOrder.DEFAULT);
        TubeList half = new Selection("", "", 0, 50, 1).of(Selection.ALL.of(HOT), HOT, earlier, LandmarkOrder.DEFAULT);

        assertThat(fifth.ids()).hasSize(10).allMatch(id -> id.col() < 7 || id.col() > 38);
        assertThat(half.warnings()).contains("the sample needs 25 tubes, but only 18 have not been covered before");
        assertThat(Selection.ALL
                        .of(
                                new TubeList("next", List.of(bobbin(7), plusPoint(7)), List.of(), "", ""),
                                HOT,
                                earlier,
                                LandmarkOrder.DEFAULT)
                        .tubes())
                .containsExactly(plusPoint(7));
    }

    private Path job(int number, ReportFormat format, boolean visits) {
        Path file = data.resolve("job." + format.extension());
        try (Records records = Records.open(data)) {
            records.report(number).save(format, visits, file);
        }
        return file;
    }

    private Path outage(ReportFormat format) {
        Path file = data.resolve("outage." + format.extension());
        OutageReport.of(List.of(data), OutageHeader.NONE).save(format, file);
        return file;
    }
}
