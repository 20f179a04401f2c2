package guidetube.application;

import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.service.Operation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a command has got.
 *
 * @param reason why it was declined, or the fault that ended it
 * @param cause the code of its refusal, if it was declined
 * @param data the values in that refusal
 */
@Internal
public record OperationStatus(
        long id,
        String name,
        Phase state,
        @Nullable String reason,
        @Nullable RefusalCode cause,
        Map<String, Object> data) {
    public enum Phase {
        RUNNING,
        DONE,
        DECLINED,
        /** A fault or a stop ended it, and is latched. */
        HELD
    }

    static OperationStatus of(Operation operation) {
        Ending ending = operation.ending();
        if (ending instanceof Ending.Declined declined) {
            return new OperationStatus(
                    operation.id(),
                    operation.name(),
                    Phase.DECLINED,
                    declined.reason(),
                    declined.code(),
                    declined.data());
        } else if (ending instanceof Ending.Held held) {
            return new OperationStatus(
                    operation.id(), operation.name(), Phase.HELD, held.fault().cause(), null, Map.of());
        }
        return new OperationStatus(
                operation.id(), operation.name(), ending == null ? Phase.RUNNING : Phase.DONE, null, null, Map.of());
    }
}
