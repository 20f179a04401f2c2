package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.Text;
import guidetube.control.Question;
import guidetube.control.Sensor;
import guidetube.control.Snapshot;
import guidetube.journal.Provenance;
import guidetube.journal.TubeStatus;
import guidetube.procedure.CommandName;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.tubesheet.Tube;
import guidetube.wiring.Testbed;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import io.vertx.openapi.contract.OpenAPIVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractTest {
    @Test
    void theFileNamesEveryRouteAndParameterAndNoOther(@TempDir Path data) {
        List<String> documented = Contract.FILE
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(operation -> operation.getValue().has("operationId"))
                        .map(operation -> operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()
                                + query(operation.getValue())))
                .toList();
        try (var bed = new Testbed(data).start()) {
            List<String> served = new ArrayList<>(bed.server().routeNames());
            served.removeAll(List.of("GET /", "GET /console/*", "GET /webjars/*", "GET /manual/*"));
            assertThat(served).containsExactlyInAnyOrderElementsOf(documented);
            assertThat(new Client(bed.url()).get("/openapi.yaml").served().text())
                    .startsWith("openapi: 3.1");
        }
    }

    @Test
    void theFileIsValidOpenApi() {
        Vertx vertx = Vertx.vertx();
        try {
            var verdict = OpenAPIVersion.V3_1
                    .getRepository(vertx, "app://")
                    .compose(schemas -> OpenAPIVersion.V3_1.validateContract(
                            vertx, schemas, new JsonObject(Contract.FILE.toString())))
                    .await();
            assertThat(verdict.getValid()).as(verdict::toString).isTrue();
        } finally {
            vertx.close().await();
        }
    }

    @Test
    void theFileHasEveryWordThatTheCodeHas() {
        assertWords("CommandName", CommandName.values());
        assertWords("Refusal/properties/code", Code.values());
        assertWords("TubeStatus", TubeStatus.values());
        assertWords("Sensor", Sensor.values());
        assertWords("Provenance", Provenance.values());
        assertWords("Position", Tube.Status.values());
        assertWords("Probe/properties/probe", Snapshot.ProbeState.values());
        assertWords("State/properties/guides", Snapshot.Guides.values());
        assertWords("State/properties/swing/properties/holding", Snapshot.Holding.values());
        assertThat(Contract.FILE.at("/components/schemas/State/properties/questions/items/properties/kind/enum"))
                .hasSameSizeAs(Question.class.getPermittedSubclasses());
    }

    @Test
    void anAnswerWithAKeyThatTheFileLacksFails() {
        assertThatThrownBy(() -> Contract.checkAnswer("POST", "/api/stop", 200, "{\"stopped\":true,\"more\":1}"))
                .isInstanceOf(AssertionError.class);
    }

    private static String query(JsonNode operation) {
        List<String> names = operation
                .path("parameters")
                .valueStream()
                .map(parameter -> parameter.has("$ref")
                        ? Contract.FILE.at(parameter.get("$ref").asText().substring(1))
                        : parameter)
                .filter(parameter -> parameter.get("in").asText().equals("query"))
                .map(parameter -> parameter.get("name").asText())
                .toList();
        return names.isEmpty() ? "" : "?" + String.join("&", names);
    }

    private static void assertWords(String schema, Enum<?>[] constants) {
        assertThat(Contract.FILE
                        .at("/components/schemas/" + schema + "/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(constants).map(Text::word).toList());
    }
}
