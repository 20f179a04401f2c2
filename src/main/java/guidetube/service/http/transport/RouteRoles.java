package guidetube.service.http.transport;

import guidetube.accounts.Role;
import guidetube.service.http.transport.ApiError.Code;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who may use each route where there are accounts. A route that is not named here is refused to everyone. */
final class RouteRoles {
    /** A stop must not depend on a session, monitors cannot sign in, and the console's own files hold no data. */
    private static final Set<String> ANYONE = Set.of(
            "POST /api/stop",
            "GET /api/session",
            "POST /api/session",
            "DELETE /api/session",
            "GET /api/health",
            "GET /metrics",
            "GET /openapi.yaml",
            "GET /",
            "GET /console/*",
            "GET /manual/*",
            "GET /webjars/*");

    private static final Set<String> VIEWER = Set.of(
            "GET /api/status",
            "GET /api/live",
            "GET /api/camera",
            "GET /api/camera.jpg",
            "GET /api/operations/{operation}",
            "GET /api/tool",
            "GET /api/calibrations",
            "GET /api/gauge",
            "GET /api/sheet",
            "GET /api/walker",
            "GET /api/tubes/{tube}",
            "GET /api/tubes/{tube}/preview",
            "GET /api/tubes/{tube}/refusals",
            "GET /api/visits/{visit}/frame.jpg",
            "GET /api/jobs",
            "GET /api/job",
            "GET /api/job/plan",
            "GET /api/job/report",
            "GET /api/outage/report",
            "GET /api/journal",
            "GET /api/incidents",
            "GET /api/incidents/{seq}",
            "GET /api/incidents/{seq}/samples.csv",
            "GET /api/incidents/{seq}/frames/{frame}",
            "GET /api/support.zip",
            "GET /api/backup.zip",
            "GET /api/draft",
            "GET /api/draft/sheet",
            "GET /api/draft/plan",
            "GET /api/draft/jaws",
            "GET /api/simulator");

    /** Some commands need a lead; see {@link Role#neededFor}. */
    private static final Set<String> OPERATOR = Set.of(
            "POST /api/control",
            "DELETE /api/control",
            "POST /api/commands",
            "POST /api/jog",
            "POST /api/questions/{question}",
            "PUT /api/gauge",
            "DELETE /api/gauge",
            "POST /api/lists",
            "DELETE /api/draft",
            "PUT /api/draft/sheet",
            "PUT /api/draft/list",
            "PUT /api/draft/selection",
            "PUT /api/draft/guides",
            "PUT /api/simulator/speed",
            "PUT /api/simulator/faults/{fault}",
            "DELETE /api/simulator/faults/{fault}");

    private static final Set<String> PEER = Set.of("POST /api/peers/manipulator", "POST /api/peers/pushers/{guide}");

    private static final Map<Role, Set<String>> ROUTES =
            Map.of(Role.VIEWER, VIEWER, Role.OPERATOR, OPERATOR, Role.PEER, PEER);

    private RouteRoles() {}

    /** The route is a method and a path, without its query. */
    static void require(String route, @Nullable Session session) {
        if (ANYONE.contains(route)) {
            return;
        }
        Role needed = ROUTES.entrySet().stream()
                .filter(routes -> routes.getValue().contains(route))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> Code.FORBIDDEN.because("no role may use this route"));
        if (session == null) {
            throw Code.NOT_SIGNED_IN.because("sign in first");
        }
        session.require(needed);
    }
}
