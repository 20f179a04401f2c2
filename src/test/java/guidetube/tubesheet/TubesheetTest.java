package guidetube.tubesheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import guidetube.BadInputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TubesheetTest {
    private final Tubesheet small = Examples.smallSheet();

    @Test
    void aWrittenSheetReadsBackTheSame() {
        assertThat(read(SheetFile.csv(small)).tubes()).isEqualTo(small.tubes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Map;;\r\nRow;Line;X [mm];Y [mm];Status\r\n001;2,0;−1.466,864;60,5;OPEN\r\n",
                "status,y,x,col,row\nopen,\"60,5\",\"-1466,864\",2,1",
                "Row Col  x (mm)     y (mm) Status\n  1   2  -1466.864  6.05E1 open"
            })
    void aSheetIsReadAsSpreadsheetsSaveIt(String text) {
        assertThat(read(text).tubes()).containsExactly(new Tube(new TubeId(1, 2), -1466.864, 60.5, Tube.Status.OPEN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,26,60,pluged | line 3: the status must be",
                "1,2,NaN,60,open | line 3: x_mm must be a number",
                "1,2,26,5,60,0,open | line 3: \"0\" has no heading",
                "1,2,\"1,026\",60,open | line 3: it is ambiguous whether the comma",
                "1,1,26,60,open | line 3: R1C1 is already on line 2",
                "1,2,1.03,60,open | that they are in millimetres",
                "# guidetube tubesheet version 2 | use a newer guidetube"
            })
    void aBadLineOfASheetIsRefused(String line, String cause) {
        assertThatThrownBy(() -> read("row,col,x_mm,y_mm,status\n1,1,0.0,60,open\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void searchesFindWhatLookingAtEveryTubeFinds() {
        var random = new Random(1);
        for (int i = 0; i < 100; i++) {
            var point = new Tube(
                    new TubeId(0, 0), random.nextGaussian() * 150, random.nextGaussian() * 150, Tube.Status.OPEN);
            List<Double> distances =
                    small.tubes().stream().map(point::distanceMm).sorted().toList();

            assertThat(small.nearest(point.xMm(), point.yMm(), 7))
                    .map(point::distanceMm)
                    .isEqualTo(distances.subList(0, 7));
            assertThat(small.within(point.xMm(), point.yMm(), 70))
                    .hasSize((int) distances.stream().filter(mm -> mm <= 70).count());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARE, STRAIGHT, 4, 1 2 3 4 5 6 7 8 9 / 2 3 4 5 6 7 8",
        "TRIANGULAR, STRAIGHT, 6, 1 3 5 7 9 11 13 15 17 / 2 4 6 8 10 12 14 16",
        "TRIANGULAR, ZIGZAG, 6, 1 2 3 4 5 6 7 8 9 / 1 2 3 4 5 6 7 8",
        "SQUARE, PER_ROW, 4, 1 2 3 4 5 6 7 8 9 / 1 2 3 4 5 6 7"
    })
    void aGeneratedSheetHasItsLatticeAndNumbering(
            Lattice.Pattern pattern, Lattice.Numbering numbering, int neighbours, String firstTwoRows) {
        Tubesheet sheet = new Lattice(pattern, 25, 102, 10, numbering).sheet("test");

        assertThat(columns(sheet, 1) + " / " + columns(sheet, 2)).isEqualTo(firstTwoRows);
        assertThat(sheet.steps()).hasSize(neighbours);
        assertThat(sheet.pitchMm()).isCloseTo(25, within(0.002));
        assertThat(sheet.tubes()).allMatch(tube -> Math.hypot(tube.xMm(), tube.yMm()) <= 102);
    }

    @Test
    void rangesNarrowASelectionToOpenTubes() {
        assertThat(new Selection("2-3", "1, 5-7", 0, 100, 1).of(small).ids())
                .containsExactly(new TubeId(3, 1), new TubeId(3, 5));
        assertThatThrownBy(() -> new Selection("two", "", 0, 100, 1).of(small)).hasMessageContaining("as in 1-10,15");
        assertThatThrownBy(() -> new Selection("99", "", 0, 100, 1).of(small))
                .hasMessageContaining("no tube is selected");
    }

    @Test
    void thePeripheryFollowsTheEdgeAndTheDividerButNotAGap() {
        List<TubeId> besideTheGap = List.of(new TubeId(4, 16), new TubeId(4, 20), new TubeId(3, 17), new TubeId(5, 17));

        assertThat(new Selection("", "", 1, 100, 1).of(small).ids())
                .contains(new TubeId(1, 17), new TubeId(2, 2))
                .doesNotContain(new TubeId(2, 16))
                .doesNotContainAnyElementsOf(besideTheGap);
        assertThat(new Selection("", "", 2, 100, 1).of(small).ids())
                .contains(new TubeId(2, 16))
                .doesNotContain(new TubeId(3, 17));
    }

    @Test
    void aSampleIsRoundedUpAndDependsOnlyOnItsSeed() {
        int open = Selection.ALL.of(small).tubes().size();
        List<TubeId> sample = new Selection("", "", 0, 10, 7).of(small).ids();

        assertThat(sample)
                .hasSize((open + 9) / 10)
                .isEqualTo(new Selection("", "", 0, 10, 7).of(small).ids())
                .isNotEqualTo(new Selection("", "", 0, 10, 8).of(small).ids());
    }

    @Test
    void theBundledSheetDiffersFromItsMirrorImage() {
        Tubesheet sheet = Examples.sheet();

        assertThat(sheet.size()).isBetween(5300, 5500);
        assertThat(Examples.list().tubes()).hasSize(40);
        assertThat(sheet.mirrored().tubes())
                .filteredOn(tube -> tube.status() == Tube.Status.PLUGGED)
                .filteredOn(
                        tube -> sheet.at(tube.xMm(), tube.yMm()).orElseThrow().status() == Tube.Status.OPEN)
                .hasSizeGreaterThan(50);
    }

    private static String columns(Tubesheet sheet, int row) {
        return String.join(
                " ",
                sheet.tubes().stream()
                        .filter(tube -> tube.id().row() == row)
                        .map(tube -> Integer.toString(tube.id().col()))
                        .toList());
    }

    private static Tubesheet read(String text) {
        return SheetFile.read("sheet", text.getBytes(UTF_8));
    }
}
