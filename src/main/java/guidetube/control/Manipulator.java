package guidetube.control;

import guidetube.Internal;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.List;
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
     * What the manipulator may do now. A permit is for one move of the tool or for one step of a walker, never both.
     *
     * @param destination the permit to move the tool, which a walker does with its arm alone
     * @param headingDeg the heading that the tool is to have there; null with no destination
     * @param step the permit for a walker's step
     */
    record Order(
            long serial,
            @Nullable Tube destination,
            @Nullable Double headingDeg,
            @Nullable StepPermit step) {
        public Order(long serial, @Nullable Tube destination, @Nullable Double headingDeg) {
            this(serial, destination, headingDeg, null);
        }

        public Order(long serial, @Nullable Tube destination) {
            this(serial, destination, null);
        }

        /** False means stand still. */
        public boolean permits() {
            return destination != null || step != null;
        }
    }

    /**
     * One straight step, or one turn on the spot.
     *
     * @param to the stance to end in
     * @param holds the tubes to grip there, in the order of the walker's feet
     */
    @Internal
    record StepPermit(Stance to, List<Tube> holds) {}

    /** A {@link Stance}, as a walker names it. */
    @Internal
    record ReportedStance(TubeId pivot, double facingDeg) {
        public static ReportedStance of(Stance stance) {
            return new ReportedStance(stance.pivot().id(), stance.facingDeg());
        }

        public boolean names(Stance stance) {
            return pivot.equals(stance.pivot().id())
                    && Walker.apartDeg(facingDeg, stance.facingDeg()) <= Walker.SAME_FACING_DEG;
        }
    }

    /**
     * What the manipulator says of itself.
     *
     * @param serial the latest order that it has seen
     * @param at the position over the primary guide; null while moving, after a step, or when it does not know
     * @param run names this run of its program, and changes when that restarts
     * @param headingDeg the tool's heading at that position; null if it cannot turn the tool, or does not know
     * @param stance where a walker stands; null in mid-step, or when it does not know
     * @param failedGrip the tube that a foot could not grip in this order's step. The walker has given the step up, and
     *     stands where it stood before.
     */
    record Report(
            long serial,
            boolean moving,
            @Nullable TubeId at,
            String run,
            @Nullable Double headingDeg,
            @Nullable ReportedStance stance,
            @Nullable TubeId failedGrip,
            @Nullable PeerFault fault) {
        public Report(
                long serial,
                boolean moving,
                @Nullable TubeId at,
                String run,
                @Nullable Double headingDeg,
                @Nullable ReportedStance stance,
                @Nullable TubeId failedGrip) {
            this(serial, moving, at, run, headingDeg, stance, failedGrip, null);
        }

        public Report(long serial, boolean moving, @Nullable TubeId at, String run) {
            this(serial, moving, at, run, null, null, null);
        }

        public Report(long serial, boolean moving, @Nullable TubeId at) {
            this(serial, moving, at, "");
        }
    }
}
