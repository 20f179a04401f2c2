package guidetube;

import org.jspecify.annotations.Nullable;

/** Input that the user must correct. The message says what is wrong, where, and what to do. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
