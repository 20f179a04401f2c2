package guidetube.service.http;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.accounts.AccountFile;
import guidetube.application.Application;
import guidetube.application.ServiceLink;
import guidetube.control.Fault;
import guidetube.service.Service;
import guidetube.service.http.routes.Api;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Sessions;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The HTTP verticle. It ends with the service that it was started on. */
public final class Server extends VerticleBase {
    /** Time for a client that is still sending to read its refusal, before its connection is closed. */
    private static final long LINGER_MS = 5000;
    /** Small, so that a slow viewer skips states rather than have old ones wait in the kernel. */
    private static final int SEND_BUFFER_BYTES = 128 << 10;

    private static final int SIGN_INS_WAITING = 16;
    private static final long SESSION_REVIEW_MS = 1000;

    private final Service service;
    private final Site site;
    private final Access access;
    private final Api api = new Api();
    private List<String> routeNames = List.of();
    private @Nullable Application started;
    private int port;

    private Server(Service service, Site site, Access access) {
        this.service = service;
        this.site = site;
        this.access = access;
    }

    /** Most of a start is the loading of libraries, which another thread can do meanwhile. It opens no socket. */
    public static void warmUp() {
        Vertx spare = Service.newVertx();
        Router.router(spare).route(HttpMethod.GET, "/:any").handler(RoutingContext::end);
        spare.createHttpServer();
        Api.warmUp();
        spare.close().await();
    }

    /** Completes if the service's control loop ends on a failure. */
    public CompletableFuture<Fault> failure() {
        return service.failure();
    }

    /** Returns once it answers. No command may have been given to the service before. */
    public static Server start(Service service, Site site, Access access) {
        var server = new Server(service, site, access);
        service.watchThrough(site.viewfinder());
        service.vertx().deployVerticle(server).await();
        return server;
    }

    public Service service() {
        return service;
    }

    /** For the adapters of other protocols. */
    public Application application() {
        return Objects.requireNonNull(started);
    }

    public URI url() {
        return access.url(port);
    }

    List<String> routeNames() {
        return routeNames;
    }

    @Override
    public Future<?> start() {
        return Application.start(service, site.installation()).compose(application -> {
            started = application;
            var guard = new RequestGuard(vertx, access);
            return vertx.createHttpServer(options())
                    .connectionHandler(guard::connected)
                    .exceptionHandler(lostClient -> {})
                    .requestHandler(router(guard, application))
                    .listen(SocketAddress.inetSocketAddress(new InetSocketAddress(access.address(), access.port())))
                    .recover(this::cannotListen)
                    .onSuccess(listening -> port = listening.actualPort());
        });
    }

    private Router router(RequestGuard guard, Application application) {
        Router router = Router.router(vertx);
        router.route().handler(guard).failureHandler(this::refuse);
        IntStream.of(400, 404, 405).forEach(status -> router.errorHandler(status, this::refuse));
        Sessions sessions = sessions(application);
        var routes = new Routes(router, sessions, guard::upgraded);
        var tool = new Api.ToolFacts(
                site.setup(),
                site.declaredLoadNm(),
                Text.word(site.peers().manipulatorMode()),
                site.peers().describePushers());
        api.mount(routes, sessions, application, service, tool);
        routeNames = routes.names();
        return router;
    }

    private Sessions sessions(Application application) {
        var sessions = new Sessions(
                new AccountFile(site.records()),
                ServiceLink.to(service).workers("passwords", 1, SIGN_INS_WAITING),
                System::nanoTime,
                ended -> application.control.endWithSession(ended.lease()));
        if (sessions.required()) {
            vertx.setPeriodic(SESSION_REVIEW_MS, tick -> sessions.review());
        }
        return sessions;
    }

    private void refuse(RoutingContext failed) {
        api.sendError(failed);
        HttpServerRequest request = failed.request();
        if (!request.isEnded()) {
            request.handler(discarded -> {}).resume();
            vertx.setTimer(LINGER_MS, late -> {
                if (!request.isEnded()) {
                    request.connection().close();
                }
            });
        }
    }

    private HttpServerOptions options() {
        var options = new HttpServerOptions()
                .setHttp2ClearTextEnabled(false)
                .setIdleTimeout(ClientLimits.IDLE_S)
                .setSendBufferSize(SEND_BUFFER_BYTES)
                .setPerFrameWebSocketCompressionSupported(false)
                .setPerMessageWebSocketCompressionSupported(false);
        Access.Tls tls = access.tls();
        if (tls != null) {
            options.setSsl(true)
                    .setKeyCertOptions(new PemKeyCertOptions()
                            .setCertValue(Buffer.buffer(tls.certificate()))
                            .setKeyValue(Buffer.buffer(tls.key())));
        }
        return options;
    }

    private Future<HttpServer> cannotListen(Throwable cause) {
        String problem = cause instanceof SocketException
                ? "cannot listen on " + access.address().getHostAddress() + " port " + access.port() + " ("
                        + cause.getMessage() + "); choose another with --http-port or --bind"
                : "the TLS certificate and key cannot be used (" + cause.getMessage()
                        + "); both must be PEM files, and the key without a password";
        return Future.failedFuture(new BadInputException(problem, cause));
    }
}
