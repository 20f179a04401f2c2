package guidetube.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import guidetube.Text;
import guidetube.check.Calculation;
import guidetube.check.Calculation.Input;
import guidetube.check.Calculation.Result;
import guidetube.check.Calculation.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A design check as a sheet to read, or as JSON. */
final class CheckText {
    private static final MathContext SHOWN = new MathContext(5);

    private CheckText() {}

    /** Streams records, maps and lists, because starting an ObjectMapper takes longer than the whole check. */
    static String json(Object value) {
        var text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            write(json, value);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return text.append('\n').toString();
    }

    private static void write(JsonGenerator json, Object value) throws IOException, ReflectiveOperationException {
        if (value instanceof Record) {
            json.writeStartObject();
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                json.writeFieldName(component.getName());
                write(json, component.getAccessor().invoke(value));
            }
            json.writeEndObject();
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    static String sheet(Calculation check) {
        var text = new StringBuilder(check.design() + ": " + check.title() + "\n");
        text.append("\nInputs (published, unless marked)\n");
        text.append(columns(check.inputs().stream().map(CheckText::row).toList(), "  "));
        String part = "";
        for (Result result : check.results()) {
            if (!result.part().equals(part)) {
                part = result.part();
                text.append('\n').append(part).append('\n');
            }
            String line = Text.format("  %-34s %12s %s", result.label(), rounded(result.value()), result.unit());
            text.append(line.stripTrailing()).append('\n');
        }
        text.append("\nVerdicts\n");
        text.append(columns(check.verdicts().stream().map(CheckText::row).toList(), "  "));
        text.append('\n');
        check.notes().forEach(note -> text.append(note).append('\n'));
        return text.append(summary(check)).toString();
    }

    /** An input's value as it is typed. */
    static String typed(Input input) {
        return input.value() instanceof Number number
                ? Text.plain(number.doubleValue())
                : input.value().toString();
    }

    /** Lines whose cells stand under each other. */
    static String columns(List<List<String>> rows, String indent) {
        List<Integer> widths = new ArrayList<>();
        for (int i = 0; !rows.isEmpty() && i < rows.get(0).size(); i++) {
            int column = i;
            widths.add(rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElseThrow());
        }
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(widths.get(i) - row.get(i).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static List<String> row(Input input) {
        String mark = input.origin().equals("published") ? "" : input.origin();
        return List.of(input.key(), withUnit(typed(input), input.unit()), mark);
    }

    private static List<String> row(Verdict verdict) {
        String required = verdict.passed() ? "PASS" : "FAIL";
        String advice = verdict.passed() ? "yes" : "no";
        String comparison = rounded(verdict.value()) + ", needs " + verdict.relation() + " " + rounded(verdict.limit());
        String margin =
                "margin " + withUnit((verdict.margin() > 0 ? "+" : "") + rounded(verdict.margin()), verdict.unit());
        String share = verdict.limit() > 0 ? Text.format(" (%+.1f %%)", 100 * verdict.margin() / verdict.limit()) : "";
        return List.of(
                verdict.required() ? required : advice,
                verdict.part() + ": " + verdict.label(),
                withUnit(comparison, verdict.unit()),
                margin + share + (verdict.required() ? "" : ", not required"));
    }

    private static String summary(Calculation check) {
        List<Verdict> required =
                check.verdicts().stream().filter(Verdict::required).toList();
        long passed = required.stream().filter(Verdict::passed).count();
        long assumed = check.inputs().stream()
                .filter(input -> input.origin().equals("assumed"))
                .count();
        return Text.format(
                "%s: %d of %d required verdicts met; %d of %d inputs assumed. This check certifies nothing.\n",
                check.passed() ? "Passed" : "Failed",
                passed,
                required.size(),
                assumed,
                check.inputs().size());
    }

    private static String withUnit(String value, String unit) {
        return unit.isEmpty() ? value : value + " " + unit;
    }

    /** Five figures, but never fewer than the whole number has. */
    private static String rounded(double value) {
        return Math.abs(value) >= 1e5
                ? Text.format("%.0f", value)
                : BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString();
    }
}
