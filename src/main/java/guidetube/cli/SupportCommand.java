package guidetube.cli;

import guidetube.BadInputException;
import guidetube.application.SupportBundle;
import guidetube.settings.Settings;
import guidetube.settings.SettingsText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "support",
        description = "Writes one zip of the logs, settings, calibration and recordings of the last faults.")
final class SupportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FILE", description = "The zip (default: guidetube-support-TIME.zip).")
    private @Nullable Path out;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        Path data = Path.of(settings.data());
        if (!Files.isDirectory(data)) {
            throw new BadInputException("there is no data folder " + data + ": name it with --data");
        }
        Path file = out == null ? Path.of(SupportBundle.fileName()) : out;
        SupportBundle.save(data, SettingsText.withoutSecrets(settings), file)
                .forEach(part -> spec.commandLine().getErr().println("Left out: " + part));
        spec.commandLine().getOut().println(file);
        return Main.DONE;
    }
}
