package guidetube.service.http.routes;

import guidetube.Text;
import guidetube.accounts.Passwords;
import guidetube.accounts.Role;
import guidetube.procedure.CommandName;
import guidetube.service.http.transport.ApiError.Code;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Session;
import guidetube.service.http.transport.Sessions;
import io.vertx.core.Future;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
final class SessionRoutes {
    /** The Session of openapi.yaml, which says what each field means. */
    record View(
            boolean accounts,
            @Nullable String name,
            @Nullable Role role,
            Map<String, String> whyNot,
            @Nullable String session) {}

    private final Sessions sessions;

    SessionRoutes(Sessions sessions) {
        this.sessions = sessions;
    }

    void mount(Routes routes) {
        routes.now("GET /api/session", request -> {
            Session session = request.session();
            return Reply.json(
                    session == null ? new View(sessions.required(), null, null, Map.of(), null) : view(session, null));
        });
        routes.jsonLater("POST /api/session", this::signIn);
        routes.now("DELETE /api/session", request -> {
            endSessionOf(request, "at their own request");
            request.setSessionCookie(null);
            return Reply.NOTHING;
        });
    }

    private Future<Reply> signIn(ApiRequest request) {
        Fields body = request.fields("name", "password");
        if (!sessions.required()) {
            throw Code.DECLINED.because("this service was started with no accounts, so nobody signs in");
        }
        return sessions.signIn(
                        body.text("name", ClientLimits.NAME_CHARS),
                        body.text("password", Passwords.LONGEST),
                        request.clientAddress())
                .map(session -> {
                    endSessionOf(request, "a new sign-in took its place");
                    request.setSessionCookie(session.secret());
                    return Reply.json(view(session, session.secret()));
                });
    }

    private void endSessionOf(ApiRequest request, String why) {
        Session session = request.session();
        if (session != null) {
            sessions.end(session, why);
        }
    }

    private static View view(Session session, @Nullable String secret) {
        Map<String, Role> needs = new LinkedHashMap<>(Map.of("watch", Role.VIEWER));
        needs.put("control", Role.OPERATOR);
        for (CommandName command : CommandName.values()) {
            needs.put(Text.word(command), Role.neededFor(command));
        }
        Map<String, String> whyNot = new LinkedHashMap<>();
        needs.forEach((action, role) -> {
            if (!session.mayActAs(role)) {
                whyNot.put(action, session.account().whyNot(role));
            }
        });
        return new View(true, session.account().name(), session.account().role(), whyNot, secret);
    }
}
