package guidetube.epos;

import guidetube.Text;
import guidetube.control.DriveState.DeviceFault;
import org.jspecify.annotations.Nullable;

/** A CiA 402 statusword, in profile position mode. */
record Statusword(int word) {
    enum State {
        /** Booting, or on the way between two of the others. */
        NOT_READY,
        SWITCH_ON_DISABLED,
        READY_TO_SWITCH_ON,
        SWITCHED_ON,
        OPERATION_ENABLED,
        QUICK_STOP_ACTIVE,
        FAULT_REACTION_ACTIVE,
        FAULT
    }

    private static final int TARGET_REACHED = 1 << 10;
    private static final int SET_POINT_ACKNOWLEDGED = 1 << 12;
    /** An EPOS2 shows this while it brings up its power stage. */
    private static final int REFRESHING = 1 << 14;

    /** This program never commands a quick stop, so one must have come from a wired input. */
    private static final DeviceFault QUICK_STOP =
            new DeviceFault("a quick stop is active: check the emergency stop", false);

    /** In the states that are off or faulted, the standard leaves the quick stop bit open. */
    State state() {
        return switch (word & 0x6F) {
            case 0x40, 0x60 -> State.SWITCH_ON_DISABLED;
            case 0x21 -> State.READY_TO_SWITCH_ON;
            case 0x23 -> State.SWITCHED_ON;
            case 0x27 -> (word & REFRESHING) == 0 ? State.OPERATION_ENABLED : State.NOT_READY;
            case 0x07 -> State.QUICK_STOP_ACTIVE;
            case 0x0F, 0x2F -> State.FAULT_REACTION_ACTIVE;
            case 0x08, 0x28 -> State.FAULT;
            default -> State.NOT_READY;
        };
    }

    boolean is(State state) {
        return state() == state;
    }

    boolean powered() {
        return is(State.OPERATION_ENABLED) || is(State.QUICK_STOP_ACTIVE) || is(State.FAULT_REACTION_ACTIVE);
    }

    boolean faulted() {
        return is(State.FAULT) || is(State.FAULT_REACTION_ACTIVE);
    }

    /** Asks the controller which fault it has, if it has one. */
    @Nullable
    DeviceFault fault(ObjectDictionary link) {
        if (faulted()) {
            return link.protocol.fault((int) link.read(Parameter.ERROR_CODE) & 0xFFFF);
        }
        return is(State.QUICK_STOP_ACTIVE) ? QUICK_STOP : null;
    }

    /** Under a halt, this means standing still. */
    boolean targetReached() {
        return (word & TARGET_REACHED) != 0;
    }

    boolean acknowledged() {
        return (word & SET_POINT_ACKNOWLEDGED) != 0;
    }

    String stateInWords() {
        return Text.word(state()).replace('-', ' ');
    }

    @Override
    public String toString() {
        return stateInWords() + (targetReached() ? ", reached" : "") + (acknowledged() ? ", acknowledged" : "");
    }
}
