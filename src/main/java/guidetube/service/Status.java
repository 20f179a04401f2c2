package guidetube.service;

import guidetube.control.Ending;
import guidetube.control.Snapshot;
import guidetube.plan.Reach;
import guidetube.procedure.CommandName;
import guidetube.procedure.Progress;
import guidetube.procedure.WalkAhead;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The machine and the operation under way, as the control loop publishes them.
 *
 * @param reach holds the tubesheet in use
 * @param refusals how each command that cannot start now would end
 */
public record Status(
        Snapshot machine,
        Reach reach,
        Progress progress,
        boolean scanning,
        boolean pausing,
        OptionalDouble secondsLeft,
        Map<CommandName, Ending.Declined> refusals,
        WalkAhead walk) {
    public Status(
            Snapshot machine,
            Reach reach,
            Progress progress,
            boolean scanning,
            boolean pausing,
            OptionalDouble secondsLeft) {
        this(machine, reach, progress, scanning, pausing, secondsLeft, Map.of(), WalkAhead.NONE);
    }
}
