package guidetube.service;

import guidetube.control.Ports;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.journal.Provenance;
import java.util.function.Consumer;

/**
 * What the service runs on.
 *
 * @param lockstep time passes only while the control loop works, as in a simulation that is not paced. The loop then
 *     waits for the disk and the planner and never idles, so that a seed gives the same run every time.
 * @param eachCycle sees every snapshot, on the control loop's thread
 */
public record Equipment(
        Ports ports, StopFlag stop, Provenance provenance, boolean lockstep, Consumer<Snapshot> eachCycle) {}
