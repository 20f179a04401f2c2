package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CheckedShot;
import guidetube.control.Fault;
import guidetube.control.Machine;
import guidetube.control.RefusalCode;
import guidetube.plan.Reach;
import guidetube.tubesheet.Pose;
import java.util.List;

/** Takes the guides to a shot and up to the sheet. */
final class Positioning {
    private static final int SECOND_TRIES = 2;

    private final Machine machine;

    Positioning(Machine machine) {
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

    /** The swing runs while the manipulator travels. */
    void goTo(CheckedShot shot) {
        lower();
        machine.sendManipulatorTo(machine.poseOf(shot));
        machine.swingTo(shot.angleDeg());
        machine.awaitPose(machine.poseOf(shot));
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
