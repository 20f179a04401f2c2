package guidetube.epos;

import org.jspecify.annotations.Nullable;

/** Sees the emergency stop while the motor is off, when the controller raises no fault for it. */
final class EmergencyStop {
    private static final long BOTH_STO_INPUTS = 0b11;

    private final Link link;
    private final boolean bySto;
    private final @Nullable Input contact;
    /** The STO inputs were high when they were last read, and the motor has been off since. */
    private boolean stoSeenHigh;

    EmergencyStop(Link link, Wiring wiring) {
        this.link = link;
        bySto = showsSto(link, wiring);
        // Low means pressed, so that a broken wire stops the work too.
        contact = wiring.emergencyStopInput() == 0 ? null : Input.claim(link, wiring.emergencyStopInput(), false);
    }

    static boolean showsSto(Link link, Wiring wiring) {
        return wiring.watchSto() && link.has(Parameter.STO_INPUTS);
    }

    static boolean stoHigh(Link link) {
        return (link.read(Parameter.STO_INPUTS) & BOTH_STO_INPUTS) == BOTH_STO_INPUTS;
    }

    /**
     * A motor with power proves that the STO inputs are high, so they cost an exchange only while it is off.
     *
     * @param stoDue it is their turn to be read
     */
    boolean pressed(Statusword status, long inputs, boolean stoDue) {
        boolean watchingSto = bySto && !status.powered();
        stoSeenHigh = watchingSto && ((stoSeenHigh && !stoDue) || stoHigh(link));
        return (watchingSto && !stoSeenHigh) || (contact != null && contact.near(inputs));
    }
}
