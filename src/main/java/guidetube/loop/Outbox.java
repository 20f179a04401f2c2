package guidetube.loop;

import guidetube.Internal;
import guidetube.control.Ending;

/** The port through which the control loop tells what it does. No call may block. */
@Internal
public interface Outbox {
    /** Comes at the end of each cycle, and again when a fault or a command's end changes the status. */
    void publish(LoopStatus status);

    /** The command was not refused outright, and is now waiting for the tool or the disk. Comes once at most. */
    void underWay(long id);

    /** Comes once for each command that was taken from the inbox. */
    void ended(long id, Ending ending);
}
