package guidetube.service.http;

import guidetube.BadInputException;
import guidetube.control.Fault;
import guidetube.journal.Line;
import guidetube.service.Bus;
import guidetube.service.Service;
import guidetube.service.Status;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.EventBus;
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
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The HTTP verticle. It ends with the service that it was started on. */
public final class Server extends VerticleBase {
    /** Time for a client that is still sending to read its refusal, before the line is cut. */
    private static final long LINGER_MS = 5000;
    /** Small, so that a slow viewer skips states rather than have old ones wait in the kernel. */
    private static final int SEND_BUFFER_BYTES = 128 << 10;

    private final Service service;
    private final Site site;
    private final Access access;
    private final Metrics metrics = new Metrics();
    private List<String> routeNames = List.of();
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
        new Metrics().count(Refusal.Code.BUSY);
        Json.prepare(LiveUpdates.StateMessage.class);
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

    public URI url() {
        return access.url(port);
    }

    List<String> routeNames() {
        return routeNames;
    }

    @Override
    public Future<?> start() {
        Promise<Status> first = Promise.promise();
        Bus.STATUS.listen(vertx.eventBus(), message -> first.tryComplete(message.body()));
        return first.future().compose(status -> {
            var guard = new RequestGuard(vertx, access);
            return vertx.createHttpServer(options())
                    .connectionHandler(guard::connected)
                    .exceptionHandler(lostClient -> {})
                    .requestHandler(router(guard, status))
                    .listen(SocketAddress.inetSocketAddress(new InetSocketAddress(access.address(), access.port())))
                    .recover(this::cannotListen)
                    .onSuccess(listening -> port = listening.actualPort());
        });
    }

    private Router router(RequestGuard guard, Status first) {
        var overview = new Overview(first, site);
        var quick = new Workers(vertx, "reader", 2, 1024);
        // One thread, so that plans and reports leave a core to the control loop.
        var slow = new Workers(vertx, "planner", 1, 8);
        var control = new ControlLease(service, site.questions());
        var stamps = new StateStamps(service.stop());
        var uploads = new Uploads(control, quick);
        var drafts = new Drafts(
                overview, control, uploads, quick, slow, site.setup().tool().smallestJawMm());
        var commands = new CommandDispatcher(service, overview, control, stamps, drafts, quick);
        var live = new LiveUpdates(site, service.provenance(), overview, control, stamps, drafts);
        var camera = new CameraRoutes(vertx, overview);
        follow(overview, live, commands);

        Router router = Router.router(vertx);
        router.route().handler(guard).failureHandler(this::refuse);
        IntStream.of(400, 404, 405).forEach(status -> router.errorHandler(status, this::refuse));
        var routes = new Routes(router, guard);
        control.mount(routes);
        commands.mount(routes);
        new PeerRoutes(site).mount(routes);
        live.mount(routes, vertx);
        camera.mount(routes);
        drafts.mount(routes);
        new SheetRoutes(overview, quick).mount(routes);
        new JobRoutes(overview, site.records(), quick, slow).mount(routes);
        new ToolRoutes(site, overview, quick).mount(routes);
        new GaugeRoutes(site, service, overview, control, uploads, quick).mount(routes);
        new SimulatorRoutes(site.simulator(), control, service).mount(routes);
        metrics.mount(routes, quick, overview, service.stop(), live.viewers, camera.viewers);
        new Assets(quick).mount(routes);
        routeNames = routes.names();
        return router;
    }

    private void follow(Overview overview, LiveUpdates live, CommandDispatcher commands) {
        EventBus bus = vertx.eventBus();
        Bus.STATUS.listen(bus, message -> live.status(message.body()));
        Bus.OPERATIONS.listen(bus, message -> {
            commands.remember(message.body());
            CommandDispatcher.View operation = CommandDispatcher.View.of(message.body());
            metrics.count(operation.state());
            live.operation(operation);
        });
        Bus.STORED.listen(bus, message -> {
            for (Line line : message.body()) {
                if (overview.add(line)) {
                    metrics.count(line.entry());
                    live.stored(line.entry());
                }
            }
        });
    }

    private void refuse(RoutingContext failed) {
        Refusal.View refusal = Refusal.of(failed).view;
        metrics.count(refusal.code());
        Reply.json(refusal.code().status, refusal).send(failed.response());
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
