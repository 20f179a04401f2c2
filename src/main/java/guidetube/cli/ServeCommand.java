package guidetube.cli;

import picocli.CommandLine.Command;

@Command(name = "serve")
final class ServeCommand {}
