package guidetube.recording;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A value whose declared type is sealed or {@code Object}, with the name of its own type. */
final class TaggedCodec implements Codec {
    private static final String TAG = "@type";
    private static final String ROOT = "guidetube.";

    /** A recording may come from anywhere, so it can name no class that reaches a device, a file or the network. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(control|procedure|journal|loop|plan|tool|tubesheet|numeric)\\.[\\w.$]+|recording\\.SavedState\\$\\w+");

    private static final Map<String, Class<?>> LOADED = new ConcurrentHashMap<>();
    private static final Map<Class<?>, String> NAMES = new ConcurrentHashMap<>();

    TaggedCodec(Class<?> declared) {
        if (declared.isSealed()) {
            // An alternative that cannot be recorded is found now, and not in the cycle in which it first occurs.
            for (Class<?> alternative : declared.getPermittedSubclasses()) {
                Codecs.of(alternative);
            }
        }
    }

    static String nameOf(Class<?> type) {
        return NAMES.computeIfAbsent(
                type,
                key -> Codecs.named(key.getSimpleName()) == key
                        ? key.getSimpleName()
                        : key.getName().replace(ROOT, ""));
    }

    static Class<?> load(String name) throws IOException {
        Class<?> type = LOADED.getOrDefault(name, Codecs.named(name));
        if (type == null) {
            try {
                if (!HARMLESS.matcher(name).matches()) {
                    throw new IOException("it names " + name + ", which is no part of the control loop's state");
                }
                type = Class.forName(ROOT + name);
            } catch (ClassNotFoundException e) {
                throw new IOException("it names " + name + ", which this build does not have", e);
            }
            LOADED.put(name, type);
        }
        return type;
    }

    @Override
    public void writeValue(Object value, JsonGenerator json) throws IOException {
        Class<?> type = Codecs.typeOf(value);
        Codec codec = Codecs.of(type);
        json.writeStartObject();
        json.writeStringField(TAG, nameOf(type));
        if (codec instanceof RecordCodec record) {
            record.writeFields(value, json);
        } else {
            json.writeFieldName("value");
            codec.writeValue(value, json);
        }
        json.writeEndObject();
    }

    @Override
    public Object readValue(JsonNode json) throws IOException {
        Codec codec = Codecs.of(load(json.path(TAG).asText()));
        Object value = codec.read(codec instanceof RecordCodec ? json : json.path("value"));
        if (value == null) {
            throw new IOException("a " + json.path(TAG).asText() + " has no value");
        }
        return value;
    }

    @Override
    public ObjectNode schema() {
        return Codec.schemaOf("object");
    }
}
