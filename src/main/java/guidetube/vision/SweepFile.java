package guidetube.vision;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import guidetube.BadInputException;
import guidetube.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table of saved frames and the angles at which they were taken: {@code file,angle_deg,guides}. */
final class SweepFile {
    private static final int LIMIT_BYTES = 3 << 20;
    private static final int MOST_FRAMES = 200;
    private static final List<String> COLUMNS = List.of("file", "angle_deg", "guides");
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};

    record Row(Path image, double angleDeg, boolean extended) {}

    private final Path file;
    private final List<String> header;

    private SweepFile(Path file, List<String> header) {
        this.file = file;
        this.header = header;
    }

    /** Whatever stands above the header is a title, and the header shows which separator is in use. */
    static List<Row> read(Path file) {
        String text = TextFile.read(file, LIMIT_BYTES);
        String problem = "it needs the header " + String.join(",", COLUMNS);
        for (char separator : SEPARATORS) {
            try {
                List<CsvRecord> records = records(text, separator);
                for (int i = 0; i < records.size(); i++) {
                    List<String> names = names(records.get(i));
                    if (names.containsAll(COLUMNS)) {
                        return new SweepFile(file, names).rows(records.subList(i + 1, records.size()));
                    }
                }
            } catch (CsvParseException e) {
                problem += ", and matching quotes";
                break;
            }
        }
        throw new BadInputException(file + " is not a sweep: " + problem);
    }

    private static List<CsvRecord> records(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .stream()
                .filter(row -> !trim(String.join("", row.getFields())).isEmpty()
                        && !row.getField(0).startsWith("#"))
                .toList();
    }

    private static List<String> names(CsvRecord row) {
        return row.getFields().stream()
                .map(name -> trim(name).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                .toList();
    }

    private List<Row> rows(List<CsvRecord> records) {
        if (records.size() > MOST_FRAMES) {
            throw new BadInputException(file + " lists " + records.size() + " frames; the most is " + MOST_FRAMES);
        }
        List<Row> rows = new ArrayList<>();
        for (CsvRecord row : records) {
            if (!names(row).equals(header)) {
                rows.add(new Row(image(row), angleDeg(row), extended(row)));
            }
        }
        return rows;
    }

    private Path image(CsvRecord row) {
        String name = cell(row, "file");
        try {
            Path image = file.resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(image)) {
                return image;
            }
            throw bad(row, "there is no file '" + name + "' (names count from the sweep's own folder)");
        } catch (InvalidPathException e) {
            throw bad(row, "'" + name + "' cannot be a file's name here: " + e.getReason());
        }
    }

    private double angleDeg(CsvRecord row) {
        String cell = cell(row, "angle_deg");
        // No angle reaches 1,000, so a comma can only be a decimal one.
        String number = cell.replace(',', '.').replace('\u2212', '-').replaceAll("^'|\\h*°$", "");
        if (!number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                || Math.abs(Double.parseDouble(number)) > 180) {
            throw bad(row, "angle_deg must be a number from -180 to 180, not '" + cell + "'");
        }
        return Double.parseDouble(number);
    }

    private boolean extended(CsvRecord row) {
        String cell = cell(row, "guides");
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "extended" -> true;
            case "retracted" -> false;
            default -> throw bad(row, "guides must be retracted or extended, not '" + cell + "'");
        };
    }

    private String cell(CsvRecord row, String column) {
        int index = header.indexOf(column);
        return index < row.getFieldCount() ? trim(row.getField(index)) : "";
    }

    /** Also of no-break and zero-width spaces, and of the end-of-file mark that old programs append. */
    private static String trim(String cell) {
        return cell.replaceAll("[\\h\\p{Cf}\\p{Cc}]", " ").strip();
    }

    private BadInputException bad(CsvRecord row, String problem) {
        return new BadInputException(file + " line " + row.getStartingLineNumber() + ": " + problem);
    }
}
