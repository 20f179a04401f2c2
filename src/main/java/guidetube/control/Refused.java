package guidetube.control;

/** The tool will not do this now. Nothing is wrong with it, so nothing latches. The message says what is missing. */
public sealed class Refused extends RuntimeException permits ListChanged {
    public Refused(String reason) {
        super(reason, null, false, false);
    }
}
