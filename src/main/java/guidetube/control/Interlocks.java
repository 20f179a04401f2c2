package guidetube.control;

import guidetube.control.Snapshot.Guides;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import org.jspecify.annotations.Nullable;

/** What must hold before anything moves. Every command to the motor, the valve or a peer passes one of these. */
final class Interlocks {
    static final String NO_LINK = "the controller is not connected";

    /** Well inside half of any tube pitch: this catches a mixed-up shot, while the planner holds the fine tolerance. */
    private static final double UNDER_TUBE_MM = 2.5;

    private final MachineState state;

    Interlocks(MachineState state) {
        this.state = state;
    }

    /** For the swing and the manipulator alike. */
    @Nullable
    String whyNoSwing() {
        String reason = whyNothingMoves();
        if (reason != null) {
            return reason;
        }
        return state.retracted() ? null : "the guides are not known to be retracted";
    }

    @Nullable
    String whyNoLift() {
        String reason = whyNothingMoves();
        if (reason != null) {
            return reason;
        }
        return state.axis.moving() ? "the swing is moving" : null;
    }

    @Nullable
    String whyNoPush() {
        String reason = whyNoLift();
        if (reason != null) {
            return reason;
        }
        return state.needsPositionCheck() ? "the manipulator is not located; check the position first" : null;
    }

    void requirePushPossible() {
        refuseIf(whyNoPush());
    }

    void requireSwing() {
        refuseIf(whyNoSwing());
    }

    void requireMove(Pose pose) {
        requireSwing();
        require(
                pose.equals(state.atFixedHeading(pose.tube())),
                "the manipulator holds the tool at one heading, and cannot turn it");
    }

    void requireRetract() {
        refuseIf(whyNoLift());
    }

    void requireRiseWhereParked() {
        requireRise();
        require(state.manipulator.parked(), "the operator has not confirmed that the tool is parked");
    }

    /** For a test of the lift, when the swing cannot be aimed because the guides are not known to be down. */
    void requireRiseAsTheyStand(CheckedShot here) {
        requireRise();
        require(
                state.poseOf(here).equals(state.manipulator.pose())
                        && Math.abs(here.angleDeg() - state.angle.encoderDeg()) < 1,
                "the guides are not where they were checked against the tubesheet");
    }

    void requireExtend(CheckedShot shot) {
        requireRise();
        requireAt(shot);
    }

    void requirePush(CheckedShot shot) {
        requirePushPossible();
        requireRise();
        requireAt(shot);
        require(state.cylinder.guides() == Guides.EXTENDED, "the guides are not at the sheet");
        for (CheckedShot.Run run : shot.runs()) {
            require(run.tube().status() == Tube.Status.OPEN, run.tube().id() + " is not an open tube");
            require(isUnder(run, shot), "the guide is not under " + run.listed().id());
        }
    }

    private @Nullable String whyNothingMoves() {
        if (state.latch.engaged()) {
            return "a fault or stop is latched";
        }
        if (state.axis.stateIfConnected() == null) {
            return NO_LINK;
        }
        return state.probesClear() ? null : "both probes must be known to be clear";
    }

    private void requireRise() {
        refuseIf(whyNoLift());
        require(state.manipulator.standing(), "the manipulator is not known to be standing still");
    }

    private void requireAt(CheckedShot shot) {
        require(
                state.poseOf(shot).equals(state.manipulator.pose()),
                "the manipulator is not standing at " + shot.placement().id());
        require(state.target.confirmedAt(shot.angleDeg()), "the swing has not been confirmed at this angle");
    }

    private boolean isUnder(CheckedShot.Run run, CheckedShot shot) {
        double dx = run.tube().xMm() - shot.placement().xMm();
        double dy = run.tube().yMm() - shot.placement().yMm();
        if (run.guide() == Guide.SECONDARY) {
            Jaw jaw = state.setup.jaw().turnedTo(state.poseOf(shot).headingDeg());
            dx -= jaw.offsetXMm(shot.angleDeg());
            dy -= jaw.offsetYMm(shot.angleDeg());
        }
        return run.tube().id().equals(run.listed().id()) && Math.hypot(dx, dy) <= UNDER_TUBE_MM;
    }

    private static void require(boolean holds, String otherwise) {
        refuseIf(holds ? null : otherwise);
    }

    private static void refuseIf(@Nullable String reason) {
        if (reason != null) {
            throw new Refused(reason);
        }
    }
}
