package guidetube.records;

import guidetube.journal.Provenance;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook with the summary and a sheet for each table. Text goes into text cells, so it can never be a formula. */
final class XlsxReport {
    /** Excel calls a workbook damaged if a cell holds more. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int ROWS_IN_MEMORY = 1000;

    private XlsxReport() {}

    static void write(ReportContent report, OutputStream out) throws IOException {
        var book = new Workbook(out, "guidetube", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
        summary(report.summary(), report.finished(), sheet(book, report, "summary"));
        for (ReportTable<?> table : report.tables()) {
            fill(table, sheet(book, report, table.name()));
        }
        book.finish();
    }

    private static Worksheet sheet(Workbook book, ReportContent report, String name) {
        Worksheet sheet = book.newWorksheet(name);
        if (report.provenance() != Provenance.REAL) {
            sheet.header(ReportWording.mark(report.provenance()), Position.CENTER);
        }
        return sheet;
    }

    private static <R> void summary(ReportTable<R> table, boolean finished, Worksheet sheet) throws IOException {
        R row = table.rows().get(0);
        List<ReportTable.Column<R>> facts = table.columns();
        sheet.width(0, 26);
        sheet.width(1, 40);
        put(sheet, 0, 0, facts.get(0).cell().of(row));
        sheet.style(0, 0).bold().fontColor(finished ? "1B6B3A" : "B3261E").set();
        for (int i = 1; i < facts.size(); i++) {
            sheet.value(i + 1, 0, facts.get(i).name());
            put(sheet, i + 1, 1, facts.get(i).cell().of(row));
            sheet.style(i + 1, 1).horizontalAlignment("left").set();
        }
        sheet.finish();
    }

    private static <R> void fill(ReportTable<R> table, Worksheet sheet) throws IOException {
        List<ReportTable.Column<R>> columns = table.columns();
        for (int c = 0; c < columns.size(); c++) {
            sheet.value(0, c, columns.get(c).name());
            sheet.style(0, c).bold().set();
            sheet.width(c, width(table, columns.get(c)));
        }
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, table.rows().size(), columns.size() - 1);
        int r = 0;
        for (R row : table.rows()) {
            r++;
            for (int c = 0; c < columns.size(); c++) {
                put(sheet, r, c, columns.get(c).cell().of(row));
            }
            if (r % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** In characters, judged by the first rows, with room for the filter's button. */
    private static <R> int width(ReportTable<R> table, ReportTable.Column<R> column) {
        int widest = table.rows().stream()
                .limit(100)
                .mapToInt(row -> String.valueOf(column.cell().of(row)).length())
                .max()
                .orElse(0);
        return Math.min(Math.max(widest, column.name().length()) + 4, 80);
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (cell instanceof String text && !text.isEmpty()) {
            sheet.value(row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
        }
    }
}
