package guidetube.procedure;

import guidetube.control.Machine;
import guidetube.control.RefusalCode;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.Travel;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Map;
import java.util.Optional;

/** Moves of the manipulator alone, with the guides down. They need no calibration. */
final class Carrying {
    private final Machine machine;
    private final Setup setup;
    private final Walking walking;
    private final ByHand byHand;

    Carrying(Machine machine, Setup setup, Walking walking, ByHand byHand) {
        this.machine = machine;
        this.setup = setup;
        this.walking = walking;
        this.byHand = byHand;
    }

    /** To park for a calibration, or to bring the tool to the manway. */
    void carryTo(Reach reach, TubeId id) {
        Tube tube = TubePreconditions.onSheet(reach, id);
        machine.retract();
        if (!reach.walker().walks()) {
            machine.sendManipulatorTo(tube);
            machine.awaitPlacement(tube);
            return;
        }
        moveArm(walking.walkTo((ways, from) -> ways.toHold(id, from))
                .orElseThrow(() -> RefusalCode.OUT_OF_REACH.because(
                        "the walker cannot carry the tool to " + id, Map.of("guide", Guide.PRIMARY, "tube", id))));
    }

    void walkToMount() {
        machine.retract();
        boolean more = true;
        while (more) {
            more = walking.stepTowardMount();
        }
        if (!walking.atMount()) {
            throw RefusalCode.NO_WALK.because(Walking.NO_WAY_BACK);
        }
    }

    /** A walker takes the tool elsewhere if it is known not to suit a calibration where it is. */
    void parkForCalibration(Reach reach) {
        if (!reach.walker().walks() || !(isObstructed(reach) || mayHideThePlay())) {
            return;
        }
        machine.awaitProbesClear();
        if (machine.pose().isEmpty()) {
            // The walker may not move until a stroke has proved the retracted switch.
            byHand.testLift(reach);
        }
        moveArm(walking.walkTo((ways, from) -> ways.toPark(from, this::showsThePlay))
                .orElseThrow(() ->
                        RefusalCode.NO_WALK.because("the walker can reach no place where the tool's whole swing is free"
                                + (setup.loadNm() > 0 ? " and passes through the vertical" : ""))));
    }

    private boolean isObstructed(Reach reach) {
        Optional<Pose> pose = machine.pose();
        Optional<Stance> stance = machine.stance();
        return pose.isPresent()
                && stance.isPresent()
                && !walking.plan(
                        "the parking place",
                        reach,
                        planner -> planner.shortest().swingIsFree(stance.get(), pose.get()));
    }

    private boolean mayHideThePlay() {
        return setup.loadNm() > 0
                && machine.reportedHeadingDeg().filter(this::showsThePlay).isEmpty();
    }

    /**
     * On a vertical sheet the weight holds the guide on one side of the play until the jaw passes the vertical. A sweep that
     * does not pass it cannot measure the play, which the tool will cross at other headings.
     */
    private boolean showsThePlay(double headingDeg) {
        Travel travel = setup.tool().travel();
        double fromVerticalDeg = Math.abs(Math.IEEEremainder(headingDeg + travel.middleDeg() - 90, 180));
        return setup.loadNm() == 0 || fromVerticalDeg <= travel.spanDeg() / 4;
    }

    private void moveArm(Placement placement) {
        machine.sendManipulatorTo(placement.pose());
        machine.awaitPose(placement.pose());
    }
}
