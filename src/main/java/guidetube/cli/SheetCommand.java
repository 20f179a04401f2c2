package guidetube.cli;

import picocli.CommandLine.Command;

@Command(name = "sheet")
final class SheetCommand {}
