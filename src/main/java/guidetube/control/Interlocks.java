package guidetube.control;

import guidetube.Text;
import guidetube.control.Snapshot.Guides;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Walker;
import org.jspecify.annotations.Nullable;

/** What must hold before anything moves. Every command to the motor, the valve or a peer passes one of these. */
final class Interlocks {
    static final String NO_LINK = "the controller is not connected";
    private static final String AT_A_FOOT = "a guide would rise at one of the walker's feet";

    /** Well inside half of any tube pitch: this catches a mixed-up shot, while the planner holds the fine tolerance. */
    private static final double UNDER_TUBE_MM = 2.5;

    /** The interlocks that do not depend on a shot, and so can be shown in every snapshot. */
    private enum Block {
        LATCHED(RefusalCode.FAULT_LATCHED, "a fault or stop is latched"),
        DISCONNECTED(RefusalCode.NOT_CONNECTED, NO_LINK),
        STANDARD(RefusalCode.STANDARD_RUNNING, "a probe is running the reference standard"),
        PROBES(RefusalCode.PROBES_NOT_CLEAR, "both probes must be known to be clear"),
        NOT_RETRACTED(RefusalCode.NOT_RETRACTED, "the guides are not known to be retracted"),
        MOVING(RefusalCode.SWING_MOVING, "the swing is moving"),
        NOT_LOCATED(RefusalCode.NOT_LOCATED, "the manipulator is not located; check the position first");

        final RefusalCode code;
        final String reason;

        Block(RefusalCode code, String reason) {
            this.code = code;
            this.reason = reason;
        }
    }

    private final MachineState state;

    Interlocks(MachineState state) {
        this.state = state;
    }

    @Nullable
    String whyNoSwing() {
        return reasonOf(swingBlock());
    }

    @Nullable
    String whyNoLift() {
        return reasonOf(liftBlock());
    }

    @Nullable
    String whyNoPush() {
        return reasonOf(pushBlock());
    }

    void requireNoFault() {
        refuseIf(state.latch.engaged() ? Block.LATCHED : null);
    }

    void requirePushPossible() {
        refuseIf(pushBlock());
    }

    void requireSwing() {
        refuseIf(swingBlock());
    }

    void requireMove(Pose pose) {
        requireSwing();
        Footing footing = state.manipulator.footing;
        if (footing.walks()) {
            Stance stance = footing.requireStance();
            require(
                    footing.walker().reaches(stance, pose.tube()),
                    "the walker's arm does not reach " + pose.tube().id() + " from " + stance);
            require(
                    state.manipulator.holds(pose)
                            || Walker.apartDeg(
                                            pose.headingDeg(),
                                            stance.poseAt(pose.tube()).headingDeg())
                                    <= Walker.ROUNDING,
                    "the tool turns with the walker's arm, and cannot have that heading at "
                            + pose.tube().id());
        }
    }

    /** Returns the stance that the step starts from. */
    Stance requireStep(Manipulator.StepPermit step) {
        requireSwing();
        Footing footing = state.manipulator.footing;
        Stance from = footing.requireStance();
        require(!state.manipulator.permitted(), "the walker's arm has a permit still");
        require(footing.walker().isStep(from, step.to()), step.to() + " is not one step from " + from);
        require(footing.walker().grips(step.to(), step.holds()), "a foot has no open tube to grip at " + step.to());
        return from;
    }

    /** Whether both guides would rise outside the keep-out of a walker's feet. */
    boolean clearOfFeet(CheckedShot shot) {
        Footing footing = state.manipulator.footing;
        Jaw jaw = state.setup.jaw().turnedTo(state.poseOf(shot).headingDeg());
        double xMm = shot.placement().xMm();
        double yMm = shot.placement().yMm();
        return footing.clearOfFeet(xMm, yMm)
                && footing.clearOfFeet(xMm + jaw.offsetXMm(shot.angleDeg()), yMm + jaw.offsetYMm(shot.angleDeg()));
    }

    void requireRetract() {
        refuseIf(liftBlock());
    }

    void requireRiseWhereParked() {
        requireRise();
        require(state.manipulator.parked(), "the operator has not confirmed that the tool is parked");
        // The swing's angle may not be known yet, but the primary guide's place does not depend on it.
        Pose pose = state.manipulator.pose();
        require(
                pose == null
                        || state.manipulator.footing.clearOfFeet(
                                pose.tube().xMm(), pose.tube().yMm()),
                AT_A_FOOT);
    }

    /** For a test of the lift, when the swing cannot be aimed because the guides are not known to be down. */
    void requireRiseAsTheyStand(CheckedShot here) {
        requireRise();
        require(
                state.poseOf(here).equals(state.manipulator.pose())
                        && Math.abs(here.angleDeg() - state.angle.encoderDeg()) < 1,
                "the guides are not where they were checked against the tubesheet");
        requireClearOfFeet(here);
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
            requireFit(run);
        }
    }

    /** The pusher is ready, with the right type of probe, and in a calibration group if it keeps them. */
    private void requireFit(CheckedShot.Run run) {
        ProbeLink link = state.probe(run.guide());
        String guide = Text.word(run.guide());
        if (!link.ready() || !link.unchanged()) {
            throw new ProbeNotReady(RefusalCode.PUSHER_NOT_READY, "the " + guide + " pusher is not ready");
        }
        Probe fitted = link.fitted.probe();
        if (!fitted.suits(run.listed().probe())) {
            throw new ProbeNotReady(
                    RefusalCode.WRONG_PROBE,
                    run.tube().id() + " needs a " + run.listed().probe() + " probe, and the " + guide + " pusher has "
                            + fitted.type());
        }
        if (link.fitted.groupNumber() == 0 ? link.needsGroup() : link.fitted.dueToClose()) {
            throw new ProbeNotReady(
                    RefusalCode.NO_OPEN_GROUP, "the " + guide + " probe must run the reference standard first");
        }
    }

    /** For the swing and the manipulator alike. */
    private @Nullable Block swingBlock() {
        Block block = motionBlock();
        return block == null && !state.retracted() ? Block.NOT_RETRACTED : block;
    }

    private @Nullable Block liftBlock() {
        Block block = motionBlock();
        return block == null && state.axis.moving() ? Block.MOVING : block;
    }

    private @Nullable Block pushBlock() {
        Block block = liftBlock();
        return block == null && state.needsPositionCheck() ? Block.NOT_LOCATED : block;
    }

    private @Nullable Block motionBlock() {
        if (state.latch.engaged()) {
            return Block.LATCHED;
        }
        if (state.axis.stateIfConnected() == null) {
            return Block.DISCONNECTED;
        }
        if (state.runningStandard()) {
            return Block.STANDARD;
        }
        return state.probesClear() ? null : Block.PROBES;
    }

    void requireRise() {
        refuseIf(liftBlock());
        if (!state.manipulator.standing()) {
            throw RefusalCode.MANIPULATOR_NOT_STANDING.because("the manipulator is not known to be standing still");
        }
    }

    private void requireAt(CheckedShot shot) {
        require(
                state.poseOf(shot).equals(state.manipulator.pose()),
                "the manipulator is not standing at " + shot.placement().id());
        require(state.target.confirmedAt(shot.angleDeg()), "the swing has not been confirmed at this angle");
        requireClearOfFeet(shot);
    }

    private void requireClearOfFeet(CheckedShot shot) {
        require(clearOfFeet(shot), AT_A_FOOT);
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
        if (!holds) {
            throw new Refused(otherwise);
        }
    }

    private static void refuseIf(@Nullable Block block) {
        if (block != null) {
            throw block == Block.STANDARD
                    ? new ProbeNotReady(block.code, block.reason)
                    : block.code.because(block.reason);
        }
    }

    private static @Nullable String reasonOf(@Nullable Block block) {
        return block == null ? null : block.reason;
    }
}
