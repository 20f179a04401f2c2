package guidetube.loop;

import guidetube.Internal;
import guidetube.control.Snapshot;
import guidetube.procedure.Progress;
import java.util.OptionalDouble;

/** The machine, and how far its work has come. The time left is known only while a scan runs. */
@Internal
public record LoopStatus(
        Snapshot machine, Progress progress, boolean scanning, boolean pausing, OptionalDouble secondsLeft) {}
