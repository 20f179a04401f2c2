package guidetube.cli;

import picocli.CommandLine.Command;

@Command(name = "rig")
final class RigCommand {}
