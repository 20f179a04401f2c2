package guidetube.recording;

import guidetube.control.Ports;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A copy of every mutable object that can be reached from one root, which is the first. It follows the fields by
 * reflection, so new state needs no code here. Plain values are immutable, and are shared with the original.
 * {@link StateRestorer} is the way back.
 */
record SavedState(List<Instance> objects) {
    /** Each field holds null, a plain value, or one of the records below. */
    record Instance(String type, Map<String, @Nullable Object> fields) {}

    record Reference(int object) {}

    /** What {@link StateRestorer} makes for a collection, so that it iterates and changes as the original did. */
    enum Container {
        LIST,
        DEQUE,
        ORDERED,
        SORTED
    }

    record Items(Container container, boolean immutable, List<@Nullable Object> items) {}

    record Entries(
            Container container, boolean immutable, List<@Nullable Object> keys, List<@Nullable Object> values) {}

    /** A port, or a future or a prompt that one has returned. */
    record PortName(String name) {}

    /** A job of the ledger by its number, or with 0 the ledger itself. */
    record InLedger(int job) {}

    /** A lambda or the like, which only a constructor can make again. */
    record Wiring() {}

    /** Leaves the ledger out, which is kept as its lines. */
    static SavedState ofLoop(Object loop) {
        return new Copier().copyFrom(loop);
    }

    private static final class Copier {
        private final IdentityHashMap<Object, Reference> seen = new IdentityHashMap<>();
        private final Deque<Object> toCopy = new ArrayDeque<>();

        SavedState copyFrom(Object root) {
            List<Instance> objects = new ArrayList<>();
            refer(root);
            while (!toCopy.isEmpty()) {
                Object object = toCopy.remove();
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                for (Field field : StateFields.of(object)) {
                    Object copy = copy(StateFields.get(field, object));
                    if (copy instanceof Wiring && !StateFields.isFinal(field)) {
                        throw new IllegalStateException(field + " holds a closure, which no checkpoint can keep");
                    }
                    fields.put(field.getName(), copy);
                }
                objects.add(new Instance(TaggedCodec.nameOf(object.getClass()), fields));
            }
            return new SavedState(objects);
        }

        private @Nullable Object copy(@Nullable Object value) {
            if (value instanceof Ports) {
                return new Wiring();
            }
            if (value == null || value instanceof Record) {
                return value;
            }
            if (value instanceof Collection<?> items) {
                return new Items(container(items), isImmutable(items), copyAll(items));
            }
            if (value instanceof Map<?, ?> map) {
                return new Entries(container(map), isImmutable(map), copyAll(map.keySet()), copyAll(map.values()));
            }
            if (value instanceof Optional<?> optional) {
                return optional.map(this::copy);
            }
            return Codecs.isScalar(value) ? value : copyObject(value);
        }

        private Object copyObject(Object value) {
            Port port = Port.behind(value);
            if (port != null) {
                return new PortName(port.name());
            }
            if (value.getClass().isHidden() || value.getClass().isAnonymousClass()) {
                return new Wiring();
            }
            if (value.getClass().getPackage().equals(Ledger.class.getPackage())) {
                return inLedger(value);
            }
            if (!value.getClass().getName().startsWith("guidetube.")) {
                throw new IllegalStateException(
                        "a checkpoint cannot keep a " + value.getClass().getTypeName());
            }
            return refer(value);
        }

        private List<@Nullable Object> copyAll(Collection<?> items) {
            List<@Nullable Object> copies = new ArrayList<>(items.size());
            items.forEach(item -> copies.add(copy(item)));
            return copies;
        }

        private Reference refer(Object object) {
            Reference reference = seen.get(object);
            if (reference == null) {
                reference = new Reference(seen.size());
                seen.put(object, reference);
                toCopy.add(object);
            }
            return reference;
        }

        private static InLedger inLedger(Object part) {
            if (part instanceof Ledger) {
                return new InLedger(0);
            }
            if (part instanceof Job job) {
                return new InLedger(job.number());
            }
            throw new IllegalStateException("the loop may hold the ledger and its jobs, but not a "
                    + part.getClass().getName());
        }

        private static Container container(Object collection) {
            if (collection instanceof SortedSet
                    || collection instanceof SortedMap
                    || collection instanceof EnumSet
                    || collection instanceof EnumMap) {
                return Container.SORTED;
            }
            if (collection instanceof Set || collection instanceof Map) {
                return Container.ORDERED;
            }
            return collection instanceof List ? Container.LIST : Container.DEQUE;
        }

        /** The JDK's unmodifiable collections are all nested classes, and its ordinary ones are not. */
        private static boolean isImmutable(Object collection) {
            return collection.getClass().isMemberClass();
        }
    }
}
