package guidetube.settings;

import com.fasterxml.jackson.databind.node.TextNode;
import guidetube.Internal;
import guidetube.Text;
import guidetube.log.Secrets;
import java.util.Map;
import java.util.stream.Collectors;

/** Settings as a file that {@code --config} reads. */
@Internal
public final class SettingsText {
    private SettingsText() {}

    /** Every key. Only the camera's address can hold a secret: of the token and the TLS key, the settings name the files. */
    public static String withoutSecrets(Settings settings) {
        Map<String, Object> keys = TomlOverlay.keys(settings);
        keys.put("camera.source", Secrets.hideInAddress(settings.camera().source()));
        return keys.entrySet().stream()
                .map(key -> key.getKey() + " = " + toml(key.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    private static String toml(Object value) {
        if (value instanceof Enum<?> constant) {
            return toml(Text.word(constant));
        }
        // TOML has JSON's escapes.
        return value instanceof String text ? new TextNode(text).toString() : value.toString();
    }
}
