package guidetube.loop;

import guidetube.Internal;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.tool.Setup;

/** What a control loop is given once, at its start. */
@Internal
public record LoopSettings(Setup setup, Reach reach, CheckPolicy checks, Provenance provenance) {}
