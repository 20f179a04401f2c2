package guidetube.vision;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys of a camera file. Case and punctuation in their names do not matter, as each calibration tool has its own. */
final class CameraKeys {
    private static final Pattern NAMES_MODEL = Pattern.compile(
            ".*model(type|name)?|(camera|lens|dist(ortion)?|projection|calibration)?type|projection|lens");
    private static final Pattern PINHOLE = Pattern.compile(
            "(pinhole|perspective|standard|normal|(full)?opencv|plumbbob|rational(polynomial)?|radtan|radialtangential|brown(conrady)?|opencvmatrix)*|0|false");
    private static final Pattern FISHEYE = Pattern.compile(".*(fisheye|equi|kannala|kb4).*");

    /** Terms of other lens models, and the crop of a sensor. */
    private static final Pattern MUST_BE_ZERO = Pattern.compile("xi|skew|[xy]offset|offset[xy]");

    private final JsonNode file;

    CameraKeys(JsonNode file) {
        this.file = file;
    }

    /** Refuses any key, at any depth, which says that the numbers mean something else than in OpenCV's pinhole model. */
    void requirePinhole() {
        requirePinhole(file);
    }

    boolean namesModel() {
        return file.properties().stream()
                .anyMatch(key -> NAMES_MODEL.matcher(spelling(key.getKey())).matches());
    }

    /** The numbers of a matrix, a list or a single value, under whichever of its names the file uses. */
    Optional<List<Double>> find(String... names) {
        List<String> wanted = Stream.of(names).map(CameraKeys::spelling).toList();
        List<Map.Entry<String, JsonNode>> found = file.properties().stream()
                .filter(key -> wanted.contains(spelling(key.getKey())))
                .toList();
        List<List<Double>> values = found.stream()
                .map(key -> numbers(key.getKey(), key.getValue()))
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new BadInputException(
                    String.join(" and ", found.stream().map(Map.Entry::getKey).toList()) + " disagree: remove one");
        }
        return values.stream().findFirst();
    }

    List<Double> require(String... names) {
        return find(names).orElseThrow(() -> new BadInputException("it has no " + names[0]));
    }

    private static void requirePinhole(JsonNode node) {
        for (Map.Entry<String, JsonNode> key : node.properties()) {
            if (key.getValue().isValueNode()) {
                requirePinhole(key.getKey(), key.getValue());
            } else if (spelling(key.getKey()).equals("xi")
                    || spelling(key.getKey()).contains("fisheye")) {
                throw new BadInputException(key.getKey()
                        + " belongs to a fisheye or omnidirectional model; calibrate with the pinhole model");
            }
        }
        node.forEach(CameraKeys::requirePinhole);
    }

    private static void requirePinhole(String key, JsonNode value) {
        String name = spelling(key);
        String word = value.isNull() ? "" : spelling(value.asText());
        boolean model = NAMES_MODEL.matcher(name).matches();
        if (name.contains("fisheye")
                ? !word.matches("0*|false|no|off")
                : model && FISHEYE.matcher(word).matches()) {
            throw new BadInputException(
                    "the fisheye model (" + key + ") is not supported; calibrate with the pinhole model");
        }
        boolean otherModel = model
                && !name.matches(".*(fisheye|rational|prism|tilted).*")
                && !PINHOLE.matcher(word).matches();
        if (otherModel
                || (MUST_BE_ZERO.matcher(name).matches() && value.asDouble() != 0)
                || (name.startsWith("binning") && value.asDouble() > 1)) {
            throw new BadInputException(
                    "'" + key + ": " + value.asText() + "' is not understood, and may change what the numbers mean;"
                            + " remove it only if they are OpenCV's pinhole model of the picture as the camera sends it");
        }
    }

    private static List<Double> numbers(String key, JsonNode node) {
        JsonNode data = node.has("data") ? node.get("data") : node;
        if (data.isArray()) {
            List<Double> numbers = new ArrayList<>();
            data.forEach(element -> numbers.addAll(numbers(key, element)));
            return numbers;
        }
        try {
            return List.of(Double.parseDouble(data.asText()));
        } catch (NumberFormatException e) {
            throw new BadInputException(key + " holds '" + data.asText() + "', which is not a number", e);
        }
    }

    private static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
