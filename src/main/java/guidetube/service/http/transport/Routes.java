package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.service.http.transport.ApiError.Code;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The table of routes, each written as in openapi.yaml. Whatever a route throws or fails with becomes an {@link ApiError}. */
@Internal
public final class Routes {
    /** The key under which a request holds its limit in bytes, for the error message. */
    static final String BODY_LIMIT = "guidetube.bodyLimit";

    private final Router router;
    private final Sessions sessions;
    private final Consumer<HttpConnection> onUpgrade;
    private final List<String> names = new ArrayList<>();

    /** The consumer hears of each connection that becomes a WebSocket. */
    public Routes(Router router, Sessions sessions, Consumer<HttpConnection> onUpgrade) {
        this.router = router;
        this.sessions = sessions;
        this.onUpgrade = onUpgrade;
    }

    /** Each with its query parameters, such as {@code GET /api/journal?after&limit}. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** A route that takes no body and answers at once. */
    public void now(String name, Function<ApiRequest, Reply> route) {
        later(name, atOnce(route));
    }

    /** A route that takes no body, and whose answer takes time. */
    public void later(String name, Function<ApiRequest, Future<Reply>> route) {
        add(name, answering(route));
    }

    /** A route that takes a JSON body and answers at once. */
    public void json(String name, Function<ApiRequest, Reply> route) {
        jsonLater(name, atOnce(route));
    }

    public void jsonLater(String name, Function<ApiRequest, Future<Reply>> route) {
        withBody(name, ClientLimits.JSON_BYTES, routing -> requireType(routing, Json.TYPE), route);
    }

    /** A route that takes a file. {@code admit} may refuse it before any of it is read. */
    public void file(String name, Consumer<ApiRequest> admit, Function<ApiRequest, Future<Reply>> route) {
        Handler<RoutingContext> check = routing -> {
            admit.accept(new ApiRequest(routing));
            requireType(routing, "application/octet-stream");
        };
        withBody(name, ClientLimits.FILE_BYTES, check, route);
    }

    /** A route that works whatever its body holds. The type is dropped, so that no malformed form can fail it. */
    public void ignoringBody(String name, Function<ApiRequest, Reply> route) {
        withBody(
                name,
                ClientLimits.JSON_BYTES,
                routing -> routing.request().headers().remove(HttpHeaders.CONTENT_TYPE),
                atOnce(route));
    }

    /** A route that makes a temporary file, which is sent from the disk and then deleted. */
    public void download(String name, String type, Supplier<String> fileName, Supplier<Future<Path>> make) {
        // Composed, so that the file is deleted even if the client has gone and sending throws.
        add(
                name,
                routing -> make.get()
                        .onFailure(routing::fail)
                        .onSuccess(file -> Future.succeededFuture(routing.response())
                                .compose(response -> {
                                    Reply.attachmentHeaders(type, fileName.get())
                                            .forEach(response::putHeader);
                                    return response.sendFile(file.toString());
                                })
                                .eventually(() -> routing.vertx().fileSystem().delete(file.toString()))));
    }

    /** A WebSocket route. Each socket joins the viewers, unless there are too many of them. */
    public void socket(String name, Viewers viewers, Consumer<Viewer> welcome) {
        add(name, routing -> {
            if (!routing.request().canUpgradeToWebSocket()) {
                throw Code.MALFORMED.because("this route is a WebSocket");
            }
            viewers.requireRoom();
            HttpConnection connection = routing.request().connection();
            routing.request().toWebSocket().onSuccess(socket -> {
                onUpgrade.accept(connection);
                Session session = new ApiRequest(routing).session();
                if (session != null) {
                    session.attach(socket);
                }
                welcome.accept(viewers.add(socket));
            });
        });
    }

    private void withBody(
            String name, int limitBytes, Handler<RoutingContext> check, Function<ApiRequest, Future<Reply>> route) {
        add(name, routing -> {
            check.handle(routing);
            routing.put(BODY_LIMIT, limitBytes).next();
        });
        // A second route, because Vert.x allows no handler of ours ahead of a BodyHandler in the same one.
        route(name).handler(BodyHandler.create(false).setBodyLimit(limitBytes)).handler(routing -> {
            // The session may have ended while the body was on its way.
            admit(name, routing);
            answering(route).handle(routing);
        });
    }

    private void add(String name, Handler<RoutingContext> handler) {
        names.add(name);
        List<String> parts = List.of(name.split("[?&]"));
        List<String> parameters = parts.subList(1, parts.size());
        // Unknown parameters never refuse a stop, nor a page, whose links may have had some added.
        boolean strict = name.contains(" /api/") && !name.equals("POST /api/stop");
        route(name).handler(routing -> {
            admit(name, routing);
            if (strict) {
                requireKnown(routing.queryParams(), parameters);
            }
            handler.handle(routing);
        });
    }

    private void admit(String name, RoutingContext routing) {
        new ApiRequest(routing).admit(name.replaceFirst("\\?.*", ""), sessions);
    }

    private Route route(String name) {
        String[] parts = name.split("[ ?]", -1);
        return router.route(
                HttpMethod.valueOf(parts[0]), parts[1].replace('{', ':').replace("}", ""));
    }

    private static Function<ApiRequest, Future<Reply>> atOnce(Function<ApiRequest, Reply> route) {
        return route.andThen(Future::succeededFuture);
    }

    private static Handler<RoutingContext> answering(Function<ApiRequest, Future<Reply>> route) {
        return routing -> {
            var request = new ApiRequest(routing);
            request.answer(route.apply(request));
        };
    }

    /** Another site's page cannot send these types without a CORS preflight, which this server never grants. */
    private static void requireType(RoutingContext routing, String type) {
        String given = Objects.requireNonNullElse(routing.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
        if (!given.replaceFirst(";.*", "").strip().equalsIgnoreCase(type)) {
            throw Code.WRONG_TYPE.because("the Content-Type must be " + type);
        }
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
