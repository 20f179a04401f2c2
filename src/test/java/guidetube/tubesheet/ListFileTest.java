package guidetube.tubesheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import guidetube.BadInputException;
import guidetube.Remedy;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListFileTest {
    static final Tubesheet SHEET = new Lattice(Lattice.Pattern.TRIANGULAR, 26.194, 1470, 60, Lattice.Numbering.STRAIGHT)
            .sheet("test")
            .with(Tube.Status.PLUGGED, List.of(new TubeId(1, 71)));
    static final List<TubeId> TWO = List.of(new TubeId(3, 61), new TubeId(10, 96));

    private static final Path SAVED = Path.of("src/test/resources/lists");

    @Test
    void aListOfBothLegsIsRefusedWithTheLegsToChooseFrom() {
        assertThatThrownBy(() -> read("Hot leg\nR3C61\nCold leg\nR10C96"))
                .isInstanceOfSatisfying(BadInputException.class, refusal -> {
                    assertThat(Problem.in(refusal).get(0).remedy()).isEqualTo(Remedy.CHOOSE_LEG);
                    assertThat(Problem.in(refusal).get(0).choices()).containsExactly("hot", "cold");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"column-first.txt", "report.txt", "title-semicolons.csv", "typed.txt", "with-repeat-and-plug.csv"
            })
    void aSavedListReadsLikeTheCleanOne(String name) {
        assertThat(saved("same-" + name).ids())
                .hasSize(5)
                .isEqualTo(saved("clean.csv").ids());
    }

    @Test
    void aRepeatAndAPlugAreLeftOutByName() {
        assertThat(saved("same-with-repeat-and-plug.csv").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("line 7: R3C67 is already on line 3"),
                        warning -> assertThat(warning).contains("line 8: R1C71 is plugged"));
    }

    @ParameterizedTest
    @CsvSource({
        "refused-unknown-tube.csv, line 3: R3C62 is not on this tubesheet (row 3 has the odd columns 3-223)",
        "refused-turned-into-date.csv, line 3: \"03-Jan\" is a date",
        "refused-no-header.csv, row and column are ambiguous",
        "absent.csv, there is no such file"
    })
    void aRefusalNamesFileLineAndCause(String name, String cause) {
        assertThatThrownBy(() -> saved(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R3C61, R10C96",
                "3-61; 10 – 96.",
                "Retests\n\n1. Row 3, Col 61\n2. C96 R10\n",
                "tube\n\"R03C061\",,\nR10L96 bad data\nTotal: 2 tubes",
                "Row and column list\nR3C61\nR10C96",
                "sep=;\rRow No.;Col #\r3,0;61\r'010;=\"96\"\r",
                "Tube,Alloy 690\nDate,2026-03-01\nrow,col\nR3,C61\n1.0E+01,96",
                "A 5\" probe\n\"Line\", \"Row\"\n\"61\", \"3\"\n96, 10",
                "| Row | Col |\n|---|---|\n| 3 | 61 |\n| 10 | 96 |",
                "No\tTube ID\n1\tR3C61\n2\t10-96",
                "Plan 7, page 1\nrow,col\n3,61\n\fPlan 7, page 2\ncol,row\n96,10\nEnd of report",
                """
                Plan 7     Page 1
                Seq  Row  Col  Note
                ---  ---  ---  ----
                       3   61  two dents
                \fPlan 7     Page 2
                Seq  Row  Col  Note
                  2   10   96
                """,
                "Row,Tube\n3,61\n10,96",
                "Wear 2026-03-01 08:00\nrow,col\n3,61\nWear 2026-03-01 08:01 (continued)\nrow,col\n10,96",
                "SG Row Col Note\nA 3 61 bad data\nA 10 96"
            })
    void anOrdinaryFormReadsWithNoWarning(String text) {
        TubeList list = read(text);

        assertThat(list.ids()).isEqualTo(TWO);
        assertThat(list.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void notesSurviveAnyUnicodeEncodingWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + "row,col,note\n3,61,čisto").getBytes(Charset.forName(encoding));

            assertThat(ListFile.read("list", bytes, SHEET, Choice.NONE).tubes())
                    .containsExactly(new ListedTube(TWO.get(0), "", "", "čisto"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 | row;col;note/3;61;čisto/10;96;oštećenje  | 1
            windows-1250 | Vruća grana/R3C61 čisto/R10C96           | 1
            windows-1251 | Список труб/R3C61 вмятина у 3 опоры/R10C96 | 1
            windows-1252 | • 3–61/• R10\u00A0C96                    | 0
            windows-1252 | row,col/3\u00A0,61/10,96                 | 0
            """)
    void aLegacyCodePageGivesTheRightTubesAndNoGuessedLetter(String codePage, String lines, int warnings) {
        TubeList list = inCodePage(codePage, lines.replace('/', '\n'));

        assertThat(list.ids()).isEqualTo(TWO);
        assertThat(list.tubes()).allMatch(tube -> tube.note().matches("[ -~\uFFFD]*"));
        assertThat(list.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("name its encoding"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"R3C61–67", "R3C61 – 67", "R3C61–R3C67", "R3C61 – R3C67", "R3C61…C67", "3–61–67"})
    void aRangeInALegacyCodePageIsNotTakenForANote(String range) {
        assertThatThrownBy(() -> inCodePage("windows-1252", range)).hasMessageContaining("save the file as UTF-8");
    }

    private static TubeList inCodePage(String codePage, String text) {
        return ListFile.read("list", text.getBytes(Charset.forName(codePage)), SHEET, Choice.NONE);
    }

    @Test
    void sumsThatHappenToNameATubeAreNotTakenForOne() {
        TubeList list = read("note,row,col\n,3,61\n,10,96\nTotal,13,157");

        assertThat(list.ids()).isEqualTo(TWO);
        assertThat(list.warnings()).singleElement().asString().contains("line 4", "totals");
    }

    @Test
    void whatIsAssumedOrPassedOverIsSaid() {
        assertThat(read("3,61\n10 96").warnings()).singleElement().asString().contains("row and then column");
        assertThat(read("R3C61\n# R3C67\nR10C96").warnings())
                .singleElement()
                .asString()
                .contains("line 2", "R3C67");
        assertThat(read("row,col\n3,61\nChecked by day shift").warnings())
                .singleElement()
                .asString()
                .contains("line 3");
        assertThat(saved("same-title-semicolons.csv").warnings())
                .singleElement()
                .asString()
                .contains("save the file as UTF-8");
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of("R3C61\nR3C63 to R3C67", 2, "write each tube in full"),
                Arguments.of("R3C63..R3C67", 1, "write each tube in full"),
                Arguments.of("R3C63-67", 1, "write each tube in full"),
                Arguments.of("R3C63, 65, 67", 1, "write each tube in full"),
                Arguments.of("Retests: 3-61\nR10C96", 1, "write each tube in full"),
                Arguments.of("R3X61\nR10C96", 1, "is not a tube"),
                Arguments.of("Row 3 Clo 61\nR10C96", 1, "is not a tube"),
                Arguments.of("R3C61\n2026-03-01", 2, "is a date"),
                Arguments.of("Col-Row\n61-3", 1, "read as row 3"),
                Arguments.of("row,col\n3,61\n3.5,61", 3, "not a whole number"),
                Arguments.of("row,col\n3,61\nabc,def", 3, "not a whole number"),
                Arguments.of("row,col\n3,\n", 2, "the column is missing"),
                Arguments.of("row,col\n3,61,10,96\n", 2, "more cells than the header"),
                Arguments.of("3,67\nrow,col\n3,61", 1, "above the header"),
                Arguments.of("Line,Row,Col\n1,3,61", 1, "ambiguous"),
                Arguments.of("tube,row,col\nR3C67,3,61", 2, "names both"),
                Arguments.of("tube,note\nR3C61 R3C67,two", 2, "is not a tube"),
                Arguments.of("row,col,note\n3,61,\"open\n10,96,x\n", 2, "closing quote"),
                Arguments.of("row,col,note\n3,61,\"open\n10,96,x\"\n", 2, "check its quotes"),
                Arguments.of("No Row Col Depth\n3 61 20", 2, "does not give a row and a column"),
                Arguments.of("Seq Row Col Depth\n    1   3  61  20", 2, "could be R1C3 or R3C61"),
                Arguments.of("sg,row,col\nA,3,61\nB,10,96", 3, "mixes the generators"),
                Arguments.of("Hot leg\nR3C61\nCold leg\nR10C96", 4, "mixes the legs"),
                Arguments.of("row,col,begt,endt\n3,61,TEH,", 2, "only one of its two ends"),
                Arguments.of("row,col,extent,begt,endt\n3,61,TEH TEC,TEH,TSH", 2, "two extents"),
                Arguments.of("unit,row,col\n1,3,61\n2,10,96", 3, "mixes unit 1 with unit 2"),
                Arguments.of("Row,Col,Note\n1,3,61,a", 2, "give it a heading"),
                Arguments.of("Row,Col,Note\n1,3,61,\n2,10,96,", 2, "give it a heading"),
                Arguments.of("Row Col Note\n1 3 61 a", 2, "in the way that the header does"),
                Arguments.of("row,col,probe\n3,61,#N/A", 2, "in place of a value"),
                Arguments.of("Row,Col,SG A,SG B\n3,61,x,", 1, "different generators"),
                Arguments.of("Where,Row,Col\nSG A,3,61\nSG B,10,96", 0, "may give each tube's generator"),
                Arguments.of("SG A SG B\nR3C61 R10C96", 2, "several generators"),
                Arguments.of("row,col\n1,71", 0, "is plugged"),
                Arguments.of("", 0, "no tubes"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void aDoubtfulLineIsRefused(String text, int line, String cause) {
        Problem first = problems(text).get(0);

        assertThat(first.cause()).contains(cause);
        assertThat(first.line()).isEqualTo(line);
    }

    @Test
    void everyBadLineIsReportedAtOnce() {
        assertThat(problems("row,col\n3,62\n3,61\nx,1\n99,1"))
                .map(Problem::line)
                .containsExactly(2, 4, 5);
    }

    @Test
    void theChosenGeneratorAndLegAreKeptAndNameTheJob() {
        String text = "Comp,Leg,Row,Col\nSG-A,HL,3,61\nSGA,Cold,3,67\nSGB,Hot,999,1\nsg a,hot leg,10,96";

        TubeList list = ListFile.read("list", text.getBytes(UTF_8), SHEET, new Choice("a", "Hot"));

        assertThat(list.ids()).isEqualTo(TWO);
        assertThat(list.title()).isEqualTo("list, generator A, hot leg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dampferzeuger 1\nrow,col\n3,61\nDampferzeuger 2\nrow,col\n10,96",
                "Table 3-1: north\nrow,col\n3,61\nTable 3-2: south\nrow,col\n10,96",
                "row,col\n3,61\nPlugged\nrow,col\n10,96",
                "Loop A\nR3C61\nLoop B\nR10C96",
                "# Loop 1\nR3C61\n# Loop 2\nR10C96",
                "Wear at supports\nR3C61\nTo be plugged\nR10C96",
                "2-RC-11\nrow,col\n3,61\n2-RC-12\nrow,col\n10,96",
                "R3C61\nSG B\nR10C96",
                "North,South\nR3C61,\n,R10C96",
                "North;South\nR3C61;R10C96",
                "Loop 1   Loop 2\nR3C61    R10C96"
            })
    void titledTablesAreJoinedOnlyWhenAskedWhateverTheirTitlesSay(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("2 titled tables", "Choose one");
        assertThat(read(text, new Choice("", "", "", "", "2", "")).ids()).containsExactly(TWO.get(1));
        assertThat(read(text, new Choice("", "", "", "", "all", "")).ids()).isEqualTo(TWO);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Steam Generator No. 11\nR3C61\nSteam Generator No. 12\nR10C96",
                "Wear: 11 Steam Generator\nrow,col\n3,61\nWear: 12 Steam Generator\nrow,col\n10,96",
                "S/G #12,S/G #11\nR10C96,R3C61\nR3C67,"
            })
    void aGeneratorIsChosenByItsTitle(String text) {
        assertThat(read(text, new Choice("11", "")).ids()).containsExactly(TWO.get(0));
    }

    @Test
    void aChoiceThatSelectsNothingIsRemarkedOn() {
        assertThat(read("R3C61", new Choice("B", "")).warnings())
                .singleElement()
                .asString()
                .contains("names no generator");
        assertThatThrownBy(() -> read("loop,row,col\nA,3,61\nB,3,67\nB,10,96", new Choice("B", "")))
                .hasMessageContaining("\"loop\" is not understood");
    }

    @Test
    void aListForTheOtherLegIsRefused() {
        byte[] bytes = "SG\u00A02, cold\u00A0leg\nR3C61".getBytes(UTF_8);

        assertThat(ListFile.read("list", bytes, SHEET, Choice.NONE).title()).isEqualTo("list, generator 2, cold leg");
        assertThatThrownBy(() -> ListFile.read("list", bytes, SHEET, new Choice("", "hot")))
                .hasMessageContaining("nothing for the leg \"hot\", only for \"cold\"");
    }

    @Test
    void anotherProbeOrExtentForATubeIsAnotherExamination() {
        String text = """
                row,col,probe,extent,note
                3,61,bobbin,TEH TEC,
                3,61,'+Point,TSH-3 TSH+3,dent
                3,61,Bobbin,TECTEH,again
                10,96,bobbin,TEH TSH,
                10,96,bobbin,TEC TSC,""";

        TubeList list = read(text);

        assertThat(list.tubes())
                .map(ListedTube::label)
                .containsExactly(
                        "R3C61 bobbin TEH TEC",
                        "R3C61 +Point TSH-3 TSH+3",
                        "R10C96 bobbin TEH TSH",
                        "R10C96 bobbin TEC TSC");
        assertThat(list.ids()).isEqualTo(TWO);
        assertThat(list.warnings()).singleElement().asString().contains("line 4: R3C61 is already on line 2");
        assertThat(ListFile.read("list", text.getBytes(UTF_8), SHEET, new Choice("", "", "+point", ""))
                        .tubes())
                .containsExactly(new ListedTube(TWO.get(0), "+Point", "TSH-3 TSH+3", "dent"));
    }

    @Test
    void theUsualColumnsAreReadAndTheOthersAreNamedAndKeptAsNotes() {
        TubeList list =
                read("SEQ,ROW,COL,PROBE ID,PROBE TYPE,BEGT,ENDT,VOLTS,NOTE\n1,3,61,S17,bobbin,TEH,07H,1.2,dent");

        assertThat(list.tubes())
                .containsExactly(new ListedTube(TWO.get(0), "bobbin", "TEH 07H", "dent; PROBE ID: S17; VOLTS: 1.2"));
        assertThat(list.warnings()).singleElement().asString().contains("not understood", "\"PROBE ID\", \"VOLTS\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16"})
    void aNamedEncodingIsUsedOnlyForAFileThatIsNotUnicode(String savedAs) {
        byte[] bytes = "R3C61 déformé".getBytes(Charset.forName(savedAs));

        TubeList list = ListFile.read("list", bytes, SHEET, Choice.NONE.orEncoding("cp1252"));

        assertThat(list.tubes()).map(ListedTube::note).containsExactly("déformé");
        assertThat(list.warnings()).isEmpty();
    }

    @Test
    void inputPastALimitIsRefused() {
        assertThatThrownBy(() -> read("3-61\n".repeat(InputLimits.LINES + 1)))
                .hasMessageContaining("limit of 300,000 lines");
        assertThatThrownBy(() -> read("3-61,".repeat(InputLimits.TUBES + 1)))
                .hasMessageContaining("limit of 250,000 tubes");
        assertThatThrownBy(() -> ListFile.read("list", new byte[InputLimits.FILE_BYTES + 1], SHEET, Choice.NONE))
                .hasMessageContaining("limit of 32 MiB");
    }

    @Test
    void oneTubeIsReadAsTyped() {
        assertThat(Stream.of("R12C34", " r12 l34 ", "12-34", "12,34", "Row 12 Line 34"))
                .map(TubeId::parse)
                .containsOnly(new TubeId(12, 34));
        assertThatThrownBy(() -> TubeId.parse("R12")).isInstanceOf(BadInputException.class);
    }

    private static TubeList saved(String name) {
        return ListFile.read(SAVED.resolve(name), SHEET, Choice.NONE);
    }

    private static TubeList read(String text) {
        return read(text, Choice.NONE);
    }

    private static TubeList read(String text, Choice choice) {
        return ListFile.read("list", text.getBytes(UTF_8), SHEET, choice);
    }

    private static List<Problem> problems(String text) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(text));
        assertThat(refusal).as("the refusal of %s", text).isNotNull();
        return Problem.in(refusal);
    }
}
