package guidetube.service.http.transport;

import guidetube.Internal;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.Map;

/** A finished answer. It is encoded where it is made, which for a large one is a worker, and can be sent many times. */
@Internal
public record Reply(int status, Map<String, String> headers, Buffer body) {
    public static final Reply NOTHING = new Reply(204, Map.of(), Buffer.buffer());

    public static Reply json(Object value) {
        return json(200, value);
    }

    public static Reply json(int status, Object value) {
        return new Reply(status, Map.of("Content-Type", Json.TYPE), Buffer.buffer(Json.text(value)));
    }

    public static Reply of(String type, Buffer body) {
        return new Reply(200, Map.of("Content-Type", type), body);
    }

    /** A file for the browser to save. Its name must need no escaping. */
    public static Reply attachment(String type, String name, Buffer body) {
        return new Reply(200, attachmentHeaders(type, name), body);
    }

    static Map<String, String> attachmentHeaders(String type, String name) {
        return Map.of("Content-Type", type, "Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    public void send(HttpServerResponse response) {
        if (!response.closed() && !response.headWritten()) {
            headers.forEach(response::putHeader);
            response.setStatusCode(status).end(body);
        }
    }
}
