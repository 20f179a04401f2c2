package guidetube.service.http;

import guidetube.service.http.Refusal.Code;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The table of routes, each written as in openapi.yaml. Whatever a route throws or fails with becomes a refusal. */
final class Routes {
    private final Router router;
    private final Gate gate;
    private final List<String> names = new ArrayList<>();

    Routes(Router router, Gate gate) {
        this.router = router;
        this.gate = gate;
    }

    /** Such as {@code GET /api/tubes/{tube}}. */
    List<String> names() {
        return List.copyOf(names);
    }

    void now(String name, Function<Call, Reply> route) {
        later(name, call -> Future.succeededFuture(route.apply(call)));
    }

    void later(String name, Function<Call, Future<Reply>> route) {
        add(
                name,
                routing -> route.apply(new Call(routing))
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
                gate.upgraded(connection);
                welcome.accept(viewers.add(socket));
            });
        });
    }

    private void add(String name, Handler<RoutingContext> handler) {
        names.add(name);
        int space = name.indexOf(' ');
        String path = name.substring(space + 1).replace('{', ':').replace("}", "");
        router.route(HttpMethod.valueOf(name.substring(0, space)), path).handler(handler);
    }
}
