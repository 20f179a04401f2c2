package guidetube.application;

import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.service.Operation;
import org.jspecify.annotations.Nullable;

/**
 * How far a command has got.
 *
 * @param reason why it was declined, or the fault that ended it
 */
@Internal
public record OperationStatus(
        long id, String name, Phase state, @Nullable String reason) {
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
            return new OperationStatus(operation.id(), operation.name(), Phase.DECLINED, declined.reason());
        } else if (ending instanceof Ending.Held held) {
            return new OperationStatus(
                    operation.id(), operation.name(), Phase.HELD, held.fault().cause());
        }
        return new OperationStatus(operation.id(), operation.name(), ending == null ? Phase.RUNNING : Phase.DONE, null);
    }
}
