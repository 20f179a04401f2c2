package guidetube.service.http.transport;

import guidetube.Internal;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request, as a route sees it. */
@Internal
public final class ApiRequest {
    private static final String REPLY = "guidetube.reply";

    private final RoutingContext routing;

    ApiRequest(RoutingContext routing) {
        this.routing = routing;
    }

    public String path() {
        return routing.normalizedPath();
    }

    /** The parameters of the path and the query. */
    public Fields parameters() {
        return Fields.ofParameters(routing);
    }

    public @Nullable String lease() {
        return routing.request().getHeader("Guidetube-Lease");
    }

    public String clientAddress() {
        return routing.request().remoteAddress().hostAddress();
    }

    public Buffer body() {
        return Objects.requireNonNullElseGet(routing.body().buffer(), Buffer::buffer);
    }

    /** The body, as a JSON object with no keys but these. */
    public Fields fields(String... known) {
        return Fields.of(Json.parse(body()), known);
    }

    /** Runs once the request is answered or its client has gone, and the route is no longer working on it. */
    public void whenFinished(Runnable action) {
        routing.addEndHandler(
                ended -> routing.<Future<?>>get(REPLY, Future.succeededFuture()).onComplete(reply -> action.run()));
    }

    void answer(Future<Reply> reply) {
        routing.put(REPLY, reply);
        reply.onSuccess(ready -> ready.send(routing.response())).onFailure(routing::fail);
    }
}
