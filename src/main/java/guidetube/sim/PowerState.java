package guidetube.sim;

/** The states of CiA 402. */
public enum PowerState {
    BOOTING,
    SWITCH_ON_DISABLED,
    READY,
    SWITCHED_ON,
    ENABLED,
    QUICK_STOP,
    FAULT_REACTION,
    FAULT;

    public boolean powered() {
        return this == ENABLED || this == QUICK_STOP || this == FAULT_REACTION;
    }

    public boolean faulted() {
        return this == FAULT_REACTION || this == FAULT;
    }
}
