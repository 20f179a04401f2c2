package guidetube.service.http;

import guidetube.service.http.Refusal.Code;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The table of routes, each written as in openapi.yaml. Whatever a route throws or fails with becomes a refusal. */
final class Routes {
    private final Router router;
    private final RequestGuard guard;
    private final List<String> names = new ArrayList<>();

    Routes(Router router, RequestGuard guard) {
        this.router = router;
        this.guard = guard;
    }

    /** Each with its query parameters, such as {@code GET /api/journal?after&limit}. */
    List<String> names() {
        return List.copyOf(names);
    }

    void now(String name, Function<ApiRequest, Reply> route) {
        later(name, call -> Future.succeededFuture(route.apply(call)));
    }

    void later(String name, Function<ApiRequest, Future<Reply>> route) {
        add(
                name,
                routing -> route.apply(new ApiRequest(routing))
                        .onSuccess(reply -> reply.send(routing.response()))
                        .onFailure(routing::fail));
    }

    /** The viewers take the socket, unless there are too many of them. */
    void socket(String name, Viewers viewers, Consumer<Viewer> welcome) {
        add(name, routing -> {
            if (!routing.request().canUpgradeToWebSocket()) {
                throw Code.MALFORMED.because("this route is a WebSocket");
            }
            viewers.requireRoom();
            HttpConnection connection = routing.request().connection();
            routing.request().toWebSocket().onSuccess(socket -> {
                guard.upgraded(connection);
                welcome.accept(viewers.add(socket));
            });
        });
    }

    private void add(String name, Handler<RoutingContext> handler) {
        names.add(name);
        List<String> parts = List.of(name.split("[?&]"));
        List<String> parameters = parts.subList(1, parts.size());
        int space = name.indexOf(' ');
        String path = parts.get(0).substring(space + 1).replace('{', ':').replace("}", "");
        // A stop is never refused for its address, and links to pages pick up parameters on their way.
        boolean strict = path.startsWith("/api/") && !path.equals("/api/stop");
        router.route(HttpMethod.valueOf(name.substring(0, space)), path).handler(routing -> {
            if (strict) {
                requireKnown(routing.queryParams(), parameters);
            }
            handler.handle(routing);
        });
    }

    /** Ignoring a parameter would answer another question than the one that was asked. */
    private static void requireKnown(MultiMap given, List<String> known) {
        for (Map.Entry<String, String> parameter : given) {
            String name = parameter.getKey();
            if (name.equals("token")) {
                continue;
            }
            if (!known.contains(name)) {
                throw Code.MALFORMED.because(
                        "unknown parameter " + name.substring(0, Math.min(name.length(), ClientLimits.NAME_CHARS))
                                + "; this route takes " + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
            if (given.getAll(name).size() > 1) {
                throw Code.MALFORMED.because("the parameter " + name + " is given more than once");
            }
        }
    }
}
