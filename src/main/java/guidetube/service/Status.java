package guidetube.service;

import guidetube.control.Snapshot;
import guidetube.plan.Reach;
import guidetube.procedure.Progress;
import java.util.OptionalDouble;

/** The machine and the operation under way, as the control loop publishes them. The reach has the sheet in use. */
public record Status(
        Snapshot machine,
        Reach reach,
        Progress progress,
        boolean scanning,
        boolean pausing,
        OptionalDouble secondsLeft) {}
