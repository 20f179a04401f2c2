package guidetube.vision;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import guidetube.TextFile;
import java.nio.file.Path;

/** A mount as JSON. It holds the camera and the calibrator too, so it is all that reading a frame needs. */
final class MountFile {
    private static final int LIMIT_BYTES = 3 << 20;
    private static final int VERSION = 2;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private MountFile() {}

    static String text(Mount mount) {
        ObjectNode file = JSON.createObjectNode().put("version", VERSION);
        file.setAll(JSON.<ObjectNode>valueToTree(mount));
        return file.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    static Mount read(Path file) {
        return parse(TextFile.read(file, LIMIT_BYTES), file.toString());
    }

    /** Errors name the text as the given file. */
    static Mount parse(String text, String file) {
        try {
            JsonNode tree = JSON.readTree(text);
            if (!(tree instanceof ObjectNode fields) || !tree.path("version").isInt()) {
                throw new BadInputException(file + " is not a mount file; make one with 'vision fit'");
            }
            int version = fields.remove("version").asInt();
            if (version > VERSION) {
                throw new BadInputException(file + " is a version " + version
                        + " mount file, from a newer guidetube; this one reads up to version " + VERSION);
            }
            if (version == 1) {
                fields.withObjectProperty("pose").put("mirrored", false);
                fields.set("errors", JSON.valueToTree(CalibratorErrors.NONE));
            }
            return JSON.treeToValue(fields, Mount.class);
        } catch (JsonProcessingException e) {
            String why = e.getCause() instanceof BadInputException bad ? bad.getMessage() : e.getOriginalMessage();
            throw new BadInputException(file + " is not a usable mount file: " + why, e);
        }
    }
}
