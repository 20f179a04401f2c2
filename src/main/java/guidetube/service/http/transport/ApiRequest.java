package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.accounts.Role;
import guidetube.service.http.transport.ApiError.Code;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One request, as a route sees it. */
@Internal
public final class ApiRequest {
    private static final String REPLY = "guidetube.reply";
    private static final String SESSION = "guidetube.session";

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

    /** Null if there are no accounts, or if the route is open to anyone and the client has not signed in. */
    public @Nullable Session session() {
        return routing.get(SESSION);
    }

    /** A lease counts only in the session that took it, or one person could act under another's name. */
    public @Nullable String lease() {
        String given = routing.request().getHeader("Guidetube-Lease");
        Session session = session();
        return session == null || Objects.equals(given, session.lease()) ? given : null;
    }

    /** For a route on which some requests need more than the route's own role. */
    public void require(Role role) {
        Session session = session();
        if (session != null) {
            session.require(role);
        }
    }

    /** The same, where the client cannot tell why it needs that role. */
    public void require(Role role, String cause) {
        Session session = session();
        if (session != null && !session.mayActAs(role)) {
            throw Code.FORBIDDEN.because(cause + ", so " + session.account().whyNot(role));
        }
    }

    /** A browser sends the cookie with its WebSockets, images and downloads too. Null takes it away. */
    public void setSessionCookie(@Nullable String secret) {
        Cookie cookie = Cookie.cookie(cookieName(), Objects.requireNonNullElse(secret, ""))
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(routing.request().isSSL());
        routing.response().addCookie(secret == null ? cookie.setMaxAge(0) : cookie);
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

    /** Finds the client's session, and refuses unless its role may use the route. */
    void admit(String route, Sessions sessions) {
        if (sessions.required()) {
            String header = routing.request().getHeader("Guidetube-Session");
            Cookie cookie = routing.request().getCookie(cookieName());
            routing.put(SESSION, sessions.use(header != null || cookie == null ? header : cookie.getValue()));
            RouteRoles.require(route, session());
        }
    }

    /** A browser shares cookies between the ports of a host, and two tools may be served from one. */
    private String cookieName() {
        return "guidetube-session-" + routing.request().localAddress().port();
    }

    void answer(Future<Reply> reply) {
        routing.put(REPLY, reply);
        reply.onSuccess(ready -> ready.send(routing.response())).onFailure(routing::fail);
    }
}
