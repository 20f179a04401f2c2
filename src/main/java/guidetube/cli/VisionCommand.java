package guidetube.cli;

import picocli.CommandLine.Command;

@Command(name = "vision")
final class VisionCommand {}
