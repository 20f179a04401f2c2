package guidetube.epos;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** One of the tab-separated tables in firmware-protocol/. */
record ProtocolTable(String name, List<NamedCsvRecord> rows) {
    static ProtocolTable load(String name) {
        var stream =
                Objects.requireNonNull(ProtocolTable.class.getResourceAsStream("/firmware-protocol/" + name), name);
        try (var csv = CsvReader.builder()
                .fieldSeparator('\t')
                .ofNamedCsvRecord(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            return new ProtocolTable(name, csv.stream().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cell of the row whose first cell is the key. */
    String cell(String key, String column) {
        return rows.stream()
                .filter(row -> row.getField(0).equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " has no row " + key))
                .getField(column);
    }

    int number(String key, String column) {
        return Integer.decode(cell(key, column));
    }
}
