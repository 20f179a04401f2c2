package guidetube.sim;

/** The states of CiA 402, with the low bits of the statusword that show them. */
public enum PowerState {
    BOOTING(0x00),
    SWITCH_ON_DISABLED(0x40),
    READY(0x21),
    SWITCHED_ON(0x23),
    ENABLED(0x37),
    QUICK_STOP(0x17),
    FAULT_REACTION(0x1F),
    FAULT(0x08);

    final int bits;

    PowerState(int bits) {
        this.bits = bits;
    }

    public boolean powered() {
        return this == ENABLED || this == QUICK_STOP || this == FAULT_REACTION;
    }

    public boolean faulted() {
        return this == FAULT_REACTION || this == FAULT;
    }
}
