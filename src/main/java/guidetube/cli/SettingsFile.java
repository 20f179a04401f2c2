package guidetube.cli;

import guidetube.tool.ToolProfile;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays the settings file, and then the options, over the chosen tool's defaults. */
final class SettingsFile {
    private SettingsFile() {}

    static Settings load(@Nullable Path file, Map<String, Object> options) {
        TomlOverlay written = file == null ? TomlOverlay.of("", Map.of()) : TomlOverlay.read(file);
        TomlOverlay given = TomlOverlay.of("", options);
        written.requireVersion(Settings.VERSION);
        String tool =
                given.text("tool.name").or(() -> written.text("tool.name")).orElse(ToolProfile.DUAL_GUIDE_TUBE.name());
        return given.over(written.over(Settings.defaults(ToolProfile.named(tool))));
    }
}
