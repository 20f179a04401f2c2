package guidetube.procedure;

import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import java.util.Map;
import java.util.Optional;

/** The way on from a refusal. It is always a command that is on offer, so advice cannot lead to a second refusal. */
@Internal
public final class NextCommand {
    private static final Map<RefusalCode, CommandName> REMOVED_BY = Map.of(
            RefusalCode.FAULT_LATCHED, CommandName.CLEAR_FAULT,
            RefusalCode.PROBE_STUCK, CommandName.DECLARE_PROBES_CLEAR,
            RefusalCode.PROBES_NOT_CLEAR, CommandName.DECLARE_PROBES_CLEAR,
            RefusalCode.NOT_CALIBRATED, CommandName.CALIBRATE,
            RefusalCode.NOT_RETRACTED, CommandName.RETRACT,
            RefusalCode.NOT_LOCATED, CommandName.CHECK_POSITION);

    private NextCommand() {}

    /**
     * The command that removes a refusal's cause or, if that is refused too, the one that must come before it. Empty
     * where no command without arguments helps, as when a probe is still in its tube.
     */
    public static Optional<CommandName> after(Ending.Declined refusal, Map<CommandName, Ending.Declined> refusals) {
        CommandName remedy = REMOVED_BY.get(refusal.code());
        Ending.Declined obstacle = remedy == null ? null : refusals.get(remedy);
        return obstacle == null ? Optional.ofNullable(remedy) : after(obstacle, refusals);
    }
}
