package guidetube.tubesheet;

import static guidetube.tubesheet.ListFileTest.SHEET;
import static guidetube.tubesheet.ListFileTest.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.Remedy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    @Test
    void aListIsFoundUnderATitleAndBehindACoverSheet() throws IOException {
        byte[] file = xlsx(book -> {
            book.newWorksheet("Cover").value(0, 0, "Inspection plan");
            Worksheet sheet = book.newWorksheet("Tubes");
            sheet.value(0, 0, "Plan 7");
            row(sheet, 2, "", "Column", "Row", "Extent");
            row(sheet, 3, "", 61.0, 3, "TEH TEC");
            row(sheet, 5, "", "096", 10);
        });

        TubeList list = read(file, Choice.NONE);

        assertThat(list.tubes())
                .containsExactly(new ListedTube(TWO.get(0), "", "TEH TEC", ""), ListedTube.of(TWO.get(1)));
        assertThat(list.warnings()).singleElement().asString().contains("only \"Tubes\" is read");
    }

    @Test
    void aCellThatBecameADateIsRefusedWithItsLine() throws IOException {
        byte[] file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Tubes");
            row(sheet, 0, "3-61");
            sheet.value(2, 0, LocalDate.of(2026, 1, 3));
            sheet.style(2, 0).format("d-mmm").set();
        });

        assertThatThrownBy(() -> read(file, Choice.NONE)).hasMessageContaining("line 3: \"2026-01-03\" is a date");
    }

    @Test
    void ofTwoWorksheetsWithTubesOneMustBeChosen() throws IOException {
        byte[] file = xlsx(book -> {
            row(book.newWorksheet("Hot leg"), 0, "R3C61");
            row(book.newWorksheet("Cold leg"), 0, "R10C96");
        });

        assertThatThrownBy(() -> read(file, Choice.NONE)).isInstanceOfSatisfying(BadInputException.class, refusal -> {
            assertThat(Problem.in(refusal).get(0).remedy()).isEqualTo(Remedy.CHOOSE_WORKSHEET);
            assertThat(Problem.in(refusal).get(0).choices()).containsExactly("Hot leg", "Cold leg");
        });
        assertThat(read(file, new Choice("", "cold")).ids()).containsExactly(TWO.get(1));
        assertThat(read(file, new Choice("", "", "", "hot leg")).ids()).containsExactly(TWO.get(0));
    }

    @Test
    void aTubesheetMayBeAWorkbook() throws IOException {
        byte[] file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Map");
            row(sheet, 0, "Row", "Col", "X (mm)", "Y (mm)", "Status");
            row(sheet, 1, 1, 1, -13.097, 60, "Plugged");
        });

        assertThat(SheetFile.read("map.xlsx", file).tubes())
                .containsExactly(new Tube(new TubeId(1, 1), -13.097, 60, Tube.Status.PLUGGED));
    }

    @Test
    void aMergedCellHoldsForEachOfItsLines() throws IOException {
        byte[] file = xlsx(book -> {
            book.newWorksheet("Cover").value(0, 0, "Inspection plan");
            Worksheet sheet = book.newWorksheet("Tubes");
            row(sheet, 0, "Row", "Col", "SG");
            row(sheet, 1, 3, 61, "A");
            row(sheet, 2, 10, 96);
            row(sheet, 3, 3, 67, "B");
            sheet.range(1, 2, 2, 2).merge();
        });

        assertThat(read(file, new Choice("A", "")).ids()).isEqualTo(TWO);
    }

    @Test
    void aFormulaIsReadByItsStoredValueAndRefusedWithoutOne() throws IOException {
        byte[] file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Tubes");
            row(sheet, 0, "Row", "Col");
            row(sheet, 1, 3, 61);
            row(sheet, 2, 777, 96);
            row(sheet, 3, 888);
        });
        byte[] emptyText = edited(file, "<c r=\"A4\".*?</c>", "<c r=\"A4\" t=\"str\"><f>T(0)</f><v></v></c>");

        assertThat(read(edited(emptyText, "<v>777</v>", "<f>A2+7</f><v>10</v>"), Choice.NONE)
                        .ids())
                .isEqualTo(TWO);
        assertThatThrownBy(() -> read(edited(emptyText, "<v>777</v>", "<f>A2+7</f>"), Choice.NONE))
                .hasMessageContainingAll("line 3", "formula has no stored value");
    }

    @Test
    void aStrictWorkbookWithIsoDatesIsRead() throws IOException {
        byte[] file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Tubes");
            row(sheet, 0, "Row", "Col", "Note");
            row(sheet, 1, 3, 61, 777);
        });
        byte[] dated = edited(file, "<c r=\"C2\".*?</c>", "<c r=\"C2\" t=\"d\"><v>2024-04-02</v></c>");
        byte[] strict = edited(
                dated, "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", "purl.oclc.org/ooxml/$1");

        assertThat(read(strict, Choice.NONE).tubes()).containsExactly(new ListedTube(TWO.get(0), "", "", "2024-04-02"));
    }

    @Test
    void aWorkbookCutShortIsRefused() throws IOException {
        byte[] file = xlsx(book -> row(book.newWorksheet("Tubes"), 0, "R3C61"));

        assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length / 2), Choice.NONE))
                .hasMessageContaining("damaged workbook");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int written = 0; written <= InputLimits.UNPACKED_BYTES; written += mebibyte.length) {
                zip.write(mebibyte);
            }
        }

        assertThatThrownBy(() -> read(file.toByteArray(), Choice.NONE)).hasMessageContaining("limit of 128 MiB");
    }

    private static TubeList read(byte[] file, Choice choice) {
        return ListFile.read("list.xlsx", file, SHEET, choice);
    }

    private static byte[] xlsx(Consumer<org.dhatim.fastexcel.Workbook> content) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
            content.accept(book);
        }
        return file.toByteArray();
    }

    private static byte[] edited(byte[] xlsx, String regex, String replacement) throws IOException {
        var file = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(xlsx).get();
                var out = new ZipOutputStream(file)) {
            for (var entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.replaceAll(regex, replacement).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toByteArray();
    }

    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                sheet.value(row, column, cells[column].toString());
            }
        }
    }
}
