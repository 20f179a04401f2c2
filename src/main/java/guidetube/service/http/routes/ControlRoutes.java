package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.ControlLease;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Session;
import java.util.Map;

/** The stop, the control lease, and the operator's answers. */
final class ControlRoutes {
    private static final Reply STOPPED = Reply.json(Map.of("stopped", true));

    private final ControlLease control;

    ControlRoutes(Application application) {
        control = application.control;
    }

    void mount(Routes routes) {
        routes.ignoringBody("POST /api/stop", request -> {
            Session session = request.session();
            if (session == null) {
                control.stop(request.lease(), request.clientAddress());
            } else {
                control.stopAs(session.account().signature());
            }
            return STOPPED;
        });
        routes.json("POST /api/control", request -> Reply.json(take(request)));
        routes.now("DELETE /api/control", request -> {
            control.giveUp(request.lease());
            return Reply.NOTHING;
        });
        routes.json("POST /api/questions/{question}", request -> {
            Fields body = request.fields("choice", "note");
            control.answer(
                    request.lease(),
                    request.parameters().whole("question"),
                    body.text("choice", ClientLimits.NAME_CHARS),
                    body.textOrEmpty("note", ClientLimits.TEXT_CHARS));
            return Reply.NOTHING;
        });
    }

    /** With accounts, the name in the body counts for nothing. */
    private ControlLease.Lease take(ApiRequest request) {
        Fields body = request.fields("name", "takeover");
        boolean takeover = body.has("takeover") && body.flag("takeover");
        Session session = request.session();
        if (session == null) {
            return control.take(body.text("name", ClientLimits.NAME_CHARS), takeover);
        }
        ControlLease.Lease taken = control.takeVerified(session.account().name(), takeover);
        session.hold(taken.lease());
        return taken;
    }
}
