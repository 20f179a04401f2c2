package guidetube.procedure;

import guidetube.control.DriveState;
import guidetube.control.Fault;
import guidetube.control.Nanos;
import guidetube.control.Uncalibrated;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the edge of the end switch, always in the closing direction: first by the encoder, then by the camera. */
final class Homing {
    /** Speeds near the edge are set as travel in one cycle, so that a slow link costs time and not accuracy. */
    static final double CREEP_DEG_PER_CYCLE = 0.01;

    private static final double APPROACH_DEG_PER_CYCLE = 0.06;
    private static final double SEARCH_DEG_PER_S = 20;
    private static final double RELEASE_BUDGET_DEG = 2;
    private static final double RELEASE_MARGIN_DEG = 1;
    private static final double CREEP_FROM_DEG = 0.25;
    private static final double CREEP_BUDGET_DEG = 1;
    private static final int MOST_CYCLES_AT_EDGE = 3;
    private static final int MOST_TRIES = 12;

    private static final String DID_NOT_CLOSE = "The end switch did not close before the swing ended or stalled.";
    private static final String DID_NOT_OPEN = "The end switch did not open on backing off.";

    /** The switch's edge scatters, so zero is the mean of so many. */
    static final int CROSSINGS = 3;

    /** The drive's position as the switch closed, and the travel that it took to open, backlash included. */
    record Edge(double motorDeg, double releaseDeg) {}

    /** The drive's position and the camera's reading as the switch closed, and the reading's standard deviation. */
    record SeenEdge(double motorDeg, double cameraDeg, double scatterDeg) {
        static SeenEdge mean(List<SeenEdge> edges) {
            double motorDeg =
                    edges.stream().mapToDouble(SeenEdge::motorDeg).average().orElseThrow();
            double cameraDeg =
                    edges.stream().mapToDouble(SeenEdge::cameraDeg).average().orElseThrow();
            double squares = edges.stream()
                    .mapToDouble(edge -> Math.pow(edge.cameraDeg - cameraDeg, 2))
                    .sum();
            return new SeenEdge(motorDeg, cameraDeg, Math.sqrt(squares / (edges.size() - 1)));
        }
    }

    private final Uncalibrated tool;
    private final ToolProfile profile;
    /** The direction in which the switch closes. */
    private final int toward;

    Homing(Uncalibrated tool, ToolProfile profile) {
        this.tool = tool;
        this.profile = profile;
        toward = profile.travel().towardSwitch();
    }

    /** A part of the way to the switch. Returns whether that closed it. */
    boolean stepToSwitch(double deg, double speedDegPerS) {
        require(tool.stepBy(toward * deg, speedDegPerS, () -> tool.drive().endSwitch()), DID_NOT_CLOSE);
        return tool.drive().endSwitch();
    }

    void stepAway(double deg, double speedDegPerS) {
        if (!tool.stepBy(-toward * deg, speedDegPerS, () -> false)) {
            require(!tool.drive().endSwitch(), DID_NOT_OPEN);
            throw Fault.Kind.JAMMED.because("The swing stalled on its way from the end switch.");
        }
    }

    /** Starting on the switch is an ordinary case: the search is then over before it begins. */
    Edge findEdge() {
        double search = profile.travel().stopToStopDeg() - 1;
        require(
                tool.stepUntil(
                        toward * search, SEARCH_DEG_PER_S, () -> tool.drive().endSwitch()),
                DID_NOT_CLOSE);
        double backOff = profile.travel().overtravelDeg() + RELEASE_BUDGET_DEG;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            var opening = new Crossing(false, APPROACH_DEG_PER_CYCLE);
            require(tool.stepUntil(-toward * backOff, opening.speedDegPerS, opening::happened), DID_NOT_OPEN);
            var closing = new Crossing(true, APPROACH_DEG_PER_CYCLE);
            require(
                    tool.stepUntil(toward * RELEASE_BUDGET_DEG, closing.speedDegPerS, closing::happened),
                    "The end switch did not close again.");
            if (closing.sharp()) {
                return new Edge(closing.motorDeg(), toward * (closing.motorDeg() - opening.motorDeg()));
            }
        }
        throw unsteadyLink();
    }

    /**
     * Creeps through the edge and takes the frame exposed as the switch closed. That ties the camera to the switch
     * directly, free of the backlash and of the coarse counts of Hall sensors.
     */
    SeenEdge seeEdge(Edge edge, double latencyS) {
        List<SeenEdge> seen = new ArrayList<>();
        double expectedDeg = edge.motorDeg;
        for (int tries = 0; tries < CROSSINGS * MOST_TRIES; tries++) {
            // From another start each time, so that a slow set-point does not fall on the edge again.
            double fromDeg =
                    (1 + 0.2 * (tries % 4)) * CREEP_FROM_DEG + profile.drive().degPerCount();
            tool.moveTo(edge.motorDeg - toward * fromDeg, SEARCH_DEG_PER_S, () -> {});
            require(!tool.drive().endSwitch(), "The end switch closes earlier than it did a moment ago.");
            var closing = new Crossing(true, CREEP_DEG_PER_CYCLE);
            creepThrough(closing, expectedDeg, latencyS).ifPresent(seen::add);
            expectedDeg = closing.motorDeg();
            if (seen.size() == CROSSINGS) {
                return SeenEdge.mean(seen);
            }
            tool.moveTo(edge.motorDeg - toward * (edge.releaseDeg + RELEASE_MARGIN_DEG), SEARCH_DEG_PER_S, () -> {});
        }
        throw unsteadyLink();
    }

    /** Nothing if the edge was blurred, or came before the camera had a look at the guide short of it. */
    private Optional<SeenEdge> creepThrough(Crossing closing, double expectedDeg, double latencyS) {
        var frames = new EdgeFrames(
                toward * closing.speedDegPerS, latencyS, profile.drive().degPerCount());
        long began = tool.drive().nanos();
        tool.stepUntil(toward * CREEP_BUDGET_DEG, closing.speedDegPerS, () -> {
            boolean closed = closing.happened();
            if (closed) {
                frames.switchClosed(closing.nanos(), Nanos.toSeconds(closing.gapNanos()) / 2);
            }
            if (closed || toward * (expectedDeg - tool.drive().motorDeg()) < frames.stretchDeg()) {
                tool.glance(began).ifPresent(frames::add);
            }
            return frames.enough();
        });
        require(closing.happened(), "The end switch did not close where it did a moment ago.");
        return closing.sharp()
                ? frames.edgeDeg().map(cameraDeg -> new SeenEdge(closing.motorDeg(), cameraDeg, 0))
                : Optional.empty();
    }

    private static RuntimeException unsteadyLink() {
        return Fault.Kind.CALIBRATION.because("The link was too unsteady to time the edge of the end switch.");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw Fault.Kind.END_SWITCH.because(otherwise);
        }
    }

    /** Keeps the readings on either side of one change of the switch, since the tool stops somewhat beyond it. */
    private final class Crossing {
        final double speedDegPerS;
        private final boolean toClosed;
        private final double cycleS = tool.cycleS();
        private DriveState before = tool.drive();
        private long earlierNanos = before.nanos();
        private @Nullable DriveState after;

        Crossing(boolean toClosed, double degPerCycle) {
            this.toClosed = toClosed;
            speedDegPerS = degPerCycle / cycleS;
        }

        /** To be asked on every cycle. */
        boolean happened() {
            if (after == null && tool.drive().endSwitch() == toClosed) {
                after = tool.drive();
            } else if (after == null) {
                earlierNanos = before.nanos();
                before = tool.drive();
            }
            return after != null;
        }

        /** A lost reply blurs the edge: between the two readings, or within the first, after its switch was read. */
        boolean sharp() {
            return Nanos.toSeconds(Math.max(gapNanos(), before.nanos() - earlierNanos)) <= MOST_CYCLES_AT_EDGE * cycleS;
        }

        double motorDeg() {
            return (before.motorDeg() + Objects.requireNonNull(after).motorDeg()) / 2;
        }

        long nanos() {
            return before.nanos() + gapNanos() / 2;
        }

        private long gapNanos() {
            return Objects.requireNonNull(after).nanos() - before.nanos();
        }
    }
}
