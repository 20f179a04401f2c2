package guidetube.settings;

import guidetube.Internal;
import guidetube.tool.ToolProfile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays the settings file, and then the options, over the chosen tool's defaults. */
@Internal
public final class SettingsFile {
    private SettingsFile() {}

    /** A table's values by their dotted keys, to serve as fallbacks. */
    public static Map<String, Object> keys(String table, Record values) {
        Map<String, Object> keys = new LinkedHashMap<>();
        TomlOverlay.keys(values).forEach((key, value) -> keys.put(table + "." + key, value));
        return keys;
    }

    /** The fallbacks stand in for the defaults, beneath both. Both maps have dotted keys. */
    public static Settings load(Map<String, Object> fallbacks, @Nullable Path file, Map<String, Object> options) {
        TomlOverlay fallback = TomlOverlay.of("", fallbacks);
        TomlOverlay written = file == null ? TomlOverlay.of("", Map.of()) : TomlOverlay.read(file);
        TomlOverlay given = TomlOverlay.of("", options);
        written.requireVersion(Settings.VERSION);
        String tool = given.text("tool.name")
                .or(() -> written.text("tool.name"))
                .or(() -> fallback.text("tool.name"))
                .orElse(ToolProfile.DUAL_GUIDE_TUBE.name());
        return given.over(written.over(fallback.over(Settings.defaults(ToolProfile.named(tool)))));
    }
}
