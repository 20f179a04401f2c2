package guidetube.service;

import guidetube.control.Snapshot;
import guidetube.procedure.Progress;
import java.util.OptionalDouble;

/** The machine and the operation under way, as the control loop publishes them. */
public record Status(
        Snapshot machine, Progress progress, boolean scanning, boolean pausing, OptionalDouble secondsLeft) {}
