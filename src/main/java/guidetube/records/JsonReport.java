package guidetube.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import guidetube.journal.TubeStatus;
import java.io.IOException;
import java.io.OutputStream;

/** The summary's fields, the count of each status, and then each table as an array with one object to a line. */
final class JsonReport {
    private JsonReport() {}

    static void write(ReportContent report, OutputStream out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            onlyRow(report.summary(), json);
            json.writeObjectFieldStart("statuses");
            for (TubeStatus status : TubeStatus.values()) {
                json.writeNumberField(StoredNames.of(status), report.statuses().applyAsLong(status));
            }
            json.writeEndObject();
            for (ReportTable<?> table : report.tables()) {
                array(table, json);
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static <R> void onlyRow(ReportTable<R> table, JsonGenerator json) throws IOException {
        fields(table, table.rows().get(0), json);
    }

    private static <R> void array(ReportTable<R> table, JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.writeArrayFieldStart(table.name());
        for (R row : table.rows()) {
            json.writeRaw('\n');
            json.writeStartObject();
            fields(table, row, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static <R> void fields(ReportTable<R> table, R row, JsonGenerator json) throws IOException {
        for (ReportTable.Column<R> column : table.columns()) {
            json.writeObjectField(column.name(), column.cell().of(row));
        }
    }
}
