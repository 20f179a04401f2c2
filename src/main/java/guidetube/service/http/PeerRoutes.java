package guidetube.service.http;

import guidetube.Text;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.journal.Outcome;
import guidetube.service.Remote;
import guidetube.service.http.Refusal.Code;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The handshakes with a remote manipulator and remote pushers: each request is a report, and its answer the order. */
final class PeerRoutes {
    record Order(
            long serial,
            long validMs,
            boolean simulated,
            @Nullable Object permit) {}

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

    private final Site.Peers peers;
    private final boolean simulated;

    PeerRoutes(Site site) {
        peers = site.peers();
        simulated = site.simulator() != null || peers.toolSimulated();
    }

    void mount(Routes routes) {
        routes.later(
                "POST /api/peers/manipulator",
                call -> call.fields("name", "serial", "moving", "at").map(this::manipulator));
        routes.later(
                "POST /api/peers/pushers/{guide}",
                call -> call.fields("name", "serial", "clear", "stuck", "result")
                        .map(body -> pusher(call.address().word("guide", Guide.class), body)));
    }

    private Reply manipulator(Fields body) {
        requireRemote(peers.manipulatorMode(), "manipulator");
        boolean moving = body.flag("moving");
        String name = body.text("name", ClientLimits.NAME_CHARS);
        var report = new Manipulator.Report(
                body.whole("serial"), moving, body.has("at") && !moving ? body.tube("at") : null, name);
        Remote.Standing<Manipulator.Order> standing = peers.manipulator().report(name, report);
        return order(
                standing.order().serial(),
                standing.validMs(),
                Optional.ofNullable(standing.order().destination()).map(MovePermit::of));
    }

    private Reply pusher(Guide guide, Fields body) {
        requireRemote(peers.pushersMode(), "pushers");
        var report = new Pusher.Report(
                body.whole("serial"),
                body.flag("clear"),
                body.has("result") ? result(body.object("result", "tube", "outcome", "note", "group")) : null,
                body.has("stuck") && body.flag("stuck"));
        Remote.Standing<Pusher.Order> standing =
                peers.pusher(guide).report(body.text("name", ClientLimits.NAME_CHARS), report);
        return order(
                standing.order().serial(),
                standing.validMs(),
                Optional.ofNullable(standing.order().tube()).map(PushPermit::of));
    }

    /** A permit that the control loop has stopped renewing is no permit. */
    private Reply order(long serial, long validMs, Optional<?> permit) {
        return Reply.json(
                validMs > 0 && permit.isPresent()
                        ? new Order(serial, validMs, simulated, permit.get())
                        : new Order(serial, 0, simulated, null));
    }

    private static Pusher.Result result(Fields result) {
        return new Pusher.Result(
                result.tube("tube"),
                result.word("outcome", Outcome.class),
                result.textOrEmpty("note", ClientLimits.TEXT_CHARS),
                result.textOrEmpty("group", ClientLimits.NAME_CHARS));
    }

    private static void requireRemote(Site.Mode mode, String peer) {
        if (mode != Site.Mode.REMOTE) {
            throw Code.DECLINED.because(
                    "peers." + peer + " is " + Text.word(mode) + " here; start serve with --" + peer + " remote");
        }
    }
}
