package guidetube.sim;

import guidetube.Require;
import guidetube.Text;
import guidetube.tool.Guide;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/** Injects and heals faults, from any thread. A change reaches the plant when the host next sleeps or uses the line. */
@SuppressWarnings("EnumOrdinal") // The plant looks faults up at every step, and an EnumMap would box them.
public final class Faults {
    private static final int KINDS = Fault.values().length;

    private record Change(Fault fault, boolean on, double magnitude) {}

    private final Set<Fault> active = EnumSet.noneOf(Fault.class);
    private final Queue<Change> changes = new ArrayDeque<>();
    private volatile boolean changed;

    // The plant's copy, which only the simulation's thread touches.
    private final boolean[] on = new boolean[KINDS];
    private final double[] magnitudes = new double[KINDS];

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

    /** Brings the plant's copy up to date, one change at a time. */
    synchronized void apply(Consumer<Fault> afterEach) {
        changed = false;
        for (Change change = changes.poll(); change != null; change = changes.poll()) {
            on[change.fault.ordinal()] = change.on;
            magnitudes[change.fault.ordinal()] = change.magnitude;
            afterEach.accept(change.fault);
        }
    }

    boolean on(Fault fault) {
        return on[fault.ordinal()];
    }

    /** For faults whose magnitude picks the pushers. */
    boolean on(Fault fault, Guide guide) {
        return ((int) magnitude(fault) >> guide.ordinal() & 1) != 0;
    }

    /** 0 while the fault is off. */
    double magnitude(Fault fault) {
        return magnitudes[fault.ordinal()];
    }

    /** For faults whose magnitude is in milliseconds. */
    long nanos(Fault fault) {
        return (long) (magnitude(fault) * SimTime.MILLI);
    }

    /** Uses up a fault that happens once, and says whether it was waiting. */
    boolean take(Fault fault) {
        boolean waiting = on(fault);
        on[fault.ordinal()] = false;
        return waiting;
    }
}
