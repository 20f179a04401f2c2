package guidetube.loop;

import guidetube.Internal;
import guidetube.procedure.Instruction;
import org.jspecify.annotations.Nullable;

/** The port through which commands reach the control loop. */
@Internal
public interface Inbox {
    /**
     * A command as the loop takes it.
     *
     * @param id names it in the {@link Outbox}
     * @param ticket taken from the stop flag when the command was sent
     * @param overdue it has waited so long that starting it now would take its sender by surprise
     */
    record Request(long id, Instruction instruction, long ticket, boolean overdue) {}

    /**
     * Takes the oldest command, if there is one.
     *
     * @param mayWait the loop has nothing to finish, so a simulation whose time passes only with work may wait here
     */
    @Nullable
    Request poll(boolean mayWait);

    /** Whether the sender of the jog under way still holds its key. */
    boolean jogKeyHeld(long id);

    /** Whether the program is shutting down. */
    boolean closing();
}
