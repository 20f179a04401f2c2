package guidetube.control;

import guidetube.Text;
import java.util.function.BooleanSupplier;

/** Closes the angle loop: a move with the backlash fed forward, then small trims until the camera agrees. */
final class Swinging {
    private static final int MAX_TRIMS = 6;
    /** Where a load tips the guide across the play, a narrow band of angles can be reached from one side only. */
    private static final int TRIMS_BEFORE_OTHER_SIDE = 3;

    private static final double RUN_UP_DEG = 0.3;
    private static final double JOG_DEG_PER_S = 5;

    private final MachineState state;
    private final Interlocks interlocks;
    private final Motion motion;
    private final Measuring measuring;

    Swinging(MachineState state, Interlocks interlocks, Motion motion, Measuring measuring) {
        this.state = state;
        this.interlocks = interlocks;
        this.motion = motion;
        this.measuring = measuring;
    }

    void swingTo(double angleDeg) {
        interlocks.requireSwing();
        state.angle.reference();
        if (!state.tool.travel().reaches(angleDeg)) {
            throw RefusalCode.OUT_OF_RANGE.because(Text.format(
                    "%.2f° is outside the working range of %s",
                    angleDeg, state.tool.travel().describeRange()));
        }
        boolean alreadyThere = state.target.confirmedAt(angleDeg);
        state.target.set(angleDeg);
        if (!alreadyThere) {
            motion.moveTo(state.angle.motorFor(angleDeg, angleDeg < state.angle.guideDeg() ? -1 : 1));
        }
        if (state.cameraInUse()) {
            trimTo(angleDeg);
        }
        state.target.confirm();
    }

    /** One open-loop step of the guide. */
    void jogBy(double stepDeg) {
        int direction = stepDeg < 0 ? -1 : 1;
        prepareJog();
        double end = !state.angle.calibrated()
                ? state.axis.state().motorDeg() + stepDeg
                : state.angle.motorFor(state.tool.travel().clamp(state.angle.guideDeg() + stepDeg), direction);
        jogToward(end, direction, () -> true);
    }

    void jogWhile(int direction, BooleanSupplier held) {
        prepareJog();
        double endDeg = state.tool.travel().endDeg(direction);
        double end = !state.angle.calibrated()
                ? state.axis.state().motorDeg() + endDeg
                : state.angle.motorFor(endDeg, direction);
        jogToward(end, direction, held);
    }

    private void trimTo(double angleDeg) {
        for (; ; state.target.countTrim()) {
            CameraTracker.View view = measuring.measureToTrim(angleDeg);
            double errorDeg = angleDeg - view.angleDeg();
            boolean trimsUsedUp = state.target.trims() == MAX_TRIMS;
            // The window is an aim, which coarse counts may miss. Only the tolerance is a limit.
            if (Math.abs(errorDeg) <= state.tool.trimWindowDeg()
                    || (trimsUsedUp && view.isWithin(state.tool.toleranceDeg(), angleDeg))) {
                state.angle.learnSlip(view.angleDeg());
                return;
            }
            if (trimsUsedUp) {
                throw Fault.Kind.OFF_TARGET.because(Text.format(
                        "After %d trims the guide is still %.2f° from %.2f°.",
                        MAX_TRIMS, Math.abs(errorDeg), angleDeg));
            }
            int direction = state.axis.direction();
            if (state.target.trims() == TRIMS_BEFORE_OTHER_SIDE) {
                approach(state.angle.motorFor(angleDeg, -direction), -direction);
            } else {
                approach(state.axis.state().motorDeg() + errorDeg, direction);
            }
        }
    }

    /** Arrives in the given direction, so that the guide ends on the same side of the play as when it was measured. */
    private void approach(double motorDeg, int direction) {
        if (direction * (motorDeg - state.axis.state().motorDeg()) < 0
                || direction != state.axis.direction()
                || state.target.trims() > 0) {
            motion.moveTo(motorDeg - direction * (state.angle.playDeg() + RUN_UP_DEG));
        }
        motion.moveTo(motorDeg);
    }

    private void prepareJog() {
        interlocks.requireSwing();
        state.target.clear();
        if (!state.angle.calibrated()) {
            motion.awaitEndOfFall();
            motion.limitProvisionally();
        }
    }

    private void jogToward(double endDeg, int direction, BooleanSupplier held) {
        BooleanSupplier over =
                () -> !held.getAsBoolean() || (direction == state.tool.travel().towardSwitch() && atEndSwitch());
        if (motion.stepToward(endDeg, JOG_DEG_PER_S, over) == Motion.End.STALLED || motion.keepsPressing()) {
            throw motion.stalled();
        }
    }

    private boolean atEndSwitch() {
        return state.axis.state().endSwitch() && !state.overrides.covers(Sensor.END_SWITCH);
    }
}
