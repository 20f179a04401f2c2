package guidetube.service.http.transport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.Internal;
import guidetube.Text;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import io.vertx.ext.web.RoutingContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The named values of a request: a JSON object, or the parameters of its path and query. Null counts as absent. */
@Internal
public final class Fields {
    private final JsonNode values;
    /** In a URL, numbers and flags are text too. */
    private final boolean allText;

    private Fields(JsonNode values, boolean allText) {
        this.values = values;
        this.allText = allText;
    }

    /** A misspelt key is refused, since ignoring it would do something other than what was meant. */
    public static Fields of(JsonNode object, String... known) {
        if (!object.isObject()) {
            throw Code.MALFORMED.because("expected a JSON object");
        }
        List<String> keys = List.of(known);
        object.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                String shown = key.substring(0, Math.min(key.length(), ClientLimits.NAME_CHARS));
                throw Code.MALFORMED.because("unknown key " + shown + "; did you mean "
                        + Text.nearest(shown, keys).orElseThrow() + "?");
            }
        });
        return new Fields(object, false);
    }

    static Fields ofParameters(RoutingContext request) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        request.queryParams().forEach((name, value) -> values.put(name, value));
        request.pathParams().forEach(values::put);
        return new Fields(values, true);
    }

    public boolean has(String key) {
        return values.hasNonNull(key);
    }

    /** One line that is not blank. */
    public String text(String key, int mostChars) {
        String text = textOrEmpty(key, mostChars);
        expect(!text.isEmpty(), key, "given, and not blank");
        return text;
    }

    /** It may be left out or empty, but spaces do not pass for it. */
    public String textIfAny(String key, int mostChars) {
        return has(key) && !"".equals(values.get(key).textValue()) ? text(key, mostChars) : "";
    }

    /** As {@link Text#oneLine} leaves it. */
    public String textOrEmpty(String key, int mostChars) {
        if (!has(key)) {
            return "";
        }
        JsonNode value = values.get(key);
        expect(
                value.isTextual() && value.textValue().length() <= mostChars,
                key,
                "text of at most " + mostChars + " characters");
        return Text.oneLine(value.textValue());
    }

    public TubeId tube(String key) {
        return TubeId.parse(text(key, ClientLimits.NAME_CHARS));
    }

    public double number(String key) {
        JsonNode value = values.path(key);
        expect(value.isNumber() && Double.isFinite(value.doubleValue()), key, "a number");
        return value.doubleValue();
    }

    public long whole(String key) {
        JsonNode value = values.path(key);
        expect(
                allText
                        ? value.asText().matches("-?[0-9]{1,18}")
                        : value.canConvertToExactIntegral() && value.canConvertToLong(),
                key,
                "a whole number");
        return value.asLong();
    }

    public int whole(String key, int least, int most) {
        long value = whole(key);
        expect(value >= least && value <= most, key, "from " + least + " to " + most);
        return (int) value;
    }

    public boolean flag(String key) {
        JsonNode value = values.path(key);
        expect(allText ? value.asText().matches("true|false") : value.isBoolean(), key, "true or false");
        return value.asBoolean();
    }

    public <E extends Enum<E>> E word(String key, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Text::word).toList();
        int index = words.indexOf(values.path(key).asText());
        expect(index >= 0, key, "one of " + String.join(", ", words));
        return constants.get(index);
    }

    /** The guides whose probes run: both, unless one is named. */
    public Set<Guide> guides(String key) {
        return has(key) ? EnumSet.of(word(key, Guide.class)) : EnumSet.allOf(Guide.class);
    }

    public Fields object(String key, String... known) {
        expect(values.path(key).isObject(), key, "an object");
        return of(values.get(key), known);
    }

    public List<Fields> objects(String key, String... known) {
        expect(values.path(key).isArray() && !values.get(key).isEmpty(), key, "an array that is not empty");
        return values.get(key).valueStream().map(item -> of(item, known)).toList();
    }

    private static void expect(boolean holds, String key, String expected) {
        if (!holds) {
            throw Code.MALFORMED.because(key + " must be " + expected);
        }
    }
}
