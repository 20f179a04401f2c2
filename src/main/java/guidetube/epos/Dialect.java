package guidetube.epos;

/** A controller generation on one of its ports. */
public enum Dialect {
    EPOS4,
    /** On RS232, with the acknowledged framing. */
    EPOS2,
    EPOS2_USB;

    public Framing framing() {
        return Protocol.of(this).framing;
    }
}
