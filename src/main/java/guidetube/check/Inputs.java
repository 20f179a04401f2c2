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
            DesignInput about = component.getAnnotation(DesignInput.class);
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

    private static void requireInRange(String key, double value, DesignInput about) {
        if (about.least() == DesignInput.SMALLEST) {
            Require.positive(key, value);
        }
        Require.atLeast(key, value, about.least());
        InputOrder.atMost(key, value, "its limit", about.most());
    }

    private static Object read(RecordComponent component, Object table) {
        try {
            // A design's nested records need not be public.
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(table);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
