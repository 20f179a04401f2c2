package guidetube.application;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Manipulator;
import guidetube.control.Pusher;
import guidetube.control.RefusalCode;
import guidetube.service.PeerProtocol;
import guidetube.service.Remote;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The manipulator and the pushers that report over a network. Each report is answered with the peer's current order. */
@Internal
public final class RemotePeers {
    /**
     * What a peer may do now.
     *
     * @param validMs how long the permit lasts; 0 without one
     * @param simulated the tool is simulated, so a real machine must not act on the permit
     * @param permit the move or step to make, or the tube to probe; null if the peer may do nothing
     */
    public record Grant<T>(
            long serial,
            long validMs,
            boolean simulated,
            @Nullable T permit) {
        public <U> Grant<U> map(Function<T, U> convert) {
            return new Grant<>(serial, validMs, simulated, permit == null ? null : convert.apply(permit));
        }
    }

    private final @Nullable Remote<Manipulator.Order, Manipulator.Report> manipulator;
    private final Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers;
    private final boolean simulated;

    /** The manipulator is null, and the pushers are empty, where they are not remote. */
    public RemotePeers(
            @Nullable Remote<Manipulator.Order, Manipulator.Report> manipulator,
            Map<Guide, Remote<Pusher.Order, Pusher.Report>> pushers,
            boolean simulated) {
        this.manipulator = manipulator;
        this.pushers = new TreeMap<>(pushers);
        this.simulated = simulated;
    }

    /** The tool is simulated, so a real machine must not act on a permit. */
    public boolean simulated() {
        return simulated;
    }

    /** For reading its order; empty unless it is set to report by this protocol. */
    public Optional<Remote<Manipulator.Order, Manipulator.Report>> manipulatorOn(PeerProtocol protocol) {
        return Optional.ofNullable(manipulator).filter(link -> link.protocol() == protocol);
    }

    public Optional<Remote<Pusher.Order, Pusher.Report>> pusherOn(PeerProtocol protocol, Guide guide) {
        return Optional.ofNullable(pushers.get(guide)).filter(link -> link.protocol() == protocol);
    }

    public Grant<Manipulator.Order> reportManipulator(PeerProtocol protocol, String name, Manipulator.Report report) {
        Remote.Standing<Manipulator.Order> standing =
                require(manipulatorOn(protocol), protocol, "manipulator").report(name, report);
        Manipulator.Order order = standing.order();
        return grant(order.serial(), standing.validMs(), order.permits() ? order : null);
    }

    @Internal
    public record PusherOrder(Grant<ListedTube> grant, Pusher.@Nullable Request request) {}

    /** A request expires as a permit does, since the tool is known to stand still only while the loop renews it. */
    public PusherOrder reportPusher(PeerProtocol protocol, Guide guide, String name, Pusher.Report report) {
        Remote.Standing<Pusher.Order> standing =
                require(pusherOn(protocol, guide), protocol, "pushers").report(name, report);
        Pusher.Order order = standing.order();
        return new PusherOrder(
                grant(order.serial(), standing.validMs(), order.tube()),
                standing.validMs() > 0 ? order.request() : null);
    }

    /** The peers that have not reported within a permit's life. */
    List<String> silent() {
        List<String> names = new ArrayList<>();
        if (manipulator != null && manipulator.isSilent()) {
            names.add("manipulator");
        }
        pushers.forEach((guide, pusher) -> {
            if (pusher.isSilent()) {
                names.add(Text.word(guide) + " pusher");
            }
        });
        return names;
    }

    /** A permit that the control loop has stopped renewing has expired, and is not passed on. */
    private <T> Grant<T> grant(long serial, long validMs, @Nullable T permit) {
        return validMs > 0 && permit != null
                ? new Grant<>(serial, validMs, simulated, permit)
                : new Grant<>(serial, 0, simulated, null);
    }

    private static <O, R> Remote<O, R> require(Optional<Remote<O, R>> link, PeerProtocol protocol, String peer) {
        String mode = protocol == PeerProtocol.JSON ? "remote" : "modbus";
        return link.orElseThrow(() -> RefusalCode.PEER_NOT_REMOTE.because(
                "peers." + peer + " is not " + mode + " here; set it so, and restart the service",
                Map.of("peer", peer)));
    }
}
