package guidetube.cli;

import guidetube.accounts.AccountFile;
import guidetube.records.Backup;
import guidetube.records.Restore;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Makes a data folder from a backup, and verifies it. It never overwrites records.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file from backup, or from the console.")
    private Path file;

    @Mixin
    private DataOptions data;

    @Override
    public Integer call() {
        Path folder = data.path();
        Restore restore = Restore.from(file, folder);
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                "Restored " + folder + " as it was at " + restore.made() + ". Work that was done later is not in it.");
        Path configuration = folder.resolve(Backup.CONFIGURATION);
        if (Files.isDirectory(configuration)) {
            out.println("The last settings, and any camera file and gauge table that they named, are in "
                    + configuration + ".");
        }
        var accounts = new AccountFile(folder);
        if (!accounts.exists()) {
            out.println("A backup holds no accounts. Nobody has to sign in here until you copy the old ones to "
                    + accounts + ".");
        }
        return VerifyCommand.print(restore.verification(), spec.commandLine());
    }
}
