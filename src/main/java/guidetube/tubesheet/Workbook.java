package guidetube.tubesheet;

import guidetube.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible worksheets of an xlsx file. */
final class Workbook {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");

    private Workbook() {}

    static List<CellTable> tables(byte[] bytes, Problems problems) {
        try {
            var archive = new XlsxArchive(bytes, problems);
            try (var workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(archive.bytes()), new ReadingOptions(true, true))) {
                return tables(workbook, archive, problems);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader reports a damaged or foreign archive by many kinds of unchecked exception.
            throw problems.fatal(0, "this is a damaged workbook, or not an xlsx one: save it again as .xlsx or as CSV");
        }
    }

    private static List<CellTable> tables(ReadableWorkbook workbook, XlsxArchive archive, Problems problems)
            throws IOException {
        List<CellTable> tables = new ArrayList<>();
        int total = 0;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                problems.warn(0, "the hidden worksheet " + Problems.quote(sheet.getName()) + " is left out");
                continue;
            }
            List<CellTable.Line> lines;
            try (Stream<Row> rows = sheet.openStream()) {
                lines = rows.map(row -> line(row, archive, problems))
                        .filter(line -> line.filled() > 0)
                        .limit(InputLimits.LINES + 1L)
                        .toList();
            }
            total += lines.size();
            if (total > InputLimits.LINES) {
                throw problems.fatal(0, "the workbook has " + InputLimits.TOO_MANY_LINES);
            }
            if (!lines.isEmpty()) {
                tables.add(new CellTable(sheet.getName(), unmerged(lines, archive.merged(sheet.getId()))));
            }
        }
        return tables;
    }

    private static CellTable.Line line(Row row, XlsxArchive archive, Problems problems) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String text = cell != null && isUncalculated(cell, archive) ? CellTable.UNCALCULATED : text(cell);
            if (!text.isEmpty()) {
                if (cell.getColumnIndex() >= InputLimits.COLUMNS) {
                    throw problems.fatal(row.getRowNum(), InputLimits.TOO_MANY_COLUMNS);
                }
                cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                cells.add(text);
            }
        }
        return new CellTable.Line(row.getRowNum(), List.copyOf(cells));
    }

    private static boolean isUncalculated(Cell cell, XlsxArchive archive) {
        String stored = Objects.requireNonNullElse(cell.getRawValue(), "");
        return cell.getFormula() != null && (stored.isEmpty() || (stored.equals("0") && archive.asksForCalculation()));
    }

    /** A cell as text. Excel stores a date as a number, which must not be mistaken for a row or a column. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String format = cell.getDataFormatString();
        boolean date = cell.getValue() instanceof BigDecimal
                && format != null
                && DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
        return date ? date(cell) : CellTable.strip(cell.getText());
    }

    /** fastexcel converts no formula's result, so that one is only marked as a date. */
    private static String date(Cell cell) {
        return cell.getType() == CellType.NUMBER ? cell.asDate().toLocalDate().toString() : "date " + cell.getText();
    }

    /** A cell that is merged downwards holds for each of its lines. One merged sideways, like a title, counts once. */
    private static List<CellTable.Line> unmerged(List<CellTable.Line> lines, List<CellRangeAddress> merged) {
        if (merged.isEmpty()) {
            return lines;
        }
        var byNumber = new TreeMap<Integer, CellTable.Line>();
        lines.forEach(line -> byNumber.put(line.number(), line));
        for (CellRangeAddress range : merged) {
            int first = range.getFirstRow() + 1;
            CellTable.Line top = byNumber.get(first);
            String text = top == null ? "" : top.cell(range.getFirstColumn());
            if (!text.isEmpty()) {
                byNumber.subMap(first, false, range.getLastRow() + 1, true)
                        .replaceAll((number, line) -> line.with(range.getFirstColumn(), text));
            }
        }
        return List.copyOf(byNumber.values());
    }
}
