package guidetube.control;

import guidetube.Text;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.Optional;

/** The manipulator's handshakes: one permit for a move of the tool, or one for a walker's step. */
final class Travelling {
    /** A manipulator answers a new order well within this. */
    private static final double PATIENCE_S = 2;

    private static final String WAITING_FOR = "the manipulator";

    private final MachineState state;
    private final Interlocks interlocks;
    private final Supervisor supervisor;
    private final ManipulatorLink link;

    Travelling(MachineState state, Interlocks interlocks, Supervisor supervisor) {
        this.state = state;
        this.interlocks = interlocks;
        this.supervisor = supervisor;
        link = state.manipulator;
    }

    void sendTo(Pose pose) {
        interlocks.requireMove(pose);
        if (!link.holds(pose)) {
            if (turnsUnderLoad(pose)) {
                state.target.clear();
            }
            link.permit(pose);
        }
    }

    /** Gravity then pulls the guide another way, and may take it across the play. */
    boolean turnsUnderLoad(Pose pose) {
        return state.setup.loadNm() > 0
                && !link.holds(pose)
                && (link.footing.walks() || pose.headingDeg() != link.headingDeg());
    }

    void awaitPose(Pose pose) {
        if (pose.equals(link.destination())
                && supervisor.await(
                        WAITING_FOR,
                        Asking.A_SHIFT_S,
                        () -> link.reportsStandingAt(pose) || link.cannotReach() != null)) {
            PeerFault cannotReach = link.cannotReach();
            link.withdraw();
            if (cannotReach != null && supervisor.await(WAITING_FOR, PATIENCE_S, link::standing)) {
                throw new OutOfReach(pose.tube().id(), cannotReach);
            }
        }
        if (link.permitted() || !supervisor.await(WAITING_FOR, PATIENCE_S, () -> link.reportsStandingAt(pose))) {
            throw link.lost(
                    "The manipulator does not report standing at " + pose.tube().id() + ".");
        }
        if (link.footing.walks() && link.reportedHeadingDeg() == null) {
            throw RefusalCode.HEADING_UNKNOWN.because("the walker reports no heading, so the guides cannot be aimed");
        }
        link.arrivedAt(pose);
    }

    Optional<TubeId> step(Manipulator.StepPermit step) {
        Stance from = interlocks.requireStep(step);
        if (state.setup.loadNm() > 0) {
            state.target.clear();
        }
        link.permit(step);
        supervisor.await("the walker's step", Asking.A_SHIFT_S, () -> link.reportsStepOver(from));
        TubeId failedGrip = link.failedGrip();
        link.withdraw();
        Stance expected = failedGrip == null ? step.to() : from;
        if (!supervisor.await(WAITING_FOR, PATIENCE_S, link::standing)
                || !link.reportsStandingIn(expected, failedGrip != null)) {
            throw link.lost(Text.format("The walker does not report standing at %s.", expected));
        }
        if (failedGrip != null
                && step.holds().stream().noneMatch(hold -> hold.id().equals(failedGrip))) {
            throw link.lost("The walker could not grip " + failedGrip + ", which was no hold of its step.");
        }
        link.footing.standIn(expected);
        return Optional.ofNullable(failedGrip);
    }

    /** Waits a moment for a walker to name its stance. */
    Manipulator.ReportedStance reportedStance() {
        supervisor.await("the walker's stance", PATIENCE_S, () -> link.reportedStance() != null);
        Manipulator.ReportedStance reported = link.reportedStance();
        if (reported == null) {
            throw RefusalCode.STANCE_UNKNOWN.because(
                    "the walker does not report standing still in a stance; locate it by its own controls");
        }
        return reported;
    }

    void adoptStance(Stance stance) {
        if (link.permitted() || !(link.manual() || link.reportsStandingIn(stance, false))) {
            throw RefusalCode.STANCE_UNKNOWN.because("the walker does not report standing at " + stance);
        }
        link.footing.standIn(stance);
    }
}
