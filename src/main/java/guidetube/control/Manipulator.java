package guidetube.control;

import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The machine that carries the tool. The handshake works like the {@link Pusher}'s. */
public interface Manipulator {
    /** Renews the order, and returns the latest report, or nothing when the peer is silent. Never waits. */
    Optional<Report> exchange(Order order);

    /** Whether its reports only repeat what a person has said. They then end as any statement does. */
    default boolean manual() {
        return false;
    }

    /**
     * What the manipulator may do now.
     *
     * @param destination the move permit; null means stand still
     * @param headingDeg the heading that the tool is to have there; null with no permit
     */
    record Order(
            long serial,
            @Nullable Tube destination,
            @Nullable Double headingDeg) {
        public Order(long serial, @Nullable Tube destination) {
            this(serial, destination, null);
        }
    }

    /**
     * What the manipulator says of itself.
     *
     * @param serial the latest order that it has seen
     * @param at the position over the primary guide; null while moving, or when it does not know
     * @param run names this run of its program, and changes when that restarts
     */
    record Report(long serial, boolean moving, @Nullable TubeId at, String run) {
        public Report(long serial, boolean moving, @Nullable TubeId at) {
            this(serial, moving, at, "");
        }
    }
}
