package guidetube.procedure;

import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Sighting;
import guidetube.control.Uncalibrated;
import guidetube.tool.ToolProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the edge of the end switch, always in the closing direction: first by the encoder, then by the camera. */
final class Homing {
    private static final double SEARCH_DEG_PER_S = 20;
    /** Speeds near the edge are set as travel in one cycle, so that a slow link costs time and not accuracy. */
    private static final double APPROACH_DEG_PER_CYCLE = 0.06;

    static final double CREEP_DEG_PER_CYCLE = 0.01;
    private static final double RELEASE_BUDGET_DEG = 2;
    private static final double CREEP_FROM_DEG = 0.25;
    private static final int MOST_EDGE_CYCLES = 3;
    private static final int MOST_CREEPS = 5;
    private static final double HALF_A_FRAME_S = 1.0 / 60;

    /** The drive's position as the switch closed, and the travel that it took to open, backlash included. */
    record Edge(double motorDeg, double releaseDeg) {}

    /** The drive's position and the camera's reading as the switch closed. */
    record SeenEdge(double motorDeg, double cameraDeg) {}

    private final Uncalibrated tool;
    private final ToolProfile profile;
    private DriveState lastOpen;
    private @Nullable DriveState firstClosed;
    private Sighting.@Nullable Reading atEdge;

    Homing(Uncalibrated tool, ToolProfile profile) {
        this.tool = tool;
        this.profile = profile;
        lastOpen = tool.drive();
    }

    /** Starting on the switch is an ordinary case: the search is then over before it begins. */
    Edge findEdge() {
        double search = 2 * profile.travel().hardStopDeg() - 1;
        require(
                tool.stepUntil(-search, SEARCH_DEG_PER_S, this::onSwitch),
                "The end switch did not close before the swing ended or stalled.");
        double speed = APPROACH_DEG_PER_CYCLE / tool.cycleS();
        double depth = profile.travel().hardStopDeg() + profile.travel().switchDeg();
        require(
                tool.stepUntil(depth + RELEASE_BUDGET_DEG, speed, () -> !onSwitch()),
                "The end switch did not open on backing off.");
        double released = tool.drive().motorDeg();
        require(tool.stepUntil(-RELEASE_BUDGET_DEG, speed, this::closes), "The end switch did not close again.");
        double edge = (lastOpen.motorDeg() + closed().motorDeg()) / 2;
        return new Edge(edge, released - edge);
    }

    /**
     * Creeps through the edge and takes the frame exposed as the switch closed. That ties the camera to the switch
     * directly, free of the backlash and of the coarse counts of Hall sensors.
     */
    SeenEdge seeEdge(Edge edge, double latencyS) {
        for (int tries = 0; tries < MOST_CREEPS; tries++) {
            // From another start each time, so that a slow set-point does not fall on the edge again.
            double fromDeg =
                    (1 + 0.2 * tries) * CREEP_FROM_DEG + profile.drive().degPerCount();
            double cycleS = tool.cycleS();
            SeenEdge seen = creepThrough(edge.motorDeg + fromDeg, CREEP_DEG_PER_CYCLE / cycleS, latencyS);
            // A lost reply between the two readings blurs the moment of the edge, and with it the zero.
            if (Nanos.toSeconds(closed().nanos() - lastOpen.nanos()) <= MOST_EDGE_CYCLES * cycleS) {
                return seen;
            }
        }
        throw Fault.Kind.CALIBRATION.because("The link was too unsteady to time the edge of the end switch.");
    }

    private SeenEdge creepThrough(double fromDeg, double speed, double latencyS) {
        tool.moveTo(fromDeg, SEARCH_DEG_PER_S, () -> {});
        require(!onSwitch(), "The end switch closes earlier than it did a moment ago.");
        firstClosed = null;
        atEdge = null;
        tool.stepUntil(-1, speed, () -> {
            if (closes()) {
                atEdge = tool.glance(edgeNanos() + Nanos.of(latencyS - HALF_A_FRAME_S))
                        .orElse(null);
            }
            return atEdge != null;
        });
        require(firstClosed != null, "The end switch did not close where it did a moment ago.");
        if (atEdge == null) {
            throw Fault.Kind.CAMERA.because("The camera did not read the calibrator at the end switch.");
        }
        double lateS = Nanos.toSeconds(atEdge.arrivedNanos() - edgeNanos()) - latencyS;
        return new SeenEdge((lastOpen.motorDeg() + closed().motorDeg()) / 2, atEdge.angleDeg() + speed * lateS);
    }

    private boolean onSwitch() {
        return tool.drive().endSwitch();
    }

    /** Keeps the readings on either side of the edge, since the tool stops somewhat beyond it. */
    private boolean closes() {
        if (firstClosed == null) {
            if (onSwitch()) {
                firstClosed = tool.drive();
            } else {
                lastOpen = tool.drive();
            }
        }
        return firstClosed != null;
    }

    private DriveState closed() {
        return Objects.requireNonNull(firstClosed);
    }

    private long edgeNanos() {
        return lastOpen.nanos() + (closed().nanos() - lastOpen.nanos()) / 2;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Fault.Kind.END_SWITCH.because(otherwise);
        }
    }
}
