package guidetube.recording;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.journal.Frame;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.tool.Jaw;
import guidetube.tool.Travel;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Derives a {@link Codec} from a type, so that a new field or a new record is recorded with no change here. Jackson's
 * own binding would need annotations on the control code's values, and can be led to construct other classes.
 */
final class Codecs {
    private record SheetParts(String name, SheetIdentity identity, List<Tube> tubes) {}

    private record ReachParts(
            Tubesheet sheet,
            Jaw jaw,
            Travel travel,
            PlanRules rules,
            @Nullable Walker walker) {}

    private interface Writer<T> {
        void write(JsonGenerator json, T value) throws IOException;
    }

    private interface Reader<T> {
        T read(JsonNode json) throws IOException;
    }

    private static final Map<Type, Codec> KNOWN = new ConcurrentHashMap<>();

    /** The types that are neither records nor enums, by simple name. */
    private static final Map<String, Class<?>> NAMED = new ConcurrentHashMap<>();

    private static final Set<Class<?>> SCALARS = ConcurrentHashMap.newKeySet();

    static {
        scalar(Boolean.class, "boolean", JsonGenerator::writeBoolean, JsonNode::asBoolean);
        scalar(Integer.class, "integer", (json, value) -> json.writeNumber(value.intValue()), JsonNode::asInt);
        scalar(Long.class, "integer", (json, value) -> json.writeNumber(value.longValue()), JsonNode::asLong);
        // JSON has no infinity, so Jackson writes it as text.
        scalar(
                Double.class,
                "number",
                (json, value) -> json.writeNumber(value.doubleValue()),
                json -> json.isTextual() ? Double.parseDouble(json.asText()) : json.asDouble());
        scalar(String.class, "string", JsonGenerator::writeString, JsonNode::asText);
        scalar(byte[].class, "string", JsonGenerator::writeBinary, json -> Codec.JSON.treeToValue(json, byte[].class));
        primitive(boolean.class, Boolean.class, false);
        primitive(int.class, Integer.class, 0);
        primitive(long.class, Long.class, 0L);
        primitive(double.class, Double.class, 0.0);

        storedAs(Instant.class, String.class, Instant::toString, Instant::parse, null);
        storedAs(Duration.class, String.class, Duration::toString, Duration::parse, null);
        storedAs(LocalDate.class, String.class, LocalDate::toString, LocalDate::parse, null);
        storedAs(
                OptionalDouble.class,
                Double.class,
                value -> value.isPresent() ? value.getAsDouble() : null,
                OptionalDouble::of,
                OptionalDouble.empty());
        storedAs(
                OptionalLong.class,
                Long.class,
                value -> value.isPresent() ? value.getAsLong() : null,
                OptionalLong::of,
                OptionalLong.empty());
        storedAs(
                OptionalInt.class,
                Integer.class,
                value -> value.isPresent() ? value.getAsInt() : null,
                OptionalInt::of,
                OptionalInt.empty());
        storedAs(Frame.class, byte[].class, Frame::jpeg, Frame::new, null);
        storedAs(
                Tubesheet.class,
                SheetParts.class,
                sheet -> new SheetParts(sheet.name(), sheet.identity(), sheet.tubes()),
                parts -> new Tubesheet(parts.name, parts.identity, parts.tubes),
                null);
        storedAs(
                Reach.class,
                ReachParts.class,
                reach -> new ReachParts(
                        reach.sheet(),
                        reach.jaw(),
                        reach.travel(),
                        reach.rules(),
                        reach.walker().walks() ? reach.walker() : null),
                parts -> new Reach(
                        parts.sheet,
                        parts.jaw,
                        parts.travel,
                        parts.rules,
                        parts.walker == null ? Walker.NONE : parts.walker),
                null);
        List.of(List.class, Set.class, Map.class, Optional.class)
                .forEach(type -> NAMED.put(type.getSimpleName(), type));
    }

    private Codecs() {}

    /** Refuses a type that has a part which is no plain value. */
    static Codec of(Type type) {
        Codec codec = KNOWN.get(type);
        if (codec == null) {
            codec = derive(type);
            KNOWN.put(type, codec);
        }
        return codec;
    }

    static <T> T read(Class<T> type, JsonNode json) throws IOException {
        return type.cast(of(type).readValue(json));
    }

    /** Whether it is a plain value with no record or collection of its own to look into. */
    static boolean isScalar(Object value) {
        return value instanceof Enum || SCALARS.contains(value.getClass());
    }

    /** The type under which a value is recorded when its declaration does not say. */
    static Class<?> typeOf(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass();
        }
        if (value instanceof List) {
            return List.class;
        }
        if (value instanceof Set) {
            return Set.class;
        }
        return value instanceof Map ? Map.class : value.getClass();
    }

    static @Nullable Class<?> named(String simpleName) {
        return NAMED.get(simpleName);
    }

    static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Codec derive(Type type) {
        Class<?> raw = raw(type);
        if (raw.isRecord()) {
            return new RecordCodec(raw);
        }
        if (raw.isEnum()) {
            return converted(of(String.class), value -> ((Enum<?>) value).name(), name -> constant(raw, name), null);
        }
        if (raw == Object.class || raw.isSealed()) {
            return new TaggedCodec(raw);
        }
        if (raw == Optional.class) {
            return converted(
                    of(argument(type, 0)), value -> ((Optional<?>) value).orElse(null), Optional::of, Optional.empty());
        }
        if (raw == List.class || raw == Collection.class) {
            return list(of(argument(type, 0)));
        }
        if (raw == Set.class) {
            return converted(
                    list(of(argument(type, 0))),
                    set -> set,
                    items -> Collections.unmodifiableSet(new LinkedHashSet<>((List<?>) items)),
                    Set.of());
        }
        if (raw == Map.class) {
            return map(of(argument(type, 0)), of(argument(type, 1)));
        }
        throw new IllegalStateException(
                type.getTypeName() + " cannot be recorded: make it a record, or give it a stored form in Codecs");
    }

    private static Object constant(Class<?> type, Object name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getSimpleName() + " has no " + name));
    }

    private static Codec list(Codec item) {
        return codec(
                Collection.class,
                () -> Codec.schemaOf("array").set("items", item.schema()),
                (json, items) -> {
                    json.writeStartArray();
                    for (Object each : items) {
                        item.write(each, json);
                    }
                    json.writeEndArray();
                },
                json -> {
                    List<@Nullable Object> items = new ArrayList<>(json.size());
                    for (JsonNode each : json) {
                        items.add(item.read(each));
                    }
                    return Collections.unmodifiableList(items);
                },
                List.of());
    }

    /** As a list of pairs, since a key may be any value. */
    private static Codec map(Codec key, Codec value) {
        return codec(
                Map.class,
                () -> Codec.schemaOf("array").set("items", Codec.schemaOf("object")),
                (json, map) -> {
                    json.writeStartArray();
                    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
                        json.writeStartObject();
                        json.writeFieldName("key");
                        key.write(entry.getKey(), json);
                        json.writeFieldName("value");
                        value.write(entry.getValue(), json);
                        json.writeEndObject();
                    }
                    json.writeEndArray();
                },
                json -> {
                    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
                    for (JsonNode entry : json) {
                        map.put(key.read(entry.path("key")), value.read(entry.path("value")));
                    }
                    return Collections.unmodifiableMap(map);
                },
                Map.of());
    }

    private static <T> void scalar(Class<T> type, String jsonType, Writer<T> writer, Reader<T> reader) {
        register(type, codec(type, () -> Codec.schemaOf(jsonType), writer, reader, null));
    }

    private static void primitive(Class<?> type, Class<?> boxed, Object zero) {
        KNOWN.put(type, converted(of(boxed), value -> value, value -> value, zero));
    }

    private static <T, S> void storedAs(
            Class<T> type, Class<S> stored, Function<T, @Nullable S> store, Function<S, T> load, @Nullable T absent) {
        register(
                type,
                converted(
                        of(stored),
                        value -> store.apply(type.cast(value)),
                        value -> load.apply(stored.cast(value)),
                        absent));
    }

    private static void register(Class<?> type, Codec codec) {
        KNOWN.put(type, codec);
        SCALARS.add(type);
        NAMED.put(type.getSimpleName(), type);
    }

    private static Codec converted(
            Codec stored,
            Function<Object, @Nullable Object> store,
            Function<Object, Object> load,
            @Nullable Object absent) {
        return codec(
                Object.class,
                stored::schema,
                (json, value) -> stored.write(store.apply(value), json),
                json -> load.apply(stored.readValue(json)),
                absent);
    }

    private static <T> Codec codec(
            Class<T> type, Supplier<ObjectNode> schema, Writer<T> writer, Reader<?> reader, @Nullable Object absent) {
        return new Codec() {
            @Override
            public void writeValue(Object value, JsonGenerator json) throws IOException {
                writer.write(json, type.cast(value));
            }

            @Override
            public Object readValue(JsonNode json) throws IOException {
                return reader.read(json);
            }

            @Override
            public ObjectNode schema() {
                return schema.get();
            }

            @Override
            public @Nullable Object absent() {
                return absent;
            }
        };
    }
}
