package guidetube.sim;

import guidetube.Require;
import guidetube.Text;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/** Injects and heals faults, from any thread. A change reaches the plant when the host next sleeps or uses the line. */
public final class Faults {
    record Change(Fault fault, boolean on, double magnitude) {}

    private final Set<Fault> active = EnumSet.noneOf(Fault.class);
    private final Queue<Change> changes = new ArrayDeque<>();
    private volatile boolean changed;

    Faults() {}

    public void inject(Fault fault) {
        inject(fault, fault.defaultMagnitude());
    }

    /** The magnitude is in the fault's own {@linkplain Fault#unit unit}. */
    public synchronized void inject(Fault fault, double magnitude) {
        Fault.Unit unit = fault.unit();
        Require.between("the magnitude of " + Text.word(fault), magnitude, unit.least(), unit.most());
        if (fault.lasts()) {
            active.add(fault);
        }
        post(new Change(fault, true, magnitude));
    }

    public synchronized void heal(Fault fault) {
        if (active.remove(fault)) {
            post(new Change(fault, false, 0));
        }
    }

    public synchronized void healAll() {
        active().forEach(this::heal);
    }

    /** The faults that last and have not been healed. */
    public synchronized Set<Fault> active() {
        return EnumSet.copyOf(active);
    }

    private void post(Change change) {
        changes.add(change);
        changed = true;
    }

    boolean changed() {
        return changed;
    }

    /** Hands over the waiting changes, oldest first. */
    synchronized void drain(Consumer<Change> plant) {
        changed = false;
        for (Change change = changes.poll(); change != null; change = changes.poll()) {
            plant.accept(change);
        }
    }
}
