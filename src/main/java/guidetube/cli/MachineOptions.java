package guidetube.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that move the tool from a terminal. */
final class MachineOptions {
    @Option(
            names = "--dry-run",
            description = "On a bench: move the tool, with no manipulator and no probes to wait for.")
    boolean dryRun;

    @Option(names = "--probes-clear", description = "Your logged statement that both probes are wholly withdrawn.")
    boolean probesClear;

    @Option(names = "--clear-fault", description = "Reset a fault that the controller still holds from before.")
    boolean clearFault;

    @Mixin
    OperatorOptions operator = new OperatorOptions();
}
