package guidetube.control;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The faults since the last Clear, first cause first. It refuses commands, and switches no monitor off. */
final class Latch {
    private List<Fault> faults = List.of();

    /** Returns whether the fault is news. One that lasts is found again in every cycle. */
    boolean add(Fault fault) {
        if (faults.stream().anyMatch(known -> isSame(known, fault))) {
            return false;
        }
        faults = Stream.concat(faults.stream(), Stream.of(fault)).toList();
        return true;
    }

    void clear() {
        faults = List.of();
    }

    boolean engaged() {
        return !faults.isEmpty();
    }

    @Nullable
    Fault firstCause() {
        return engaged() ? faults.get(0) : null;
    }

    List<Fault> faults() {
        return faults;
    }

    /** A cause quotes readings, which change. These kinds quote none, and each stands for several faults. */
    private static boolean isSame(Fault one, Fault other) {
        return switch (one.kind()) {
            case CONTROLLER_FAULT, PROBE_STUCK, UNPERMITTED_FEED -> one.equals(other);
            default -> one.kind() == other.kind();
        };
    }
}
