package guidetube.service.http;

import guidetube.service.http.transport.ApiError;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.ClientLimits;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the host, the origin and the token of every request, WebSockets included, before any route sees it. */
final class RequestGuard implements Handler<RoutingContext> {
    private static final String COOKIE = "guidetube-token";
    private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final long EXCESS_LIFE_MS = 2000;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' blob: data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
            "X-Frame-Options",
            "DENY",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final Vertx vertx;
    private final Access access;
    private final Set<HttpConnection> admitted = new HashSet<>();
    private final Set<HttpConnection> excess = new HashSet<>();

    RequestGuard(Vertx vertx, Access access) {
        this.vertx = vertx;
        this.access = access;
    }

    /** A stop must get through even at the limit of connections, so one past the limit stays open briefly for that. */
    void connected(HttpConnection connection) {
        Set<HttpConnection> group = admitted.size() < ClientLimits.CONNECTIONS ? admitted : excess;
        if (group.size() >= ClientLimits.CONNECTIONS) {
            connection.close();
            return;
        }
        group.add(connection);
        connection.closeHandler(closed -> group.remove(connection));
        if (excess.contains(connection)) {
            vertx.setTimer(EXCESS_LIFE_MS, late -> connection.close());
        }
    }

    /** A WebSocket counts against its own limit. Its connection never reports a close, so it leaves this count now. */
    void upgraded(HttpConnection connection) {
        admitted.remove(connection);
    }

    @Override
    public void handle(RoutingContext routing) {
        HttpServerRequest request = routing.request();
        HEADERS.forEach(request.response()::putHeader);
        requireOwnHost(request);
        requireOwnOrigin(request);
        if (BAD_ESCAPE.matcher(request.uri()).find()) {
            throw Code.MALFORMED.because("a % in the address must be followed by two hexadecimal digits");
        }
        if (!admitted.contains(request.connection()) && !"/api/stop".equals(request.path())) {
            throw Code.BUSY.because(
                    "there are " + ClientLimits.CONNECTIONS + " connections already, which is the limit");
        }
        String token = access.token();
        if (token != null
                && "/".equals(request.path())
                && !routing.queryParam("token").isEmpty()) {
            signIn(routing, token);
            return;
        }
        if (token != null && !matches(token, bearer(request)) && !matches(token, cookie(request))) {
            throw noToken(routing);
        }
        // A client that sends requests ahead and reads no answers would otherwise have them pile up here.
        if (request.response().writeQueueFull()) {
            request.response().drainHandler(drained -> {
                request.response().drainHandler(null);
                routing.next();
            });
        } else {
            routing.next();
        }
    }

    /** Guards against DNS rebinding: another site can point its name at this address, but the Host header shows it. */
    private void requireOwnHost(HttpServerRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader(HttpHeaders.HOST), "");
        String name = host.replaceFirst(":[0-9]{1,5}$", "").toLowerCase(Locale.ROOT);
        if (!LOOPBACK_NAMES.contains(name)
                && !access.hosts().contains(name)
                && !isAddress(name, request.localAddress().hostAddress())) {
            throw Code.FOREIGN.because(
                    "this service does not answer to that Host; a name of its own belongs in http.hosts");
        }
    }

    private void requireOwnOrigin(HttpServerRequest request) {
        String host = request.getHeader(HttpHeaders.HOST);
        for (String origin : request.headers().getAll(HttpHeaders.ORIGIN)) {
            // The secure scheme is ours too where a proxy in front ends the TLS.
            if (!origin.equalsIgnoreCase("https://" + host)
                    && (access.tls() != null || !origin.equalsIgnoreCase("http://" + host))) {
                throw Code.FOREIGN.because("pages of another origin may not use this service");
            }
        }
    }

    /** Trades the token in the address for a cookie, which the browser sends with its WebSockets and images too. */
    private void signIn(RoutingContext routing, String token) {
        if (!matches(token, routing.queryParam("token").get(0).replace(' ', '+'))) {
            throw noToken(routing);
        }
        Cookie cookie = Cookie.cookie(COOKIE, token)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(access.tls() != null);
        routing.response()
                .addCookie(cookie)
                .setStatusCode(303)
                .putHeader(HttpHeaders.LOCATION, "/")
                .end();
    }

    private static ApiError noToken(RoutingContext routing) {
        routing.response().putHeader("WWW-Authenticate", "Bearer");
        return Code.NO_TOKEN.because(
                "this service needs its token: send Authorization: Bearer TOKEN, or in a browser open /?token=TOKEN");
    }

    private static @Nullable String bearer(HttpServerRequest request) {
        String given = request.getHeader(HttpHeaders.AUTHORIZATION);
        return given != null && given.matches("(?i)bearer .*")
                ? given.substring(given.indexOf(' ')).strip()
                : null;
    }

    private static @Nullable String cookie(HttpServerRequest request) {
        Cookie cookie = request.getCookie(COOKIE);
        return cookie == null ? null : cookie.getValue();
    }

    /** Takes constant time, so that its duration gives nothing of the secret away. */
    private static boolean matches(String secret, @Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    /** An IPv6 address has many spellings. One in brackets is only ever parsed, never looked up. */
    private static boolean isAddress(String name, String address) {
        try {
            return name.matches("\\[[0-9a-f.]*:[0-9a-f:.]+]")
                    ? InetAddress.getByName(name).equals(InetAddress.getByName(address))
                    : name.equals(address);
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
