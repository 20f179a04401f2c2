package guidetube.cli;

import picocli.CommandLine.Command;

@Command(name = "plan")
final class PlanCommand {}
