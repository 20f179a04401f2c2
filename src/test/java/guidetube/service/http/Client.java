package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.service.http.transport.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A user of the API. Bodies are written with single quotes, and every answer is held against openapi.yaml. */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final URI url;
    private String lease = "";
    private String session = "";

    public record Answer(int status, HttpResponse<byte[]> response) {
        public String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return parse(text());
        }

        String at(String pointer) {
            return json().at(pointer).asText();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** Such as "409 stale". */
        String refusal() {
            return status + " " + (status >= 400 ? at("/code") : text());
        }

        @CanIgnoreReturnValue
        public Answer served() {
            assertThat(status).as(this::text).isLessThan(300);
            return this;
        }
    }

    public Client(URI url) {
        this.url = url;
    }

    /** Returns an operator who has control. */
    public static Client inControl(URI url, String name) {
        var client = new Client(url);
        client.takeControl(name, false).served();
        return client;
    }

    public Answer signIn(String name, String password) {
        Answer answer = send("POST", "/api/session", "{'name':'" + name + "','password':'" + password + "'}");
        session = answer.at("/session");
        return answer;
    }

    public String session() {
        return session;
    }

    public Answer takeControl(String name, boolean takeover) {
        Answer answer = send("POST", "/api/control", "{'name':'" + name + "','takeover':" + takeover + "}");
        lease = answer.at("/lease");
        return answer;
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer send(String method, String path, String json) {
        return checked(method, path, exchange(method, path, Json.TYPE, bytes(json)));
    }

    public Answer upload(String method, String path, String file) {
        return upload(method, path, file.getBytes(StandardCharsets.UTF_8));
    }

    public Answer upload(String method, String path, byte[] file) {
        return checked(method, path, exchange(method, path, "application/octet-stream", file));
    }

    /** Polling goes unchecked, to spare the processor. */
    public JsonNode state() {
        return exchange("GET", "/api/status", Json.TYPE, new byte[0]).json();
    }

    /** A peer's exchange, unchecked like any polling. */
    JsonNode report(String peer, String json) {
        return exchange("POST", "/api/peers/" + peer, Json.TYPE, bytes(json))
                .served()
                .json();
    }

    public String stamp() {
        return state().get("stamp").asText();
    }

    public Answer command(String id, String stamp, String name, String arguments) {
        return send(
                "POST",
                "/api/commands",
                "{'id':'" + id + "','stamp':'" + stamp + "','command':'" + name + "'"
                        + (arguments.isEmpty() ? "" : "," + arguments) + "}");
    }

    @CanIgnoreReturnValue
    public Answer command(String name, String arguments) {
        return command(UUID.randomUUID().toString(), stamp(), name, arguments);
    }

    /** Runs a command to its end, saying yes to every question, and tells how it ended: "done", "held: why". */
    public String run(String name, String arguments) {
        return finish(command(name, arguments));
    }

    public void complete(String name, String arguments) {
        assertThat(run(name, arguments)).isEqualTo("done");
    }

    String finish(Answer accepted) {
        if (accepted.status >= 400) {
            return accepted.at("/code") + ": " + accepted.at("/reason");
        }
        String path = "/api/operations/" + accepted.at("/id");
        Answer ended = await(
                () -> {
                    state().get("questions")
                            .forEach(question ->
                                    answer(question, question.at("/choices/0").asText()));
                    return exchange("GET", path, Json.TYPE, new byte[0]);
                },
                operation -> !operation.at("/state").equals("running"));
        return ended.at("/state") + (ended.json().get("reason").isNull() ? "" : ": " + ended.at("/reason"));
    }

    @CanIgnoreReturnValue
    Answer answer(JsonNode question, String choice) {
        return send("POST", "/api/questions/" + question.get("id"), "{'choice':'" + choice + "'}");
    }

    /** Makes a job of a selection from the sheet. */
    public void openJob(String selection) {
        complete(
                "open-job",
                "'draft':"
                        + exchange("PUT", "/api/draft/selection", Json.TYPE, bytes(selection))
                                .served()
                                .at("/revision"));
    }

    @CanIgnoreReturnValue
    public JsonNode awaitState(String pointer, String value) {
        return await(this::state, state -> state.at(pointer).asText().equals(value));
    }

    public double metric(String name) {
        return get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    List<String> journal() {
        return get("/api/journal?limit=1000")
                .json()
                .get("lines")
                .valueStream()
                .map(line ->
                        line.get("operator").asText() + ": " + line.get("text").asText())
                .toList();
    }

    @CanIgnoreReturnValue
    public static <T> T await(Supplier<T> look, Predicate<T> awaited) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (T seen = look.get(); ; seen = look.get()) {
            if (awaited.test(seen)) {
                return seen;
            }
            assertThat(System.nanoTime() - deadline)
                    .as("still waiting, at %s", seen)
                    .isNegative();
            LockSupport.parkNanos(40_000_000);
        }
    }

    static JsonNode parse(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError(json, e);
        }
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static Answer checked(String method, String path, Answer answer) {
        if (path.startsWith("/api/")) {
            Contract.checkAnswer(method, path, answer.status, answer.text());
        }
        return answer;
    }

    private Answer exchange(String method, String path, String type, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(url.resolve(path))
                .timeout(PATIENCE)
                .header("Content-Type", type)
                .header("Guidetube-Lease", lease)
                .header("Guidetube-Session", session)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            HttpResponse<byte[]> response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path, e);
        }
    }
}
