package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CheckedShot;
import guidetube.control.Fault;
import guidetube.control.Machine;
import guidetube.control.OutOfReach;
import guidetube.control.RefusalCode;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.TubeId;
import java.util.List;

/** Takes the guides to a shot and up to the sheet. */
final class Positioning {
    private static final int SECOND_TRIES = 2;

    /** A heading that differs by less than this moves the secondary guide by microns, which is worth no swing. */
    private static final double SAME_HEADING_DEG = 0.02;

    final Walking walking;

    private final Machine machine;

    Positioning(Machine machine, Walking walking) {
        this.walking = walking;
        this.machine = machine;
    }

    /** The one place where a shot is checked against the tubesheet on its way to the machine. */
    static CheckedShot check(Reach reach, Pose pose, double angleDeg, List<CheckedShot.Run> runs) {
        if (!reach.clearToExtend(pose, angleDeg)) {
            throw RefusalCode.RISE_OBSTRUCTED.because(Text.format(
                    "a guide would rise at an obstruction, from %s at %.1f°",
                    pose.tube().id(), angleDeg));
        }
        return new CheckedShot(pose, angleDeg, runs);
    }

    void lower() {
        machine.awaitProbesClear();
        machine.retract();
    }

    /** Takes a guide under a position, which may be plugged. Returns the shot as it is aimed, with the guides down. */
    CheckedShot goTo(Reach reach, TubeId tube, Guide guide) {
        double fromDeg = machine.targetDeg().orElseGet(machine::encoderDeg);
        Placement placement = reach.walker().walks()
                ? walking.walkTo((ways, from) -> ways.toShot(tube, guide, from, fromDeg))
                        .orElseThrow(() -> TubePreconditions.outOfReach(tube, guide))
                : new TubePreconditions(reach, machine.pose().orElse(null), fromDeg).placementFor(tube, guide);
        return goTo(reach, placement);
    }

    /** For a look, from a placement with one shot. A walker must stand in its stance. */
    CheckedShot goTo(Reach reach, Placement placement) {
        Shot shot = placement.shots().get(0);
        return goTo(reach, check(reach, placement.pose(), shot.angleDeg(), List.of()), shot.secondary() != null);
    }

    /** Returns the shot as it is aimed from the heading that the manipulator reports. A walker must stand in its stance. */
    CheckedShot goTo(Reach reach, CheckedShot planned) {
        return goTo(reach, planned, planned.runs().stream().anyMatch(run -> run.guide() == Guide.SECONDARY));
    }

    /** The swing runs while the manipulator travels, unless a turn under load would undo it. */
    private CheckedShot goTo(Reach reach, CheckedShot planned, boolean aimsSecondary) {
        lower();
        Pose wanted = machine.poseOf(planned);
        boolean swingsLater = machine.turnsUnderLoad(wanted);
        machine.sendManipulatorTo(wanted);
        if (!swingsLater) {
            machine.swingTo(aimedFrom(machine.pose().orElse(wanted), reach, planned, aimsSecondary)
                    .angleDeg());
        }
        machine.awaitPose(wanted);
        CheckedShot shot = aimedFrom(machine.pose().orElseThrow(), reach, planned, aimsSecondary);
        if (!machine.aimedAt(shot.angleDeg())) {
            machine.swingTo(shot.angleDeg());
        }
        return shot;
    }

    /** The swing makes up for the heading, so that the secondary guide rises where it was planned to. */
    private CheckedShot aimedFrom(Pose held, Reach reach, CheckedShot planned, boolean aimsSecondary) {
        double turnedDeg =
                Math.IEEEremainder(held.headingDeg() - machine.poseOf(planned).headingDeg(), 360);
        if (turnedDeg == 0) {
            return new CheckedShot(held, planned.angleDeg(), planned.runs());
        }
        double neededDeg = Math.abs(turnedDeg) < SAME_HEADING_DEG
                ? planned.angleDeg()
                : Math.IEEEremainder(planned.angleDeg() - turnedDeg, 360);
        var shot = new CheckedShot(held, reach.travel().clamp(neededDeg), planned.runs());
        boolean fallsShort = Math.abs(shot.angleDeg() - neededDeg) >= SAME_HEADING_DEG;
        if (fallsShort
                && (aimsSecondary || !reach.clearToExtend(held, shot.angleDeg()) || !machine.clearOfFeet(shot))) {
            throw new OutOfReach(held.tube().id(), held.headingDeg());
        }
        return shot;
    }

    /** Returns with the guides at the sheet and the angle confirmed there. */
    void seat(CheckedShot shot) {
        for (int tries = 0; !machine.extend(shot); tries++) {
            if (tries == SECOND_TRIES) {
                throw Fault.Kind.OFF_TARGET.because(Text.format(
                        "The guides left their target of %.2f° each time that they rose.", shot.angleDeg()));
            }
            machine.retract();
            machine.swingTo(shot.angleDeg());
        }
    }
}
