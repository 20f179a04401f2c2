package guidetube.tubesheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits text into cells. The header shows how: by its separator, or by where its words stand. */
final class TextTable {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");

    private TextTable() {}

    /** With no header, each line is one cell. */
    static CellTable of(String text, Problems problems) {
        List<CellTable.Line> lines = wholeLines(text, problems);
        List<CellTable.Line> top = top(lines);
        for (Predicate<Header> wanted : Header.BEST_FIRST) {
            Optional<CellTable> separated =
                    bySeparator(cells -> Header.of(cells).filter(wanted).isPresent(), text, top, problems);
            if (separated.isPresent()) {
                return separated.get();
            }
            if (top.stream()
                    .flatMap(line -> SpacedColumns.of(line.cell(0)).stream())
                    .map(SpacedColumns::header)
                    .anyMatch(wanted)) {
                return new CellTable("", SpacedColumns.split(lines, problems));
            }
        }
        return new CellTable("", stripped(lines));
    }

    /**
     * Finds the header with the given test. Single spaces may separate cells, so no cell may be empty or hold a space.
     */
    static CellTable headedBy(Predicate<List<String>> isHeader, String text, Problems problems) {
        List<CellTable.Line> lines = wholeLines(text, problems);
        return bySeparator(isHeader, text, top(lines), problems)
                .orElseGet(() -> new CellTable(
                        "",
                        stripped(lines).stream()
                                .map(line -> new CellTable.Line(
                                        line.number(), List.of(line.cell(0).split("\\h+", InputLimits.COLUMNS))))
                                .toList()));
    }

    private static Optional<CellTable> bySeparator(
            Predicate<List<String>> isHeader, String text, List<CellTable.Line> top, Problems problems) {
        for (CellTable.Line line : top) {
            for (String separator : SEPARATORS) {
                if (isHeader.test(Arrays.asList(line.cell(0).split(Pattern.quote(separator), InputLimits.COLUMNS)))) {
                    return Optional.of(new CellTable("", separated(text, top, line.number(), separator, problems)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<CellTable.Line> top(List<CellTable.Line> lines) {
        return lines.subList(0, Math.min(lines.size(), InputLimits.LINES_BEFORE_HEADER));
    }

    private static List<CellTable.Line> wholeLines(String text, Problems problems) {
        List<CellTable.Line> lines = new ArrayList<>();
        Iterator<String> each = text.lines().iterator();
        for (int number = 1; each.hasNext(); number++) {
            String line = each.next();
            if (!line.chars().allMatch(c -> c <= ' ' || c == ',' || c == ';')) {
                lines.add(new CellTable.Line(number, List.of(line)));
            }
            if (lines.size() > InputLimits.LINES) {
                throw problems.fatal(0, "the file has " + InputLimits.TOO_MANY_LINES);
            }
        }
        return lines;
    }

    private static List<CellTable.Line> stripped(List<CellTable.Line> lines) {
        return lines.stream()
                .map(line -> new CellTable.Line(line.number(), List.of(CellTable.strip(line.cell(0)))))
                .filter(line -> line.filled() > 0)
                .toList();
    }

    /** Titles are not parsed as CSV, so a stray quote in one does no harm. */
    private static List<CellTable.Line> separated(
            String text, List<CellTable.Line> top, int header, String separator, Problems problems) {
        List<CellTable.Line> lines = new ArrayList<>();
        for (CellTable.Line title : top) {
            List<String> cells = Stream.of(title.cell(0).split(Pattern.quote(separator), InputLimits.COLUMNS))
                    .map(cell -> CellTable.strip(cell.replace("\"", "")))
                    .toList();
            if (title.number() < header && !String.join("", cells).isEmpty()) {
                lines.add(new CellTable.Line(title.number(), cells));
            }
        }
        int next = header;
        List<CellTable.Line> whole = new ArrayList<>();
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text.substring(startOfLine(text, header)))) {
            for (CsvRecord record : records) {
                int number = header - 1 + (int) record.getStartingLineNumber();
                next = number + 1;
                var line = new CellTable.Line(
                        number,
                        record.getFields().stream().map(TextTable::unquoted).toList());
                if (line.filled() > 0) {
                    whole.add(line.cells().size() > InputLimits.COLUMNS ? withoutEmptyEnd(line, problems) : line);
                }
            }
        } catch (CsvParseException e) {
            throw problems.fatal(next, "a quoted cell from here on does not end at a closing quote");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean numbered = hasUnheadedNumbers(whole);
        whole.forEach(line -> lines.add(numbered ? line : withoutEmptyEnd(line, problems)));
        return lines;
    }

    /** Whether every line has a cell more than the header and starts with a running number, so an empty last cell counts. */
    private static boolean hasUnheadedNumbers(List<CellTable.Line> table) {
        return table.size() > 2
                && IntStream.range(1, table.size())
                        .allMatch(i -> table.get(i).cells().size()
                                        == table.get(0).cells().size() + 1
                                && table.get(i).cell(0).equals(Integer.toString(i)));
    }

    private static CellTable.Line withoutEmptyEnd(CellTable.Line line, Problems problems) {
        List<String> cells = new ArrayList<>(line.cells());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > InputLimits.COLUMNS) {
            throw problems.fatal(line.number(), InputLimits.TOO_MANY_COLUMNS);
        }
        return new CellTable.Line(line.number(), List.copyOf(cells));
    }

    /** The parser leaves the quotes on a cell that has a space before them. */
    private static String unquoted(String field) {
        String cell = CellTable.strip(field);
        boolean quoted = field.startsWith(" ") && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? CellTable.strip(cell.substring(1, cell.length() - 1)) : cell;
    }

    private static int startOfLine(String text, int number) {
        int at = 0;
        for (int line = 1; line < number; at++) {
            if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
                line++;
            }
        }
        return at;
    }
}
