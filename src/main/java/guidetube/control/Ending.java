package guidetube.control;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How an operation ended. */
public sealed interface Ending {
    record Done() implements Ending {}

    /** The command was refused. The reason spells out the code and its data, so it alone decides equality. */
    record Declined(String reason, RefusalCode code, Map<String, Object> data) implements Ending {
        public Declined(String reason) {
            this(new Refused(reason));
        }

        public Declined(Refused refused) {
            this(String.valueOf(refused.getMessage()), refused.code(), refused.data());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Declined declined && reason.equals(declined.reason);
        }

        @Override
        public int hashCode() {
            return reason.hashCode();
        }
    }

    /** The tool is holding, for this first cause. */
    record Held(Fault fault) implements Ending {}
}
