package guidetube.control;

/** The tool will not do this now. Nothing is wrong with it, so nothing latches. The message says what is missing. */
public final class Refused extends RuntimeException {
    public Refused(String reason) {
        super(reason, null, false, false);
    }
}
