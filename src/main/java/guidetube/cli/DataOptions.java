package guidetube.cli;

import guidetube.settings.Settings;
import guidetube.settings.SettingsFile;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For the commands that work on a data folder and do not drive the tool. */
final class DataOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the records live (default: guidetube-data).")
    private @Nullable String data;

    @Option(names = "--config", paramLabel = "FILE", description = "A TOML settings file that names that folder.")
    private @Nullable Path config;

    Settings settings() {
        return SettingsFile.load(Map.of(), config, data == null ? Map.of() : Map.of("data", data));
    }

    Path path() {
        return Path.of(settings().data());
    }
}
