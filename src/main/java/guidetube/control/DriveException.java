package guidetube.control;

/** The drive could not do what was asked, after its own bounded retries. The message is in plain words. */
public final class DriveException extends RuntimeException {
    public enum Kind {
        /** No port, or no usable answer. Whether the last write took effect is unknown. */
        LINK_LOST,
        /** The controller answered, but refused, or read back something else, or never reached the state asked for. */
        REFUSED
    }

    private final Kind kind;

    public DriveException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
