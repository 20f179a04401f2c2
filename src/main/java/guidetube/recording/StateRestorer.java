package guidetube.recording;

import guidetube.journal.Ledger;
import guidetube.recording.SavedState.Entries;
import guidetube.recording.SavedState.InLedger;
import guidetube.recording.SavedState.Instance;
import guidetube.recording.SavedState.Items;
import guidetube.recording.SavedState.PortName;
import guidetube.recording.SavedState.Reference;
import guidetube.recording.SavedState.Wiring;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Puts a {@link SavedState} into a root that has just been constructed. What the constructors put into final fields
 * stays, so the wiring is the new root's and the settings may be others. An object that came later, such as a scan, is
 * made from its saved fields alone.
 */
final class StateRestorer {
    private static final Objenesis ALLOCATOR = new ObjenesisStd();

    private final List<Instance> saved;
    private final Ledger ledger;
    private final UnaryOperator<Object> resolver;
    private final Map<Integer, Object> objects = new HashMap<>();

    private StateRestorer(SavedState state, Ledger ledger, UnaryOperator<Object> resolver) {
        saved = state.objects();
        this.ledger = ledger;
        this.resolver = resolver;
    }

    /** The resolver gives the port for each {@link PortName}, and may replace any plain value. */
    static void restore(SavedState state, Object root, Ledger ledger, UnaryOperator<Object> resolver)
            throws IOException {
        new StateRestorer(state, ledger, resolver).restoreInto(root);
    }

    private void restoreInto(Object root) throws IOException {
        match(0, root);
        Set<Integer> constructed = Set.copyOf(objects.keySet());
        for (int i = 0; i < saved.size(); i++) {
            if (!constructed.contains(i)) {
                objects.put(
                        i, ALLOCATOR.newInstance(TaggedCodec.load(saved.get(i).type())));
            }
        }
        for (int i = 0; i < saved.size(); i++) {
            fill(Objects.requireNonNull(objects.get(i)), saved.get(i), constructed.contains(i));
        }
    }

    /** Pairs the saved objects with those that the constructors made. */
    private void match(int index, Object object) {
        if (objects.putIfAbsent(index, object) != null) {
            return;
        }
        for (Field field : StateFields.of(object)) {
            Object part = StateFields.get(field, object);
            if (StateFields.isFinal(field)
                    && part != null
                    && saved.get(index).fields().get(field.getName()) instanceof Reference reference) {
                match(reference.object(), part);
            }
        }
    }

    @SuppressWarnings("unchecked") // The items were taken from this very field.
    private void fill(Object object, Instance instance, boolean constructed) {
        for (Field field : StateFields.of(object)) {
            if (!instance.fields().containsKey(field.getName())) {
                continue; // The field is newer than the recording.
            }
            Object value = instance.fields().get(field.getName());
            Object present = StateFields.get(field, object);
            if (!constructed || !StateFields.isFinal(field)) {
                StateFields.set(field, object, rebuild(value));
            } else if (value instanceof Items items && !items.immutable() && present instanceof Collection) {
                refill((Collection<@Nullable Object>) present, items);
            } else if (value instanceof Entries entries && !entries.immutable() && present instanceof Map) {
                refill((Map<@Nullable Object, @Nullable Object>) present, entries);
            }
        }
    }

    private @Nullable Object rebuild(@Nullable Object value) {
        if (value instanceof Reference reference) {
            return objects.get(reference.object());
        }
        if (value instanceof InLedger part) {
            return part.job() == 0 ? ledger : ledger.job(part.job()).orElseThrow();
        }
        if (value instanceof Items items) {
            Collection<@Nullable Object> made = switch (items.container()) {
                case LIST -> new ArrayList<>();
                case DEQUE -> new ArrayDeque<>();
                case ORDERED -> new LinkedHashSet<>();
                case SORTED -> new TreeSet<>();
            };
            refill(made, items);
            return made;
        }
        if (value instanceof Entries entries) {
            Map<@Nullable Object, @Nullable Object> made =
                    entries.container() == SavedState.Container.SORTED ? new TreeMap<>() : new LinkedHashMap<>();
            refill(made, entries);
            return made;
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(this::rebuild);
        }
        if (value instanceof Wiring) {
            throw new IllegalStateException("a closure is held where no constructor makes it again");
        }
        return value == null ? null : resolver.apply(value);
    }

    private void refill(Collection<@Nullable Object> collection, Items items) {
        collection.clear();
        items.items().forEach(item -> collection.add(rebuild(item)));
    }

    private void refill(Map<@Nullable Object, @Nullable Object> map, Entries entries) {
        map.clear();
        for (int i = 0; i < entries.keys().size(); i++) {
            map.put(rebuild(entries.keys().get(i)), rebuild(entries.values().get(i)));
        }
    }
}
