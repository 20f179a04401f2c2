package guidetube.control;

import guidetube.Internal;
import org.jspecify.annotations.Nullable;

/** The port through which the cycle reads the {@link StopFlag}. */
@Internal
public interface StopInput {
    /** Throws {@link StopFlag.Raised} while a stop is asked for. */
    void throwIfRaised();

    /** How many stops there have been. */
    long ticket();

    /** Lowers the flag, and returns why it was raised. */
    @Nullable
    String take();

    static StopInput of(StopFlag flag) {
        return new StopInput() {
            @Override
            public void throwIfRaised() {
                flag.throwIfRaised();
            }

            @Override
            public long ticket() {
                return flag.ticket();
            }

            @Override
            public @Nullable String take() {
                return flag.take();
            }
        };
    }
}
