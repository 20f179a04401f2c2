package guidetube.cli;

import guidetube.settings.SettingsFile;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For the commands that need a data folder and no other setting. */
final class DataOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the records live (default: guidetube-data).")
    private @Nullable String data;

    @Option(names = "--config", paramLabel = "FILE", description = "A TOML settings file that names that folder.")
    private @Nullable Path config;

    Path folder() {
        return Path.of(SettingsFile.load(Map.of(), config, data == null ? Map.of() : Map.of("data", data))
                .data());
    }
}
