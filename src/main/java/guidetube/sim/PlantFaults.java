package guidetube.sim;

import guidetube.Internal;
import guidetube.tool.Guide;
import java.util.function.Consumer;

/** The faults that act on the plant now. Only the simulation's thread touches this copy of {@link Faults}. */
@Internal
@SuppressWarnings("EnumOrdinal") // The plant looks faults up at every step, and an EnumMap would box them.
public final class PlantFaults {
    private static final int KINDS = Fault.values().length;

    final Faults injected = new Faults();

    private final boolean[] on = new boolean[KINDS];
    private final double[] magnitudes = new double[KINDS];

    PlantFaults() {}

    /** Whether a fault has been injected or healed since the last {@link #apply}. */
    public boolean changed() {
        return injected.changed();
    }

    /** Brings this copy up to date, one change at a time. */
    void apply(Consumer<Fault> afterEach) {
        injected.drain(change -> {
            on[change.fault().ordinal()] = change.on();
            magnitudes[change.fault().ordinal()] = change.magnitude();
            afterEach.accept(change.fault());
        });
    }

    public boolean on(Fault fault) {
        return on[fault.ordinal()];
    }

    /** For faults whose magnitude picks the pushers. */
    public boolean on(Fault fault, Guide guide) {
        return ((int) magnitude(fault) >> guide.ordinal() & 1) != 0;
    }

    /** 0 while the fault is off. */
    public double magnitude(Fault fault) {
        return magnitudes[fault.ordinal()];
    }

    /** For faults whose magnitude is in milliseconds. */
    public long nanos(Fault fault) {
        return (long) (magnitude(fault) * SimTime.MILLI);
    }

    /** Uses up a fault that happens once, and says whether it was waiting. */
    public boolean take(Fault fault) {
        boolean waiting = on(fault);
        on[fault.ordinal()] = false;
        return waiting;
    }
}
