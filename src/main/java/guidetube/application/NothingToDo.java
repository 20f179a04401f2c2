package guidetube.application;

import guidetube.control.Snapshot;
import guidetube.procedure.CommandName;
import java.util.Optional;

/** Commands whose result holds already. They are accepted, so that a program may repeat them, but are not offered. */
final class NothingToDo {
    private NothingToDo() {}

    static Optional<String> reason(CommandName name, Overview overview) {
        Snapshot machine = overview.machine();
        return switch (name) {
            case EXTEND -> when(machine.guides() == Snapshot.Guides.EXTENDED, "the guides are extended");
            case RETRACT -> when(machine.guides() == Snapshot.Guides.RETRACTED, "the guides are retracted");
            case CLEAR_FAULT -> when(machine.fault() == null, "no fault or stop is latched");
            case PAUSE -> when(overview.status().pausing(), "the scan pauses after this shot");
            case FORGET_BAD_HOLDS -> when(overview.badHolds().isEmpty(), "no hold is bad");
            case WALK_TO_MOUNT ->
                when(
                        overview.stance()
                                .filter(overview.reach().walker()::isMount)
                                .isPresent(),
                        "the walker stands at its mount");
            case END_OVERRIDE -> when(machine.override() == null, "no sensor is overridden");
            case DECLARE_PROBES_CLEAR ->
                when(isClear(machine.primary()) && isClear(machine.secondary()), "both probes are known to be clear");
            case CLOSE_GROUPS ->
                when(
                        machine.primary().group() == null && machine.secondary().group() == null,
                        "no calibration group is open");
            case SCAN ->
                overview.jobOnThisSheet()
                        .filter(job -> job.totals().queued() == 0 && !job.awaitsCheck() && !job.awaitsGroup())
                        .map(job -> job.finished()
                                ? "the job is finished"
                                : "the examinations that are left wait to be retested or excused");
            default -> Optional.empty();
        };
    }

    private static boolean isClear(Snapshot.Probe probe) {
        return probe.state() == Snapshot.ProbeState.CLEAR || probe.state() == Snapshot.ProbeState.DECLARED_CLEAR;
    }

    private static Optional<String> when(boolean holds, String reason) {
        return holds ? Optional.of(reason) : Optional.empty();
    }
}
