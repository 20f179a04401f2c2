package guidetube.check;

import guidetube.Require;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Lists the inputs of an assembly, and holds each to its range. */
final class Inputs {
    record Entry(String meaning, Object value) {}

    private Inputs() {}

    /** By dotted key, in the order of their declaration. */
    static Map<String, Entry> of(Assembly assembly) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        collect("", assembly, assembly.borrowedMeanings(), entries);
        return entries;
    }

    private static void collect(String prefix, Object table, Map<String, String> borrowed, Map<String, Entry> entries) {
        for (RecordComponent component : table.getClass().getRecordComponents()) {
            String key =
                    prefix + component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
            Object value = read(component, table);
            About about = component.getAnnotation(About.class);
            String meaning = about == null ? borrowed.get(key) : about.value();
            if (value instanceof Record) {
                collect(key + ".", value, borrowed, entries);
            } else if (meaning != null) {
                entries.put(key, new Entry(meaning, value));
            }
            if (about != null && value instanceof Number number) {
                requireInRange(key, number.doubleValue(), about);
            }
        }
    }

    private static void requireInRange(String key, double value, About about) {
        if (about.least() == About.SMALLEST) {
            Require.positive(key, value);
        }
        Require.atLeast(key, value, about.least());
        Order.atMost(key, value, "its limit", about.most());
    }

    private static Object read(RecordComponent component, Object table) {
        try {
            return component.getAccessor().invoke(table);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
