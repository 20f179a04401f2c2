package guidetube.tubesheet;

import guidetube.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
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
            requireSmallUnpacked(bytes, problems);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                return tables(workbook, problems);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader reports a damaged or foreign archive by many kinds of unchecked exception.
            throw problems.fatal(0, "this is a damaged workbook, or not an xlsx one: save it again as .xlsx or as CSV");
        }
    }

    private static List<CellTable> tables(ReadableWorkbook workbook, Problems problems) throws IOException {
        List<CellTable> tables = new ArrayList<>();
        int total = 0;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                problems.warn(0, "the hidden worksheet " + Problems.quote(sheet.getName()) + " is left out");
                continue;
            }
            List<CellTable.Line> lines;
            try (Stream<Row> rows = sheet.openStream()) {
                lines = rows.map(row -> line(row, problems))
                        .filter(line -> line.filled() > 0)
                        .limit(InputLimits.LINES + 1L)
                        .toList();
            }
            total += lines.size();
            if (total > InputLimits.LINES) {
                throw problems.fatal(0, "the workbook has " + InputLimits.TOO_MANY_LINES);
            }
            if (!lines.isEmpty()) {
                tables.add(new CellTable(sheet.getName(), lines));
            }
        }
        return tables;
    }

    private static CellTable.Line line(Row row, Problems problems) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String text = text(cell);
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

    /** A cell as text. Excel stores a date as a number, which must not be mistaken for a row or a column. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String format = cell.getDataFormatString();
        boolean date = cell.getType() == CellType.NUMBER
                && format != null
                && DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
        return date ? cell.asDate().toLocalDate().toString() : CellTable.strip(cell.getText());
    }

    /** Measures the size by unpacking, since an archive can understate it. */
    private static void requireSmallUnpacked(byte[] bytes, Problems problems) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long left = InputLimits.UNPACKED_BYTES;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw problems.fatal(
                                    0,
                                    "the workbook unpacks to more than the limit of "
                                            + (InputLimits.UNPACKED_BYTES >> 20) + " MiB");
                        }
                    }
                }
            }
        }
    }
}
