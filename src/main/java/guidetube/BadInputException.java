package guidetube;

import org.jspecify.annotations.Nullable;

/** Input that the user must correct. The message says what is wrong, where, and what to do. */
public final class BadInputException extends RuntimeException {
    private final @Nullable Remedy remedy;

    public BadInputException(String message) {
        super(message);
        remedy = null;
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
        remedy = null;
    }

    /** The message ends with the remedy, so that a front end can go on to say how. */
    public BadInputException(Remedy remedy, String message) {
        super(message);
        this.remedy = remedy;
    }

    public @Nullable Remedy remedy() {
        return remedy;
    }
}
