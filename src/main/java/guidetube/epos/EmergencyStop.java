package guidetube.epos;

import org.jspecify.annotations.Nullable;

/** Sees the emergency stop while the motor is off, when the controller raises no fault for it. */
final class EmergencyStop {
    private static final long BOTH_STO_INPUTS = 0b11;

    private final ObjectDictionary link;
    private final boolean bySto;
    private final @Nullable DigitalInput contact;
    /** The STO inputs were high when they were last read, and the motor has been off since. */
    private boolean stoSeenHigh;

    EmergencyStop(ObjectDictionary link, Wiring wiring) {
        this.link = link;
        bySto = showsSto(link, wiring);
        // Low means pressed, so that a broken wire stops the work too.
        contact = wiring.emergencyStopInput() == 0 ? null : DigitalInput.show(link, wiring.emergencyStopInput(), false);
    }

    static boolean showsSto(ObjectDictionary link, Wiring wiring) {
        return wiring.watchSto() && link.has(Parameter.STO_INPUTS);
    }

    static boolean stoHigh(ObjectDictionary link) {
        return (link.read(Parameter.STO_INPUTS) & BOTH_STO_INPUTS) == BOTH_STO_INPUTS;
    }

    /**
     * Whether the emergency stop is pressed. The STO inputs are read only while the motor is off, since a powered motor
     * proves that they are high.
     *
     * @param stoDue whether this cycle is one that reads the STO inputs
     */
    boolean pressed(Statusword status, long inputs, boolean stoDue) {
        boolean watchingSto = bySto && !status.powered();
        stoSeenHigh = watchingSto && ((stoSeenHigh && !stoDue) || stoHigh(link));
        return (watchingSto && !stoSeenHigh) || (contact != null && contact.near(inputs));
    }
}
