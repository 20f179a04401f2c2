package guidetube.application;

import guidetube.Internal;
import guidetube.control.Ending;
import guidetube.procedure.Command;
import guidetube.service.Service;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeList;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Commands that run one after another without a console, as {@code scan} and {@code calibrate} do.
 *
 * @param clearFault the operator asks to clear a latched fault first
 * @param probesClear the operator states that both probes are withdrawn
 */
@Internal
public record BatchRun(String operator, boolean clearFault, boolean probesClear, List<Command> work) {
    public static List<Command> calibration() {
        return List.of(Command.calibrate());
    }

    public static List<Command> newJob(Tubesheet sheet, TubeList list, Set<Guide> guides) {
        return List.of(
                Command.openJob(list.title(), list.identify(sheet), list.tubes()),
                Command.calibrate(),
                Command.scan(guides));
    }

    /** A calibration does not outlive its process, so the rest of a job starts with a new one. */
    public static List<Command> restOfJob(int job, Set<Guide> guides) {
        return List.of(Command.resumeJob(job), Command.calibrate(), Command.scan(guides));
    }

    /**
     * Blocks until a command is not done, or all are, and returns that last ending.
     *
     * @param ticket one for all the commands, so that none runs after a stop
     */
    public Ending runOn(Service service, long ticket) {
        service.execute(Command.signAs(operator), ticket);
        List<Command> commands = new ArrayList<>();
        if (clearFault) {
            // The first attempt may be the one that finds the controller's fault and latches it.
            service.execute(Command.clearFault(), ticket);
            commands.add(Command.clearFault());
        }
        if (probesClear) {
            commands.add(Command.declareProbesClear());
        }
        commands.addAll(work);
        Ending ending = new Ending.Done();
        for (int i = 0; i < commands.size() && ending instanceof Ending.Done; i++) {
            ending = service.execute(commands.get(i), ticket);
        }
        return ending;
    }
}
