package guidetube.service;

import guidetube.Internal;
import guidetube.control.Pusher;
import java.time.Duration;

/** How a peer on the network reports. */
@Internal
public enum PeerProtocol {
    JSON(Pusher.PERMIT_LIFE),
    /** A PLC polls and scans in cycles of its own, which must fit into what is left of the permit's second. */
    MODBUS(Duration.ofMillis(800));

    /** How long an order and a report stay good without renewal. */
    final Duration life;

    PeerProtocol(Duration life) {
        this.life = life;
    }
}
