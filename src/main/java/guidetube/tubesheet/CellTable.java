package guidetube.tubesheet;

import guidetube.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/**
 * A text file or a worksheet, as lines of cells. Blank lines are left out.
 *
 * @param name the worksheet's; empty for a text file
 */
record CellTable(String name, List<Line> lines) {
    /** Stands for a formula whose value the workbook does not hold. */
    static final String UNCALCULATED = "#FORMULA!";

    /** The cells are stripped of surrounding space. */
    record Line(int number, List<String> cells) {
        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        Line with(int index, String cell) {
            List<String> changed = new ArrayList<>(cells);
            changed.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), ""));
            changed.set(index, cell);
            return new Line(number, List.copyOf(changed));
        }

        /** As if its first cell were not there. */
        Line shiftedLeft() {
            return new Line(number, cells.subList(Math.min(1, cells.size()), cells.size()));
        }

        String text() {
            return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** Tells the format by the content, since files are often misnamed. */
    static List<CellTable> read(byte[] bytes, String encoding, Problems problems) {
        return read(bytes, encoding, problems, text -> TextTable.of(text, problems));
    }

    /** As above, with the function that splits a text file into cells. */
    static List<CellTable> read(
            byte[] bytes, String encoding, Problems problems, Function<String, CellTable> splitter) {
        if (bytes.length > InputLimits.FILE_BYTES) {
            throw problems.fatal(0, "the file is larger than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MiB");
        }
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw problems.fatal(
                    0, "this is an old (.xls) or password-protected workbook: save it as a plain .xlsx or as CSV");
        }
        if (bytes.length >= 8 && ReadableWorkbook.isOOXMLZipHeader(bytes)) {
            return Workbook.tables(bytes, problems);
        }
        return List.of(splitter.apply(plainText(bytes, encoding, problems)));
    }

    private static String plainText(byte[] bytes, String encoding, Problems problems) {
        String neither = "this is neither plain text nor an xlsx workbook";
        try {
            String text = TextFile.decode(bytes, encoding);
            if (text.indexOf('\0') >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
                throw problems.fatal(0, neither);
            }
            return text;
        } catch (IOException e) {
            throw problems.fatal(0, neither);
        }
    }

    /** Reads one byte past the limit at most, so an endless file is refused like a large one. */
    static byte[] bytes(Path file) {
        var problems = new Problems(file.toString());
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(InputLimits.FILE_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw problems.fatal(0, "there is no such file");
        } catch (AccessDeniedException e) {
            throw problems.fatal(0, "no permission to read it");
        } catch (IOException e) {
            throw problems.fatal(
                    0, Files.isDirectory(file) ? "this is a folder, not a file" : "cannot read it: " + e.getMessage());
        }
    }

    /** Takes off the space that word processors and web pages leave, too. */
    static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** For a cell that holds a tube or its number. A last character that cannot be read is a no-break space there. */
    static String withoutUnreadableEnd(String cell) {
        return cell.endsWith(TextFile.UNREADABLE) ? cell.substring(0, cell.length() - 1) : cell;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
