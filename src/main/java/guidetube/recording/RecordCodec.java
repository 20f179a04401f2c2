package guidetube.recording;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record as a JSON object, with a field for each component. */
final class RecordCodec implements Codec {
    private record Component(SerializedString name, Field field, Codec codec) {}

    private final List<Component> components = new ArrayList<>();
    private final Constructor<?> constructor;

    RecordCodec(Class<?> type) {
        try {
            for (RecordComponent component : type.getRecordComponents()) {
                Field field = type.getDeclaredField(component.getName());
                field.setAccessible(true);
                components.add(new Component(
                        new SerializedString(component.getName()), field, Codecs.of(component.getGenericType())));
            }
            constructor = canonicalConstructor(type);
            constructor.setAccessible(true);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Constructor<?> canonicalConstructor(Class<?> type) throws NoSuchMethodException {
        return type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new));
    }

    @Override
    public void writeValue(Object value, JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeFields(value, json);
        json.writeEndObject();
    }

    void writeFields(Object value, JsonGenerator json) throws IOException {
        for (Component component : components) {
            json.writeFieldName(component.name);
            component.codec.write(StateFields.get(component.field, value), json);
        }
    }

    @Override
    public Object readValue(JsonNode json) throws IOException {
        @Nullable Object[] values = new Object[components.size()];
        for (int i = 0; i < values.length; i++) {
            Component component = components.get(i);
            values[i] = component.codec.read(json.path(component.name.getValue()));
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IOException(
                    "this build refuses its " + constructor.getDeclaringClass().getSimpleName() + ": " + e.getCause(),
                    e);
        }
    }

    @Override
    public ObjectNode schema() {
        ObjectNode schema = Codec.schemaOf("object");
        ObjectNode properties = schema.putObject("properties");
        components.forEach(component -> properties.set(component.name.getValue(), component.codec.schema()));
        return schema;
    }
}
