package guidetube.settings;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.TextFile;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Values from a TOML file, to lay over a tree of records. A record is a table and a component is a key in snake case,
 * so the records alone define the keys, their types and, in their constructors, their ranges.
 *
 * <p>Jackson's mapper could bind the records, but it would slow the start of every command, and its errors name Java
 * classes where these name the key that was probably meant.
 */
@Internal
public final class TomlOverlay {
    private static final int MAX_BYTES = 1 << 20;

    private final String origin;
    private final JsonNode values;

    private TomlOverlay(String origin, JsonNode values) {
        this.origin = origin.isEmpty() ? "" : origin + ": ";
        this.values = values;
    }

    public static TomlOverlay read(Path file) {
        byte[] bytes = TextFile.bytes(file, MAX_BYTES);
        try {
            String text = TextFile.decode(bytes).replaceAll("\r\n?", "\n");
            JsonNode values = parse(text);
            if (text.contains(TextFile.UNREADABLE) && values.toString().contains(TextFile.UNREADABLE)) {
                // Version 1 of the settings allows Windows-1252, and a value may name the folder that has the journal.
                System.err.println(
                        "warning: " + file
                                + " is not UTF-8, and is read as Windows-1252: check its accented letters, and save it as UTF-8");
                values = parse(new String(bytes, Charset.forName("windows-1252")));
            }
            return new TomlOverlay(file.toString(), values);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
            throw new BadInputException(file + line + " is not valid TOML: " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new BadInputException(file + " is not a text file", e);
        }
    }

    /** From dotted keys and their strings, numbers or booleans. */
    public static TomlOverlay of(String origin, Map<String, Object> dotted) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        dotted.forEach((key, value) -> {
            int dot = key.lastIndexOf('.');
            ObjectNode table = dot < 0 ? root : root.withObject(pointer(key.substring(0, dot)));
            String name = key.substring(dot + 1);
            if (value instanceof Double number) {
                table.put(name, number);
            } else if (value instanceof Number whole) {
                table.put(name, whole.longValue());
            } else if (value instanceof Boolean flag) {
                table.put(name, flag);
            } else {
                table.put(name, value.toString());
            }
        });
        return new TomlOverlay(origin, root);
    }

    public boolean has(String key) {
        return !values.at(pointer(key)).isMissingNode();
    }

    /** These values less some top-level keys, such as a file's header. */
    public TomlOverlay without(String... keys) {
        ObjectNode rest = values.deepCopy();
        return new TomlOverlay(origin.replaceFirst(": $", ""), rest.remove(List.of(keys)));
    }

    public Optional<String> text(String key) {
        return Optional.of(values.at(pointer(key))).filter(JsonNode::isTextual).map(JsonNode::textValue);
    }

    /** A file that names no version is taken as the first. */
    public void requireVersion(int newest) {
        if (values.path("version").asInt(1) > newest) {
            throw new BadInputException(origin + "version " + values.get("version")
                    + " is from a later guidetube; this one reads up to " + newest);
        }
    }

    /** A copy of the defaults with these values in place. */
    @SuppressWarnings("unchecked")
    public // a record is rebuilt by its own class
    <T extends Record> T over(T defaults) {
        return (T) lay("", values, defaults);
    }

    /** Every key of a tree of records, dotted, with its value. */
    static Map<String, Object> keys(Record record) {
        Map<String, Object> keys = new LinkedHashMap<>();
        components(record).forEach((name, value) -> {
            if (value instanceof Record table) {
                keys(table).forEach((key, leaf) -> keys.put(name + "." + key, leaf));
            } else {
                keys.put(name, value);
            }
        });
        return keys;
    }

    private Object lay(String key, JsonNode node, Object old) {
        if (old instanceof Record table) {
            expect(node.isObject(), key, node, "a table, written [" + key + "]");
            return node.isEmpty() ? table : layTable(key, node, table);
        } else if (old instanceof List<?> list) {
            // The default's first element shows what each must be.
            expect(node.isArray() && !node.isEmpty(), key, node, "a list in square brackets");
            List<Object> elements = new ArrayList<>();
            node.forEach(element -> elements.add(lay(key + "[" + elements.size() + "]", element, list.get(0))));
            return List.copyOf(elements);
        } else if (old instanceof Double) {
            expect(node.isNumber(), key, node, "a number with a decimal point and no quotes");
            return node.doubleValue();
        } else if (old instanceof Integer || old instanceof Long) {
            expect(node.canConvertToExactIntegral() && node.canConvertToInt(), key, node, "a whole number");
            return node.intValue();
        } else if (old instanceof Boolean) {
            expect(node.isBoolean(), key, node, "true or false");
            return node.booleanValue();
        } else if (old instanceof Enum<?> constant) {
            Enum<?>[] constants = constant.getDeclaringClass().getEnumConstants();
            List<String> words = Arrays.stream(constants).map(Text::word).toList();
            int index = words.indexOf(node.asText().toLowerCase(Locale.ROOT));
            expect(index >= 0, key, node, "one of " + String.join(", ", words));
            return constants[index];
        }
        expect(node.isTextual() || node.isIntegralNumber(), key, node, "text in quotes");
        return node.asText();
    }

    private Record layTable(String key, JsonNode node, Record table) {
        String prefix = key.isEmpty() ? "" : key + ".";
        Map<String, Object> components = components(table);
        for (Map.Entry<String, JsonNode> given : node.properties()) {
            Object old = components.get(given.getKey());
            if (old == null) {
                throw unknown(prefix, given.getKey(), table);
            }
            components.put(given.getKey(), lay(prefix + given.getKey(), given.getValue(), old));
        }
        Class<?>[] types = Arrays.stream(table.getClass().getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            var constructor = table.getClass().getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(components.values().toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw new BadInputException(origin + prefix + refusal.getMessage(), refusal);
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private BadInputException unknown(String prefix, String name, Record table) {
        // A right key outside its table is as common as a misspelt one.
        String meant = keys(table).keySet().stream()
                .filter(known -> known.endsWith("." + name))
                .findFirst()
                .or(() -> Text.nearest(name, components(table).keySet()))
                .orElseThrow();
        return new BadInputException(
                origin + "unknown key " + prefix + name + "; did you mean " + prefix + meant + "?");
    }

    private void expect(boolean holds, String key, JsonNode node, String expected) {
        if (!holds) {
            throw new BadInputException(origin + key + " must be " + expected + ", not " + node);
        }
    }

    private static Map<String, Object> components(Record record) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                component.getAccessor().setAccessible(true);
                String key = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
                components.put(key, component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return components;
    }

    private static JsonNode parse(String toml) throws IOException {
        try (JsonParser parser = new TomlFactory().createParser(toml)) {
            return tree(parser, parser.nextToken());
        }
    }

    /** A mapper would do this too, but starting one costs every command a noticeable part of a second. */
    private static JsonNode tree(JsonParser parser, JsonToken first) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return switch (first) {
            case START_OBJECT -> {
                ObjectNode table = nodes.objectNode();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    table.set(parser.currentName(), tree(parser, parser.nextToken()));
                }
                yield table;
            }
            case START_ARRAY -> {
                ArrayNode array = nodes.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(tree(parser, parser.currentToken()));
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> nodes.numberNode(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            default -> nodes.textNode(parser.getText());
        };
    }

    private static String pointer(String dotted) {
        return "/" + dotted.replace('.', '/');
    }
}
