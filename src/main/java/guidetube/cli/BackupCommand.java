package guidetube.cli;

import guidetube.records.Backup;
import guidetube.records.ChainHead;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description =
                "Saves the records, and the settings that they were made with, as one file. It works while a scan runs.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip file to write. Only an earlier backup is replaced.")
    private Path file;

    @Mixin
    private DataOptions data;

    @Override
    public Integer call() {
        Path folder = data.path();
        ChainHead head = Backup.save(folder, file);
        spec.commandLine().getOut().println("Saved " + folder + " to " + file + ".");
        spec.commandLine().getOut().println("Chain head: " + head);
        return Main.DONE;
    }
}
