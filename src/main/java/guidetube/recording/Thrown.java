package guidetube.recording;

import guidetube.control.DriveException;
import guidetube.control.Fault;
import guidetube.control.Refused;
import guidetube.control.StopFlag;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** What a port threw, with all that the control loop can tell of it. */
record Thrown(
        Kind kind,
        String text,
        @Nullable String message,
        List<String> stack,
        @Nullable String cause,
        @Nullable String causeMessage,
        @Nullable Fault fault) {
    enum Kind {
        STOP,
        FAULT,
        REFUSAL,
        LINK_LOST,
        DRIVE_REFUSED,
        FAILED_FUTURE,
        EXCEPTION,
        ERROR
    }

    static Thrown of(Throwable thrown) {
        Kind kind = kindOf(thrown);
        boolean expected = kind != Kind.EXCEPTION && kind != Kind.ERROR;
        Throwable cause = thrown.getCause();
        return new Thrown(
                kind,
                thrown.toString(),
                thrown.getMessage(),
                expected
                        ? List.of()
                        : Arrays.stream(thrown.getStackTrace())
                                .map(String::valueOf)
                                .toList(),
                cause == null ? null : cause.toString(),
                cause == null ? null : cause.getMessage(),
                Fault.carriedBy(thrown).orElse(null));
    }

    /** One that the loop cannot tell from the original. */
    Throwable recreate() {
        return switch (kind) {
            case STOP -> raisedStop();
            case FAULT -> Objects.requireNonNull(fault).kind().because(fault.cause());
            case REFUSAL -> new Refused(String.valueOf(message));
            case LINK_LOST -> new DriveException(DriveException.Kind.LINK_LOST, String.valueOf(message));
            case DRIVE_REFUSED -> new DriveException(DriveException.Kind.REFUSED, String.valueOf(message));
            case FAILED_FUTURE ->
                new ExecutionException(message, new RecordedException(String.valueOf(cause), causeMessage));
            case EXCEPTION -> withStack(new RecordedException(text, message));
            case ERROR -> withStack(new RecordedError(text));
        };
    }

    private static Kind kindOf(Throwable thrown) {
        if (thrown instanceof StopFlag.Raised) {
            return Kind.STOP;
        }
        if (Fault.carriedBy(thrown).isPresent()) {
            return Kind.FAULT;
        }
        if (thrown instanceof Refused) {
            return Kind.REFUSAL;
        }
        if (thrown instanceof DriveException failure) {
            return switch (failure.kind()) {
                case LINK_LOST -> Kind.LINK_LOST;
                case REFUSED -> Kind.DRIVE_REFUSED;
            };
        }
        if (thrown instanceof ExecutionException) {
            return Kind.FAILED_FUTURE;
        }
        return thrown instanceof Error ? Kind.ERROR : Kind.EXCEPTION;
    }

    private static Throwable raisedStop() {
        var flag = new StopFlag();
        flag.raise("");
        try {
            flag.throwIfRaised();
        } catch (StopFlag.Raised raised) {
            return raised;
        }
        throw new IllegalStateException("a raised flag did not throw");
    }

    /** An internal fault quotes the frames, so each must print as it did: "owner.method(source)". */
    private Throwable withStack(Throwable made) {
        made.setStackTrace(stack.stream()
                .map(frame -> {
                    int source = frame.lastIndexOf('(');
                    int method = frame.lastIndexOf('.', source);
                    return new StackTraceElement(
                            frame.substring(0, method),
                            frame.substring(method + 1, source),
                            frame.substring(source + 1, frame.length() - 1),
                            -1);
                })
                .toArray(StackTraceElement[]::new));
        return made;
    }

    @SuppressWarnings("OverrideThrowableToString") // It must print as the original, class name and all.
    static final class RecordedException extends RuntimeException {
        private final String text;

        RecordedException(String text, @Nullable String message) {
            super(message);
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @SuppressWarnings("OverrideThrowableToString") // As above.
    static final class RecordedError extends Error {
        RecordedError(String text) {
            super(text);
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
