package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.vertx.core.json.JsonObject;
import io.vertx.json.schema.Draft;
import io.vertx.json.schema.JsonSchema;
import io.vertx.json.schema.JsonSchemaOptions;
import io.vertx.json.schema.OutputFormat;
import io.vertx.json.schema.OutputUnit;
import io.vertx.json.schema.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** openapi.yaml, as the judge of every answer that a test gets. A key that it does not name fails too. */
final class Contract {
    static final JsonNode FILE = read();

    private static final Map<String, Validator> VALIDATORS = new ConcurrentHashMap<>();

    private Contract() {}

    static void checkAnswer(String method, String path, int status, String body) {
        String bare = path.replaceFirst("\\?.*", "");
        JsonNode responses = FILE.get("paths")
                .propertyStream()
                .filter(route -> bare.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .map(route ->
                        route.getValue().path(method.toLowerCase(Locale.ROOT)).path("responses"))
                .findFirst()
                .orElse(FILE.path("none"));
        boolean named = responses.has(String.valueOf(status));
        assertThat(named || status >= 400)
                .as("%s %s may answer %d", method, path, status)
                .isTrue();
        JsonNode response = named ? responses.get(String.valueOf(status)) : FILE.at("/components/responses/Refusal");
        JsonNode schema = resolved(response).at("/content/application~1json/schema/$ref");
        if (!schema.isMissingNode()) {
            check(schema.asText().replaceFirst(".*/", ""), body);
        }
    }

    static void check(String schema, String json) {
        Validator validator = VALIDATORS.computeIfAbsent(
                schema,
                name -> Validator.create(
                        JsonSchema.of(new JsonObject(
                                closed(FILE.at("/components/schemas/" + name).deepCopy())
                                        .toString())),
                        new JsonSchemaOptions()
                                .setDraft(Draft.DRAFT202012)
                                .setBaseUri("app://contract")
                                .setOutputFormat(OutputFormat.Basic)));
        OutputUnit verdict = validator.validate(new JsonObject(json));
        assertThat(verdict.getValid())
                .as(() -> json + " is no " + schema + ": " + verdict.getErrors())
                .isTrue();
    }

    private static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? FILE.at(node.get("$ref").asText().substring(1)) : node;
    }

    /** Puts each reference's target in its place, and forbids unnamed keys wherever keys are named. */
    @CanIgnoreReturnValue
    private static JsonNode closed(JsonNode node) {
        if (node instanceof ObjectNode object) {
            if (object.has("$ref")) {
                object.setAll((ObjectNode) resolved(object).deepCopy());
                object.remove("$ref");
            }
            if (object.has("properties")) {
                object.put("additionalProperties", false);
            }
        }
        node.forEach(Contract::closed);
        return node;
    }

    private static JsonNode read() {
        try (InputStream in = Contract.class.getResourceAsStream("/openapi.yaml")) {
            return new YAMLMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
