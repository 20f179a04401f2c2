package guidetube.control;

import guidetube.Text;
import guidetube.tool.Travel;
import java.util.function.BooleanSupplier;

/** The two ways in which the motor is ever moved, both absolute and bounded. Angles are the drive's own. */
final class Motion {
    private static final double SETTLE_S = 1;
    private static final int CYCLES_TO_EASE = 4;
    private static final double SHORT_OF_STOP_DEG = 0.25;

    enum End {
        TOLD_TO_STOP,
        REACHED,
        STALLED
    }

    private final MachineState state;
    private final Interlocks interlocks;
    private final Supervisor supervisor;
    private final SwingAxis axis;
    private boolean told;

    Motion(MachineState state, Interlocks interlocks, Supervisor supervisor) {
        this.state = state;
        this.interlocks = interlocks;
        this.supervisor = supervisor;
        axis = state.axis;
    }

    void limitProvisionally() {
        state.limitProvisionally();
        readAfresh();
    }

    /** Guides that do not lock fall while the motor is off, and a short step from where they were would be a long one. */
    void awaitEndOfFall() {
        if (!axis.state().powered() && !axis.still() && !supervisor.await("standstill", 2 * SETTLE_S, axis::still)) {
            throw RefusalCode.SWING_MOVING.because("the swing has not come to rest");
        }
    }

    /** Keeps the motor short of both hard stops. */
    void limitAround(double zeroMotorDeg, double currentA) {
        Travel travel = state.tool.travel();
        axis.limit(
                currentA,
                zeroMotorDeg + travel.minStopDeg() + SHORT_OF_STOP_DEG,
                zeroMotorDeg + travel.maxStopDeg() - SHORT_OF_STOP_DEG);
        readAfresh();
    }

    /** Writing the limits is a second's work on a slow link, and no move may start on inputs so old. */
    private void readAfresh() {
        supervisor.await("the switches", 0, () -> true);
    }

    void moveTo(double motorDeg) {
        moveTo(motorDeg, state.tool.drive().topSpeedDegPerS(), () -> {});
    }

    void moveTo(double motorDeg, double speedDegPerS, Runnable eachCycle) {
        double expectedS = state.tool.drive().moveS(motorDeg - axis.state().motorDeg(), speedDegPerS);
        start(motorDeg, speedDegPerS);
        boolean arrived = supervisor.await("the swing", 1.25 * expectedS + SETTLE_S, () -> {
            eachCycle.run();
            return isAt(motorDeg);
        });
        if (!arrived) {
            throw stalled();
        }
        axis.arrived();
    }

    /**
     * Moves towards a position until told to stop. The target is kept only a short step ahead, so that not even a dead
     * host lets the guides run from the end switch into the hard stop. A stall is the caller's to turn into a fault.
     */
    End stepToward(double endDeg, double speedDegPerS, BooleanSupplier until) {
        Travel travel = state.tool.travel();
        double stepDeg = Math.min(0.9, 0.6 * travel.overtravelDeg());
        told = until.getAsBoolean();
        while (!told && !isAt(endDeg)) {
            double from = axis.state().motorDeg();
            double target = Math.max(from - stepDeg, Math.min(from + stepDeg, endDeg));
            start(target, speedDegPerS);
            boolean progressed = supervisor.await("the swing", 1.25 * stepDeg / speedDegPerS + SETTLE_S, () -> {
                told = until.getAsBoolean();
                boolean underWay = target != endDeg && Math.abs(axis.state().motorDeg() - from) > stepDeg / 3;
                return told || underWay || isAt(target);
            });
            if (!progressed) {
                return End.STALLED;
            }
        }
        brake();
        return told ? End.TOLD_TO_STOP : End.REACHED;
    }

    private void brake() {
        if (axis.moving()) {
            axis.halt();
            if (!supervisor.await("standstill", SETTLE_S, () -> axis.state().settled())) {
                throw Fault.Kind.CONTROLLER_FAULT.because("The motor did not come to rest after a halt.");
            }
            axis.arrived();
        }
    }

    /** A step that is halted early can meet a jam unnoticed. The current just after braking proves nothing. */
    boolean keepsPressing() {
        return axis.pressing()
                && !supervisor.await("standstill", CYCLES_TO_EASE * supervisor.cycleS(), () -> !axis.pressing());
    }

    private void start(double motorDeg, double speedDegPerS) {
        interlocks.requireSwing();
        state.target.motorStarted();
        if (state.manipulator.permitted() && !axis.powered()) {
            // On a slow link, powering the motor and its first move would together outlast the permit.
            axis.power();
            supervisor.exchangeWithPeers();
        }
        axis.moveTo(motorDeg, speedDegPerS);
    }

    /** The controller's "target reached" is not enough: it is set after a move that was cut short, too. */
    private boolean isAt(double motorDeg) {
        return axis.state().settled() && Math.abs(axis.state().motorDeg() - motorDeg) <= axis.windowDeg();
    }

    RuntimeException stalled() {
        return Fault.Kind.JAMMED.because(Text.format(
                "The swing did not reach its target, and is drawing %.2f A.",
                Math.abs(axis.state().currentA())));
    }
}
