package guidetube.service.http.routes;

import guidetube.application.Application;
import guidetube.application.RemotePeers;
import guidetube.control.Manipulator;
import guidetube.control.PeerFault;
import guidetube.control.Pusher;
import guidetube.journal.Outcome;
import guidetube.journal.Probe;
import guidetube.journal.Signature;
import guidetube.service.PeerProtocol;
import guidetube.service.http.transport.ApiRequest;
import guidetube.service.http.transport.ClientLimits;
import guidetube.service.http.transport.Fields;
import guidetube.service.http.transport.Reply;
import guidetube.service.http.transport.Routes;
import guidetube.service.http.transport.Session;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import org.jspecify.annotations.Nullable;

/** The handshakes with a remote manipulator and remote pushers: each request is a report, and its answer the order. */
final class PeerRoutes {
    record MovePermit(TubeId tube, int row, int col, double xMm, double yMm) {
        static MovePermit of(Tube to) {
            return new MovePermit(to.id(), to.id().row(), to.id().col(), to.xMm(), to.yMm());
        }
    }

    record PushPermit(TubeId tube, int row, int col, String probe, String extent, String note) {
        static PushPermit of(ListedTube in) {
            return new PushPermit(in.id(), in.id().row(), in.id().col(), in.probe(), in.extent(), in.note());
        }
    }

    record PushOrder(
            long serial,
            long validMs,
            boolean simulated,
            @Nullable PushPermit permit,
            Pusher.@Nullable Request request) {
        static PushOrder of(RemotePeers.PusherOrder order) {
            RemotePeers.Grant<PushPermit> grant = order.grant().map(PushPermit::of);
            return new PushOrder(grant.serial(), grant.validMs(), grant.simulated(), grant.permit(), order.request());
        }
    }

    private final RemotePeers peers;

    PeerRoutes(Application application) {
        peers = application.peers;
    }

    void mount(Routes routes) {
        routes.json("POST /api/peers/manipulator", this::manipulator);
        routes.json("POST /api/peers/pushers/{guide}", this::pusher);
    }

    private Reply manipulator(ApiRequest request) {
        Fields body = request.fields("name", "serial", "moving", "at", "fault");
        boolean moving = body.flag("moving");
        String name = name(request, body);
        var report = new Manipulator.Report(
                body.whole("serial"),
                moving,
                body.has("at") && !moving ? body.tube("at") : null,
                name,
                null,
                null,
                null,
                fault(body));
        return Reply.json(
                peers.reportManipulator(PeerProtocol.JSON, name, report).map(MovePermit::of));
    }

    private Reply pusher(ApiRequest request) {
        Fields body = request.fields(
                "name", "serial", "clear", "stuck", "result", "ready", "standard", "probe", "group", "fault");
        Guide guide = request.parameters().word("guide", Guide.class);
        var report = new Pusher.Report(
                body.whole("serial"),
                body.flag("clear"),
                body.has("result") ? result(body.object("result", "tube", "outcome", "note", "group", "extent")) : null,
                body.has("stuck") && body.flag("stuck"),
                readiness(body),
                fault(body));
        return Reply.json(PushOrder.of(peers.reportPusher(PeerProtocol.JSON, guide, name(request, body), report)));
    }

    /** The peer's own name for this run of its program, and the account that vouches for it. */
    private static String name(ApiRequest request, Fields body) {
        String given = Signature.typed(body.text("name", ClientLimits.NAME_CHARS));
        Session session = request.session();
        return session == null ? given : given + ", as " + session.account().signature();
    }

    private static @Nullable PeerFault fault(Fields body) {
        if (!body.has("fault")) {
            return null;
        }
        Fields fault = body.object("fault", "kind", "code", "text");
        return new PeerFault(
                fault.word("kind", PeerFault.Kind.class),
                fault.whole("code", 0, PeerFault.HIGHEST_CODE),
                fault.textOrEmpty("text", ClientLimits.TEXT_CHARS));
    }

    private static Pusher.Readiness readiness(Fields body) {
        return new Pusher.Readiness(
                !body.has("ready") || body.flag("ready"),
                body.has("standard") && body.flag("standard"),
                body.has("probe") ? probe(body.object("probe", "type", "serial")) : Probe.NOT_REPORTED,
                body.has("group") ? group(body.object("group", "label", "state")) : null);
    }

    private static Probe probe(Fields probe) {
        return new Probe(
                probe.text("type", ClientLimits.NAME_CHARS), probe.textOrEmpty("serial", ClientLimits.NAME_CHARS));
    }

    private static Pusher.Group group(Fields group) {
        Pusher.GroupState state = group.word("state", Pusher.GroupState.class);
        return state == Pusher.GroupState.NONE
                ? Pusher.Group.NONE
                : new Pusher.Group(group.text("label", ClientLimits.NAME_CHARS), state);
    }

    private static Pusher.Result result(Fields result) {
        return new Pusher.Result(
                result.tube("tube"),
                result.word("outcome", Outcome.class),
                result.textOrEmpty("note", ClientLimits.TEXT_CHARS),
                result.textOrEmpty("group", ClientLimits.NAME_CHARS),
                result.textOrEmpty("extent", ClientLimits.NAME_CHARS));
    }
}
