package guidetube.service.http.routes;

import guidetube.application.Workers;
import guidetube.manual.Manual;
import guidetube.service.http.transport.ApiError;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.Json;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Files from the class path. Vert.x's own handler would unpack a jar's into a cache folder, which a killed process leaves behind. */
final class Assets {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "map", Json.TYPE,
            "svg", "image/svg+xml",
            "png", "image/png",
            "woff2", "font/woff2",
            "yaml", "application/yaml");
    /** No segment may start with a dot, so none climbs out of its folder. */
    private static final Pattern PLAIN_PATH = Pattern.compile("(/[\\w@-][\\w@.-]{0,80}){1,12}\\.(\\w+)");

    private static final String MANUAL = "/manual/";

    private final Workers workers;
    private @Nullable Manual manual;

    Assets(Workers workers) {
        this.workers = workers;
    }

    void mount(Routes routes) {
        routes.later("GET /openapi.yaml", request -> file("/openapi.yaml"));
        routes.later("GET /", request -> file("/console/index.html"));
        routes.later("GET /console/*", request -> file(request.path()));
        routes.later("GET /webjars/*", request -> file("/META-INF/resources" + request.path()));
        routes.later("GET /manual/*", request -> manualFile(request.path()));
    }

    private Future<Reply> manualFile(String path) {
        String name = path.equals(MANUAL) ? Manual.INDEX : path.replaceFirst(MANUAL, "");
        // Examples and tables are shown as text, where a browser would save a type that it does not know.
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain; charset=utf-8");
        return workers.run(
                () -> Reply.of(type, Buffer.buffer(manual().file(name).orElseThrow(Assets::missing))));
    }

    /** Rendered at the first request, so that the start need not wait for it. */
    private synchronized Manual manual() {
        if (manual == null) {
            manual = Manual.bundled();
        }
        return manual;
    }

    private static ApiError missing() {
        return Code.NOT_FOUND.because("there is no such file");
    }

    private Future<Reply> file(String path) {
        Matcher parts = PLAIN_PATH.matcher(path);
        String type = parts.matches() ? TYPES.get(parts.group(2)) : null;
        if (type == null) {
            throw missing();
        }
        return workers.run(() -> {
            try (InputStream in = Assets.class.getResourceAsStream(path)) {
                if (in == null) {
                    throw missing();
                }
                return Reply.of(type, Buffer.buffer(in.readAllBytes()));
            }
        });
    }
}
