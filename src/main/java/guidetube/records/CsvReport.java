package guidetube.records;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One table as CSV in UTF-8. */
final class CsvReport {
    /** Where a spreadsheet would see a formula begin, also one that splits lines at semicolons or tabs. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+@-])");

    private CsvReport() {}

    static <R> void write(ReportTable<R> table, OutputStream out) throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(
                    table.columns().stream().map(ReportTable.Column::name).toList());
            for (R row : table.rows()) {
                csv.writeRecord(table.columns().stream()
                        .map(column -> field(column.cell().of(row)))
                        .toList());
            }
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof String text && hasFormulaSign(text)) {
            return FORMULA.matcher(text).replaceAll("$1'");
        }
        return cell == null ? "" : cell.toString();
    }

    /** Spares nearly all of an outage's two million cells the pattern. */
    private static boolean hasFormulaSign(String text) {
        return text.indexOf('=') >= 0 || text.indexOf('+') >= 0 || text.indexOf('@') >= 0 || text.indexOf('-') >= 0;
    }
}
