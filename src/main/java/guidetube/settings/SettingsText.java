package guidetube.settings;

import com.fasterxml.jackson.databind.node.TextNode;
import guidetube.Internal;
import guidetube.Text;
import guidetube.log.Secrets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Settings as a file that {@code --config} reads. */
@Internal
public final class SettingsText {
    private SettingsText() {}

    public static String withoutSecrets(Settings settings) {
        return valuesWithoutSecrets(settings).entrySet().stream()
                .map(key -> key.getKey() + " = " + key.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /**
     * Every dotted key, with its value as TOML. Only the camera's address can hold a secret: of the token and the TLS key,
     * the settings name the files.
     */
    public static Map<String, String> valuesWithoutSecrets(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        TomlOverlay.keys(settings).forEach((key, value) -> values.put(key, toml(value)));
        values.put("camera.source", toml(Secrets.hideInAddress(settings.camera().source())));
        return values;
    }

    private static String toml(Object value) {
        if (value instanceof Enum<?> constant) {
            return toml(Text.word(constant));
        }
        // TOML has JSON's escapes.
        return value instanceof String text ? new TextNode(text).toString() : value.toString();
    }
}
