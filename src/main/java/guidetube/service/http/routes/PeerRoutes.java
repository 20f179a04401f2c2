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
import guidetube.service.http.transport.ApiError.Code;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The handshakes with a remote manipulator and remote pushers: each request is a report, and its answer the order. */
final class PeerRoutes {
    record Position(TubeId tube, int row, int col, double xMm, double yMm) {
        static Position of(Tube tube) {
            return new Position(tube.id(), tube.id().row(), tube.id().col(), tube.xMm(), tube.yMm());
        }
    }

    record MovePermit(
            TubeId tube,
            int row,
            int col,
            double xMm,
            double yMm,
            @Nullable Double headingDeg) {
        static @Nullable MovePermit of(Manipulator.Order order) {
            Tube to = order.destination();
            return to == null
                    ? null
                    : new MovePermit(to.id(), to.id().row(), to.id().col(), to.xMm(), to.yMm(), order.headingDeg());
        }
    }

    record StepOrder(TubeId pivot, int row, int col, double xMm, double yMm, double facingDeg, List<Position> holds) {
        static @Nullable StepOrder of(Manipulator.Order order) {
            Manipulator.StepPermit step = order.step();
            if (step == null) {
                return null;
            }
            Tube to = step.to().pivot();
            return new StepOrder(
                    to.id(),
                    to.id().row(),
                    to.id().col(),
                    to.xMm(),
                    to.yMm(),
                    step.to().facingDeg(),
                    step.holds().stream().map(Position::of).toList());
        }
    }

    /** A step stands beside the permit, so that a manipulator that knows nothing of steps stands still. */
    record MoveOrder(
            long serial,
            long validMs,
            boolean simulated,
            @Nullable MovePermit permit,
            @Nullable StepOrder step) {
        static MoveOrder of(RemotePeers.Grant<Manipulator.Order> grant) {
            Manipulator.Order order = grant.permit();
            return new MoveOrder(
                    grant.serial(),
                    grant.validMs(),
                    grant.simulated(),
                    order == null ? null : MovePermit.of(order),
                    order == null ? null : StepOrder.of(order));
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
        Fields body = request.fields("name", "serial", "moving", "at", "heading_deg", "stance", "failed_grip", "fault");
        boolean moving = body.flag("moving");
        String name = name(request, body);
        var report = new Manipulator.Report(
                body.whole("serial"),
                moving,
                body.has("at") && !moving ? body.tube("at") : null,
                name,
                body.has("heading_deg") ? direction(body, "heading_deg") : null,
                body.has("stance") ? stance(body.object("stance", "pivot", "facing_deg")) : null,
                body.has("failed_grip") ? body.tube("failed_grip") : null,
                fault(body));
        return Reply.json(MoveOrder.of(peers.reportManipulator(PeerProtocol.JSON, name, report)));
    }

    private static Manipulator.ReportedStance stance(Fields stance) {
        return new Manipulator.ReportedStance(stance.tube("pivot"), direction(stance, "facing_deg"));
    }

    private static double direction(Fields fields, String key) {
        double deg = fields.number(key);
        if (Math.abs(deg) > 360) {
            throw Code.MALFORMED.because(key + " must be between -360 and 360");
        }
        return deg;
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
